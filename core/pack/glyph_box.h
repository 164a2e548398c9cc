/* The room that glyphs take. A box counts from the pen and the top of the line. */
#ifndef CORE_PACK_GLYPH_BOX_H
#define CORE_PACK_GLYPH_BOX_H

#include "core/asset.h"

/* Around the ink that shows at `bpp`; all zero where there is none. */
Box glyph_ink_box(const Glyph *glyph, uint32_t bpp);
Box font_ink_box(const Font *font, uint32_t bpp);
bool font_is_monospaced(const Font *font);

/* What the loader draws for a character that a font lacks: a box `width` wide from the pen, in a
 * cell that may overhang it. */
Image replacement_box(Box cell, uint32_t width);
/* That box's width in a proportional font. */
uint32_t missing_box_width(const Font *font);

#endif
