/* A canvas is the rectangle that borders, fills or spaces mark out for a drawing. */
#ifndef FORMATS_SHEET_GRID_CANVAS_H
#define FORMATS_SHEET_GRID_CANVAS_H

#include "formats/sheet/grid/book.h"

/* The rectangle around `ink` that is marked out by borders, by fills or by the spaces of text art;
 * `ink` itself where there is none. */
Box canvas_around(const Sheet *sheet, Box ink);
/* The same, of the fills or spaces alone. */
Box canvas_of_ground(const Sheet *sheet, Box ink);

/* The patch that starts in row y and holds column x, or else the next in that row; or an empty
 * box. */
Box patch_from(Patches patches, int32_t x, int32_t y);

#endif
