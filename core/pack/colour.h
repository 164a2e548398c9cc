/* RGB565 and RGB888 pixels. */
#ifndef CORE_PACK_COLOUR_H
#define CORE_PACK_COLOUR_H

#include "core/pack/layout.h"

enum {
    DEEPEST_GRAY = 8 /* in bits a pixel */
};

static inline bool is_colour_depth(uint32_t bpp)
{
    return bpp > DEEPEST_GRAY;
}

/* How many bits a plane has at this depth. */
unsigned colour_bits(uint32_t bpp, Plane plane);

/* A pixel is one number with red in its top bits, stored in `order`. */
void colour_pack(const Shape *shape, ByteOrder order, const Image *image, uint8_t *bytes);
/* Fills the colour planes, and the ink plane with their darkness. */
void colour_unpack(const Shape *shape, ByteOrder order, const uint8_t *bytes, Image *image);

#endif
