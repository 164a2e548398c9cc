/* The lines of a file of text art, and what they are drawn with. */
#ifndef FORMATS_SHEET_CONTAINERS_TEXT_LINES_H
#define FORMATS_SHEET_CONTAINERS_TEXT_LINES_H

#include "formats/sheet/grid/book.h"

enum {
    IN_EVEN_COLUMN = 1,
    IN_ODD_COLUMN = 2
};

typedef struct {
    char *text;
    int32_t y;
    uint32_t width; /* in characters */
    uint32_t signs; /* characters other than spaces */
    uint32_t words;
    uint32_t indent;
    uint8_t parities; /* where it has signs: IN_EVEN_COLUMN, IN_ODD_COLUMN or both */
    bool has_paper;   /* spells out its blanks, as dots or zeros */
    bool ends_in_space;
    bool is_art;
} Line;

/* Empty lines are left out. */
typedef struct {
    Line *items;
    size_t count;
} Lines;

/* A part of a line. */
typedef struct {
    const char *start;
    const char *end;
} Span;

/* What the file draws with: one mark, or digits where this is DIGITS. */
typedef uint32_t Pen;
enum {
    DIGITS = 0,
    /* A word of this many digits is a run of pixels, and a shorter one may be a number. */
    FEWEST_BITS = 4,
    /* Fewer marks and dots than this may be punctuation, and don't show that a row is art. */
    FEWEST_MARKS = 3
};

/* Cuts the text up in place. Fails only past a limit; the caller frees the items either way. */
bool lines_split(char *text, const char *path, Lines *lines);
Pen lines_pen(Lines lines);
/* Call it after changing the line's text. */
void line_measure(Line *line);
/* Ends the line there, and measures it again. */
void line_cut_at(Line *line, const char *end);
bool line_is_label(const Line *line);
Span line_span(const Line *line);
/* From the first to the last word that is not a mere number; it starts at NULL without one. */
Span line_body(const Line *line, Pen pen);

static inline bool lines_touch(const Line *upper, const Line *lower)
{
    return upper->y + 1 == lower->y;
}

/* The first word from here on; an empty span at the end of the line. */
Span span_next_word(const char *text);
/* Its characters other than spaces, and those among them that the pen could have drawn. */
uint32_t span_signs(Span span);
uint32_t span_drawn_signs(Span span, Pen pen);
/* Whether the pen could have drawn most of it. */
bool span_is_drawn(Span span, Pen pen);
bool span_has_any(Span span, const char *characters);
/* 14, 0x0E, 0E or "3:". */
bool span_is_number(Span word);
bool span_is_bits(Span word);
/* The bits of B00100 or 0b00100; NULL for any other word. */
const char *span_literal_bits(Span word);

static inline size_t span_size(Span span)
{
    return (size_t)(span.end - span.start);
}

bool is_space_sign(uint32_t code);

#endif
