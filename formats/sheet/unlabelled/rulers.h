/* Where the rulers and totals of an unlabelled drawing stand, which shows its blank edges. */
#ifndef FORMATS_SHEET_UNLABELLED_RULERS_H
#define FORMATS_SHEET_UNLABELLED_RULERS_H

#include "formats/sheet/grid/cells.h"

/* Each line is one row or one column. The caller frees them. */
typedef struct {
    Box *lines;
    size_t count;
    bool has_totals;
} Rulers;

/* Adds each ruler in the line, which is transposed if it is a column. */
void rulers_add(Rulers *rulers, Cells line, bool is_column);
/* Adds those of every row and column that is nearly all rulers. */
void rulers_find(Cells cells, Rulers *rulers);

/* The box of a drawing, with the blank rows and columns that the rulers beside it count. */
Box rulers_canvas(Rulers rulers, Box drawn);

#endif
