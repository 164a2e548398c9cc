/* Fonts to packed tables and back (docs/byte-formats.md).
 *
 * Every form has the facts XSIZE (of the widest cell), YSIZE (of a line), BPP, FIRST, COUNT, GAP
 * and BASELINE. Only in FORM_PLAIN is a glyph's index its code minus FIRST. */
#ifndef CORE_PACK_FONT_H
#define CORE_PACK_FONT_H

#include "core/pack/packed.h"

/* Fills an initialised Packed, in the form that suits the (sorted) font and its packing. */
bool font_pack(const Asset *asset, Packed *packed);
/* The same, but always FORM_PLAIN, for libraries that know no other: absent codes hold the
 * replacement box. Fails for a font that has no fixed cell. */
bool font_pack_plain(const Asset *asset, Packed *packed);
/* As font_pack(), but with no cells for absent codes. */
bool font_pack_gapless(const Asset *asset, Packed *packed);
/* From any of these forms. The caller frees the asset, whatever the result. */
bool font_unpack(const Packed *packed, Asset *asset);

/* For every form, those of other libraries too. */

/* Reports a font that is empty or past one of lcdbmp's own limits. */
bool font_can_be_packed(const Asset *asset);
/* The names of glyphs become icons, and back. */
void font_pack_icons(const Font *font, Packed *packed);
void font_unpack_icons(const Packed *packed, Font *font);

#endif
