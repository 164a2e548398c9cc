/* What the forms of a packed font share: glyph boxes, field sizes and checks. */
#ifndef CORE_PACK_FIELDS_H
#define CORE_PACK_FIELDS_H

#include "core/pack/packed.h"
#include "loader/font_format.h"

/* What the proportional and compressed forms store about a glyph. */
typedef struct {
    uint32_t offset;
    int32_t metrics[LCD_GLYPH_METRICS];
} Record;

Record record_of(Box box, int32_t advance);
Box record_box(const Record *record);

/* The ink at `bpp`, from the pen and the top of the line; all zero where there is none. */
Box glyph_ink_box(const Glyph *glyph, uint32_t bpp);
/* The box around all ink, from the pen and the top of the line. */
Box font_ink_box(const Font *font, uint32_t bpp);
/* Gives a glyph that is being unpacked its metrics and a blank image, and counts its pixels. */
bool glyph_start(const Packed *packed, const Record *record, Glyph *glyph, uint64_t *pixels);

/* What the loader draws for a character that a font lacks: a box `width` wide from the pen, in a
 * cell that may overhang it. */
Image replacement_box(Box cell, uint32_t width);
/* That box's width in a proportional font. */
uint32_t missing_box_width(const Font *font);

uint32_t bits_for(uint32_t value);
uint32_t bytes_for(uint32_t value);
uint32_t bytes_for_signed(int32_t value);
int32_t little_endian_signed(const uint8_t *bytes, size_t size);

/* Adds an empty table of `[ROWS][ROW_BYTES]`, and sets the second of these facts. */
Buffer *rows_start(Packed *packed, TableId id, Fact rows, Fact row_bytes, uint32_t row_size);
/* Reads a fact, and reports it unless it is from `least` to `most`. */
bool fact_within(const Packed *packed, Fact fact, uint32_t least, uint32_t most, uint32_t *value);
/* Reports that the table makes no sense, and is false. */
bool table_is_damaged(const Packed *packed, TableId id);

#endif
