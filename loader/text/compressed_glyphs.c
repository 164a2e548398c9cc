/* Compressed fonts. A glyph of any size is decoded a column at a time into one small tile. */
#include "loader/text/glyphs.h"

#define GLYPH_TILE_STRIDE 8

/* Bits fill each byte from its lowest. */
typedef struct BitCursor {
    const uint8_t *next;
    unsigned used;
} BitCursor;

typedef struct GlyphStream {
    BitCursor at;
    uint32_t range, value;
    const LcdBitmap *bitmap; /* its mask is the model; its stride, the bit where it starts */
    uint8_t stride;          /* of the tile */
    /* The previous column, with a blank below it. At 1 bpp the one before that is in bit 1. */
    uint8_t left[LCD_GLYPH_BAND_ROWS + 1];
} GlyphStream;

/* Adds a column to a cleared tile in `page` layout. */
typedef void ColumnDecoder(GlyphStream *stream, unsigned height, uint8_t *to);

static uint32_t TakeBits(BitCursor *at, unsigned count)
{
    uint32_t value = 0;

    for (unsigned done = 0; done < count;) {
        const unsigned size = SMALLER(count - done, 8 - at->used);

        value |= (uint32_t)((unsigned)FLASH_BYTE(at->next) >> at->used & ((1u << size) - 1))
                 << done;
        done += size;
        at->next += (at->used + size) / 8;
        at->used = (at->used + size) % 8;
    }
    return value;
}

static void ReadBitRecord(const LcdFont *font, uint32_t index, GlyphRecord *glyph)
{
    const uint8_t *const header = font->glyphs;
    uint32_t position = FLASH_BYTE(header), offset;
    int metrics[LCD_GLYPH_METRICS];
    BitCursor at;

    for (unsigned field = 1; field < LCD_GLYPH_HEADER_BYTES; field += 3)
        position += FLASH_BYTE(header + field);
    position *= index;
    at.next = header + LCD_GLYPH_HEADER_BYTES + position / 8;
    at.used = (unsigned)(position % 8);
    offset = TakeBits(&at, FLASH_BYTE(header));
    for (unsigned i = 0; i < LCD_GLYPH_METRICS; i++) {
        const uint8_t *field = header + 1 + 3 * i;

        metrics[i] =
            (int)(SignedNumberAt(field + 1, 2) + (int32_t)TakeBits(&at, FLASH_BYTE(field)));
    }
    SetRecord(glyph, font->data + offset, metrics);
    glyph->bitmap.mask = font->data;
    glyph->bitmap.stride = 0;
    glyph->frame = (unsigned)index;
}

int LcdDecodeCompressedText(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                            const char *end)
{
    return DrawGlyphs(pen, x, y, font, text, end, ReadBitRecord);
}

static void DecodeUncodedColumn(GlyphStream *stream, unsigned height, uint8_t *to)
{
    for (unsigned row = 0; row < height; row += 8)
        to[row / 8 * stream->stride] = (uint8_t)TakeBits(&stream->at, SMALLER(height - row, 8));
}

static unsigned DecodeDecision(GlyphStream *stream, unsigned context)
{
    uint32_t split;

    for (; stream->range <= LCD_CODER_LOW_RANGE; stream->range <<= 8)
        stream->value = stream->value << 8 | FLASH_BYTE(stream->at.next++);
    split = (stream->range >> 8) * FLASH_BYTE(stream->bitmap->mask + context);
    if (stream->value < split) {
        stream->range = split;
        return 0;
    }
    stream->value -= split;
    stream->range -= split;
    return 1;
}

static void DecodeBitColumn(GlyphStream *stream, unsigned height, uint8_t *to)
{
    uint8_t *left = stream->left;
    unsigned context = NextBitContext(0, left[0] & 1u, 0, 0), bit = 0;

    for (unsigned row = 0; row < height; row++, left++) {
        context = NextBitContext(context, left[1] & 1u, left[0] >> 1 & 1u, bit);
        bit = DecodeDecision(stream, context);
        *left = (uint8_t)((unsigned)*left << 1 | bit);
        if (bit) {
            uint8_t *page = to + row / 8 * stream->stride;

            *page = (uint8_t)(*page | 1u << row % 8);
        }
    }
}

static void DecodeGrayColumn(GlyphStream *stream, unsigned height, uint8_t *to)
{
    const unsigned bpp = stream->bitmap->bpp, top = (1u << bpp) - 1;
    uint8_t *left = stream->left;
    unsigned level = 0, above_left = 0;

    for (unsigned row = 0; row < height; row++, left++) {
        const GrayContext context = GrayContextOf(level, above_left, left[0], left[1], top);
        uint8_t *plane = to + row / 8 * stream->stride + bpp;

        level = context.guess;
        if (!DecodeDecision(stream, context.hit)) {
            for (level = 1; level <= top;)
                level = level << 1 | DecodeDecision(stream, context.tree + level);
            level &= top;
        }
        above_left = *left;
        *left = (uint8_t)level;
        for (unsigned bits = level; bits != 0; bits >>= 1) {
            plane--;
            *plane = (uint8_t)(*plane | (bits & 1u) << row % 8);
        }
    }
}

static void PaintStream(LcdPen *pen, const LcdBitmap *bitmap, ColumnDecoder *decode, Painter *paint)
{
    const int x = (int)pen->left - (int)pen->source_column;
    const int y = (int)pen->top - LCD_ROW_OFFSET - (int)pen->source_row;
    uint8_t tile[LCD_GLYPH_BAND_ROWS / 8 * GLYPH_TILE_STRIDE];
    GlyphStream stream;

    stream.at.next = bitmap->data;
    stream.at.used = bitmap->stride;
    stream.range = 1;
    stream.value = 0;
    stream.bitmap = bitmap;
    pen->band.bpp = bitmap->bpp;
    for (unsigned row = 0; row < bitmap->height; row += LCD_GLYPH_BAND_ROWS) {
        const unsigned rows = SMALLER(bitmap->height - row, LCD_GLYPH_BAND_ROWS);

        memset(stream.left, 0, rows + 1);
        for (unsigned column = 0, columns; column < bitmap->width; column += columns) {
            columns = SMALLER(bitmap->width - column, GLYPH_TILE_STRIDE);
            while (columns * bitmap->bpp > GLYPH_TILE_STRIDE)
                columns--;
            stream.stride = (uint8_t)(columns * bitmap->bpp);
            memset(tile, 0, (rows + 7) / 8 * stream.stride);
            for (uint8_t *to = tile; to != tile + stream.stride; to += bitmap->bpp)
                decode(&stream, rows, to);
            DrawPages(pen, Advance(x, column), Advance(y, row), columns, rows, tile, paint);
        }
    }
}

void LcdDecodeUncodedGlyph(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    const uint32_t position = (uint32_t)frame * bitmap->width * bitmap->height;
    LcdBitmap glyph = *bitmap;

    glyph.data += position / 8;
    glyph.stride = (uint16_t)(position % 8);
    PaintStream(pen, &glyph, DecodeUncodedColumn, PaintBits);
}

void LcdDecodeCodedBitGlyph(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    (void)frame;
    PaintStream(pen, bitmap, DecodeBitColumn, PaintBits);
}

void LcdDecodeCodedGrayGlyph(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    (void)frame;
    PaintStream(pen, bitmap, DecodeGrayColumn, PaintGrays);
}
