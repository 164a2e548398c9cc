/* Bitmaps in the row-major layouts. At any depth, transposing the bits of 8 rows of `msb` bytes
 * gives `page` bytes; the other layouts differ from that only in the order of the result. */
#include "loader/bitmap/bitmap.h"

#define CHUNK_BYTES (sizeof(int) * 18)

/* Eight bytes, counted from the low end of `low`. */
typedef struct Block {
    uint32_t low, high;
} Block;

static Block ReadBlock(const uint8_t *from, size_t stride, unsigned height)
{
    Block rows = {0, 0};
    size_t offset;

    if (height == 8) {
        rows.low = FLASH_BYTE(from);
        rows.low |= (uint32_t)FLASH_BYTE(from + stride) << 8;
        rows.low |= (uint32_t)FLASH_BYTE(from + 2 * stride) << 16;
        rows.low |= (uint32_t)FLASH_BYTE(from + 3 * stride) << 24;
        from += 4 * stride;
        rows.high = FLASH_BYTE(from);
        rows.high |= (uint32_t)FLASH_BYTE(from + stride) << 8;
        rows.high |= (uint32_t)FLASH_BYTE(from + 2 * stride) << 16;
        rows.high |= (uint32_t)FLASH_BYTE(from + 3 * stride) << 24;
        return rows;
    }
    offset = height * stride;
    if (height > 4) {
        do {
            offset -= stride;
            rows.high = rows.high << 8 | FLASH_BYTE(from + offset);
        } while (offset != 4 * stride);
    }
    do {
        offset -= stride;
        rows.low = rows.low << 8 | FLASH_BYTE(from + offset);
    } while (offset != 0);
    return rows;
}

/* Exchanges the bits under mask with those `distance` above them. A macro, as compilers that
 * optimise for size would not inline a function. */
#define EXCHANGE_BITS(lower, upper, distance, mask)                                                \
    do {                                                                                           \
        const uint32_t differing = ((lower) ^ (upper) >> (distance)) & (mask);                     \
        (lower) ^= differing;                                                                      \
        (upper) ^= differing << (distance);                                                        \
    } while (0)

/* Bit r of byte n becomes bit n of byte r. */
static Block Transpose(Block block)
{
    EXCHANGE_BITS(block.low, block.low, 7, UINT32_C(0x00AA00AA));
    EXCHANGE_BITS(block.high, block.high, 7, UINT32_C(0x00AA00AA));
    EXCHANGE_BITS(block.low, block.low, 14, UINT32_C(0x0000CCCC));
    EXCHANGE_BITS(block.high, block.high, 14, UINT32_C(0x0000CCCC));
    EXCHANGE_BITS(block.high, block.low, 4, UINT32_C(0x0F0F0F0F));
    return block;
}

/* Stores a block with each group of 1, 2, 4 or 8 bytes reversed. */
static void StoreBlock(uint32_t *to, Block block, unsigned group)
{
    if (group >= 4) {
        block.low = SwapBytes(block.low);
        block.high = SwapBytes(block.high);
    } else if (group == 2) {
        EXCHANGE_BITS(block.low, block.low, 8, UINT32_C(0x00FF00FF));
        EXCHANGE_BITS(block.high, block.high, 8, UINT32_C(0x00FF00FF));
    }
    to[group / 8] = LowByteFirst(block.low);
    to[1 - group / 8] = LowByteFirst(block.high);
}

LCD_INTERNAL const uint8_t *TransposeRows(const Picture *picture, const uint8_t *from,
                                          unsigned height, unsigned column, unsigned width,
                                          uint32_t *buffer)
{
    const size_t stride = picture->stride;
    unsigned group = picture->layout == LCD_LAYOUT_MSB ? 8 : picture->bpp;
    uint32_t bit = (uint32_t)column * picture->bpp;
    uint32_t *to = buffer;
    const uint32_t *end;
    int step = 1;

    /* A 1 bpp `classic` row is an `msb` row that is padded at its start and stored backwards. */
    if (group == 1 && picture->layout == LCD_LAYOUT_CLASSIC) {
        from += (picture->width - 1u) / 8;
        bit += (0u - picture->width) % 8;
        group = 8;
        step = -1;
    }
    from += step * (ptrdiff_t)(bit / 8);
    end = buffer + (bit % 8 + width * picture->bpp + 7) / 8 * 2;
    for (;; from += step) {
        StoreBlock(to, Transpose(ReadBlock(from, stride, height)), group);
        to += 2;
        if (to == end)
            return (const uint8_t *)buffer + bit % 8;
    }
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

        band->shift = (uint8_t)((height - pen->top) % 8);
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
