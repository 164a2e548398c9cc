/* Lists of the cells that hold something, in reading order, and their geometry. */
#ifndef FORMATS_SHEET_GRID_CELLS_H
#define FORMATS_SHEET_GRID_CELLS_H

#include "core/image.h"

enum {
    /* The levels that one hex digit spells. */
    GRAY_BPP = 4,
    GRAY_TOP = 15,
    /* A fill at least this light, where white is 100, is a shade for headings and canvases. */
    PALE_PERCENT = 75,
    /* Cells with more blank rows or columns than this between them are not one picture. */
    CELLS_FAR_APART = 1000,
    /* Up to this many cells beside a drawing are strays, and not a drawing of their own. */
    MOST_STRAYS = 2,
    /* Without typed blanks, fewer blank rows or columns than this are part of any drawing. */
    WIDE_GAP = 3,
    /* Frames and glyphs are looked for up to this far from each other. */
    LARGEST_PITCH = 256
};

typedef enum {
    CELL_BLANK,  /* never stored */
    CELL_PAPER,  /* . _ - */
    CELL_NUMBER, /* whole, and not negative */
    CELL_LETTER, /* a to f, with its value as the number */
    CELL_SIGN,   /* any other short text, which may be a mark; equal signs have equal numbers */
    CELL_FILL,   /* no value but a colour, which is the number: 0xRRGGBB */
    CELL_TEXT,
    CELL_CODE,       /* a piece of C */
    CELL_BROKEN,     /* #REF! and its like */
    CELL_UNCOMPUTED, /* a formula that was saved without its result */
    CELL_GLYPH_LABEL,
    CELL_IMAGE_LABEL
} CellKind;

typedef struct {
    int32_t x;
    int32_t y;
    uint32_t number;
    uint32_t text; /* where it starts in the book's text */
    uint32_t id;   /* its place among the tab's values, from 1; 0 for a fill */
    uint8_t kind;  /* a CellKind */
    bool is_formula;
} Cell;

/* A list owns its items, unless it comes from cells_view() or a cells_take_...() function. Such a
 * view is only read: it is never changed or freed. */
typedef struct {
    Cell *items;
    size_t count;
    size_t capacity; /* 0 in a view */
} Cells;

#define FOR_CELLS(cell, cells)                                                                     \
    for (const Cell *(cell) = (cells).items; (cell) != cells_end(cells); (cell)++)

static inline const Cell *cells_end(Cells cells)
{
    return cells.count == 0 ? cells.items : cells.items + cells.count;
}

static inline bool cell_is_level(const Cell *cell)
{
    return cell->kind == CELL_NUMBER || cell->kind == CELL_LETTER;
}

/* Whether some picture could have such a pixel. alphabet_has() says whether a given one does. */
static inline bool cell_may_be_pixel(const Cell *cell)
{
    return cell->kind >= CELL_PAPER && cell->kind <= CELL_FILL;
}

static inline bool cell_is_paper(const Cell *cell)
{
    return cell->kind == CELL_PAPER || (cell->kind == CELL_NUMBER && cell->number == 0);
}

static inline bool cell_is_ink(const Cell *cell)
{
    return cell_may_be_pixel(cell) && !cell_is_paper(cell);
}

/* A level that a drawing of 0 and 1 does not have. */
static inline bool cell_is_gray(const Cell *cell)
{
    return cell_is_level(cell) && cell->number > 1;
}

static inline uint32_t fill_luma_x1000(uint32_t rgb)
{
    return luma_x1000(rgb >> 16, rgb >> 8 & UINT8_MAX, rgb & UINT8_MAX);
}

static inline bool fill_is_pale(uint32_t rgb)
{
    return fill_luma_x1000(rgb) * 100 >= UINT8_MAX * 1000 * PALE_PERCENT;
}

static inline bool cell_is_label(const Cell *cell)
{
    return cell->kind == CELL_GLYPH_LABEL || cell->kind == CELL_IMAGE_LABEL;
}

static inline bool cell_has_failed(const Cell *cell)
{
    return cell->kind == CELL_BROKEN || cell->kind == CELL_UNCOMPUTED;
}

static inline Box cell_box(const Cell *cell)
{
    return (Box){cell->x, cell->y, 1, 1};
}

/* The first column and the first row past a box. */
static inline int32_t box_right(Box box)
{
    return box.x + (int32_t)box.width;
}

static inline int32_t box_bottom(Box box)
{
    return box.y + (int32_t)box.height;
}

static inline uint64_t box_area(Box box)
{
    return (uint64_t)box.width * box.height;
}

static inline bool box_holds(Box box, const Cell *cell)
{
    return cell->x >= box.x && cell->x < box_right(box) && cell->y >= box.y &&
           cell->y < box_bottom(box);
}

/* The box with one more row or column on every side. */
static inline Box box_grown(Box box)
{
    return (Box){box.x - 1, box.y - 1, box.width + 2, box.height + 2};
}

static inline bool box_covers(Box outer, Box inner)
{
    return inner.x >= outer.x && box_right(inner) <= box_right(outer) && inner.y >= outer.y &&
           box_bottom(inner) <= box_bottom(outer);
}

static inline Box box_transposed(Box box)
{
    return (Box){box.y, box.x, box.height, box.width};
}

/* Holds every cell that there can be. */
#define EVERYWHERE ((Box){0, 0, INT32_MAX, INT32_MAX})

/* Empty where they don't meet. */
Box box_overlap(Box a, Box b);

void cells_add(Cells *cells, Cell cell);
void cells_add_all(Cells *cells, Cells more);
/* Adds a copy of the cell at every place of the box. */
void cells_add_box(Cells *cells, Cell cell, Box box);
void cells_free(Cells *cells);
/* Puts them in reading order. */
void cells_sort(Cells *cells);
/* Sorts them, and keeps one cell of each place: a damaged file may name a cell twice. */
void cells_tidy(Cells *cells);
void cells_crop(Cells *cells, Box box);
/* NULL where that place is blank. */
const Cell *cells_at(Cells cells, int32_t x, int32_t y);
/* The index of the first cell that is at that place, or after it in reading order. */
size_t cells_index(Cells cells, int32_t x, int32_t y);
size_t cells_count_within(Cells cells, Box box);
/* Of the rows that hold a cell. */
size_t cells_count_rows(Cells cells);
Box cells_box(Cells cells);
/* Whether they fill the box around them. */
bool cells_are_rectangle(Cells cells);
bool cells_have_row(Cells cells, int32_t y);
/* Whether some four cells make a square, as those of a drawing do and those of a line don't. */
bool cells_have_square(Cells cells);
/* A cell of the number that more than half of the cells have; any cell if there is no such. */
const Cell *cells_majority(Cells cells);
/* Whether some blanks are typed, as zeros or dots. */
bool cells_have_paper(Cells cells);

static inline Cells cells_view(Cell *items, size_t count)
{
    return (Cells){items, count, 0};
}

typedef bool CellTest(const void *context, const Cell *cell);

/* Removes the cells that fail the test. */
void cells_keep(Cells *cells, CellTest *test, const void *context);

/* These give a new list, which the caller frees. */
Cells cells_copy(Cells cells);
Cells cells_where(Cells cells, CellTest *test, const void *context);
Cells cells_possible_pixels(Cells cells);
Cells cells_within(Cells cells, Box box);
/* Those at whose place `others` has no cell. */
Cells cells_without(Cells cells, Cells others);
/* With x and y swapped, so that what works on rows works on columns. */
Cells cells_transposed(Cells cells);

/* These two move the first row, or the rows before the first `gap` blank ones, from `rest` to
 * `part`, without copying. False once nothing is left. */
bool cells_take_row(Cells *rest, Cells *part);
bool cells_take_band(Cells *rest, int32_t gap, Cells *part);

typedef struct {
    Box box;
    size_t count; /* of its cells */
} Part;

typedef struct {
    Part *items;
    size_t count;
} Parts;

/* Divides the cells at every `gap` blank rows, and each band at every `gap` blank columns. The
 * caller frees the items. */
Parts cells_parts(Cells cells, int32_t gap);

#endif
