/* What the proportional and compressed forms store about a glyph, beside its pixels. */
#ifndef CORE_PACK_GLYPH_RECORD_H
#define CORE_PACK_GLYPH_RECORD_H

#include "core/pack/packed.h"
#include "loader/font_format.h"

typedef struct {
    uint32_t offset;
    int32_t metrics[LCD_GLYPH_METRICS];
} GlyphRecord;

GlyphRecord glyph_record_of(Box box, int32_t advance);
Box glyph_record_box(const GlyphRecord *record);

/* Gives a glyph that is being unpacked its metrics and a blank image, and counts its pixels. */
bool glyph_start(const Packed *packed, const GlyphRecord *record, Glyph *glyph, uint64_t *pixels);

#endif
