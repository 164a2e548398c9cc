/* Compressed fonts. A glyph of any size is decoded and painted a column of a band at a time. */
#include "loader/text/glyphs.h"

/* Bits fill each byte from its lowest. */
typedef struct BitCursor {
    const uint8_t *next;
    unsigned used;
} BitCursor;

typedef struct GlyphStream {
    BitCursor at;
    uint32_t range, value;
    const uint8_t *model;
    uint8_t top_level;
    /* The last column, with a blank below it. At 1 bpp the one before that is in bit 1. */
    uint8_t column[LCD_GLYPH_BAND_ROWS + 1];
} GlyphStream;

typedef void ColumnDecoder(GlyphStream *stream, unsigned height);
/* Adds ink to the rows of the frame buffer from pen->top to `bottom`, in column pen->left. */
typedef void ColumnPainter(const LcdPen *pen, const uint8_t *level, unsigned bottom);

static uint32_t TakeBits(BitCursor *at, unsigned count)
{
    const uint8_t *byte = at->next;
    const unsigned used = at->used;
    uint32_t value;

    if (count == 0)
        return 0;
    value = (unsigned)FLASH_BYTE(byte) >> used;
    for (unsigned have = 8 - used; have < count; have += 8)
        value |= (uint32_t)FLASH_BYTE(++byte) << have;
    at->next += (used + count) / 8;
    at->used = (used + count) % 8;
    return value & UINT32_MAX >> (32 - count);
}

static void ReadBitRecord(const LcdFont *font, uint32_t code, GlyphRecord *glyph)
{
    const uint8_t *const header = font->glyphs;
    uint32_t position = FLASH_BYTE(header), offset;
    int metrics[LCD_GLYPH_METRICS];
    BitCursor at;

    if (!LookUpGlyph(font, code, glyph))
        return;
    for (unsigned field = 1; field < LCD_GLYPH_HEADER_BYTES; field += 3)
        position += FLASH_BYTE(header + field);
    position *= glyph->index;
    at.next = header + LCD_GLYPH_HEADER_BYTES + position / 8;
    at.used = (unsigned)(position % 8);
    offset = TakeBits(&at, FLASH_BYTE(header));
    for (unsigned i = 0; i < LCD_GLYPH_METRICS; i++) {
        const uint8_t *field = header + 1 + 3 * i;

        metrics[i] =
            (int)(SignedNumberAt(field + 1, 2) + (int32_t)TakeBits(&at, FLASH_BYTE(field)));
    }
    SetRecord(glyph, font->data + offset, metrics);
    glyph->bitmap.mask = font->data; /* as PaintStream() takes them */
    glyph->bitmap.stride = 0;
}

int LcdDecodeCompressedText(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                            const char *end)
{
    return DrawGlyphs(pen, x, y, font, text, end, ReadBitRecord);
}

static void DecodeUncodedColumn(GlyphStream *stream, unsigned height)
{
    uint32_t bits = TakeBits(&stream->at, height);

    for (unsigned row = 0; row < height; row++, bits >>= 1)
        stream->column[row] = (uint8_t)bits;
}

static unsigned DecodeDecision(GlyphStream *stream, unsigned context)
{
    uint32_t split;

    for (; stream->range <= LCD_CODER_LOW_RANGE; stream->range <<= 8)
        stream->value = stream->value << 8 | FLASH_BYTE(stream->at.next++);
    split = (stream->range >> 8) * FLASH_BYTE(stream->model + context);
    if (stream->value < split) {
        stream->range = split;
        return 0;
    }
    stream->value -= split;
    stream->range -= split;
    return 1;
}

static void DecodeBitColumn(GlyphStream *stream, unsigned height)
{
    uint8_t *left = stream->column;
    unsigned context = NextBitContext(0, left[0] & 1u, 0, 0), bit = 0;

    for (; left != stream->column + height; left++) {
        context = NextBitContext(context, left[1] & 1u, left[0] >> 1 & 1u, bit);
        bit = DecodeDecision(stream, context);
        *left = (uint8_t)((unsigned)*left << 1 | bit);
    }
}

static void DecodeGrayColumn(GlyphStream *stream, unsigned height)
{
    const unsigned top = stream->top_level;
    unsigned level = 0, above_left = 0;

    for (uint8_t *left = stream->column; left != stream->column + height; left++) {
        const GrayContext context = GrayContextOf(level, above_left, left[0], left[1], top);

        level = context.guess;
        if (!DecodeDecision(stream, context.hit)) {
            for (level = 1; level <= top;)
                level = level << 1 | DecodeDecision(stream, context.tree + level);
            level &= top;
        }
        above_left = *left;
        *left = (uint8_t)level;
    }
}

/* A pixel is on where its most significant bit is. */
static void PaintBitColumn(const LcdPen *pen, const uint8_t *level, unsigned bottom)
{
    const unsigned on = 1u << (pen->band.bpp - 1);

    for (unsigned row = pen->top; row < bottom; row++) {
        if (*level++ & on) {
            LcdColumn *to = &pen->image->columns[row / 8][pen->left];

            *to = (LcdColumn)((*to | pen->cover << row % 8) ^ pen->flip << row % 8);
        }
    }
}

#if LCD_BPP == 4
static void PaintGrayColumn(const LcdPen *pen, const uint8_t *level, unsigned bottom)
{
    for (unsigned row = pen->top; row < bottom; row++) {
        unsigned share = *level++;

        if (share != 0) {
            LcdColumn *to = &pen->image->columns[row / 8][pen->left];
            const Planes under = *to & pen->cover << row % 8;

            if (pen->band.bpp != 4)
                share = pen->band.bpp == 2 ? share * 5 : LEVEL_OF_BYTE(share);
            *to ^= under ^ PlanesOfLevel(BLEND_LEVEL(LevelOfPixel(under, row % 8), pen->ink, share))
                               << row % 8;
        }
    }
}
#else
#define PaintGrayColumn PaintBitColumn
#endif

/* The bitmap's mask is the model, and its stride the bit at which the glyph starts. */
static void PaintStream(LcdPen *pen, const LcdBitmap *glyph, ColumnDecoder *decode,
                        ColumnPainter *paint)
{
    GlyphStream stream;

    stream.at.next = glyph->data;
    stream.at.used = glyph->stride;
    stream.range = 1;
    stream.value = 0;
    stream.model = glyph->mask;
    stream.top_level = (uint8_t)((1u << glyph->bpp) - 1);
    pen->band.bpp = glyph->bpp;
    for (unsigned row = 0; pen->top < pen->bottom; row += LCD_GLYPH_BAND_ROWS) {
        const unsigned height = SMALLER(glyph->height - row, LCD_GLYPH_BAND_ROWS);
        const unsigned hidden = SMALLER(pen->source_row, height);
        const unsigned bottom = SMALLER(pen->top + height - hidden, pen->bottom);

        memset(stream.column, 0, height + 1);
        for (unsigned column = 0; column < glyph->width; column++) {
            decode(&stream, height);
            if (column - pen->source_column < pen->band.width) {
                paint(pen, stream.column + hidden, bottom);
                pen->left++;
            }
        }
        pen->left -= pen->band.width;
        pen->source_row -= hidden;
        pen->top = bottom;
    }
}

void LcdDecodeUncodedGlyph(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    const uint32_t position = (uint32_t)frame * bitmap->width * bitmap->height;
    LcdBitmap glyph = *bitmap;

    glyph.data += position / 8;
    glyph.stride = (uint16_t)(position % 8);
    PaintStream(pen, &glyph, DecodeUncodedColumn, PaintBitColumn);
}

void LcdDecodeCodedBitGlyph(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    (void)frame;
    PaintStream(pen, bitmap, DecodeBitColumn, PaintBitColumn);
}

void LcdDecodeCodedGrayGlyph(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    (void)frame;
    PaintStream(pen, bitmap, DecodeGrayColumn, PaintGrayColumn);
}
