#include "formats/sheet/containers/text_margins.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "formats/sheet/grid/line_checks.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/grid/token.h"

static void cut_at(Line *line, const char *end)
{
    line->text[end - line->text] = '\0';
    line_measure(line);
}

static bool is_label(const Line *line)
{
    return token_label_name(line->text) != NULL;
}

static bool span_has_any(Span span, const char *characters)
{
    for (const char *next = span.start; next < span.end; next++)
        if (strchr(characters, *next) != NULL)
            return true;
    return false;
}

/* A comment needs a letter or digit after its opener, since "//" alone may be pixels. */
static void strip_comment(Line *line)
{
    static const char *const openers[] = {"//", "/*", " ;", "<-"};
    const char *start = span_next_word(line->text).start;
    const char *last = line_span(line).end;
    while (last > start && !isalnum((uint8_t)last[-1]))
        last--;
    const char *first = last;
    for (size_t i = 0; i < COUNT_OF(openers); i++) {
        const char *found = strstr(start, openers[i]);
        first = found != NULL && found < first ? found : first;
    }
    if (first > start && first < last)
        cut_at(line, first);
}

/* |..#..| and "..#..", lose their ends, and the +-----+ above and below them goes. */
static void strip_frame(Line *line)
{
    const char *start = span_next_word(line->text).start;
    if (*start == '\0' || strchr("|\"+", *start) == NULL)
        return;
    const char *end = strchr(start + 1, *start);
    if (end == NULL || end[1 + strspn(end + 1, ", \t")] != '\0')
        return;
    if (*start != '+') {
        const size_t size = (size_t)(end - start - 1);
        line->text += start + 1 - line->text;
        cut_at(line, line->text + size);
    } else if (end > start + 1 && start + 1 + strspn(start + 1, "-=") == end) {
        cut_at(line, line->text);
    }
}

static void blank_commas(Line *line)
{
    for (char *comma = strchr(line->text, ','); comma != NULL; comma = strchr(comma, ','))
        *comma = ' ';
}

/* B is also a gray, so all rows of digits must start with it. */
static void strip_binary_prefixes(Lines lines)
{
    for (size_t i = 0; i < lines.count; i++) {
        Span word = span_next_word(lines.items[i].text);
        word.end = word.start + MIN(span_size(word), strcspn(word.start, ","));
        if (span_size(word) > FEWEST_BITS && span_literal_bits(word) == NULL &&
            span_drawn_signs(word, DIGITS) == span_size(word) && !span_has_any(word, "-_"))
            return;
    }
    for (size_t i = 0; i < lines.count; i++) {
        Line *line = &lines.items[i];
        const char *start = span_next_word(line->text).start;
        if (span_literal_bits((Span){start, start + strcspn(start, ", \t")}) != NULL)
            blank_commas(line);
        for (Span word = span_next_word(line->text); span_literal_bits(word) != NULL;
             word = span_next_word(word.end))
            memset(line->text + (word.start - line->text), ' ',
                   (size_t)(span_literal_bits(word) - word.start));
        line_measure(line);
    }
}

static bool is_drawn(Span span, Pen pen)
{
    return is_most(span_drawn_signs(span, pen), span_signs(span));
}

/* Where the line's words turn from pixels and numbers to a remark. It is empty without pixels
 * before it, and in a row of spaced pixels with a typo. */
static Span before_remark(const Line *line, Pen pen)
{
    const Span none = {line->text, line->text};
    Span head = none;
    Span word = span_next_word(line->text);
    for (; span_size(word) > 0 && (is_drawn(word, pen) || span_is_number(word));
         word = span_next_word(word.end))
        head.end = word.end;
    const Span rest = {word.start, line_span(line).end};
    return span_size(word) == 0 || (span_signs(rest) > 1 && !is_drawn(rest, pen)) ? head : none;
}

/* The pixels before the remark, by which a row is matched with its neighbours. */
static uint32_t row_length(const Line *line, Pen pen)
{
    return is_label(line) ? 0 : span_signs(before_remark(line, pen));
}

/* The first words of `span` that have this many signs between them; empty where none do. */
static Span first_signs(Span span, uint32_t count)
{
    uint32_t signs = 0;
    Span word = {span.start, span.start};
    while (signs < count && word.end < span.end) {
        word = span_next_word(word.end);
        signs += span_signs(word);
    }
    return (Span){span.start, signs == count ? word.end : span.start};
}

/* A lone # may open a remark, and a short number may be a total. */
static bool starts_with_ink(Span word, Pen pen)
{
    if (pen == DIGITS)
        return span_is_bits(word) && span_has_any(word, "1");
    const char *next = word.start;
    bool has_ink = false;
    for (int i = 0; i < 2 && next < word.end; i++)
        has_ink |= utf8_next(&next) == pen;
    return has_ink && !span_is_number(word) && span_drawn_signs((Span){word.start, next}, pen) == 2;
}

/* Words after pixels are a remark where those pixels make a row like the next or the last. */
static void strip_remark(Lines lines, size_t i, Pen pen, const char *path)
{
    Line *line = &lines.items[i];
    const Span head = before_remark(line, pen);
    const Span word = span_next_word(head.end);
    if (span_size(word) == 0 || span_size(head) == 0 || is_label(line))
        return;
    const bool is_apart = word.start > head.end + 1;
    for (size_t k = i == 0 ? 1 : i - 1; k <= i + 1 && k < lines.count; k += 2) {
        const Line *other = &lines.items[k];
        const uint32_t others = abs(other->y - line->y) == 1 ? row_length(other, pen) : 0;
        /* With as many signs as its neighbour, it is a row with typos. */
        if (others == 0 || others == line->signs)
            continue;
        /* Without typed blanks, rows have any length, and only a gap shows where one ends. */
        const bool is_open = pen != DIGITS && !other->has_paper;
        const Span row = is_apart && is_open ? head : first_signs(head, others);
        if (span_size(row) > 0 && (others > 1 || (is_apart && is_open))) {
            const Span lost = span_next_word(row.end);
            if (starts_with_ink(lost, pen))
                account_warning(AT_LINE(path, (size_t)line->y + 1),
                                "'%.*s' looks like pixels, but is left out as part of a remark; "
                                "put // where the remark starts",
                                (int)span_size(lost), lost.start);
            cut_at(line, row.end);
            if (k > i && !is_apart && !line->has_paper)
                diag_note(AT_LINE(path, (size_t)line->y + 1),
                          "this line is taken as a row with a remark; if it is a title, put a "
                          "blank line under it");
            return;
        }
    }
}

/* What stands before (side 0) or after (side 1) the body. */
static Span side_of(const Line *line, Span body, int side)
{
    return side == 0 ? (Span){line->text, body.start} : (Span){body.end, line_span(line).end};
}

/* Numbers are not pixels where every row has some at that side, and one of them has a character
 * that the pen never draws. */
static void strip_numbers(Lines rows, Pen pen, int side, const char *path)
{
    bool is_foreign = false;
    bool may_be_grays = pen == DIGITS;
    size_t count = 0;
    for (size_t i = 0; i < rows.count; i++) {
        const Span body = line_body(&rows.items[i], pen);
        if (body.start == NULL)
            continue;
        const Span numbers = side_of(&rows.items[i], body, side);
        if (span_signs(numbers) == 0)
            return;
        is_foreign |= span_has_any(numbers, pen == DIGITS ? "23456789x:" : "123456789x:");
        may_be_grays &= span_signs(numbers) == span_size(span_next_word(body.start)) &&
                        span_signs(numbers) == span_size(span_next_word(numbers.start)) &&
                        !span_has_any(numbers, "x:,.)");
        count++;
    }
    if (is_foreign && count > 1 && may_be_grays)
        account_warning(AT_LINE(path, (size_t)rows.items[0].y + 1),
                        "the digits %s each row from here on are left out as numbers; if they "
                        "are pixels, remove the spaces between them and the row",
                        side == 0 ? "before" : "after");
    for (size_t i = 0; is_foreign && count > 1 && i < rows.count; i++) {
        Line *row = &rows.items[i];
        const Span body = line_body(row, pen);
        if (body.start == NULL && pen != DIGITS && row->signs < FEWEST_BITS)
            cut_at(row, row->text); /* the number of a blank row */
        if (body.start == NULL)
            continue;
        if (side == 0)
            memset(row->text, ' ', (size_t)(body.start - row->text));
        cut_at(row, side == 0 ? line_span(row).end : body.end);
    }
}

static bool may_be_row(const Line *line, Pen pen)
{
    const Span body = line_body(line, pen);
    return line->signs > 0 && !is_label(line) && (body.start == NULL || is_drawn(body, pen));
}

/* In art made of marks, a line of digits alone numbers the columns. A shorter one may be the
 * caption of a glyph, unless it counts. */
static bool is_ruler(const Line *line)
{
    const char *digits = span_next_word(line->text).start;
    const bool is_caption =
        line->words == 1 && line->signs < FEWEST_BITS &&
        (line->signs < SHORTEST_RULER || digits[1] != digits[0] + 1 || digits[0] == '1');
    return line->text[strspn(line->text, "0123456789 \t")] == '\0' &&
           strpbrk(line->text, "23456789") != NULL && !is_caption;
}

/* One digit over and over numbers nothing, and may be a row if it is as long as one beside it. */
static bool may_be_gray_row(Lines lines, size_t i)
{
    const Line *line = &lines.items[i];
    const char *digits = span_next_word(line->text).start;
    if (strspn(digits, (const char[]){*digits, '\0'}) != line->signs)
        return false;
    return (i > 0 && lines_touch(&line[-1], line) && line[-1].signs == line->signs) ||
           (i + 1 < lines.count && lines_touch(line, &line[1]) && line[1].signs == line->signs &&
            !is_ruler(&line[1]));
}

static void strip_rulers(Lines lines, const char *path)
{
    for (size_t i = 0; i < lines.count; i++) {
        Line *line = &lines.items[i];
        if (!is_ruler(line))
            continue;
        if (may_be_gray_row(lines, i))
            account_warning(AT_LINE(path, (size_t)line->y + 1),
                            "this line is left out as a ruler; if it is a row of the picture, "
                            "draw it with the same mark as the others");
        cut_at(line, line->text);
        /* A ruler past 9 may have its tens on the line above. */
        if (i > 0 && lines_touch(&line[-1], line) && strchr(line[-1].text, '1') != NULL &&
            line[-1].text[strspn(line[-1].text, "01 \t")] == '\0')
            cut_at(&line[-1], line[-1].text);
    }
}

Pen text_margins_strip(Lines lines, const char *path)
{
    for (size_t i = 0; i < lines.count; i++) {
        if (!is_label(&lines.items[i])) {
            strip_comment(&lines.items[i]);
            strip_frame(&lines.items[i]);
        }
    }
    strip_binary_prefixes(lines);
    const Pen pen = lines_pen(lines);
    for (size_t i = 0; i < lines.count; i++)
        strip_remark(lines, i, pen, path);
    for (size_t i = 0; i < lines.count;) {
        Lines rows = {&lines.items[i], 0};
        while (
            i + rows.count < lines.count && may_be_row(&rows.items[rows.count], pen) &&
            (rows.count == 0 || lines_touch(&rows.items[rows.count - 1], &rows.items[rows.count])))
            rows.count++;
        strip_numbers(rows, pen, 0, path);
        strip_numbers(rows, pen, 1, path);
        i += MAX(rows.count, 1);
    }
    if (pen != DIGITS)
        strip_rulers(lines, path);
    return pen;
}
