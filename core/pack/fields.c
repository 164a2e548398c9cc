#include "core/pack/fields.h"

#include <inttypes.h>

#include "core/limits.h"
#include "core/memory.h"

enum {
    LEAST_BOX_WIDTH = 3
};

Record record_of(Box box, int32_t advance)
{
    return (Record){0,
                    {[LCD_GLYPH_WIDTH] = (int32_t)box.width,
                     [LCD_GLYPH_HEIGHT] = (int32_t)box.height,
                     [LCD_GLYPH_LEFT] = box.x,
                     [LCD_GLYPH_TOP] = box.y,
                     [LCD_GLYPH_ADVANCE] = advance}};
}

Box record_box(const Record *record)
{
    const int32_t *metrics = record->metrics;
    return (Box){metrics[LCD_GLYPH_LEFT], metrics[LCD_GLYPH_TOP],
                 (uint32_t)metrics[LCD_GLYPH_WIDTH], (uint32_t)metrics[LCD_GLYPH_HEIGHT]};
}

Box glyph_ink_box(const Glyph *glyph, uint32_t bpp)
{
    const Box ink = image_ink_box(&glyph->image, PLANE_INK, bpp);
    if (ink.width == 0)
        return (Box){0};
    return (Box){glyph->left + ink.x, glyph->top + ink.y, ink.width, ink.height};
}

Box font_ink_box(const Font *font, uint32_t bpp)
{
    Box box = {0};
    for (size_t i = 0; i < font->glyph_count; i++)
        box = box_union(box, glyph_ink_box(&font->glyphs[i], bpp));
    return box;
}

bool glyph_start(const Packed *packed, const Record *record, Glyph *glyph, uint64_t *pixels)
{
    const Box box = record_box(record);
    if (box.width > LIMIT_SIDE || box.height > LIMIT_SIDE)
        return table_is_damaged(packed, TABLE_GLYPHS);
    *pixels += (uint64_t)MAX(box.width, 1) * MAX(box.height, 1);
    if (!limit_holds_for_pixels(packed_place(packed), *pixels))
        return false;
    glyph->advance = record->metrics[LCD_GLYPH_ADVANCE];
    glyph->left = box.x;
    glyph->top = box.y;
    glyph->image = image_new(box.width, box.height);
    return true;
}

Image replacement_box(Box cell, uint32_t width)
{
    Image box = image_new(cell.width, cell.height);
    for (uint32_t y = 0; y < cell.height; y++)
        for (uint32_t x = 0; x < width; x++)
            if (x == 0 || y == 0 || x == width - 1 || y == cell.height - 1)
                image_row(&box, PLANE_INK, y)[x + (uint32_t)-cell.x] = INK_FULL;
    return box;
}

uint32_t missing_box_width(const Font *font)
{
    return MAX(font->height / 2, LEAST_BOX_WIDTH);
}

uint32_t bits_for(uint32_t value)
{
    uint32_t bits = 0;
    for (; value != 0; value >>= 1)
        bits++;
    return bits;
}

uint32_t bytes_for(uint32_t value)
{
    return (bits_for(value | 1) + 7) / 8;
}

uint32_t bytes_for_signed(int32_t value)
{
    return bits_for((uint32_t)(value < 0 ? ~value : value)) / 8 + 1;
}

int32_t little_endian_signed(const uint8_t *bytes, size_t size)
{
    const int64_t sign = INT64_C(1) << (size * 8 - 1);
    return (int32_t)((little_endian(bytes, size) ^ sign) - sign);
}

Buffer *rows_start(Packed *packed, TableId id, Fact rows, Fact row_bytes, uint32_t row_size)
{
    packed_set(packed, row_bytes, row_size);
    Table *table = packed_add_table(packed, id);
    table->dimensions[0] = rows;
    table->dimensions[1] = row_bytes;
    return &table->bytes;
}

bool fact_within(const Packed *packed, Fact fact, uint32_t least, uint32_t most, uint32_t *value)
{
    const int64_t stated = packed_get(packed, fact);
    *value = (uint32_t)MAX(MIN(stated, (int64_t)most), (int64_t)least);
    return *value == stated ||
           diag_error(packed_place(packed),
                      "the %s of '%s' is %" PRId64 ", but must be from %" PRIu32 " to %" PRIu32,
                      fact_name(fact), packed->label, stated, least, most);
}

bool table_is_damaged(const Packed *packed, TableId id)
{
    return diag_error(packed_place(packed),
                      "the %s array of '%s' is damaged; make it again from the font",
                      packed_table_name(packed, id), packed->label);
}
