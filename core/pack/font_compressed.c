/* Compressed fonts: bit-packed glyph records in "glyphs", and pixels in "data". With CODED 1 those
 * are range-coded; with CODED 0 every glyph has the same box, and a bit for each pixel. */
#include <stdlib.h>

#include "core/memory.h"
#include "core/pack/bits.h"
#include "core/pack/font_forms.h"
#include "core/pack/glyph_box.h"
#include "core/pack/glyph_record.h"
#include "core/pack/pixel_coder.h"
#include "core/pack/pool.h"

enum {
    BASE_BYTES = 2,
    MOST_METRIC_BITS = 16,
    MOST_OFFSET_BITS = 32,
    MOST_PIXELS_A_BYTE = 1500 /* even a near-certain pixel takes 1/178 of a bit */
};

typedef struct {
    uint32_t offset_bits;
    uint32_t bits[LCD_GLYPH_METRICS];
    int32_t bases[LCD_GLYPH_METRICS];
} Fields;

typedef struct {
    Buffer data;
    Buffer glyphs;
} Tables;

static Fields fit_fields(const GlyphRecord *records, size_t count)
{
    Fields fields = {0};
    for (size_t i = 0; i < count; i++)
        fields.offset_bits = MAX(fields.offset_bits, bits_for(records[i].offset));
    for (size_t k = 0; k < LCD_GLYPH_METRICS; k++) {
        int32_t most = fields.bases[k] = records[0].metrics[k];
        for (size_t i = 0; i < count; i++) {
            fields.bases[k] = MIN(fields.bases[k], records[i].metrics[k]);
            most = MAX(most, records[i].metrics[k]);
        }
        fields.bits[k] = bits_for((uint32_t)(most - fields.bases[k]));
    }
    return fields;
}

static void write_records(const GlyphRecord *records, size_t count, Buffer *table)
{
    const Fields fields = fit_fields(records, count);
    buffer_add_byte(table, (uint8_t)fields.offset_bits);
    for (size_t k = 0; k < LCD_GLYPH_METRICS; k++) {
        buffer_add_byte(table, (uint8_t)fields.bits[k]);
        buffer_add_number(table, (uint32_t)fields.bases[k], BASE_BYTES);
    }
    LowBitWriter writer = {table, 0};
    for (size_t i = 0; i < count; i++) {
        write_bits(&writer, records[i].offset, fields.offset_bits);
        for (size_t k = 0; k < LCD_GLYPH_METRICS; k++)
            write_bits(&writer, (uint32_t)(records[i].metrics[k] - fields.bases[k]),
                       fields.bits[k]);
    }
}

static Size size_of(const GlyphRecord *record)
{
    const Box box = glyph_record_box(record);
    return (Size){box.width, box.height};
}

static void learn_model(const Font *font, const GlyphRecord *records, uint32_t bpp, Buffer *levels,
                        uint8_t *model)
{
    Tally *tallies = mem_alloc(LCD_MODEL_BYTES(bpp), sizeof(Tally));
    for (size_t i = 0; i < font->glyph_count; i++) {
        const size_t start = levels->size;
        levels_add(levels, &font->glyphs[i], glyph_record_box(&records[i]), bpp);
        model_learn(tallies, levels->bytes + start, size_of(&records[i]), bpp);
    }
    model_finish(tallies, bpp, model);
    free(tallies);
}

static Tables pack_coded(const Font *font, GlyphRecord *records, uint32_t bpp)
{
    Tables tables = {0};
    Buffer levels = {0};
    Buffer stream = {0};
    Pool pool = pool_new(font->glyph_count);
    learn_model(font, records, bpp, &levels, buffer_extend(&pool.bytes, LCD_MODEL_BYTES(bpp)));
    uint8_t *next = levels.bytes;
    for (size_t i = 0; i < font->glyph_count; i++) {
        const Size size = size_of(&records[i]);
        buffer_truncate(&stream, 0);
        pixels_encode(pool.bytes.bytes, next, size, bpp, &stream);
        records[i].offset = pool_add(&pool, &stream);
        next += (size_t)size.width * size.height;
    }
    buffer_add(&tables.data, pool.bytes.bytes, pool.bytes.size);
    /* The decoder reads this far ahead. */
    buffer_extend(&tables.data, LCD_CODER_BYTES - 1);
    write_records(records, font->glyph_count, &tables.glyphs);
    pool_free(&pool);
    buffer_free(&stream);
    buffer_free(&levels);
    return tables;
}

static Tables pack_uncoded(const Font *font, GlyphRecord *records, Box box)
{
    Tables tables = {0};
    LowBitWriter writer = {&tables.data, 0};
    Buffer levels = {0};
    for (size_t i = 0; i < font->glyph_count; i++) {
        records[i] = glyph_record_of(box, font->glyphs[i].advance);
        buffer_truncate(&levels, 0);
        levels_add(&levels, &font->glyphs[i], box, 1);
        for (size_t k = 0; k < levels.size; k++)
            write_bits(&writer, levels.bytes[k], 1);
    }
    write_records(records, font->glyph_count, &tables.glyphs);
    buffer_free(&levels);
    return tables;
}

static size_t total_size(const Tables *tables)
{
    return tables->data.size + tables->glyphs.size;
}

static void tables_free(Tables *tables)
{
    buffer_free(&tables->data);
    buffer_free(&tables->glyphs);
}

void compressed_pack(const Asset *asset, Packed *packed)
{
    const Font *font = &asset->font;
    const uint32_t bpp = asset->packing.bpp;
    GlyphRecord *records = mem_alloc(font->glyph_count, sizeof(GlyphRecord));
    Box all = {0};
    for (size_t i = 0; i < font->glyph_count; i++) {
        const Box ink = glyph_ink_box(&font->glyphs[i], bpp);
        records[i] = glyph_record_of(ink, font->glyphs[i].advance);
        all = box_union(all, ink);
    }
    Tables best = pack_coded(font, records, bpp);
    bool is_coded = true;
    /* Tiny glyphs cannot pay for their own records. */
    const uint64_t uncoded_bytes = (uint64_t)all.width * all.height * font->glyph_count / 8;
    if (bpp == 1 && all.width > 0 && MAX(all.width, all.height) <= INT16_MAX &&
        uncoded_bytes < total_size(&best)) {
        Tables uncoded = pack_uncoded(font, records, all);
        is_coded = total_size(&best) < total_size(&uncoded);
        tables_free(is_coded ? &uncoded : &best);
        best = is_coded ? best : uncoded;
    }
    packed->form = FORM_COMPRESSED;
    packed_set(packed, FACT_CODED, is_coded);
    packed_add_table(packed, TABLE_DATA)->bytes = best.data;
    packed_add_table(packed, TABLE_GLYPHS)->bytes = best.glyphs;
    free(records);
}

/* Gives the records that follow the header, or NULL with a report. */
static const uint8_t *read_fields(const Packed *packed, size_t count, Fields *fields)
{
    const Table *table = packed_table(packed, TABLE_GLYPHS);
    if (table == NULL || table->bytes.size < LCD_GLYPH_HEADER_BYTES) {
        table_is_damaged(packed, TABLE_GLYPHS);
        return NULL;
    }
    const uint8_t *header = table->bytes.bytes;
    uint64_t record_bits = fields->offset_bits = *header++;
    bool fits = fields->offset_bits <= MOST_OFFSET_BITS;
    for (size_t k = 0; k < LCD_GLYPH_METRICS; k++, header += 1 + BASE_BYTES) {
        record_bits += fields->bits[k] = *header;
        fields->bases[k] = little_endian_signed(header + 1, BASE_BYTES);
        fits = fits && fields->bits[k] <= MOST_METRIC_BITS;
    }
    if (fits && table->bytes.size == LCD_GLYPH_HEADER_BYTES + (record_bits * count + 7) / 8)
        return header;
    table_is_damaged(packed, TABLE_GLYPHS);
    return NULL;
}

static bool read_levels(const Packed *packed, const GlyphRecord *record, size_t index,
                        Buffer *levels)
{
    const Table *table = packed_table(packed, TABLE_DATA);
    const uint32_t bpp = packed_count(packed, FACT_BPP);
    const size_t area = (size_t)size_of(record).width * size_of(record).height;
    if (table == NULL || area / MOST_PIXELS_A_BYTE > table->bytes.size)
        return false;
    buffer_truncate(levels, 0);
    buffer_extend(levels, area);
    const Buffer *data = &table->bytes;
    if (packed_get(packed, FACT_CODED) != 0) {
        const size_t start = record->offset;
        return start >= LCD_MODEL_BYTES(bpp) && start < data->size &&
               pixels_decode(data->bytes, data->bytes + start, data->size - start, size_of(record),
                             bpp, levels->bytes);
    }
    uint64_t position = (uint64_t)index * levels->size;
    if (bpp != 1 || position + levels->size > (uint64_t)data->size * 8)
        return false;
    for (size_t i = 0; i < levels->size; i++)
        levels->bytes[i] = (uint8_t)read_bits(data->bytes, &position, 1);
    return true;
}

bool compressed_unpack(const Packed *packed, Asset *asset)
{
    Font *font = &asset->font;
    Fields fields;
    const uint8_t *records = read_fields(packed, font->glyph_count, &fields);
    Buffer levels = {0};
    uint64_t position = 0;
    uint64_t pixels = 0;
    bool ok = records != NULL;
    for (size_t i = 0; ok && i < font->glyph_count; i++) {
        GlyphRecord record = {.offset = read_bits(records, &position, fields.offset_bits)};
        for (size_t k = 0; k < LCD_GLYPH_METRICS; k++)
            record.metrics[k] =
                fields.bases[k] + (int32_t)read_bits(records, &position, fields.bits[k]);
        Glyph *glyph = &font->glyphs[i];
        ok = glyph_start(packed, &record, glyph, &pixels);
        if (!ok || image_area(&glyph->image) == 0)
            continue;
        ok = read_levels(packed, &record, i, &levels) || table_is_damaged(packed, TABLE_DATA);
        if (ok)
            levels_to_image(levels.bytes, asset->packing.bpp, &glyph->image);
    }
    buffer_free(&levels);
    return ok;
}
