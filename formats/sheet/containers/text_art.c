#include "formats/sheet/containers/text_art.h"

#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "formats/sheet/containers/text_margins.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/grid/token.h"

typedef enum {
    CUT_BY_COLUMN,       /* a space is a blank pixel */
    CUT_BY_OTHER_COLUMN, /* the same, with a space between pixels */
    CUT_BY_SIGN,         /* spaces mean nothing */
    CUT_BY_WORD
} Cut;

static bool matches_neighbour(Lines lines, size_t i)
{
    const Line *line = &lines.items[i];
    for (size_t k = i == 0 ? 1 : i - 1; k <= i + 1 && k < lines.count; k += 2) {
        const Line *other = &lines.items[k];
        if (abs(other->y - line->y) == 1 && other->signs == line->signs &&
            other->words == line->words)
            return true;
    }
    return false;
}

/* Dashes under a title, and unlike the row that follows. */
static bool is_underline(Lines lines, size_t i)
{
    const Line *line = &lines.items[i];
    return i > 0 && i + 1 < lines.count && !line[-1].is_art && lines_touch(&line[-1], line) &&
           !line_is_label(&line[-1]) && line->text[strspn(line->text, "-_ ")] == '\0' &&
           (line[1].signs != line->signs || !lines_touch(line, &line[1]) ||
            (strchr(line[1].text, '.') != NULL && strpbrk(line[1].text, "-_") == NULL));
}

/* In a file that has other captions, "#" or "100" is one too where it heads rows that are unlike
 * it. */
static bool is_caption(Lines lines, size_t i, Pen pen)
{
    const Line *line = &lines.items[i];
    if (i + 1 == lines.count || (i > 0 && lines_touch(&line[-1], line)))
        return false;
    const bool is_hex = strncmp(line->text, "0x", 2) == 0 && strchr(line[1].text, 'x') == NULL;
    if (span_is_number(line_span(line)) && !span_is_bits(line_span(line)))
        return line[1].signs > line->signs || is_hex || pen != DIGITS;
    bool has_paper = false;
    for (size_t k = i + 1; k < lines.count && lines_touch(&lines.items[k - 1], &lines.items[k]);
         k++)
        has_paper |= lines.items[k].has_paper;
    const char *sign = line->text;
    return line->signs == 1 && line->indent == 0 &&
           (has_paper ? line[1].signs >= FEWEST_MARKS : utf8_next(&sign) != pen);
}

/* A row with typos must stay a row, so that they are reported and the picture keeps its size. */
static void find_art(Lines lines, Pen pen)
{
    size_t captions = 0;
    for (size_t i = 0; i < lines.count; i++) {
        Line *line = &lines.items[i];
        const uint32_t drawn = span_drawn_signs(line_span(line), pen);
        line->is_art = !line_is_label(line) && !is_underline(lines, i) &&
                       (is_most(drawn, line->signs) || (drawn > 0 && matches_neighbour(lines, i)));
        captions += line->is_art ? is_caption(lines, i, pen) : !line_is_label(line);
    }
    for (size_t i = 0; i < lines.count && captions > 1; i++)
        lines.items[i].is_art &= !is_caption(lines, i, pen);
}

/* How to cut the lines in which a space may be a blank pixel. */
static Cut cut_of_spaces(Lines lines, const char *path)
{
    unsigned parities = 0;
    const Line *spaced = NULL;
    bool has_paper = false;
    for (size_t i = 0; i < lines.count; i++) {
        const Line *line = &lines.items[i];
        if (!line->is_art)
            continue;
        parities |= line->parities;
        has_paper |= line->has_paper;
        spaced = spaced == NULL && line->words > 1 ? line : spaced;
    }
    if (parities == (IN_EVEN_COLUMN | IN_ODD_COLUMN) || spaced == NULL)
        return CUT_BY_COLUMN;
    if (!has_paper)
        diag_note(AT_LINE(path, (size_t)spaced->y + 1),
                  "every other column is empty, so those spaces are taken to stand between "
                  "pixels; if they are pixels, type them as '.'");
    return CUT_BY_OTHER_COLUMN;
}

/* Whether the words are levels such as 12, 0xF and 1.0, and not runs of pixels such as 0110. */
static bool has_level_words(const Line *line)
{
    for (Span word = span_next_word(line->text); span_size(word) > 0;
         word = span_next_word(word.end))
        if (span_size(word) >= FEWEST_BITS && strspn(word.start, HEX_DIGITS) >= span_size(word))
            return false;
    return strpbrk(line->text, DECIMAL_DIGITS) != NULL;
}

static Cut cut_of_paragraph(Lines rows, Pen pen, Cut of_spaces)
{
    bool has_paper = false;
    bool same_signs = true;
    bool same_words = true;
    bool has_levels = false;
    bool has_words = false;
    for (size_t i = 0; i < rows.count; i++) {
        const Line *row = &rows.items[i];
        has_paper |= row->has_paper;
        same_signs &= row->signs == rows.items[0].signs;
        same_words &= row->words == rows.items[0].words;
        has_words |= row->words > 1;
        has_levels |= row->words > 1 && has_level_words(row);
    }
    if (pen == DIGITS && has_words && has_levels && (same_words || has_paper))
        return CUT_BY_WORD;
    return has_paper && same_signs ? CUT_BY_SIGN : of_spaces;
}

static bool place_text(Book *book, const char *text, size_t length, int32_t x, int32_t y)
{
    char small[8] = "";
    char *copy = length < sizeof small ? memcpy(small, text, length) : mem_substring(text, length);
    const bool ok = book_place(book, book_make_cell(book, copy), (Box){x, y, 1, 1});
    if (length >= sizeof small)
        free(copy);
    return ok;
}

static bool place_row(Book *book, const Line *line, Cut cut)
{
    int32_t count = 0;
    int32_t column = 0;
    for (const char *next = line->text; *next != '\0'; column++) {
        const char *start = next;
        if (is_space_sign(utf8_next(&next)))
            continue;
        next = cut == CUT_BY_WORD ? span_next_word(start).end : next;
        const int32_t x = cut == CUT_BY_COLUMN         ? column
                          : cut == CUT_BY_OTHER_COLUMN ? column / 2
                                                       : count++;
        if (!place_text(book, start, (size_t)(next - start), x, line->y))
            return false;
    }
    return true;
}

/* Where blanks are spelled out, a short row has lost a pixel, and may be shifted. */
static void warn_of_ragged_rows(const Book *book, Lines rows, Cut cut)
{
    for (size_t i = 1; i < rows.count; i++) {
        const Line *row = &rows.items[i];
        const uint32_t above = cut == CUT_BY_WORD ? row[-1].words : row[-1].signs;
        const uint32_t count = cut == CUT_BY_WORD ? row->words : row->signs;
        if (count != above && (row->has_paper || row[-1].has_paper)) {
            diag_warning(AT_LINE(book->path, (size_t)row->y + 1),
                         "this row has %u pixel%s and the one above has %u; the rest is taken as "
                         "blank, so check that none is missing",
                         (unsigned)count, count == 1 ? "" : "s", (unsigned)above);
            return;
        }
    }
}

/* Digits in even groups are one row, but a shorter word at one end may be its number or total. */
static void warn_of_joined_words(const Book *book, Lines rows)
{
    const Line *row = rows.items;
    for (size_t i = 0; i < rows.count; i++)
        if (rows.items[i].words != row->words)
            return;
    const Span first = span_next_word(row->text);
    Span last = first;
    for (uint32_t i = 1; i < row->words; i++)
        last = span_next_word(last.end);
    if (span_size(first) != span_size(last) &&
        MAX(span_size(first), span_size(last)) >= FEWEST_BITS)
        account_warning(AT_LINE(book->path, (size_t)row->y + 1),
                        "every digit from here on is read as a pixel; put // before any total, and "
                        "remove any row numbers");
}

static bool place_paragraph(Book *book, Lines rows, Pen pen, Cut of_spaces)
{
    const Cut cut = cut_of_paragraph(rows, pen, of_spaces);
    warn_of_ragged_rows(book, rows, cut);
    if (cut != CUT_BY_WORD && pen == DIGITS)
        warn_of_joined_words(book, rows);
    for (size_t i = 0; i < rows.count; i++)
        if (!place_row(book, &rows.items[i], cut))
            return false;
    return true;
}

/* The row of art that touches line i from above (step -1) or from below (step 1), or NULL. */
static const Line *art_beside(Lines lines, size_t i, int step)
{
    if (step < 0 ? i == 0 : i + 1 == lines.count)
        return NULL;
    const Line *other = &lines.items[i] + step;
    return other->is_art && other->y == lines.items[i].y + step ? other : NULL;
}

/* A short title such as "A" looks like a pixel, and stays one where it may be a mistyped row. */
static bool place_words(Book *book, Lines lines, size_t i, Pen pen)
{
    const Line *line = &lines.items[i];
    const Line *above = art_beside(lines, i, -1);
    const Line *below = art_beside(lines, i, 1);
    const Span first = span_next_word(line->text);
    const bool may_be_top_row =
        pen != DIGITS && below != NULL && !below->has_paper && !line->has_paper;
    const bool starts_as_row =
        span_drawn_signs(first, pen) == span_signs(first) &&
        (line->indent > 0 || ((above != NULL || may_be_top_row) && span_signs(first) > 1));
    if (starts_as_row && line->words > 1 && (above != NULL || below != NULL))
        diag_warning(AT_LINE(book->path, (size_t)line->y + 1),
                     "this line is taken as words, and left out; if it is a row of the picture, "
                     "put // before its remark");
    const int32_t x = line_is_label(line) ? 0 : (int32_t)line->indent;
    Cell cell = book_make_cell(book, line->text);
    if (cell_may_be_pixel(&cell) && x == 0 && above == NULL &&
        (below == NULL || is_underline(lines, i) || is_caption(lines, i, pen) ||
         (below->has_paper && below->signs != line->signs)))
        cell.kind = CELL_TEXT;
    return book_place(book, cell, (Box){x, line->y, 1, 1});
}

static bool place_lines(Book *book, Lines lines, Pen pen, Cut of_spaces)
{
    bool ok = true;
    for (size_t i = 0; ok && i < lines.count;) {
        Line *first = &lines.items[i];
        size_t count = 1;
        while (first->is_art && art_beside(lines, i + count - 1, 1) != NULL)
            count++;
        ok = first->is_art ? place_paragraph(book, (Lines){first, count}, pen, of_spaces)
                           : place_words(book, lines, i, pen);
        i += count;
    }
    return ok;
}

/* Removes the lines that hold only spaces. */
static void drop_blanks(Lines *lines)
{
    size_t kept = 0;
    for (size_t i = 0; i < lines->count; i++)
        if (lines->items[i].signs > 0)
            lines->items[kept++] = lines->items[i];
    lines->count = kept;
}

/* Enters each run of lines that spaces fill out to one length, if some row ends in a space. */
static void add_grounds(Lines lines, Pen pen, Patches *grounds)
{
    bool is_padded = false;
    for (size_t i = 0; i < lines.count; i++) {
        const Line *line = &lines.items[i];
        if (line->has_paper || span_drawn_signs(line_span(line), pen) < line->signs)
            continue;
        *APPEND(grounds->items, grounds->count) = (Patch){{0, line->y, line->width, 1}, WHITE};
        is_padded |= line->ends_in_space && line->width > 0;
    }
    grounds->count = is_padded ? grounds->count : 0;
}

bool text_art_read(char *text, Book *book)
{
    Lines lines = {0};
    bool ok = lines_split(text, book->path, &lines);
    if (ok) {
        RowNumbers numbers = {0};
        const Pen pen = text_margins_strip(lines, book, &numbers);
        Patches *grounds = &book_last_sheet(book)->grounds;
        add_grounds(lines, pen, grounds);
        drop_blanks(&lines);
        find_art(lines, pen);
        const Cut of_spaces = cut_of_spaces(lines, book->path);
        grounds->count = of_spaces == CUT_BY_COLUMN ? grounds->count : 0;
        ok = place_lines(book, lines, pen, of_spaces);
        if (ok)
            text_numbers_check(book, pen, &numbers);
        text_numbers_free(&numbers);
    }
    free(lines.items);
    return ok;
}
