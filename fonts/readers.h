/* The font formats that FreeType does not read. */
#ifndef FONTS_READERS_H
#define FONTS_READERS_H

#include "core/reader.h"

/* The Linux console's fonts, PSF 1 and 2. */
extern const Reader psf_reader;
/* GNU Unifont's .hex: a code, a colon and a glyph's rows in hex on each line. */
extern const Reader hex_font_reader;

#endif
