/* Whether the pixels of an unlabelled tab are one drawing or several. */
#ifndef FORMATS_SHEET_UNLABELLED_SEVERAL_DRAWINGS_H
#define FORMATS_SHEET_UNLABELLED_SEVERAL_DRAWINGS_H

#include "formats/sheet/pixels/tab.h"

/* Where blank rows or columns divide the pixels, says what was found, and which options cut the
 * frames or pick one. `is_divided` says that captions or totals stand between them. Fails where
 * they cannot be meant as one picture. `are_several` is set where anything was said. */
bool several_drawings_check(const Tab *tab, Cells pixels, bool is_divided, bool *are_several);

#endif
