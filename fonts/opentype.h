/* What OpenType's layout tables, GPOS and GSUB, have in common. Positions are offsets from the
 * start of the table. */
#ifndef FONTS_OPENTYPE_H
#define FONTS_OPENTYPE_H

#include "core/source.h"

/* Lists that share their items could take for ever to walk, so reads are counted. They give 0 past
 * the end of the table, and once none are left. */
typedef struct {
    const Source *source;
    uint32_t reads_left;
} Bytes;

/* Where a variable font stands on each of its axes, from -16384 to 16384. Empty at its default. */
typedef struct {
    int32_t *coordinates;
    size_t count;
} Variation;

typedef struct {
    uint32_t *indexes;
    size_t count;
} LookupList;

/* The reads that one walk through the table may take: `most`, or fewer for a small table. */
uint32_t ot_reads_for(const Source *table, uint32_t most);

uint32_t ot_u16(Bytes *bytes, size_t offset);
int32_t ot_s16(Bytes *bytes, size_t offset);
uint32_t ot_u32(Bytes *bytes, size_t offset);
/* These follow the 16-bit or 32-bit offset at `field` of a table. A null one leads past the end. */
size_t ot_child(Bytes *bytes, size_t table, size_t field);
size_t ot_far_child(Bytes *bytes, size_t table, size_t field);

/* How many of the sorted records start with a number that is at most `key`. */
uint32_t ot_count_up_to(Bytes *bytes, size_t records, uint32_t count, size_t size, uint32_t key);
/* The record for a glyph in a counted list, or 0. With `is_range` records start with two glyphs. */
size_t ot_find_record(Bytes *bytes, size_t list, size_t size, uint32_t glyph, bool is_range);
/* -1 where the glyph is not covered. */
int32_t ot_coverage_index(Bytes *bytes, size_t table, uint32_t glyph);
uint32_t ot_glyph_class(Bytes *bytes, size_t table, uint32_t glyph);

int32_t variation_coordinate(const Variation *variation, size_t axis);

/* The lookups that a feature such as "kern" has in a script. The caller frees the indexes. */
LookupList ot_feature_lookups(Bytes *bytes, size_t script, const char *tag,
                              const Variation *variation);
uint32_t ot_lookup_count(Bytes *bytes);
size_t ot_lookup(Bytes *bytes, uint32_t index);
uint32_t ot_subtable_count(Bytes *bytes, size_t lookup);
/* Gives a subtable and its type. One of the type `extension` only points to the real one. */
size_t ot_subtable(Bytes *bytes, size_t lookup, size_t index, uint32_t extension, uint32_t *type);

#endif
