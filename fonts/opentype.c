#include "fonts/opentype.h"

#include "core/memory.h"

/* Fields of the header of GPOS and GSUB. */
enum {
    MINOR_VERSION = 2,
    FEATURE_LIST = 6,
    LOOKUP_LIST = 8,
    FEATURE_VARIATIONS = 10
};

/* Sound tables share few of their lists, so that a walk takes under two reads for each byte. */
enum {
    READS_A_BYTE = 64
};

uint32_t ot_reads_for(const Source *table, uint32_t most)
{
    return (uint32_t)MIN(((uint64_t)table->size + 1) * READS_A_BYTE, most);
}

uint32_t ot_u16(Bytes *bytes, size_t offset)
{
    if (bytes->reads_left == 0 || --bytes->reads_left == 0 || offset >= bytes->source->size ||
        bytes->source->size - offset < 2)
        return 0;
    return (uint32_t)bytes->source->bytes[offset] << 8 | bytes->source->bytes[offset + 1];
}

int32_t ot_s16(Bytes *bytes, size_t offset)
{
    return (int32_t)(ot_u16(bytes, offset) ^ 0x8000) - 0x8000;
}

uint32_t ot_u32(Bytes *bytes, size_t offset)
{
    const uint32_t high = ot_u16(bytes, offset);
    return high << 16 | ot_u16(bytes, offset + 2);
}

size_t ot_child(Bytes *bytes, size_t table, size_t field)
{
    const uint32_t offset = ot_u16(bytes, table + field);
    return offset == 0 ? bytes->source->size : table + offset;
}

size_t ot_far_child(Bytes *bytes, size_t table, size_t field)
{
    const uint32_t offset = ot_u32(bytes, table + field);
    return offset == 0 || offset > bytes->source->size ? bytes->source->size : table + offset;
}

uint32_t ot_count_up_to(Bytes *bytes, size_t records, uint32_t count, size_t size, uint32_t key)
{
    uint32_t low = 0;
    while (low < count) {
        const uint32_t middle = (low + count) / 2;
        if (ot_u16(bytes, records + middle * size) <= key)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

size_t ot_find_record(Bytes *bytes, size_t list, size_t size, uint32_t glyph, bool is_range)
{
    const uint32_t count = ot_count_up_to(bytes, list + 2, ot_u16(bytes, list), size, glyph);
    const size_t record = list + 2 + count * size - size;
    return count > 0 && glyph <= ot_u16(bytes, record + (is_range ? 2 : 0)) ? record : 0;
}

int32_t ot_coverage_index(Bytes *bytes, size_t table, uint32_t glyph)
{
    const bool has_ranges = ot_u16(bytes, table) == 2;
    const size_t record = ot_find_record(bytes, table + 2, has_ranges ? 6 : 2, glyph, has_ranges);
    if (record == 0)
        return -1;
    return (int32_t)(has_ranges ? ot_u16(bytes, record + 4) + glyph - ot_u16(bytes, record)
                                : (record - table - 4) / 2);
}

uint32_t ot_glyph_class(Bytes *bytes, size_t table, uint32_t glyph)
{
    if (ot_u16(bytes, table) == 1) {
        const uint32_t i = glyph - ot_u16(bytes, table + 2);
        return i < ot_u16(bytes, table + 4) ? ot_u16(bytes, table + 6 + 2 * (size_t)i) : 0;
    }
    const size_t record = ot_find_record(bytes, table + 2, 6, glyph, true);
    return record == 0 ? 0 : ot_u16(bytes, record + 4);
}

int32_t variation_coordinate(const Variation *variation, size_t axis)
{
    return axis < variation->count ? variation->coordinates[axis] : 0;
}

/* Each condition is a range of one axis. */
static bool conditions_hold(Bytes *bytes, size_t set, const Variation *variation)
{
    for (size_t i = 0; i < ot_u16(bytes, set); i++) {
        const size_t condition = ot_far_child(bytes, set, 2 + 4 * i);
        const int32_t at = variation_coordinate(variation, ot_u16(bytes, condition + 2));
        if (ot_u16(bytes, condition) != 1 || at < ot_s16(bytes, condition + 4) ||
            at > ot_s16(bytes, condition + 6))
            return false;
    }
    return true;
}

/* A variable font may put other features in the place of some, in parts of its design space. This
 * gives the table of those that apply here, or the end of the bytes. */
static size_t replaced_features(Bytes *bytes, const Variation *variation)
{
    if (variation->count == 0 || ot_u16(bytes, MINOR_VERSION) == 0)
        return bytes->source->size;
    const size_t table = ot_far_child(bytes, 0, FEATURE_VARIATIONS);
    for (size_t i = 0, record = 8; i < ot_u32(bytes, table + 4); i++, record += 8)
        if (conditions_hold(bytes, ot_far_child(bytes, table, record), variation))
            return ot_far_child(bytes, table, record + 4);
    return bytes->source->size;
}

LookupList ot_feature_lookups(Bytes *bytes, size_t script, const char *tag,
                              const Variation *variation)
{
    LookupList list = {0};
    const size_t features = ot_child(bytes, 0, FEATURE_LIST);
    const size_t replaced = replaced_features(bytes, variation);
    /* The default language, or else the first. */
    const size_t language = ot_child(bytes, script, ot_u16(bytes, script) != 0 ? 0 : 8);
    for (size_t i = 0; i < ot_u16(bytes, language + 4); i++) {
        const uint32_t index = ot_u16(bytes, language + 6 + 2 * i);
        const size_t record = 2 + 6 * (size_t)index;
        if (!source_has(bytes->source, features + record, tag, 4))
            continue;
        const size_t replacement = ot_find_record(bytes, replaced + 4, 6, index, false);
        const size_t feature = replacement != 0
                                   ? ot_far_child(bytes, replaced, replacement - replaced + 2)
                                   : ot_child(bytes, features, record + 4);
        for (size_t k = 0; k < ot_u16(bytes, feature + 2); k++)
            *APPEND(list.indexes, list.count) = ot_u16(bytes, feature + 4 + 2 * k);
    }
    return list;
}

uint32_t ot_lookup_count(Bytes *bytes)
{
    return ot_u16(bytes, ot_child(bytes, 0, LOOKUP_LIST));
}

size_t ot_lookup(Bytes *bytes, uint32_t index)
{
    if (index >= ot_lookup_count(bytes))
        return bytes->source->size;
    return ot_child(bytes, ot_child(bytes, 0, LOOKUP_LIST), 2 + 2 * (size_t)index);
}

uint32_t ot_subtable_count(Bytes *bytes, size_t lookup)
{
    return ot_u16(bytes, lookup + 4);
}

size_t ot_subtable(Bytes *bytes, size_t lookup, size_t index, uint32_t extension, uint32_t *type)
{
    const size_t table = ot_child(bytes, lookup, 6 + 2 * index);
    *type = ot_u16(bytes, lookup);
    if (*type != extension)
        return table;
    *type = ot_u16(bytes, table + 2);
    return ot_far_child(bytes, table, 4);
}
