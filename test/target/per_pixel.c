#include "test/target/per_pixel.h"

#include <string.h>

static uint8_t (*frame)[LCD_WIDTH / 2];

void per_pixel_start(void *memory, size_t size)
{
    frame = memset(memory, 0, size);
}

int per_pixel_level(const Lcd *unused, int x, int y)
{
    (void)unused;
    return frame[y][x / 2] >> x % 2 * 4 & 15;
}

static void set_pixel(int x, int y, int level)
{
    if (x >= 0 && x < LCD_WIDTH && y >= 0 && y < LCD_HEIGHT) {
        const int shift = x % 2 * 4;

        frame[y][x / 2] = (uint8_t)((frame[y][x / 2] & ~(15 << shift)) | level << shift);
    }
}

void per_pixel_rect(int x, int y, int width, int height, int level)
{
    for (int row = 0; row < height; row++)
        for (int column = 0; column < width; column++)
            set_pixel(x + column, y + row, level);
}

void per_pixel_bitmap(int x, int y, const LcdBitmap *bitmap, int ink)
{
    for (int row = 0; row < bitmap->height; row++) {
        const uint8_t *bytes = bitmap->data + row * bitmap->stride;

        for (unsigned column = 0; column < bitmap->width; column++) {
            const unsigned bit = bitmap->bpp == 1 ? bitmap->width - 1 - column : column * 4;
            const int pixels = bytes[bit / 8] >> bit % 8;

            set_pixel(x + (int)column, y + row,
                      bitmap->bpp == 1 ? (pixels & 1) * ink : pixels & 15);
        }
    }
}

void per_pixel_string(int x, int y, const LcdFont *font, const char *text, int ink)
{
    LcdBitmap glyph = {
        .width = font->width, .height = font->height, .stride = font->stride, .bpp = 1};

    for (; *text != '\0'; text++, x += font->width + font->gap) {
        glyph.data = font->data + ((uint8_t)*text - font->first) * font->height * font->stride;
        per_pixel_bitmap(x, y, &glyph, ink);
        per_pixel_rect(x + font->width, y, font->gap, font->height, 0);
    }
}
