/* What the decoders of fonts with ranges, metrics or kerning share. */
#ifndef LOADER_TEXT_GLYPHS_H
#define LOADER_TEXT_GLYPHS_H

#include "loader/font_format.h"
#include "loader/text/text.h"

#define NO_GLYPH UINT32_MAX

/* A glyph is a frame of a bitmap, which the font's decode_glyph draws. */
typedef struct GlyphRecord {
    LcdBitmap bitmap;
    uint32_t index;
    int16_t shift; /* its kerning after the glyph before */
    int16_t left, top, advance;
} GlyphRecord;

/* Replaces the record of the glyph before with that of a code. */
typedef void RecordReader(const LcdFont *font, uint32_t code, GlyphRecord *glyph);

/* Starts that, as if for a fixed cell. Returns false if the font lacks the code. */
LCD_INTERNAL bool LookUpGlyph(const LcdFont *font, uint32_t code, GlyphRecord *glyph);

/* Completes it, from the glyph's pixels and its LCD_GLYPH_METRICS numbers. */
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
