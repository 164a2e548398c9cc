/* Proportional fonts: each glyph's ink as a plain image in "data", and a row about it in "glyphs":
 * the offset, then the width, height, left, top and advance as signed numbers. */
#include <stdlib.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/bits.h"
#include "core/pack/font_forms.h"
#include "core/pack/glyph_box.h"
#include "core/pack/glyph_record.h"
#include "core/pack/picture.h"
#include "core/pack/pool.h"

static bool pack_glyph(const Asset *asset, const Glyph *glyph, Pool *pool, GlyphRecord *record)
{
    const Box box = glyph_ink_box(glyph, asset->packing.bpp);
    Shape shape;
    if (!plain_shape(asset, box.width, box.height, &shape) ||
        !limit_holds(asset_place(asset), "the array's size in bytes",
                     (uint64_t)pool->bytes.size + shape_bytes(&shape), LIMIT_FILE_BYTES))
        return false;
    Image image = glyph_cut(glyph, box);
    Buffer bytes = {0};
    layout_pack(&shape, &image, PLANE_INK, buffer_extend(&bytes, shape_bytes(&shape)));
    *record = glyph_record_of(box, glyph->advance);
    record->offset = pool_add(pool, &bytes);
    buffer_free(&bytes);
    image_free(&image);
    return true;
}

static void pack_records(const GlyphRecord *records, size_t count, Packed *packed)
{
    uint32_t offset_bytes = 1;
    uint32_t metric_bytes = 1;
    for (size_t i = 0; i < count; i++) {
        offset_bytes = MAX(offset_bytes, bytes_for(records[i].offset));
        for (size_t k = 0; k < LCD_GLYPH_METRICS; k++)
            metric_bytes = MAX(metric_bytes, bytes_for_signed(records[i].metrics[k]));
    }
    packed_set(packed, FACT_OFFSET_BYTES, offset_bytes);
    packed_set(packed, FACT_METRIC_BYTES, metric_bytes);
    Buffer *table = rows_start(packed, TABLE_GLYPHS, FACT_COUNT, FACT_GLYPH_BYTES,
                               offset_bytes + LCD_GLYPH_METRICS * metric_bytes);
    for (size_t i = 0; i < count; i++) {
        buffer_add_number(table, records[i].offset, offset_bytes);
        for (size_t k = 0; k < LCD_GLYPH_METRICS; k++)
            buffer_add_number(table, (uint32_t)records[i].metrics[k], metric_bytes);
    }
}

bool proportional_pack(const Asset *asset, Packed *packed)
{
    const Font *font = &asset->font;
    GlyphRecord *records = mem_alloc(font->glyph_count, sizeof(GlyphRecord));
    Pool pool = pool_new(font->glyph_count);
    bool ok = true;
    for (size_t i = 0; ok && i < font->glyph_count; i++)
        ok = pack_glyph(asset, &font->glyphs[i], &pool, &records[i]);
    if (ok) {
        packed->form = FORM_PROPORTIONAL;
        /* C has no empty arrays. */
        buffer_add(&packed_add_table(packed, TABLE_DATA)->bytes, buffer_text(&pool.bytes),
                   MAX(pool.bytes.size, 1));
        pack_records(records, font->glyph_count, packed);
    }
    pool_free(&pool);
    free(records);
    return ok;
}

static bool unpack_glyph(const Packed *packed, const GlyphRecord *record, Glyph *glyph,
                         uint64_t *pixels)
{
    const Box box = glyph_record_box(record);
    if (!glyph_start(packed, record, glyph, pixels))
        return false;
    const Shape shape = shape_of(packed->layout, packed_count(packed, FACT_BPP), box.width,
                                 box.height, packed_count(packed, FACT_ROW_BYTES));
    const Table *data = packed_table(packed, TABLE_DATA);
    if (data == NULL || (uint64_t)record->offset + shape_bytes(&shape) > data->bytes.size)
        return table_is_damaged(packed, TABLE_GLYPHS);
    layout_unpack(&shape, (const uint8_t *)buffer_text(&data->bytes) + record->offset,
                  &glyph->image, PLANE_INK);
    return true;
}

bool proportional_unpack(const Packed *packed, Asset *asset)
{
    Font *font = &asset->font;
    uint32_t offset_bytes;
    uint32_t metric_bytes;
    if (!fact_within(packed, FACT_OFFSET_BYTES, 1, 4, &offset_bytes) ||
        !fact_within(packed, FACT_METRIC_BYTES, 1, 2, &metric_bytes))
        return false;
    const uint8_t *field = packed_bytes(packed, TABLE_GLYPHS,
                                        (uint64_t)font->glyph_count *
                                            (offset_bytes + LCD_GLYPH_METRICS * metric_bytes));
    uint64_t pixels = 0;
    for (size_t i = 0; field != NULL && i < font->glyph_count; i++) {
        GlyphRecord record = {.offset = little_endian(field, offset_bytes)};
        field += offset_bytes;
        for (size_t k = 0; k < LCD_GLYPH_METRICS; k++, field += metric_bytes)
            record.metrics[k] = little_endian_signed(field, metric_bytes);
        if (!unpack_glyph(packed, &record, &font->glyphs[i], &pixels))
            return false;
    }
    return field != NULL;
}
