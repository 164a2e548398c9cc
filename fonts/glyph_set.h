/* Which glyphs a font keeps, whatever it was read from. */
#ifndef FONTS_GLYPH_SET_H
#define FONTS_GLYPH_SET_H

#include "core/asset.h"

/* Leaves a font sorted, with only the characters in the settings, if any. A picture becomes a font
 * where it has characters and was cut with --grid, or is to be merged as one character. */
void glyph_set_select(Asset *asset, const Settings *settings);
/* Leaves a sorted font with only the characters of a set (code_set.h). An empty set keeps all. */
void glyph_set_keep(Font *font, const CodeList *set);

/* Centres each digit in the widest one's advance, and takes their kerning away. False where the
 * font has no digits. */
bool glyph_set_make_tabular(Font *font);

/* `wanted` is the set of the characters that the font's sources were given. It is an
 * error to have none. */
bool glyph_set_report_missing(const Asset *asset, const CodeList *wanted, bool is_merged);
/* Warns of a font without ink, and of each blank glyph that is in the set `wanted` and should not
 * be blank. The asset's depth must be settled. */
void glyph_set_report_blank(const Asset *asset, const CodeList *wanted);

#endif
