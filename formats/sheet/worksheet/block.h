/* A label, its name, and the drawing below it. */
#ifndef FORMATS_SHEET_WORKSHEET_BLOCK_H
#define FORMATS_SHEET_WORKSHEET_BLOCK_H

#include "formats/sheet/pixels/alphabet.h"
#include "formats/sheet/pixels/code_column.h"

typedef struct {
    Cell label;
    Cell name_cell;
    const char *name; /* may be "" */
    Cells cells;      /* all that lies under the label */

    /* block_measure() fills in the rest. */
    Code code;
    Cells drawing; /* the cells before the totals */
    Alphabet alphabet;
    Cells pixels;
    Box box;          /* empty where nothing shows it */
    bool is_solid;    /* every blank is typed */
    bool is_bordered; /* borders mark out its canvas */
    bool has_ink;
} Block;

static inline bool block_shows_size(const Block *block)
{
    return block->is_solid || block->is_bordered;
}

typedef struct {
    Block *items; /* in the reading order of their labels */
    size_t count;
} Blocks;

/* Gives each cell to the label that it stands under. */
Blocks blocks_find(const Book *book, Cells cells);
void blocks_free(Blocks *blocks);

/* Finds the block's code, pixels and size. Reports nothing. */
void block_measure(const Tab *tab, Block *block);

#endif
