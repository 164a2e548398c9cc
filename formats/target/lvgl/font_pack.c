#include <inttypes.h>
#include <stdlib.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/pack/glyph_box.h"
#include "core/pack/kerning_classes.h"
#include "core/pack/library_font.h"
#include "core/pack/pool.h"
#include "formats/target/lvgl/font.h"

#define FORMAT "an LVGL font"

enum {
    MOST_CMAPS = 511,
    /* A run of codes that is not listed costs two more cmaps, which this many codes pay for. */
    LEAST_UNLISTED_RUN = 2 * CMAP_BYTES / CODE_BYTES + 2
};

static void pack_pixels(const Asset *asset, Buffer *data, uint32_t *offsets)
{
    const Font *font = &asset->font;
    const uint32_t bpp = asset->packing.bpp;
    Buffer *streams = mem_alloc(font->glyph_count, sizeof(Buffer));
    for (size_t i = 0; i < font->glyph_count; i++)
        stream_pack(&font->glyphs[i], glyph_ink_box(&font->glyphs[i], bpp), bpp, &streams[i]);
    Pool pool = pool_new(font->glyph_count);
    pool_add_overlapping(&pool, streams, font->glyph_count, offsets);
    buffer_add(data, buffer_text(&pool.bytes), MAX(pool.bytes.size, 1)); /* C has no empty arrays */
    pool_free(&pool);
    for (size_t i = 0; i < font->glyph_count; i++)
        buffer_free(&streams[i]);
    free(streams);
}

static bool pack_glyph(const Asset *asset, const Glyph *glyph, uint32_t offset, Buffer *records)
{
    const Box ink = glyph_ink_box(glyph, asset->packing.bpp);
    const int64_t record[GLYPH_FIELDS] = {
        [OFFSET] = offset,
        [ADVANCE] = (int64_t)glyph->advance * ADVANCE_SCALE,
        [WIDTH] = ink.width,
        [HEIGHT] = ink.height,
        [LEFT] = ink.x,
        [BOTTOM] = ink.width != 0 ? asset->font.baseline - ink.y - (int64_t)ink.height : 0,
    };
    for (size_t i = 0; i < GLYPH_FIELDS; i++)
        if (!glyph_field_holds(asset, FORMAT, glyph->code, &lvgl_glyph_record.fields[i], record[i]))
            return false;
    record_add(records, &lvgl_glyph_record, record);
    return true;
}

static bool pack_glyphs(const Asset *asset, Packed *packed)
{
    const Font *font = &asset->font;
    uint32_t *offsets = mem_alloc(font->glyph_count, sizeof(uint32_t));
    pack_pixels(asset, &packed_add_table(packed, TABLE_DATA)->bytes, offsets);
    Buffer records = {0};
    buffer_extend(&records, record_size(&lvgl_glyph_record));
    bool ok = true;
    for (size_t i = 0; ok && i < font->glyph_count; i++)
        ok = pack_glyph(asset, &font->glyphs[i], offsets[i], &records);
    free(offsets);
    const Excess excess = lvgl_find_excess(&records);
    if (ok && excess.id != 0) {
        packed_set_library_form(packed, &lvgl_large_font_form);
        diag_note(
            asset_place(asset),
            "'%s' needs LV_FONT_FMT_TXT_LARGE set to 1 in lv_conf.h, for the %s of U+%04" PRIX32,
            asset->label, excess.field->name, font->glyphs[excess.id - 1].code);
    }
    packed_add_table(packed, TABLE_RECORDS)->bytes = records;
    return ok;
}

/* Past the last glyph of the run of consecutive codes that starts at `first`. */
static size_t run_end(const Font *font, size_t first)
{
    size_t end = first + 1;
    while (end < font->glyph_count && font->glyphs[end].code == font->glyphs[end - 1].code + 1)
        end++;
    return end;
}

static void add_cmap(Buffer *cmaps, const Font *font, size_t first, size_t end, bool is_listed)
{
    const int64_t cmap[CMAP_FIELDS] = {
        [RANGE_START] = font->glyphs[first].code,
        [RANGE_LENGTH] = font->glyphs[end - 1].code - font->glyphs[first].code + 1,
        [FIRST_ID] = (int64_t)first + 1,
        [LIST_LENGTH] = is_listed ? (int64_t)(end - first) : 0,
    };
    record_add(cmaps, &lvgl_cmap_record, cmap);
}

/* LVGL 8 takes each cmap to cover one code more than it does. That is harmless in two cases, and
 * all cmaps are of these. A list is followed by an absent code. A range without a list stops one
 * code short of the end of its run, and that last code opens the next list. */
static void map_codes(const Font *font, size_t least_unlisted, Buffer *cmaps, Buffer *codes)
{
    for (size_t first = 0, end = 0; first < font->glyph_count; first = end) {
        end = run_end(font, first);
        if (end - first >= least_unlisted) {
            add_cmap(cmaps, font, first, end - 1, false);
            first = end - 1;
        }
        const uint32_t start = font->glyphs[first].code;
        while (end < font->glyph_count) {
            const size_t next = run_end(font, end);
            if (next - end >= least_unlisted || font->glyphs[next - 1].code - start >= UINT16_MAX)
                break;
            end = next;
        }
        add_cmap(cmaps, font, first, end, true);
        for (size_t i = first; i < end; i++)
            buffer_add_number(codes, font->glyphs[i].code - start, CODE_BYTES);
    }
}

static void pack_cmaps(const Font *font, Packed *packed)
{
    Table *codes = packed_add_table(packed, TABLE_CODES);
    Table *cmaps = packed_add_table(packed, TABLE_CMAPS);
    codes->element = ELEMENT_U16;
    size_t least_unlisted = LEAST_UNLISTED_RUN;
    do {
        buffer_truncate(&codes->bytes, 0);
        buffer_truncate(&cmaps->bytes, 0);
        map_codes(font, least_unlisted, &cmaps->bytes, &codes->bytes);
        least_unlisted *= 2;
    } while (lvgl_cmap_count(packed) > MOST_CMAPS);
}

/* LVGL 9 turns a negative advance into an enormous one, so a shift stops at undoing the advance. */
static bool list_pairs(const Asset *asset, GlyphPair *pairs)
{
    static const RecordField shift_field = {"kerning", 1, INT8_MIN, INT8_MAX};
    const Font *font = &asset->font;
    size_t shortened = 0;
    for (size_t i = 0; i < font->pair_count; i++) {
        const Glyph *left = font_find(font, font->pairs[i].first);
        const Glyph *right = font_find(font, font->pairs[i].second);
        const int32_t shift = MAX(font->pairs[i].shift, -left->advance);
        if (!glyph_field_holds(asset, FORMAT, left->code, &shift_field, shift))
            return false;
        shortened += shift != font->pairs[i].shift;
        pairs[i] = (GlyphPair){(uint32_t)(left - font->glyphs), (uint32_t)(right - font->glyphs),
                               (int8_t)shift};
    }
    if (shortened != 0)
        account_note(asset_place(asset),
                     "LVGL cannot move the pen backwards, so %zu of the kerning pairs of '%s' "
                     "close up less than the font says",
                     shortened, asset->label);
    return true;
}

static Buffer *add_shifts(Packed *packed)
{
    Table *table = packed_add_table(packed, TABLE_SHIFTS);
    table->element = ELEMENT_S8;
    return &table->bytes;
}

static void pack_pairs(const GlyphPair *pairs, size_t count, Packed *packed)
{
    Table *ids = packed_add_table(packed, TABLE_PAIRS);
    Buffer *shifts = add_shifts(packed);
    ids->element = lvgl_id_bytes(packed) == 2 ? ELEMENT_U16 : ELEMENT_U8;
    for (size_t i = 0; i < count; i++) {
        buffer_add_number(&ids->bytes, pairs[i].left + 1, lvgl_id_bytes(packed));
        buffer_add_number(&ids->bytes, pairs[i].right + 1, lvgl_id_bytes(packed));
        buffer_add_byte(shifts, (uint8_t)pairs[i].shift);
    }
}

static void pack_classes(const KerningClasses *classes, size_t glyph_count, Packed *packed)
{
    Buffer *table = &packed_add_table(packed, TABLE_CLASSES)->bytes;
    buffer_add_byte(table, 0);
    buffer_add(table, classes->left_of, glyph_count);
    buffer_add_byte(table, 0);
    buffer_add(table, classes->right_of, glyph_count);
    buffer_add(add_shifts(packed), classes->shifts, classes->left_count * classes->right_count);
}

/* As pairs or as classes, whichever is smaller. */
static bool pack_kerning(const Asset *asset, Packed *packed)
{
    const Font *font = &asset->font;
    GlyphPair *pairs = mem_alloc(font->pair_count, sizeof(GlyphPair));
    KerningClasses classes = {0};
    const bool ok = list_pairs(asset, pairs);
    const bool has_classes =
        ok && kerning_classes_find(pairs, font->pair_count, font->glyph_count, &classes);
    const size_t grid = classes.left_count * classes.right_count;
    if (has_classes && grid != 0 &&
        2 * lvgl_id_count(packed) + grid < font->pair_count * (2 * lvgl_id_bytes(packed) + 1))
        pack_classes(&classes, font->glyph_count, packed);
    else if (ok)
        pack_pairs(pairs, font->pair_count, packed);
    kerning_classes_free(&classes);
    free(pairs);
    return ok;
}

bool lvgl_pack_font(const Asset *asset, Packed *packed)
{
    const Font *font = &asset->font;
    if (font->glyph_count > UINT16_MAX)
        return diag_error(asset_place(asset),
                          "U+%04" PRIX32 " does not fit " FORMAT ", which holds 65535 glyphs; "
                          "give the rest a font of their own, with --range",
                          font->glyphs[UINT16_MAX].code);
    if (!library_font_start(asset, &lvgl_font_form, line_box(font), packed) ||
        !pack_glyphs(asset, packed))
        return false;
    pack_cmaps(font, packed);
    return font->pair_count == 0 || pack_kerning(asset, packed);
}
