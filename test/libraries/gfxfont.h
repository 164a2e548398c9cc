/* The two structures that Adafruit GFX takes a font in, with that library's field names. */
#ifndef TEST_LIBRARIES_GFXFONT_H
#define TEST_LIBRARIES_GFXFONT_H

#include <stdint.h>

typedef struct {
    uint16_t bitmapOffset;
    uint8_t width, height, xAdvance;
    int8_t xOffset, yOffset;
} GFXglyph;

typedef struct {
    uint8_t *bitmap;
    GFXglyph *glyph;
    uint16_t first, last;
    uint8_t yAdvance;
} GFXfont;

#endif
