/* What people put around an unlabelled drawing that could pass for pixels. Each function removes
 * its kind from the list, and says so where the reading is in doubt. */
#ifndef FORMATS_SHEET_MARGINS_H
#define FORMATS_SHEET_MARGINS_H

#include "formats/sheet/reading.h"

/* Cells that are very far from the rest. */
void margins_drop_strays(const Reading *reading, Cells *cells);
/* Lines of words and a few numbers, with a blank row between them and the drawing. */
void margins_drop_captions(Cells *cells);
/* Rows and columns at the edges that count: 1 2 3, A B C or 128 64 32. */
void margins_drop_rulers(const Reading *reading, Cells *cells);
void margins_drop_totals(const Reading *reading, Cells *cells);

#endif
