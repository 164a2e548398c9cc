/* Sprites with a transparency mask. */
#include "loader/bitmap/bitmap.h"

/* Copies a tile to buffer in `page` layout, and returns where it starts there. */
static const uint8_t *ReadTile(const Picture *picture, unsigned row, unsigned height,
                               unsigned column, unsigned width, uint32_t *buffer)
{
    const uint8_t *from;
    uint8_t *bytes = (uint8_t *)buffer;

    if (picture->layout != LCD_LAYOUT_PAGE)
        return TransposeRows(picture, picture->data + row * picture->stride, height, column, width,
                             buffer);
    from = picture->data + row / 8 * picture->stride + column * picture->bpp;
    for (unsigned i = 0; i < width * picture->bpp; i++)
        bytes[i] = FLASH_BYTE(from + i);
    return bytes;
}

static void DecodeMasked(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame, Painter *paint)
{
    const unsigned frame_rows =
        bitmap->layout == LCD_LAYOUT_PAGE ? (bitmap->height - 1u) / 8 + 1 : bitmap->height;
    const size_t rows_before = (size_t)frame * frame_rows;
    const Picture pixels = {bitmap->data + rows_before * bitmap->stride, bitmap->stride,
                            bitmap->width, bitmap->bpp, bitmap->layout};
    const Picture mask = {bitmap->mask + rows_before * bitmap->mask_stride, bitmap->mask_stride,
                          bitmap->width, 1, bitmap->layout};
    uint32_t pixel_buffer[TRANSPOSED_WORDS(TILE_COLUMNS * 8)];
    uint32_t mask_buffer[TRANSPOSED_WORDS(TILE_COLUMNS)];
    Tiles tiles;

    OpenTiles(&tiles, pen, bitmap, paint);
    for (unsigned row = tiles.first_row / 8 * 8; row < tiles.end_row; row += 8) {
        const unsigned height = SMALLER(bitmap->height - row, 8);

        for (unsigned column = tiles.first_column; column < tiles.end_column;
             column += TILE_COLUMNS) {
            const unsigned width = SMALLER(tiles.end_column - column, TILE_COLUMNS);

            PaintTile(&tiles, row, column, width,
                      ReadTile(&pixels, row, height, column, width, pixel_buffer),
                      ReadTile(&mask, row, height, column, width, mask_buffer));
        }
    }
}

void LcdDecodeMaskedBits(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    DecodeMasked(pen, bitmap, frame, PaintBits);
}

void LcdDecodeMaskedGrays(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    DecodeMasked(pen, bitmap, frame, PaintGrays);
}
