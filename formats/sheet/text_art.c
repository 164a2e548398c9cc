#include "formats/sheet/text_art.h"

#include <stdlib.h>
#include <string.h>

#include "formats/core/limits.h"
#include "formats/core/memory.h"
#include "formats/core/utf8.h"
#include "formats/sheet/token.h"

typedef struct {
    char *text;
    int32_t y;
    uint32_t signs; /* characters other than spaces */
    uint32_t words;
    uint32_t indent;
    uint8_t parities; /* bit 0: it has a sign in an even column; bit 1: in an odd one */
    bool has_paper;   /* spells out its blanks, as dots or zeros */
    bool is_art;
} Line;

/* The lines that hold something. */
typedef struct {
    Line *items;
    size_t count;
} Lines;

/* What the file draws with: one mark, or digits where this is DIGITS. */
typedef uint32_t Pen;
enum {
    DIGITS = 0,
    LONGEST_LEVEL = 8 /* characters, as in 1.00E+00 */
};

typedef enum {
    CUT_BY_COLUMN,       /* a space is a blank pixel */
    CUT_BY_OTHER_COLUMN, /* the same, with a space between pixels */
    CUT_BY_SIGN,         /* spaces mean nothing */
    CUT_BY_WORD
} Cut;

static bool is_space(uint32_t code)
{
    return code == ' ' || code == '\t' || code == 0xA0 || code == 0x3000 || code == 0xFEFF;
}

static bool is_hex_digit(uint32_t code)
{
    const uint32_t small = code | 0x20;
    return (code >= '0' && code <= '9') || (small >= 'a' && small <= 'f');
}

static void measure_line(Line *line)
{
    bool in_word = false;
    uint32_t column = 0;
    for (const char *next = line->text;
         *next != '\0' && line->signs <= LIMIT_SHEET_CELLS * LONGEST_LEVEL + LONGEST_LEVEL;
         column++) {
        const uint32_t code = utf8_next(&next);
        if (!is_space(code)) {
            line->indent = line->signs++ == 0 ? column : line->indent;
            line->words += !in_word;
            line->parities |= (uint8_t)(1U << (column % 2));
            line->has_paper = line->has_paper || code == '0' || token_is_paper(code);
        }
        in_word = !is_space(code);
    }
}

static bool split_lines(char *text, const char *path, Lines *lines)
{
    uint64_t cells = 0; /* an estimate, to refuse a huge file before it has all been looked at */
    for (int32_t y = 0; *text != '\0'; y++) {
        Line line = {.text = text, .y = y};
        text += strcspn(text, "\n");
        if (*text == '\n')
            *text++ = '\0';
        measure_line(&line);
        if (line.signs > 0)
            *APPEND(lines->items, lines->count) = line;
        cells += MAX(line.words, line.words == 1 ? line.signs : line.signs / LONGEST_LEVEL);
        if (!limit_holds(IN_FILE(path), "the number of cells", cells, LIMIT_SHEET_CELLS))
            return false;
    }
    return true;
}

/* The pen that could have drawn all of the line, if there is one and the line has ink. */
static bool pen_of_line(const Line *line, Pen *pen)
{
    bool is_digits = true;
    bool is_one_mark = true;
    bool has_numeral = false;
    uint32_t mark = 0;
    uint32_t before = 0;
    for (const char *next = line->text; *next != '\0' && (is_digits || is_one_mark);) {
        const uint32_t code = utf8_next(&next);
        if (!is_space(code) && !token_is_paper(code)) {
            is_digits &= is_hex_digit(code) || (before == '0' && (code == 'x' || code == 'X'));
            has_numeral |= code >= '0' && code <= '9';
            is_one_mark &= mark == 0 || mark == code;
            mark = code;
        }
        before = code;
    }
    *pen = is_digits && (has_numeral || is_one_mark || line->words > 1) ? DIGITS : mark;
    return mark != 0 && (*pen == DIGITS || is_one_mark);
}

/* A majority vote in one pass, weighted by the lines' lengths. */
static Pen usual_pen(Lines lines)
{
    Pen leader = '#';
    int64_t lead = 0;
    for (size_t i = 0; i < lines.count; i++) {
        Pen pen;
        if (!pen_of_line(&lines.items[i], &pen))
            continue;
        /* A rule of = or ~ under a title is not the drawing. */
        const bool is_usual = pen == DIGITS || token_is_usual_mark(pen);
        const int64_t weight = is_usual ? lines.items[i].signs : 1;
        lead += pen == leader ? weight : -weight;
        if (lead < 0) {
            leader = pen;
            lead = -lead;
        }
    }
    return leader;
}

static uint32_t drawn_signs(const Line *line, Pen pen)
{
    uint32_t count = 0;
    for (const char *next = line->text; *next != '\0';) {
        const uint32_t code = utf8_next(&next);
        count += code == pen || token_is_paper(code) ||
                 (pen == DIGITS ? is_hex_digit(code) : code == '0' || token_is_usual_mark(code));
    }
    return count;
}

static bool are_neighbours(const Line *upper, const Line *lower)
{
    return upper->y + 1 == lower->y;
}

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

/* Dashes under a title, and not as long as the row that follows. */
static bool is_underline(Lines lines, size_t i)
{
    const Line *line = &lines.items[i];
    return i > 0 && i + 1 < lines.count && !line[-1].is_art && are_neighbours(&line[-1], line) &&
           token_label_name(line[-1].text) == NULL &&
           line->text[strspn(line->text, "-_ ")] == '\0' &&
           (line[1].signs != line->signs || !are_neighbours(line, &line[1]));
}

/* A row with typos must stay a row, so that they are reported and the picture keeps its size. */
static void find_art(Lines lines)
{
    const Pen pen = usual_pen(lines);
    for (size_t i = 0; i < lines.count; i++) {
        Line *line = &lines.items[i];
        const uint32_t drawn = drawn_signs(line, pen);
        line->is_art = token_label_name(line->text) == NULL && !is_underline(lines, i) &&
                       (drawn * 2 > line->signs || (drawn > 0 && matches_neighbour(lines, i)));
    }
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
    if (parities == 3 || spaced == NULL)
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
    const char *word = line->text + strspn(line->text, " \t");
    while (*word >= '0' && *word <= '9') {
        const size_t length = strcspn(word, " \t");
        if (length > 3 && strcspn(word, "xX.,") >= length)
            return false;
        word += length;
        word += strspn(word, " \t");
    }
    return strpbrk(line->text, "0123456789") != NULL;
}

static Cut cut_of_paragraph(Lines rows, Cut of_spaces)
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
    if (has_words && has_levels && (same_words || has_paper))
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

static const char *word_end(const char *text)
{
    for (const char *next = text; *next != '\0' && !is_space(utf8_next(&next));)
        text = next;
    return text;
}

static bool place_row(Book *book, const Line *line, Cut cut)
{
    int32_t count = 0;
    int32_t column = 0;
    for (const char *next = line->text; *next != '\0'; column++) {
        const char *start = next;
        if (is_space(utf8_next(&next)))
            continue;
        next = cut == CUT_BY_WORD ? word_end(start) : next;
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
                         "this row has %u pixels and the one above has %u; the rest is taken as "
                         "blank, so check that none is missing",
                         (unsigned)count, (unsigned)above);
            return;
        }
    }
}

static bool place_paragraph(Book *book, Lines rows, Cut of_spaces)
{
    const Cut cut = cut_of_paragraph(rows, of_spaces);
    warn_of_ragged_rows(book, rows, cut);
    for (size_t i = 0; i < rows.count; i++)
        if (!place_row(book, &rows.items[i], cut))
            return false;
    return true;
}

static bool place_lines(Book *book, Lines lines)
{
    const Cut of_spaces = cut_of_spaces(lines, book->path);
    bool ok = true;
    for (size_t i = 0; ok && i < lines.count;) {
        Line *first = &lines.items[i];
        size_t count = 1;
        while (first->is_art && i + count < lines.count && first[count].is_art &&
               are_neighbours(&first[count - 1], &first[count]))
            count++;
        const int32_t x = token_label_name(first->text) != NULL ? 0 : (int32_t)first->indent;
        ok = first->is_art
                 ? place_paragraph(book, (Lines){first, count}, of_spaces)
                 : book_place(book, book_make_cell(book, first->text), (Box){x, first->y, 1, 1});
        i += count;
    }
    return ok;
}

bool text_art_read(char *text, Book *book)
{
    Lines lines = {0};
    bool ok = split_lines(text, book->path, &lines);
    if (ok) {
        find_art(lines);
        ok = place_lines(book, lines);
    }
    free(lines.items);
    return ok;
}
