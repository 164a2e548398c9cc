/* The account of a tab's cells. The code that finds pictures only proposes: what it paints is
 * entered here, and ledger_audit() goes over every other value and fill. Each is set aside for a
 * reason that is checked, or else reported by name. A wrong guess is thus never a silent one. */
#ifndef FORMATS_SHEET_PIXELS_LEDGER_H
#define FORMATS_SHEET_PIXELS_LEDGER_H

#include "formats/sheet/pixels/tab.h"

Ledger ledger_of_sheet(const Sheet *sheet);
/* For a picture, frame or glyph that is painted from these cells. */
void ledger_enter(const Tab *tab, Cells pixels, Box box);
/* For a cell that was used in another way, such as a caption that gave a glyph its code. */
void ledger_settle(const Tab *tab, const Cell *cell);
void ledger_settle_all(const Tab *tab, Cells cells);
/* Reports what is left within `area`. */
void ledger_audit(const Tab *tab, Box area);
void ledger_free(Ledger *ledger);

#endif
