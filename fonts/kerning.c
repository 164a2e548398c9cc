#include "fonts/kerning.h"

#include <math.h>
#include <stdlib.h>

#include "core/limits.h"
#include "core/memory.h"
#include "fonts/deltas.h"

enum {
    PAIR_ADJUSTMENT = 2, /* lookup types */
    EXTENSION = 9,
    X_ADVANCE = 0x04, /* flags of a value format */
    X_ADVANCE_DEVICE = 0x40,
    VARIATION_INDEX = 0x8000, /* the format of a device table that names a delta */
    MOST_SUBTABLES = 1 << 16,
    /* Real fonts need a small part of these. */
    READS_TO_LIST = 1 << 20,
    READS_A_CHARACTER = 1 << 16,
    READS_A_PAIR = 1 << 8,
    MOST_READS = 1 << 30
};

typedef struct {
    size_t offset;
    uint32_t lookup; /* this and `script` count from 1 */
    uint32_t script;
} Subtable;

/* What follows one first glyph, for one second character. */
typedef struct {
    int64_t units;
    uint32_t lookup; /* the last that matched: only its first match counts */
    uint32_t script; /* the first that moved it: the others would kern it twice */
} Cell;

typedef struct {
    const KerningTables *tables;
    const Charmap *characters;
    Bytes gpos;
    Bytes kern;
    Deltas deltas;
    Subtable *subtables; /* of GPOS where that kerns, else of kern */
    size_t subtable_count;
    bool *has_lookup; /* for each of GPOS's lookups, whether it is listed already */
    size_t lookup_count;
    Cell *row;
} Kerning;

/* A value record has one number for each flag of its format. */
static size_t value_size(uint32_t format)
{
    size_t size = 0;
    for (; format != 0; format &= format - 1)
        size += 2;
    return size;
}

static void add_subtable(Kerning *kerning, Subtable subtable)
{
    if (kerning->subtable_count < MOST_SUBTABLES)
        *APPEND(kerning->subtables, kerning->subtable_count) = subtable;
    else
        kerning->gpos.reads_left = 0;
}

static void add_lookup(Kerning *kerning, uint32_t index, uint32_t script)
{
    Bytes *bytes = &kerning->gpos;
    if (index >= kerning->lookup_count || kerning->has_lookup[index])
        return;
    kerning->has_lookup[index] = true;
    const size_t lookup = ot_lookup(bytes, index);
    for (size_t i = 0; i < ot_subtable_count(bytes, lookup); i++) {
        uint32_t type;
        const size_t table = ot_subtable(bytes, lookup, i, EXTENSION, &type);
        if (type == PAIR_ADJUSTMENT)
            add_subtable(kerning, (Subtable){table, index + 1, script});
    }
}

static void add_script(Kerning *kerning, size_t script, uint32_t number)
{
    const LookupList lookups =
        ot_feature_lookups(&kerning->gpos, script, "kern", &kerning->tables->variation);
    for (size_t i = 0; i < lookups.count; i++)
        add_lookup(kerning, lookups.indexes[i], number);
    free(lookups.indexes);
}

/* Latin goes first, so that it decides the digits and punctuation that scripts share. */
static void list_gpos(Kerning *kerning)
{
    Bytes *bytes = &kerning->gpos;
    const size_t scripts = ot_child(bytes, 0, 4);
    kerning->lookup_count = ot_lookup_count(bytes);
    kerning->has_lookup = mem_alloc(kerning->lookup_count, sizeof(bool));
    uint32_t number = 0;
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0, record = 2; i < ot_u16(bytes, scripts); i++, record += 6)
            if (SOURCE_HAS(bytes->source, scripts + record, "latn") == (pass == 0))
                add_script(kerning, ot_child(bytes, scripts, record + 4), ++number);
}

/* What a value record adds to the advance. Its offsets count from `parent`. */
static int64_t advance_of(Kerning *kerning, size_t parent, size_t record, uint32_t format)
{
    Bytes *bytes = &kerning->gpos;
    int64_t units = 0;
    if ((format & X_ADVANCE) != 0)
        units = ot_s16(bytes, record + value_size(format & (X_ADVANCE - 1)));
    if ((format & X_ADVANCE_DEVICE) == 0 || kerning->deltas.region_count == 0)
        return units;
    const size_t field = record - parent + value_size(format & (X_ADVANCE_DEVICE - 1));
    const size_t device = ot_child(bytes, parent, field);
    if (ot_u16(bytes, device + 4) != VARIATION_INDEX)
        return units;
    return units +
           llround(deltas_get(&kerning->deltas, ot_u16(bytes, device), ot_u16(bytes, device + 2)));
}

/* This and apply_kern() add to the row, and tell whether they may have. */
static bool apply_gpos(Kerning *kerning, const Subtable *subtable, uint32_t first)
{
    Bytes *bytes = &kerning->gpos;
    const size_t table = subtable->offset;
    const int32_t covered = ot_coverage_index(bytes, ot_child(bytes, table, 2), first);
    if (covered < 0)
        return false;
    const bool has_classes = ot_u16(bytes, table) == 2;
    const uint32_t format = ot_u16(bytes, table + 4);
    const size_t size = value_size(format) + value_size(ot_u16(bytes, table + 6));
    const size_t second_classes = ot_child(bytes, table, 10);
    const size_t values = has_classes
                              ? table + 16 +
                                    size * ot_u16(bytes, table + 14) *
                                        ot_glyph_class(bytes, ot_child(bytes, table, 8), first)
                              : ot_child(bytes, table, 10 + 2 * (size_t)covered);
    for (size_t i = 0; i < kerning->characters->count; i++) {
        const uint32_t second = kerning->characters->items[i].index;
        const size_t record = has_classes
                                  ? values + size * ot_glyph_class(bytes, second_classes, second)
                                  : ot_find_record(bytes, values, 2 + size, second, false);
        Cell *cell = &kerning->row[i];
        if (record == 0 || cell->lookup == subtable->lookup ||
            (cell->units != 0 && cell->script != subtable->script))
            continue;
        cell->lookup = subtable->lookup;
        cell->script = subtable->script;
        cell->units += has_classes ? advance_of(kerning, table, record, format)
                                   : advance_of(kerning, values, record + 2, format);
    }
    return true;
}

/* Only plain horizontal lists of pairs count. The offsets are those of the pair counts. */
static void list_kern(Kerning *kerning)
{
    Bytes *bytes = &kerning->kern;
    size_t table = 4;
    for (uint32_t i = 0; ot_u16(bytes, 0) == 0 && i < ot_u16(bytes, 2); i++) {
        const uint32_t coverage = ot_u16(bytes, table + 4);
        if ((coverage & 0xFF07) == 1)
            add_subtable(kerning, (Subtable){.offset = table + 6});
        /* The stated length wraps in a long list. */
        table += coverage >> 8 == 0 ? 14 + 6 * ot_u16(bytes, table + 6) : ot_u16(bytes, table + 2);
    }
}

static bool apply_kern(Kerning *kerning, const Subtable *subtable, uint32_t first)
{
    Bytes *bytes = &kerning->kern;
    const size_t pairs = subtable->offset + 8;
    const uint32_t end = ot_count_up_to(bytes, pairs, ot_u16(bytes, subtable->offset), 6, first);
    const uint32_t start = first == 0 ? 0 : ot_count_up_to(bytes, pairs, end, 6, first - 1);
    const size_t seconds = pairs + 6 * (size_t)start + 2;
    for (size_t i = 0; start < end && i < kerning->characters->count; i++) {
        const uint32_t second = kerning->characters->items[i].index;
        const size_t count = ot_count_up_to(bytes, seconds, end - start, 6, second);
        if (count > 0 && ot_u16(bytes, seconds + 6 * count - 6) == second)
            kerning->row[i].units += ot_s16(bytes, seconds + 6 * count - 4);
    }
    return start < end;
}

/* Moves the row into the font. */
static void add_pairs(Kerning *kerning, uint32_t first, Font *font)
{
    const double scale = (double)kerning->tables->size / MAX(kerning->tables->units_per_em, 1);
    for (size_t i = 0; i < kerning->characters->count; i++) {
        const int64_t units = kerning->row[i].units;
        const int64_t shift = units == 0 ? 0 : llround((double)units * scale);
        if (shift != 0)
            *APPEND(font->pairs, font->pair_count) =
                (KernPair){first, kerning->characters->items[i].code,
                           (int32_t)MAX(MIN(shift, INT32_MAX), -INT32_MAX)};
        kerning->row[i] = (Cell){0};
    }
}

static Bytes ready_to_list(const Source *table)
{
    return (Bytes){table, ot_reads_for(table, READS_TO_LIST)};
}

bool kerning_read(const KerningTables *tables, const Charmap *characters, Place place, Font *font)
{
    Kerning kerning = {.tables = tables,
                       .characters = characters,
                       .gpos = ready_to_list(&tables->gpos),
                       .kern = ready_to_list(&tables->kern),
                       .row = mem_alloc(characters->count, sizeof(Cell))};
    list_gpos(&kerning);
    const bool has_gpos = kerning.subtable_count > 0;
    if (!has_gpos)
        list_kern(&kerning);
    Bytes *bytes = has_gpos || kerning.gpos.reads_left == 0 ? &kerning.gpos : &kerning.kern;
    const uint64_t count = characters->count;
    const uint64_t reads_a_row =
        ot_reads_for(bytes->source, READS_A_CHARACTER) + count * READS_A_PAIR;
    const uint32_t reads = (uint32_t)MIN(count * reads_a_row, MOST_READS);
    if (bytes->reads_left > 0)
        bytes->reads_left = reads;
    Bytes gdef = ready_to_list(&tables->gdef);
    gdef.reads_left += reads;
    kerning.deltas = deltas_open(gdef, &tables->variation);
    bool ok = true;
    for (size_t i = 0; ok && i < characters->count; i++) {
        diag_progress("kerning", i, characters->count);
        bool is_covered = false;
        for (size_t k = 0; k < kerning.subtable_count; k++)
            is_covered |= (has_gpos ? apply_gpos : apply_kern)(&kerning, &kerning.subtables[k],
                                                               characters->items[i].index);
        if (is_covered)
            add_pairs(&kerning, characters->items[i].code, font);
        ok = limit_holds(place, "the number of kerning pairs", font->pair_count,
                         LIMIT_KERNING_PAIRS) &&
             ((bytes->reads_left > 0 && kerning.deltas.gdef.reads_left > 0) ||
              diag_error(place, "the kerning tables are damaged or too large; ask for fewer "
                                "characters, or leave out --kern"));
    }
    free(kerning.subtables);
    free(kerning.has_lookup);
    free(kerning.row);
    free(kerning.deltas.shares);
    return ok;
}
