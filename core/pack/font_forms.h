/* The forms of a packed font, for font.c.
 *
 * Packing sets the form and adds "data" and the form's own facts and tables. Unpacking fills in
 * the pixels and metrics of glyphs that already have their codes. */
#ifndef CORE_PACK_FONT_FORMS_H
#define CORE_PACK_FONT_FORMS_H

#include "core/pack/packed.h"

/* The cell that holds each glyph's ink, from the pen; empty unless the font is monospaced and keeps
 * to its line. It overhangs the advance where rounding or a slant has made the ink do so. */
Box cell_box(const Font *font, uint32_t bpp);
/* Says why a font has no such cell, and is false. */
bool cells_report_misfit(const Asset *asset);
/* Whether absent codes get a replacement cell, which makes the form FORM_PLAIN. */
typedef enum {
    FILL_NO_HOLES,
    FILL_CHEAP_HOLES,
    FILL_ALL_HOLES
} Filling;
bool cells_pack(const Asset *asset, Filling filling, Packed *packed);
bool cells_unpack(const Packed *packed, Asset *asset);

bool proportional_pack(const Asset *asset, Packed *packed);
bool proportional_unpack(const Packed *packed, Asset *asset);

void compressed_pack(const Asset *asset, Packed *packed);
bool compressed_unpack(const Packed *packed, Asset *asset);

#endif
