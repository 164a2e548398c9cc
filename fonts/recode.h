/* --codepage: a font for a library that draws bytes, not Unicode. */
#ifndef FONTS_RECODE_H
#define FONTS_RECODE_H

#include "core/asset.h"
#include "core/codepage.h"

/* Loads the code page, and gives each of the font's icons a byte in it that no glyph has. Glyphs
 * that still have no byte are left out, and entered in the account. The codes stay Unicode. */
bool font_fit_codepage(Asset *asset, const char *codepage, Codepage *page);
/* Replaces each code by its byte in the page that font_fit_codepage() filled in. */
void font_recode(Font *font, const Codepage *page);

/* Appends the code page's printable characters. */
bool codepage_add_characters(const char *codepage, Place place, CodeList *characters);

#endif
