/* Text in fonts whose glyphs are looked up, and may be kerned or overlap. */
#include "loader/text/glyphs.h"

LCD_INTERNAL uint32_t NumberAt(const uint8_t *at, unsigned size)
{
    uint32_t value = 0;

    while (size-- != 0)
        value = value << 8 | FLASH_BYTE(at + size);
    return value;
}

LCD_INTERNAL int SignedNumberAt(const uint8_t *at, unsigned size)
{
    const int high = (FLASH_BYTE(at + size - 1) ^ 0x80) - 0x80;

    return size == 1 ? high : high * 256 + FLASH_BYTE(at);
}

LCD_INTERNAL int Displace(int position, int distance)
{
    if (distance < 0)
        return position < INT_MIN - distance ? INT_MIN : position + distance;
    return position > INT_MAX - distance ? INT_MAX : position + distance;
}

static uint32_t FindGlyph(const LcdFont *font, uint32_t code)
{
    const size_t size = (size_t)font->code_bytes + font->index_bytes;
    size_t low = 0, high = font->range_count;
    uint32_t start = font->first, index = 0, end = font->count;

    /* Finds the last range that starts at or before the code, and where the next one starts. */
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const uint8_t *range = font->ranges + middle * size;
        const uint32_t its_start = NumberAt(range, font->code_bytes);
        const uint32_t its_index = NumberAt(range + font->code_bytes, font->index_bytes);

        if (its_start <= code) {
            low = middle + 1;
            start = its_start;
            index = its_index;
        } else {
            high = middle;
            end = its_index;
        }
    }
    return code - start < end - index ? index + (code - start) : NO_GLYPH;
}

static int FindKerning(const LcdFont *font, uint32_t first, uint32_t second)
{
    const unsigned index_bytes = font->index_bytes;
    size_t low = 0, high = (size_t)font->pair_count;

    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const uint8_t *pair = font->kerning + middle * (2 * index_bytes + font->shift_bytes);
        uint32_t found = NumberAt(pair, index_bytes), wanted = first;

        if (found == first) {
            found = NumberAt(pair + index_bytes, index_bytes);
            wanted = second;
        }
        if (found == wanted)
            return SignedNumberAt(pair + 2 * index_bytes, font->shift_bytes);
        if (found < wanted)
            low = middle + 1;
        else
            high = middle;
    }
    return 0;
}

LCD_INTERNAL bool LookUpGlyph(const LcdFont *font, uint32_t code, GlyphRecord *glyph)
{
    const uint32_t index = FindGlyph(font, code);

    glyph->shift = (int16_t)FindKerning(font, glyph->index, index);
    glyph->index = index;
    glyph->bitmap.data = font->data;
    glyph->bitmap.width = font->width;
    glyph->bitmap.height = font->height;
    glyph->bitmap.stride = font->stride;
    glyph->bitmap.bpp = font->bpp;
    glyph->bitmap.layout = font->layout;
    glyph->left = glyph->top = 0;
    glyph->advance = (int16_t)(font->width + font->gap);
    return index != NO_GLYPH;
}

LCD_INTERNAL void SetRecord(GlyphRecord *glyph, const uint8_t *data, const int *metrics)
{
    glyph->bitmap.data = data;
    glyph->bitmap.width = (uint16_t)metrics[LCD_GLYPH_WIDTH];
    glyph->bitmap.height = (uint16_t)metrics[LCD_GLYPH_HEIGHT];
    glyph->left = (int16_t)metrics[LCD_GLYPH_LEFT];
    glyph->top = (int16_t)metrics[LCD_GLYPH_TOP];
    glyph->advance = (int16_t)metrics[LCD_GLYPH_ADVANCE];
}

/* Draws a line's ink unless the pen is opaque, and returns the x after it. */
static int DrawGlyphLine(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                         const char *end, RecordReader *read)
{
    GlyphRecord glyph;

    for (glyph.index = NO_GLYPH; text != end; x = Displace(x, glyph.advance)) {
        read(font, NextCharacter(&text, end), &glyph);
        x = Displace(x, glyph.shift);
        if (pen->mode == LCD_OPAQUE)
            continue;
        if (glyph.index == NO_GLYPH)
            DrawOutline(pen, x, y, font->width, font->height);
        else if (ClipPen(pen, Displace(x, glyph.left), Displace(y, glyph.top), glyph.bitmap.width,
                         glyph.bitmap.height))
            font->decode_glyph(pen, &glyph.bitmap, font->metric_bytes ? 0 : (unsigned)glyph.index);
    }
    return x;
}

/* An opaque pen goes over the text twice, background first, so that no glyph erases another. */
LCD_INTERNAL int DrawGlyphs(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                            const char *end, RecordReader *read)
{
    for (;; SetPenMode(pen, LCD_TRANSPARENT)) {
        const char *next = text;
        int top = y, after;

        do {
            const char *line = next;

            after = DrawGlyphLine(pen, x, top, font, line, EndOfLine(line, end, &next), read);
            if (after > x)
                DrawBlank(pen, x, top, (unsigned)after - (unsigned)x, font->height);
            top = Advance(top, (unsigned)font->height + font->line_gap);
        } while (next);
        if (pen->mode != LCD_OPAQUE)
            return after;
    }
}
