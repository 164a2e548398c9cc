/* Glyphs in colour: layers of outlines (the COLR table), or bitmaps (CBDT and sbix). */
#ifndef FONTS_COLOUR_GLYPH_H
#define FONTS_COLOUR_GLYPH_H

#include "fonts/face.h"

typedef enum {
    LAYERS_NONE,
    LAYERS_ONE_TONE, /* all are black or nearly */
    LAYERS_TWO_TONE, /* all are gray, and one has less than half the ink of black */
    LAYERS_COLOURED
} Layers;

Layers colour_glyph_layers(FT_Face ft, uint32_t index);
/* Whether the glyph has a picture in SVG or in COLR version 1, which FreeType does not draw. */
bool colour_glyph_is_unreadable(FT_Face ft, uint32_t index);
/* Gives an image of the bitmap's size the ink that it has on white, and an alpha plane. */
void colour_glyph_copy(const FT_Bitmap *bgra, Image *image);
/* Takes the alpha plane away again, and tells whether there was one. Where a pale glyph would
 * vanish, which at 1 bpp is always, the edge of its shape becomes ink. */
bool colour_glyph_flatten(Image *image, uint32_t bpp);

#endif
