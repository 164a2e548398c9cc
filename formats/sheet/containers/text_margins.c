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
        line_cut_at(line, first);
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
        line_cut_at(line, line->text + size);
    } else if (end > start + 1 && start + 1 + strspn(start + 1, "-=") == end) {
        line_cut_at(line, line->text);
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

/* Where the line's words turn from pixels and numbers to a remark. It is empty without pixels
 * before it, and in a row of spaced pixels with a typo. */
static Span before_remark(const Line *line, Pen pen)
{
    const Span none = {line->text, line->text};
    Span head = none;
    Span word = span_next_word(line->text);
    for (; span_size(word) > 0 && (span_is_drawn(word, pen) || span_is_number(word));
         word = span_next_word(word.end))
        head.end = word.end;
    const Span rest = {word.start, line_span(line).end};
    return span_size(word) == 0 || (span_signs(rest) > 1 && !span_is_drawn(rest, pen)) ? head
                                                                                       : none;
}

/* The pixels before the remark, by which a row is matched with its neighbours. */
static uint32_t row_length(const Line *line, Pen pen)
{
    return line_is_label(line) ? 0 : span_signs(before_remark(line, pen));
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
    if (span_size(word) == 0 || span_size(head) == 0 || line_is_label(line))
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
            line_cut_at(line, row.end);
            if (k > i && !is_apart && !line->has_paper)
                diag_note(AT_LINE(path, (size_t)line->y + 1),
                          "this line is taken as a row with a remark; if it is a title, put a "
                          "blank line under it");
            return;
        }
    }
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

/* Whether nearly every digit follows from the one before: by 1, as in 7890, or as in 8421. */
static bool digits_count(const Line *line)
{
    size_t steps = 0;
    int before = -1;
    for (const char *next = line->text; *next != '\0'; next++) {
        if (!isdigit((uint8_t)*next))
            continue;
        const int digit = *next - '0';
        steps += before >= 0 && digit != before &&
                 (digit == (before + 1) % 10 || before == (digit + 1) % 10 || digit == before * 2 ||
                  before == digit * 2);
        before = digit;
    }
    return is_nearly_all(steps, line->signs - 1);
}

/* Digits that don't count may be a row, if they are as many as the pixels of one beside them. The
 * tens of a ruler don't count either, but have its units below them. */
static bool may_be_gray_row(Lines lines, size_t i)
{
    const Line *line = &lines.items[i];
    const Line *above = i > 0 && lines_touch(&line[-1], line) ? &line[-1] : NULL;
    const Line *below = i + 1 < lines.count && lines_touch(line, &line[1]) ? &line[1] : NULL;
    const bool has_units = below != NULL && is_ruler(below);
    const bool is_tens = has_units && span_has_any(line_span(line), "1");
    if ((line->words > 1 && line->words < line->signs) || is_tens || digits_count(line))
        return false;
    return (above != NULL && above->signs == line->signs) ||
           (below != NULL && below->signs == line->signs && !has_units);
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
        line_cut_at(line, line->text);
        /* A ruler past 9 may have its tens on the line above. */
        if (i > 0 && lines_touch(&line[-1], line) && strchr(line[-1].text, '1') != NULL &&
            line[-1].text[strspn(line[-1].text, "01 \t")] == '\0')
            line_cut_at(&line[-1], line[-1].text);
    }
}

Pen text_margins_strip(Lines lines, Book *book, RowNumbers *numbers)
{
    for (size_t i = 0; i < lines.count; i++) {
        if (!line_is_label(&lines.items[i])) {
            strip_comment(&lines.items[i]);
            strip_frame(&lines.items[i]);
        }
    }
    strip_binary_prefixes(lines);
    const Pen pen = lines_pen(lines);
    for (size_t i = 0; i < lines.count; i++)
        strip_remark(lines, i, pen, book->path);
    text_numbers_strip(lines, pen, book, numbers);
    if (pen != DIGITS)
        strip_rulers(lines, book->path);
    return pen;
}
