/* The depths of a font, in bits a pixel. */
#ifndef FONTS_FONT_DEPTH_H
#define FONTS_FONT_DEPTH_H

#include "core/pack/colour.h"

enum {
    USUAL_GRAY = 4
};

/* The depth at which to render and measure. One for colour is refused later, by packing. */
static inline uint32_t font_depth(uint32_t bpp)
{
    return is_colour_depth(bpp) ? DEEPEST_GRAY : bpp;
}

#endif
