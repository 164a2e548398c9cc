/* Fonts whose glyphs are plain bitmaps: cells that are sparse or overlap, and proportional fonts.
 */
#include "loader/text/glyphs.h"

static void ReadCellRecord(const LcdFont *font, uint32_t code, GlyphRecord *glyph)
{
    LookUpGlyph(font, code, glyph);
    glyph->bitmap.width = (uint16_t)(font->width + font->left_overhang + font->right_overhang);
    glyph->left = (int16_t)-font->left_overhang;
}

int LcdDecodeMappedCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                         const char *end)
{
    return DrawGlyphs(pen, x, y, font, text, end, ReadCellRecord);
}

static void ReadByteRecord(const LcdFont *font, uint32_t code, GlyphRecord *glyph)
{
    const unsigned size = font->metric_bytes;
    const uint8_t *record;
    int metrics[LCD_GLYPH_METRICS];
    uint32_t stride;

    if (!LookUpGlyph(font, code, glyph))
        return;
    record = font->glyphs + (size_t)glyph->index * (font->offset_bytes + LCD_GLYPH_METRICS * size);
    for (unsigned i = 0; i < LCD_GLYPH_METRICS; i++)
        metrics[i] = SignedNumberAt(record + font->offset_bytes + i * size, size);
    SetRecord(glyph, font->data + NumberAt(record, font->offset_bytes), metrics);
    stride = (uint32_t)glyph->bitmap.width * font->bpp;
    if (font->layout != LCD_LAYOUT_PAGE)
        stride = (stride + 7) / 8;
    if (font->stride == 0)
        glyph->bitmap.stride = (uint16_t)stride;
}

int LcdDecodeProportional(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                          const char *end)
{
    return DrawGlyphs(pen, x, y, font, text, end, ReadByteRecord);
}
