/* Whole rows and columns of an unlabelled tab that hold rulers, totals or captions, wherever they
 * lie. As in margins.h, the ledger checks every cell that is removed. */
#ifndef FORMATS_SHEET_UNLABELLED_MARGIN_LINES_H
#define FORMATS_SHEET_UNLABELLED_MARGIN_LINES_H

#include "formats/sheet/pixels/tab.h"
#include "formats/sheet/unlabelled/rulers.h"

typedef enum {
    /* A line of grays beside bits must be a ruler, or add up. */
    LINES_PROVEN,
    /* Any such line goes. This shows where the glyphs or frames of a sheet lie. */
    LINES_ALL
} LineRule;

/* `rulers` gets those that are removed, and may be NULL. */
void margin_lines_drop(const Tab *tab, Cells *cells, LineRule rule, Rulers *rulers);

#endif
