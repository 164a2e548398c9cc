#include "formats/sheet/containers/text_lines.h"

#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/grid/token.h"

enum {
    /* The characters that a cell is reckoned to take, where a file is too large to read. */
    LONGEST_LEVEL = 8,
    /* Hex digits that start with a letter are a number up to this long, as in FE; "fee" is a word.
     */
    LONGEST_BARE_HEX = 2
};

bool is_space_sign(uint32_t code)
{
    return code == ' ' || code == '\t' || code == 0xA0 || code == 0x3000 || code == 0xFEFF;
}

static bool is_hex_digit(uint32_t code)
{
    const uint32_t small = code | 0x20;
    return (code >= '0' && code <= '9') || (small >= 'a' && small <= 'f');
}

void line_measure(Line *line)
{
    *line = (Line){.text = line->text, .y = line->y};
    bool in_word = false;
    uint32_t column = 0;
    for (const char *next = line->text;
         *next != '\0' && line->signs <= LIMIT_SHEET_CELLS * LONGEST_LEVEL + LONGEST_LEVEL;
         column++) {
        const uint32_t code = utf8_next(&next);
        if (!is_space_sign(code)) {
            line->indent = line->signs++ == 0 ? column : line->indent;
            line->words += !in_word;
            line->parities |= column % 2 == 0 ? IN_EVEN_COLUMN : IN_ODD_COLUMN;
            line->has_paper = line->has_paper || code == '0' || token_is_paper(code);
        }
        in_word = !is_space_sign(code);
    }
    line->width = column;
    line->ends_in_space = !in_word;
}

void line_cut_at(Line *line, const char *end)
{
    line->text[end - line->text] = '\0';
    line_measure(line);
}

bool line_is_label(const Line *line)
{
    return token_label_name(line->text) != NULL;
}

bool lines_split(char *text, const char *path, Lines *lines)
{
    uint64_t cells = 0; /* an estimate, to refuse a huge file before it has all been looked at */
    for (int32_t y = 0; *text != '\0'; y++) {
        Line line = {.text = text, .y = y};
        text += strcspn(text, "\n");
        if (*text == '\n')
            *text++ = '\0';
        line_measure(&line);
        if (line.width > 0)
            *APPEND(lines->items, lines->count) = line;
        cells += MAX(MAX(line.words, line.width > 0 ? 1U : 0U),
                     line.words == 1 ? line.signs : line.signs / LONGEST_LEVEL);
        if (!limit_holds(IN_FILE(path), "the number of cells", cells, LIMIT_SHEET_CELLS))
            return false;
    }
    return true;
}

/* The pen that could have drawn all of the span, if there is one and the span has ink. */
static bool pen_of_span(Span span, bool has_words, Pen *pen)
{
    bool has_usual_mark = false;
    for (const char *next = span.start; next < span.end && !has_usual_mark;)
        has_usual_mark = token_is_usual_mark(utf8_next(&next));
    bool is_digits = true;
    bool is_one_mark = true;
    bool has_numeral = false;
    uint32_t mark = 0;
    uint32_t before = 0;
    for (const char *next = span.start; next < span.end && (is_digits || is_one_mark);) {
        const uint32_t code = utf8_next(&next);
        const bool is_blank = token_is_paper(code) || (has_usual_mark && token_is_hollow(code));
        if (!is_space_sign(code) && !is_blank) {
            is_digits &= is_hex_digit(code) || (before == '0' && (code | 0x20) == 'x') ||
                         (code == '+' && (before | 0x20) == 'e');
            has_numeral |= code >= '0' && code <= '9';
            is_one_mark &= mark == 0 || mark == code;
            mark = code;
        }
        before = code;
    }
    *pen = is_digits && (has_numeral || is_one_mark || has_words) ? DIGITS : mark;
    return mark != 0 && (*pen == DIGITS || is_one_mark);
}

/* Where a line has more than pixels, they are its first word, or stand between numbers. */
static uint32_t votes_of_line(const Line *line, Pen *pen)
{
    if (pen_of_span(line_span(line), line->words > 1, pen))
        return line->signs;
    Span word = span_next_word(line->text);
    const Span second = span_next_word(word.end);
    const Span body = line_body(line, '#');
    if (pen_of_span(body, true, pen) && token_is_usual_mark(*pen))
        return span_signs(body);
    if (span_is_number(word) && span_size(word) < FEWEST_BITS)
        word = second;
    if (!pen_of_span(word, false, pen))
        return 0;
    /* Bits, or marks with dots among them, are a row and not the start of a title. */
    const bool is_row = *pen == DIGITS ? strspn(word.start, "01") >= FEWEST_BITS
                                       : strcspn(word.start, "._-") < span_size(word) &&
                                             span_size(word) >= FEWEST_MARKS;
    return is_row ? span_signs(word) : 0;
}

/* A majority vote in one pass, weighted by the lines' lengths. */
Pen lines_pen(Lines lines)
{
    Pen leader = '#';
    int64_t lead = 0;
    for (size_t i = 0; i < lines.count; i++) {
        Pen pen;
        const uint32_t votes = votes_of_line(&lines.items[i], &pen);
        if (votes == 0)
            continue;
        /* A rule of = or ~ under a title is not the drawing. */
        const bool is_usual = pen == DIGITS || token_is_usual_mark(pen);
        const int64_t weight = is_usual ? votes : 1;
        lead += pen == leader ? weight : -weight;
        if (lead < 0) {
            leader = pen;
            lead = -lead;
        }
    }
    return leader;
}

uint32_t span_drawn_signs(Span span, Pen pen)
{
    uint32_t count = 0;
    uint32_t hollow = 0;
    for (const char *next = span.start; next < span.end;) {
        const uint32_t code = utf8_next(&next);
        if (code == pen || token_is_paper(code) ||
            (pen == DIGITS ? is_hex_digit(code) : code == '0' || token_is_usual_mark(code)))
            count++;
        else if (pen != DIGITS && token_is_hollow(code))
            hollow++;
    }
    /* An O is part of many a word, so it is drawn only where all the rest is. */
    return hollow > 0 && count + hollow == span_signs(span) ? count + hollow : count;
}

bool span_is_drawn(Span span, Pen pen)
{
    return is_most(span_drawn_signs(span, pen), span_signs(span));
}

bool span_has_any(Span span, const char *characters)
{
    for (const char *next = span.start; next < span.end; next++)
        if (strchr(characters, *next) != NULL)
            return true;
    return false;
}

Span line_span(const Line *line)
{
    return (Span){line->text, line->text + strlen(line->text)};
}

Span span_next_word(const char *text)
{
    for (const char *next = text; *next != '\0' && is_space_sign(utf8_next(&next));)
        text = next;
    Span word = {text, text};
    while (*text != '\0' && !is_space_sign(utf8_next(&text)))
        word.end = text;
    return word;
}

uint32_t span_signs(Span span)
{
    uint32_t count = 0;
    for (const char *next = span.start; next < span.end;)
        count += !is_space_sign(utf8_next(&next));
    return count;
}

bool span_is_number(Span word)
{
    const char *next = word.start + (strncmp(word.start, "0x", 2) == 0 ? 2 : 0);
    if (*next < '0' || (*next > '9' && next == word.start && span_size(word) > LONGEST_BARE_HEX))
        return false;
    const char *first = next;
    while (is_hex_digit((uint8_t)*next))
        next++;
    return next > first && next + (*next != '\0' && strchr(":,.)", *next) != NULL) == word.end;
}

Span line_body(const Line *line, Pen pen)
{
    Span body = {0};
    for (Span word = span_next_word(line->text); span_size(word) > 0;
         word = span_next_word(word.end)) {
        if (pen == DIGITS ? span_is_bits(word) : !span_is_number(word))
            body = (Span){body.start != NULL ? body.start : word.start, word.end};
    }
    return body;
}

bool span_is_bits(Span word)
{
    return span_size(word) >= FEWEST_BITS && word.start + strspn(word.start, "01") == word.end;
}

const char *span_literal_bits(Span word)
{
    const size_t prefix = *word.start == 'B' ? 1 : strncmp(word.start, "0b", 2) == 0 ? 2 : 0;
    const Span bits = {word.start + prefix, word.end};
    return prefix > 0 && span_is_bits(bits) ? bits.start : NULL;
}
