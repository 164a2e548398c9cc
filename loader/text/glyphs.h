/* What the decoders of fonts with ranges, metrics or kerning share. */
#ifndef LOADER_TEXT_GLYPHS_H
#define LOADER_TEXT_GLYPHS_H

#include "loader/font_format.h"
#include "loader/text/text.h"

/* A glyph is a frame of a bitmap, which the font's decode_glyph draws. */
typedef struct GlyphRecord {
    LcdBitmap bitmap;
    unsigned frame;
    int16_t left, top, advance;
} GlyphRecord;

/* Fills in what the record's bitmap does not share with the font: all but bpp and layout. */
typedef void RecordReader(const LcdFont *font, uint32_t index, GlyphRecord *glyph);

/* Sets the record from a glyph's offset in the data and its LCD_GLYPH_METRICS numbers. */
LCD_INTERNAL void SetRecord(GlyphRecord *glyph, const uint8_t *data, const int *metrics);

/* Draws text as an LcdTextDecoder does. An opaque pen is left transparent. */
LCD_INTERNAL int DrawGlyphs(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                            const char *end, RecordReader *read);

/* Read a number from flash, low byte first. A signed one has at most two bytes. */
LCD_INTERNAL uint32_t NumberAt(const uint8_t *at, unsigned size);
LCD_INTERNAL int SignedNumberAt(const uint8_t *at, unsigned size);

/* As Advance(), in either direction. */
LCD_INTERNAL int Displace(int position, int distance);

#endif
