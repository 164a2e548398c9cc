#include "core/pack/glyph_record.h"

#include "core/limits.h"
#include "core/memory.h"

GlyphRecord glyph_record_of(Box box, int32_t advance)
{
    return (GlyphRecord){0,
                         {[LCD_GLYPH_WIDTH] = (int32_t)box.width,
                          [LCD_GLYPH_HEIGHT] = (int32_t)box.height,
                          [LCD_GLYPH_LEFT] = box.x,
                          [LCD_GLYPH_TOP] = box.y,
                          [LCD_GLYPH_ADVANCE] = advance}};
}

Box glyph_record_box(const GlyphRecord *record)
{
    const int32_t *metrics = record->metrics;
    return (Box){metrics[LCD_GLYPH_LEFT], metrics[LCD_GLYPH_TOP],
                 (uint32_t)metrics[LCD_GLYPH_WIDTH], (uint32_t)metrics[LCD_GLYPH_HEIGHT]};
}

bool glyph_start(const Packed *packed, const GlyphRecord *record, Glyph *glyph, uint64_t *pixels)
{
    const Box box = glyph_record_box(record);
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
