#include "formats/target/lvgl/font.h"

#include <inttypes.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/library_font.h"
#include "core/utf8.h"

static const RecordField glyph_fields[GLYPH_FIELDS] = {
    [OFFSET] = {"bitmap_index", 4, 0, (1 << 20) - 1},
    [ADVANCE] = {"adv_w", 4, 0, (1 << 12) - 1},
    [WIDTH] = {"box_w", 2, 0, UINT8_MAX},
    [HEIGHT] = {"box_h", 2, 0, UINT8_MAX},
    [LEFT] = {"ofs_x", 2, INT8_MIN, INT8_MAX},
    [BOTTOM] = {"ofs_y", 2, INT8_MIN, INT8_MAX},
};

/* With LV_FONT_FMT_TXT_LARGE. */
static const RecordField large_glyph_fields[GLYPH_FIELDS] = {
    [OFFSET] = {"bitmap_index", 4, 0, UINT32_MAX},
    [ADVANCE] = {"adv_w", 4, 0, (int64_t)LIMIT_SIDE *ADVANCE_SCALE},
    [WIDTH] = {"box_w", 2, 0, UINT16_MAX},
    [HEIGHT] = {"box_h", 2, 0, UINT16_MAX},
    [LEFT] = {"ofs_x", 2, INT16_MIN, INT16_MAX},
    [BOTTOM] = {"ofs_y", 2, INT16_MIN, INT16_MAX},
};

static const RecordField cmap_fields[CMAP_FIELDS] = {
    [RANGE_START] = {"range_start", 4, 0, CODE_MAX},
    [RANGE_LENGTH] = {"range_length", 2, 0, UINT16_MAX},
    [FIRST_ID] = {"glyph_id_start", 2, 0, UINT16_MAX},
    [LIST_LENGTH] = {"list_length", 2, 0, UINT16_MAX},
};

static const RecordType small_record = {"lv_font_fmt_txt_glyph_dsc_t", glyph_fields, GLYPH_FIELDS,
                                        8};
const RecordType lvgl_glyph_record = {"lv_font_fmt_txt_glyph_dsc_t", large_glyph_fields,
                                      GLYPH_FIELDS, 16};
const RecordType lvgl_cmap_record = {"lv_font_fmt_txt_cmap_t", cmap_fields, CMAP_FIELDS,
                                     CMAP_BYTES};

static uint32_t code_at(const Packed *packed, const Font *unpacked, size_t id)
{
    (void)packed;
    return id == 0 ? CODE_INVALID : unpacked->glyphs[id - 1].code;
}

#define FONT_TABLES(record)                                                                        \
    {                                                                                              \
        {"glyphs", (record), code_at}, {.name = "codes"}, {"cmaps", &lvgl_cmap_record, NULL},      \
            {.name = "pairs"}, {.name = "classes"},                                                \
        {                                                                                          \
            .name = "shifts"                                                                       \
        }                                                                                          \
    }

static const LibraryTable tables[] = FONT_TABLES(&small_record);
static const LibraryTable large_tables[] = FONT_TABLES(&lvgl_glyph_record);

const Buffer *lvgl_bytes_of(const Packed *packed, TableId id)
{
    static const Buffer none = {0};
    const Table *table = packed_table(packed, id);
    return table != NULL ? &table->bytes : &none;
}

size_t lvgl_cmap_count(const Packed *packed)
{
    return lvgl_bytes_of(packed, TABLE_CMAPS)->size / record_size(&lvgl_cmap_record);
}

size_t lvgl_id_count(const Packed *packed)
{
    return (size_t)packed_count(packed, FACT_COUNT) + 1;
}

size_t lvgl_id_bytes(const Packed *packed)
{
    return lvgl_id_count(packed) > UINT8_MAX + 1 ? 2 : 1;
}

size_t lvgl_class_count(const Packed *packed, size_t side)
{
    const Buffer *table = &packed_table(packed, TABLE_CLASSES)->bytes;
    const uint8_t *classes = table->bytes + side * lvgl_id_count(packed);
    size_t count = 0;
    for (size_t id = 0; id < lvgl_id_count(packed); id++)
        count = MAX(count, classes[id]);
    return count;
}

Excess lvgl_find_excess(const Buffer *records)
{
    for (size_t id = 1; id < records->size / record_size(&lvgl_glyph_record); id++) {
        int64_t record[GLYPH_FIELDS];
        record_read(records, &lvgl_glyph_record, id, record);
        for (size_t i = 0; i < GLYPH_FIELDS; i++)
            if (!field_holds(&glyph_fields[i], record[i]))
                return (Excess){id, &glyph_fields[i], record[i]};
    }
    return (Excess){0};
}

static bool unpack_glyph(FontUnpacker *unpacker, uint32_t code)
{
    const Packed *packed = unpacker->packed;
    const Buffer *data = lvgl_bytes_of(packed, TABLE_DATA);
    const uint32_t bpp = packed_count(packed, FACT_BPP);
    const size_t id = unpacker->font->glyph_count + 1;
    if (id >= lvgl_id_count(packed))
        return table_is_damaged(packed, TABLE_CMAPS);
    int64_t record[GLYPH_FIELDS];
    record_read(lvgl_bytes_of(packed, TABLE_RECORDS), &lvgl_glyph_record, id, record);
    if (record[OFFSET] + (record[WIDTH] * record[HEIGHT] * bpp + 7) / 8 > (int64_t)data->size)
        return table_is_damaged(packed, TABLE_RECORDS);
    const Box box = {(int32_t)record[LEFT], (int32_t)(-record[BOTTOM] - record[HEIGHT]),
                     (uint32_t)record[WIDTH], (uint32_t)record[HEIGHT]};
    Glyph *glyph = unpacker_add(unpacker, code, box, (int32_t)(record[ADVANCE] / ADVANCE_SCALE));
    if (glyph != NULL && image_area(&glyph->image) != 0)
        stream_unpack(data->bytes + record[OFFSET], bpp, &glyph->image);
    return glyph != NULL;
}

static bool unpack_glyphs(FontUnpacker *unpacker)
{
    const Packed *packed = unpacker->packed;
    const Buffer *codes = lvgl_bytes_of(packed, TABLE_CODES);
    size_t listed = 0;
    for (size_t i = 0; i < lvgl_cmap_count(packed); i++) {
        int64_t cmap[CMAP_FIELDS];
        record_read(lvgl_bytes_of(packed, TABLE_CMAPS), &lvgl_cmap_record, i, cmap);
        const size_t list_length = (size_t)cmap[LIST_LENGTH];
        if ((size_t)cmap[FIRST_ID] != unpacker->font->glyph_count + 1 ||
            (listed + list_length) * CODE_BYTES > codes->size)
            return table_is_damaged(packed, TABLE_CMAPS);
        for (uint32_t k = 0; k < (list_length != 0 ? cmap[LIST_LENGTH] : cmap[RANGE_LENGTH]); k++) {
            const uint32_t step =
                list_length != 0 ? little_endian(codes->bytes + listed++ * CODE_BYTES, CODE_BYTES)
                                 : k;
            if (!unpack_glyph(unpacker, (uint32_t)cmap[RANGE_START] + step))
                return false;
        }
    }
    return true;
}

static void add_pair(Font *font, size_t left_id, size_t right_id, uint8_t shift)
{
    if (shift != 0)
        *APPEND(font->pairs, font->pair_count) = (KernPair){
            font->glyphs[left_id - 1].code, font->glyphs[right_id - 1].code, (int8_t)shift};
}

static bool unpack_pairs(const Packed *packed, Font *font)
{
    const Buffer *shifts = lvgl_bytes_of(packed, TABLE_SHIFTS);
    const size_t size = lvgl_id_bytes(packed);
    const uint8_t *ids = packed_bytes(packed, TABLE_PAIRS, shifts->size * 2 * size);
    uint64_t previous = 0;
    for (size_t i = 0; ids != NULL && i < shifts->size; i++, ids += 2 * size) {
        const uint32_t left = little_endian(ids, size);
        const uint32_t right = little_endian(ids + size, size);
        const uint64_t order = (uint64_t)left << 32 | right;
        if (MIN(left, right) == 0 || MAX(left, right) > font->glyph_count || order <= previous)
            return table_is_damaged(packed, TABLE_PAIRS);
        previous = order;
        add_pair(font, left, right, shifts->bytes[i]);
    }
    return ids != NULL;
}

static bool unpack_classes(const Packed *packed, Font *font)
{
    const size_t ids = lvgl_id_count(packed);
    const uint8_t *left_of = packed_bytes(packed, TABLE_CLASSES, 2 * ids);
    if (left_of == NULL)
        return false;
    const uint8_t *right_of = left_of + ids;
    const size_t columns = lvgl_class_count(packed, 1);
    const uint8_t *shifts =
        packed_bytes(packed, TABLE_SHIFTS, lvgl_class_count(packed, 0) * columns);
    for (size_t left = 1; shifts != NULL && left < ids; left++) {
        for (size_t right = 1; left_of[left] != 0 && right < ids; right++)
            if (right_of[right] != 0)
                add_pair(font, left, right,
                         shifts[(left_of[left] - 1U) * columns + right_of[right] - 1]);
        if (!limit_holds(packed_place(packed), "the number of kerning pairs", font->pair_count,
                         LIMIT_KERNING_PAIRS))
            return false;
    }
    return shifts != NULL;
}

static bool unpack_font(const Packed *packed, Asset *asset)
{
    FontUnpacker unpacker = unpacker_start(packed, asset);
    const uint32_t bpp = asset->packing.bpp;
    if (bpp != 1 && bpp != 2 && bpp != 4)
        return diag_error(packed_place(packed), "'%s' cannot have %" PRIu32 " bpp", packed->label,
                          bpp);
    if (packed_bytes(packed, TABLE_RECORDS,
                     lvgl_id_count(packed) * record_size(&lvgl_glyph_record)) == NULL ||
        !unpack_glyphs(&unpacker) || !unpacker_finish(&unpacker))
        return false;
    if (packed_table(packed, TABLE_CLASSES) != NULL)
        return unpack_classes(packed, &asset->font);
    return packed_table(packed, TABLE_SHIFTS) == NULL || unpack_pairs(packed, &asset->font);
}

static const char *const companions[] = {"", "_kerning", "_dsc", NULL};

#define FONT_FORM(form_name, form_tables)                                                          \
    {                                                                                              \
        .name = (form_name), .description = "lv_font_t", .kind = ASSET_FONT,                       \
        .tables = (form_tables), .table_count = COUNT_OF(form_tables), .companions = companions,   \
        .unpack = unpack_font                                                                      \
    }

const LibraryForm lvgl_font_form = FONT_FORM("lvgl", tables);
const LibraryForm lvgl_large_font_form = FONT_FORM("lvgl-large", large_tables);
