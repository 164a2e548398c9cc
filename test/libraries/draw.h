/* Decoders written from what Adafruit GFX and u8g2 do with their arguments. They print pixels. */
#ifndef TEST_LIBRARIES_DRAW_H
#define TEST_LIBRARIES_DRAW_H

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "gfxfont.h"

/* drawBitmap starts each byte at bit 7 and drawXBMP at bit 0; rows are whole bytes in both. */
static inline void draw_bits(const uint8_t bitmap[], int width, int height, bool is_xbm)
{
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            const int byte = bitmap[y * ((width + 7) / 8) + x / 8];
            putchar(byte >> (is_xbm ? x % 8 : 7 - x % 8) & 1 ? '#' : '.');
        }
        putchar('/');
    }
}

static inline void draw_grayscale(const uint8_t bitmap[], int width, int height)
{
    for (int i = 0; i < width * height; i++)
        printf("%02x%c", bitmap[i], (i + 1) % width == 0 ? '/' : ' ');
}

static inline void draw_rgb(const uint16_t bitmap[], int width, int height)
{
    for (int i = 0; i < width * height; i++)
        printf("%04x%c", bitmap[i], (i + 1) % width == 0 ? '/' : ' ');
}

/* With the cursor at the left end of row `cursor_y`. */
static inline void draw_text(const GFXfont *font, const char *text, int cursor_y)
{
    char screen[16][64];
    memset(screen, '.', sizeof screen);
    int cursor_x = 0;
    for (; *text != '\0'; text++) {
        if (*text < font->first || *text > font->last)
            continue;
        const GFXglyph *glyph = &font->glyph[*text - font->first];
        for (int bit = 0; bit < glyph->width * glyph->height; bit++)
            if (font->bitmap[glyph->bitmapOffset + bit / 8] << bit % 8 & 0x80)
                screen[cursor_y + glyph->yOffset + bit / glyph->width]
                      [cursor_x + glyph->xOffset + bit % glyph->width] = '#';
        cursor_x += glyph->xAdvance;
    }
    for (int y = 0; y < font->yAdvance; y++)
        printf("%.*s/", cursor_x, screen[y]);
}

#endif
