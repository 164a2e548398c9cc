/* The captions of a sheet of glyphs: a row or column of values that each name another character,
 * with room for a glyph between them; and any such lines beside it. */
#ifndef FORMATS_SHEET_UNLABELLED_CAPTIONS_H
#define FORMATS_SHEET_UNLABELLED_CAPTIONS_H

#include "formats/sheet/pixels/tab.h"

/* A new list of the captions among `values`, each with its character's code as its number; empty
 * where there are none. `are_fills` says that the glyphs are not typed. Of two captions that name
 * one character, only the first is taken. */
Cells captions_find(const Tab *tab, Cells values, bool are_fills);
/* A new list of the captions, and of the values beside them that name the same characters. */
Cells captions_with_twins(const Tab *tab, Cells captions, Cells values);

#endif
