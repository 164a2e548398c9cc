/* Whether a line of numbers is a ruler or holds totals, found by working it out. A line is a row;
 * for a column, transpose it and the pixels. */
#ifndef FORMATS_SHEET_GRID_LINE_CHECKS_H
#define FORMATS_SHEET_GRID_LINE_CHECKS_H

#include "formats/sheet/grid/book.h"

enum {
    /* Two cells make one step, which shows nothing. */
    SHORTEST_RULER = 3
};

/* Moves past the next ruler, such as 1 2 3, C B A, 0 8 16 or 4 2 1 4 2 1, and gives a view of it.
 * False once there is none. */
bool line_take_ruler(Cells *rest, Cells *ruler);
/* How many of the line's cells are part of some ruler. */
size_t line_ruled_count(Cells line);

/* Whether each cell is the total of the pixels in its column of `box`: the sum of their levels, or
 * their bits, or one byte of those, in either order. One bit matches by chance too easily, so a
 * byte that is only ever 0 or 1 counts only where the totals `have_other_bytes`. */
bool line_adds_up(const Book *book, Cells line, Cells pixels, Box box, bool have_other_bytes);
/* Whether the line has one level, and `next` has grays. Such a band of a gray picture matches some
 * total by chance too easily. */
bool line_is_band(Cells line, Cells next);

#endif
