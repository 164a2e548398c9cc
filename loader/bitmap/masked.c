/* Sprites with a transparency mask. */
#include "loader/bitmap/bitmap.h"

/* Paints each stretch of columns that has the same mask as a band with only those rows. */
static void PaintThroughMask(LcdPen *pen, const uint8_t *mask, unsigned width, Painter *paint)
{
    Band *band = &pen->band;
    const unsigned rows = band->rows;

    for (unsigned done = 0; done < width; done += band->width) {
        band->width = 1;
        while (done + band->width < width && mask[done + band->width] == mask[done])
            band->width++;
        band->rows = mask[done] * 0x101u >> band->shift & rows;
        band->lower = band->upper;
        if (band->rows != 0)
            paint(pen);
        band->to += band->width;
        band->upper += band->width * band->bpp;
    }
}

LCD_INTERNAL void PaintTile(const LcdPen *pen, unsigned row, unsigned column, unsigned width,
                            const uint8_t *pixels, const uint8_t *mask, Painter *paint)
{
    const unsigned first_row = row < pen->source_row ? pen->source_row : row;
    LcdPen tile = *pen;

    /* The mask alone says what is transparent: inside it, a pixel without ink is drawn too. */
    if (mask && pen->mode == LCD_TRANSPARENT)
        SetPenMode(&tile, LCD_OPAQUE);
    tile.top += first_row - pen->source_row;
    tile.bottom = SMALLER(pen->bottom, tile.top + 8 - first_row % 8);
    tile.left += column - pen->source_column;
    tile.band.shift = (pen->source_row - pen->top) % 8;
    tile.band.width = width;
    tile.band.in_flash = false;
    while (NextBand(&tile) != 0) {
        tile.band.upper = tile.band.lower = pixels;
        if (mask)
            PaintThroughMask(&tile, mask, width, paint);
        else
            paint(&tile);
    }
}

/* Returns `page` bytes in buffer. The row counts from the first frame's top. */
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
    const unsigned last_band = (pen->source_row + (pen->bottom - pen->top) - 1) / 8;
    uint32_t pixel_buffer[TRANSPOSED_WORDS(TILE_COLUMNS * 8)];
    uint32_t mask_buffer[TRANSPOSED_WORDS(TILE_COLUMNS)];

    pen->band.bpp = bitmap->bpp;
    for (unsigned band = pen->source_row / 8; band <= last_band; band++) {
        const unsigned row = band * 8, height = SMALLER(bitmap->height - row, 8);

        for (unsigned done = 0; done < pen->band.width; done += TILE_COLUMNS) {
            const unsigned column = pen->source_column + done;
            const unsigned width = SMALLER(pen->band.width - done, TILE_COLUMNS);

            PaintTile(pen, row, column, width,
                      ReadTile(&pixels, row, height, column, width, pixel_buffer),
                      ReadTile(&mask, row, height, column, width, mask_buffer), paint);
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
