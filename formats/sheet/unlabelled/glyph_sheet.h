/* A font drawn as a run or a table of glyphs, each at the same distance from its caption. */
#ifndef FORMATS_SHEET_UNLABELLED_GLYPH_SHEET_H
#define FORMATS_SHEET_UNLABELLED_GLYPH_SHEET_H

#include "formats/sheet/pixels/tab.h"
#include "formats/sheet/unlabelled/rulers.h"

/* Where the first caption's glyph lies; an empty box unless most of the pixels lie alike at the
 * captions. It takes in the blank cells that rulers, borders or fills mark out. */
Box glyph_sheet_fit(const Tab *tab, Cells captions, Cells pixels, Rulers rulers);
/* Adds the font. `cells` are all that the glyphs may hold, typos included. */
bool glyph_sheet_add(const Tab *tab, Cells captions, Box first, Cells cells, const char *label);

#endif
