#include "core/pack/code_tables.h"

#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/bits.h"
#include "core/utf8.h"

enum {
    MAX_CODE_BYTES = 3,
    MAX_SHIFT_BYTES = 2
};

static uint32_t set_index_bytes(const Font *font, Packed *packed)
{
    const uint32_t size = bytes_for((uint32_t)font->glyph_count - 1);
    packed_set(packed, FACT_INDEX_BYTES, size);
    return size;
}

static void pack_ranges(const Font *font, Packed *packed)
{
    const uint32_t code_bytes = bytes_for(font->glyphs[font->glyph_count - 1].code);
    const uint32_t index_bytes = set_index_bytes(font, packed);
    packed_set(packed, FACT_CODE_BYTES, code_bytes);
    Buffer *rows =
        rows_start(packed, TABLE_RANGES, FACT_RANGES, FACT_RANGE_BYTES, code_bytes + index_bytes);
    for (uint32_t i = 0; i < font->glyph_count; i++) {
        if (i > 0 && font->glyphs[i].code == font->glyphs[i - 1].code + 1)
            continue;
        buffer_add_number(rows, font->glyphs[i].code, code_bytes);
        buffer_add_number(rows, i, index_bytes);
    }
    packed_set(packed, FACT_RANGES, (int64_t)(rows->size / (code_bytes + index_bytes)));
}

static uint32_t index_of(const Font *font, uint32_t code)
{
    return (uint32_t)(font_find(font, code) - font->glyphs);
}

static void pack_kerning(const Font *font, Packed *packed)
{
    uint32_t shift_bytes = 1;
    for (size_t i = 0; i < font->pair_count; i++)
        shift_bytes = MAX(shift_bytes, bytes_for_signed(font->pairs[i].shift));
    const uint32_t index_bytes = set_index_bytes(font, packed);
    packed_set(packed, FACT_SHIFT_BYTES, shift_bytes);
    packed_set(packed, FACT_PAIRS, (int64_t)font->pair_count);
    Buffer *rows = rows_start(packed, TABLE_KERNING, FACT_PAIRS, FACT_PAIR_BYTES,
                              2 * index_bytes + shift_bytes);
    for (size_t i = 0; i < font->pair_count; i++) {
        buffer_add_number(rows, index_of(font, font->pairs[i].first), index_bytes);
        buffer_add_number(rows, index_of(font, font->pairs[i].second), index_bytes);
        buffer_add_number(rows, (uint32_t)font->pairs[i].shift, shift_bytes);
    }
}

void code_tables_pack(const Font *font, Packed *packed)
{
    if (font->glyphs[font->glyph_count - 1].code - font->glyphs[0].code >= font->glyph_count)
        pack_ranges(font, packed);
    if (font->pair_count > 0)
        pack_kerning(font, packed);
}

/* Adds glyphs from `code` on until the font has `end`. False unless that is a proper next run. */
static bool add_run(Font *font, uint32_t code, uint32_t end)
{
    const size_t start = font->glyph_count;
    if (end <= start || code + (end - start - 1) > CODE_MAX ||
        (start > 0 && code <= font->glyphs[start - 1].code))
        return false;
    while (font->glyph_count < end)
        APPEND(font->glyphs, font->glyph_count)->code = code++;
    return true;
}

static bool unpack_ranges(const Packed *packed, uint32_t count, Font *font)
{
    uint32_t ranges;
    uint32_t code_bytes;
    uint32_t index_bytes;
    if (!fact_within(packed, FACT_RANGES, 1, count, &ranges) ||
        !fact_within(packed, FACT_CODE_BYTES, 1, MAX_CODE_BYTES, &code_bytes) ||
        !fact_within(packed, FACT_INDEX_BYTES, 1, MAX_CODE_BYTES, &index_bytes))
        return false;
    const uint32_t size = code_bytes + index_bytes;
    const uint8_t *row = packed_bytes(packed, TABLE_RANGES, (uint64_t)ranges * size);
    for (uint32_t i = 0; row != NULL && i < ranges; i++, row += size) {
        const uint32_t end =
            i + 1 < ranges ? little_endian(row + size + code_bytes, index_bytes) : count;
        if (little_endian(row + code_bytes, index_bytes) != font->glyph_count || end > count ||
            !add_run(font, little_endian(row, code_bytes), end))
            return table_is_damaged(packed, TABLE_RANGES);
    }
    return row != NULL;
}

static bool unpack_kerning(const Packed *packed, Font *font)
{
    uint32_t pairs;
    uint32_t index_bytes;
    uint32_t shift_bytes;
    if (!fact_within(packed, FACT_PAIRS, 1, LIMIT_KERNING_PAIRS, &pairs) ||
        !fact_within(packed, FACT_INDEX_BYTES, 1, MAX_CODE_BYTES, &index_bytes) ||
        !fact_within(packed, FACT_SHIFT_BYTES, 1, MAX_SHIFT_BYTES, &shift_bytes))
        return false;
    const uint32_t size = 2 * index_bytes + shift_bytes;
    const uint8_t *row = packed_bytes(packed, TABLE_KERNING, (uint64_t)pairs * size);
    int64_t previous = -1;
    for (uint32_t i = 0; row != NULL && i < pairs; i++, row += size) {
        const uint32_t first = little_endian(row, index_bytes);
        const uint32_t second = little_endian(row + index_bytes, index_bytes);
        const int64_t order = (int64_t)first << 32 | second;
        if (MAX(first, second) >= font->glyph_count || order <= previous)
            return table_is_damaged(packed, TABLE_KERNING);
        previous = order;
        *APPEND(font->pairs, font->pair_count) =
            (KernPair){font->glyphs[first].code, font->glyphs[second].code,
                       little_endian_signed(row + size - shift_bytes, shift_bytes)};
    }
    return row != NULL;
}

bool code_tables_unpack(const Packed *packed, Font *font)
{
    uint32_t count;
    uint32_t first;
    if (!fact_within(packed, FACT_COUNT, 1, LIMIT_GLYPHS, &count) ||
        !fact_within(packed, FACT_FIRST, 0, CODE_MAX + 1 - count, &first))
        return false;
    const bool has_codes = packed_has(packed, FACT_RANGES) ? unpack_ranges(packed, count, font)
                                                           : add_run(font, first, count);
    return has_codes && (!packed_has(packed, FACT_PAIRS) || unpack_kerning(packed, font));
}
