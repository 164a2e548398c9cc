/* Compressed bitmaps. A stream says where a prediction from each pixel's neighbours is wrong.
 * Pixels come in `page` order, so the only memory that this needs is the previous column. */
#include "loader/bitmap/bitmap.h"

typedef struct Stream {
    const uint8_t *next;
    uint32_t run; /* pixels before the next wrong prediction */
    uint8_t byte, bits_left;
    uint8_t order, bpp;
    uint8_t levels[8]; /* the previous column */
    uint8_t planes[8]; /* the same in `page` layout */
} Stream;

static uint32_t ReadBits(Stream *stream, unsigned count)
{
    uint32_t value = 0;

    for (; count != 0; count--) {
        if (stream->bits_left == 0) {
            stream->byte = FLASH_BYTE(stream->next++);
            stream->bits_left = 8;
        }
        value = value << 1 | ((unsigned)stream->byte >> --stream->bits_left & 1u);
    }
    return value;
}

/* An Exp-Golomb code. */
static void ReadRun(Stream *stream)
{
    unsigned size = stream->order;

    for (stream->run = 0; ReadBits(stream, 1); size++)
        stream->run += UINT32_C(1) << size;
    stream->run += ReadBits(stream, size);
}

/* Opens the stream that stands `index` after the one at data. Each starts with its size. */
static void OpenStream(Stream *stream, const uint8_t *data, unsigned index, unsigned bpp)
{
    size_t size = 0;

    do {
        unsigned byte;

        data += size;
        size = 0;
        do {
            byte = FLASH_BYTE(data++);
            size = size << 7 | (byte & (LCD_SIZE_CONTINUES - 1));
        } while (byte & LCD_SIZE_CONTINUES);
    } while (index-- != 0);
    stream->next = data;
    stream->bits_left = 0;
    stream->bpp = (uint8_t)bpp;
    stream->order = (uint8_t)ReadBits(stream, LCD_RUN_ORDER_BITS);
    ReadRun(stream);
}

static void DecodeColumn(Stream *stream, unsigned height)
{
    unsigned above = 0, above_left = 0;

    for (unsigned row = 0; row < height; row++) {
        const unsigned left = stream->levels[row];
        unsigned level = LCD_PREDICT(left, above, above_left);

        if (stream->run-- == 0) {
            level = stream->bpp == 1 ? level ^ 1u : (unsigned)ReadBits(stream, stream->bpp);
            ReadRun(stream);
        }
        stream->levels[row] = (uint8_t)level;
        for (unsigned plane = stream->bpp, change = level ^ left; change != 0; change >>= 1)
            stream->planes[--plane] ^= (uint8_t)((change & 1u) << row);
        above = level;
        above_left = left;
    }
}

/* Moves on a column of a band, and copies it to its slot in a tile. */
static void ReadColumn(Stream *stream, unsigned column, unsigned height, uint8_t *tile,
                       unsigned slot)
{
    if (column == 0) {
        memset(stream->levels, 0, sizeof stream->levels);
        memset(stream->planes, 0, sizeof stream->planes);
    }
    /* With no wrong prediction, a column repeats the one before. */
    if (stream->run >= height)
        stream->run -= height;
    else
        DecodeColumn(stream, height);
    for (unsigned plane = 0; plane < stream->bpp; plane++)
        tile[slot * stream->bpp + plane] = stream->planes[plane];
}

static void DecodeCompressed(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame, Painter *paint)
{
    uint8_t pixel_tile[TILE_COLUMNS * 8], mask_tile[TILE_COLUMNS];
    Stream pixels, mask;
    Tiles tiles;

    OpenTiles(&tiles, pen, bitmap, paint);
    OpenStream(&pixels, bitmap->data, frame, bitmap->bpp);
    if (bitmap->mask)
        OpenStream(&mask, bitmap->mask, frame, 1);
    for (unsigned row = 0; row < tiles.end_row; row += 8) {
        const unsigned height = SMALLER(bitmap->height - row, 8);
        unsigned width = 0;

        for (unsigned column = 0; column < bitmap->width; column++) {
            ReadColumn(&pixels, column, height, pixel_tile, width);
            if (bitmap->mask)
                ReadColumn(&mask, column, height, mask_tile, width);
            if (row + 8 <= tiles.first_row || column < tiles.first_column ||
                column >= tiles.end_column)
                continue;
            if (++width == TILE_COLUMNS || column + 1 == tiles.end_column) {
                PaintTile(&tiles, row, column + 1 - width, width, pixel_tile,
                          bitmap->mask ? mask_tile : NULL);
                width = 0;
            }
        }
    }
}

void LcdDecodeCompressedBits(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    DecodeCompressed(pen, bitmap, frame, PaintBits);
}

void LcdDecodeCompressedGrays(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    DecodeCompressed(pen, bitmap, frame, PaintGrays);
}
