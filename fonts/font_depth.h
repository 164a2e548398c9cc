/* The depths of a font, in bits a pixel. */
#ifndef FONTS_FONT_DEPTH_H
#define FONTS_FONT_DEPTH_H

#include <stdint.h>

enum {
    USUAL_GRAY = 4,
    DEEPEST_GRAY = 8
};

/* The depth at which to render and measure. One for colour is refused later, by packing. */
static inline uint32_t font_depth(uint32_t bpp)
{
    return bpp < DEEPEST_GRAY ? bpp : DEEPEST_GRAY;
}

#endif
