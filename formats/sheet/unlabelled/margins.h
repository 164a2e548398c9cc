/* What people put around an unlabelled drawing that could pass for pixels. Each function removes
 * its kind from the list. That is a proposal: the ledger checks every cell that is removed. */
#ifndef FORMATS_SHEET_UNLABELLED_MARGINS_H
#define FORMATS_SHEET_UNLABELLED_MARGINS_H

#include "formats/sheet/pixels/tab.h"
#include "formats/sheet/unlabelled/rulers.h"

/* Cells that are very far from the rest. */
void margins_drop_far(Cells *cells);
/* Lines of words and a few numbers, with a blank row between them and the drawing. */
void margins_drop_titles(Cells *cells);
/* The columns from the totals or the code on. */
void margins_drop_totals(const Tab *tab, Cells *cells, Rulers *rulers);

#endif
