/* The values of merged ranges. Their fills are in shown_fills.h. */
#ifndef FORMATS_SHEET_GRID_MERGES_H
#define FORMATS_SHEET_GRID_MERGES_H

#include "formats/sheet/grid/book.h"

/* Repeats each level, mark or typed blank over the range that it is merged with. */
void merges_spread(const Sheet *sheet, Cells *cells);

#endif
