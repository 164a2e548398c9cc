/* Bitmaps in the row-major layouts. At any depth, transposing the bits of 8 rows of `msb` bytes
 * gives `page` bytes; the other layouts differ from that only in the order of the result. */
#include "loader/bitmap/bitmap.h"

#define CHUNK_BYTES (sizeof(int) * 32)
#define LOW_BITS    UINT32_C(0x01010101)

/* Stores a transposed byte whose left pixel was in its low bits. */
static void StoreReversed(uint32_t *to, uint32_t high, uint32_t low, unsigned bpp)
{
    if (bpp == 1) {
        high = SwapBytes(high);
        low = SwapBytes(low);
    } else if (bpp == 2) {
        high = high << 16 | high >> 16;
        low = low << 16 | low >> 16;
    }
    to[0] = LowByteFirst(low);
    to[1] = LowByteFirst(high);
}

LCD_INTERNAL const uint8_t *TransposeRows(const Picture *picture, const uint8_t *from,
                                          unsigned height, unsigned column, unsigned width,
                                          uint32_t *buffer)
{
    const unsigned bpp = picture->bpp;
    const size_t stride = picture->stride;
    const bool backwards = picture->layout == LCD_LAYOUT_CLASSIC && bpp == 1;
    const bool reversed = picture->layout != LCD_LAYOUT_MSB && !backwards && bpp != 8;
    /* A 1 bpp `classic` row is an `msb` row that is padded at its start and stored backwards. */
    const uint32_t bit = backwards ? column + (0u - picture->width) % 8 : (uint32_t)column * bpp;
    size_t byte = backwards ? (picture->width - 1) / 8 - (size_t)(bit / 8) : (size_t)(bit / 8);
    const uint32_t *end = buffer + (bit % 8 + width * bpp + 7) / 8 * 2;
    uint32_t *to = buffer;

    do {
        uint32_t high = 0, low = 0;
        size_t offset = height * stride;

        do {
            uint32_t spread;

            offset -= stride;
            spread = FLASH_BYTE(from + byte + offset) * SPREAD_BITS;
            high = high << 1 | (spread >> 7 & LOW_BITS);
            low = low << 1 | (spread >> 3 & LOW_BITS);
        } while (offset != 0);
        if (reversed) {
            StoreReversed(to, high, low, bpp);
        } else {
            to[0] = LowByteFirst(high);
            to[1] = LowByteFirst(low);
        }
        byte = backwards ? byte - 1 : byte + 1;
        to += 2;
    } while (to != end);
    return (const uint8_t *)buffer + bit % 8;
}

static void DecodeRows(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame, Painter *paint)
{
    const Picture picture = {bitmap->data + (size_t)frame * bitmap->height * bitmap->stride,
                             bitmap->stride, bitmap->width, bitmap->bpp, bitmap->layout};
    const unsigned width = pen->band.width;
    unsigned chunk = CHUNK_BYTES;
    uint32_t buffer[TRANSPOSED_WORDS(CHUNK_BYTES)];
    Band *band = &pen->band;
    unsigned height;

    for (unsigned bits = bitmap->bpp; bits > 1; bits /= 2)
        chunk /= 2;
    band->bpp = bitmap->bpp;
    band->in_flash = false;
    while ((height = NextBand(pen)) != 0) {
        const uint8_t *from = picture.data + (pen->source_row - height) * picture.stride;

        band->shift = (height - pen->top) % 8;
        for (unsigned done = 0; done < width; done += band->width) {
            band->width = SMALLER(width - done, chunk);
            band->upper = TransposeRows(&picture, from, height, pen->source_column + done,
                                        band->width, buffer);
            band->lower = band->upper;
            paint(pen);
            band->to += band->width;
        }
    }
}

void LcdDecodeRowBits(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    DecodeRows(pen, bitmap, frame, PaintBits);
}

void LcdDecodeRowGrays(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    DecodeRows(pen, bitmap, frame, PaintGrays);
}
