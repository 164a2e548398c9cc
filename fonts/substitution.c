#include "fonts/substitution.h"

#include <ctype.h>
#include <stdlib.h>

#include "core/limits.h"
#include "core/memory.h"
#include "fonts/code_set.h"

enum {
    SINGLE = 1, /* lookup types */
    LIGATURE = 4,
    EXTENSION = 7,
    SCRIPT_LIST = 4, /* a field of the header */
    GLYPH_INDEXES = UINT16_MAX + 1,
    LONGEST_WORD = 128,
    /* Material Symbols, with over 4,000 ligatures, needs a small part of these. */
    MOST_READS = 1 << 20,
    READS_A_CHARACTER = 1 << 8
};

/* Latin, or else the default script, or else the first. */
static size_t main_script(Bytes *bytes)
{
    static const char *const tags[] = {"latn", "DFLT"};
    const size_t scripts = ot_child(bytes, 0, SCRIPT_LIST);
    for (size_t k = 0; k < COUNT_OF(tags); k++)
        for (size_t i = 0, record = 2; i < ot_u16(bytes, scripts); i++, record += 6)
            if (source_has(bytes->source, scripts + record, tags[k], 4))
                return ot_child(bytes, scripts, record + 4);
    return ot_u16(bytes, scripts) != 0 ? ot_child(bytes, scripts, 6) : bytes->source->size;
}

static uint32_t substitute(Bytes *bytes, size_t lookup, uint32_t glyph)
{
    for (size_t i = 0; i < ot_subtable_count(bytes, lookup); i++) {
        uint32_t type;
        const size_t table = ot_subtable(bytes, lookup, i, EXTENSION, &type);
        const int32_t covered =
            type == SINGLE ? ot_coverage_index(bytes, ot_child(bytes, table, 2), glyph) : -1;
        if (covered < 0)
            continue;
        const bool adds_number = ot_u16(bytes, table) == 1;
        const uint32_t other = adds_number ? (glyph + ot_u16(bytes, table + 4)) % GLYPH_INDEXES
                                           : ot_u16(bytes, table + 6 + 2 * (size_t)covered);
        return other != 0 ? other : glyph;
    }
    return glyph;
}

void substitute_glyphs(const Source *gsub, const char *feature, const Variation *variation,
                       Charmap characters)
{
    Bytes bytes = {gsub,
                   ot_reads_for(gsub, MOST_READS) + READS_A_CHARACTER * (uint32_t)characters.count};
    const LookupList lookups = ot_feature_lookups(&bytes, main_script(&bytes), feature, variation);
    for (size_t k = 0; k < lookups.count && bytes.reads_left > 0; k++) {
        const size_t lookup = ot_lookup(&bytes, lookups.indexes[k]);
        for (size_t i = 0; i < characters.count; i++)
            characters.items[i].index = substitute(&bytes, lookup, characters.items[i].index);
    }
    free(lookups.indexes);
}

typedef struct {
    uint32_t index; /* of its glyph */
    char character;
} Letter;

typedef struct {
    Bytes bytes;
    Letter letters['~' - ' ' + 1]; /* one for each glyph that printable ASCII has */
    size_t letter_count;
    LigatureList found;
} Speller;

/* NULL where the glyph is no letter's. */
static Letter *letter_of(Speller *speller, uint32_t index)
{
    for (size_t i = 0; i < speller->letter_count; i++)
        if (speller->letters[i].index == index)
            return &speller->letters[i];
    return NULL;
}

static void add_ligature(Speller *speller, size_t ligature, char first)
{
    char word[LONGEST_WORD] = {first};
    const uint32_t length = ot_u16(&speller->bytes, ligature + 2);
    if (length >= LONGEST_WORD || speller->found.count >= LIMIT_GLYPHS)
        return;
    for (size_t i = 1; i < length; i++) {
        const Letter *letter = letter_of(speller, ot_u16(&speller->bytes, ligature + 2 + 2 * i));
        if (letter == NULL)
            return;
        word[i] = letter->character;
    }
    *APPEND(speller->found.items, speller->found.count) =
        (Ligature){mem_string(word), ot_u16(&speller->bytes, ligature)};
}

/* A subtable has a set of ligatures for each first glyph that it covers. */
static void add_ligatures(Speller *speller, size_t table)
{
    Bytes *bytes = &speller->bytes;
    for (size_t i = 0; i < speller->letter_count; i++) {
        const Letter first = speller->letters[i];
        const int32_t covered = ot_coverage_index(bytes, ot_child(bytes, table, 2), first.index);
        if (covered < 0)
            continue;
        const size_t set = ot_child(bytes, table, 6 + 2 * (size_t)covered);
        for (size_t k = 0; k < ot_u16(bytes, set); k++)
            add_ligature(speller, ot_child(bytes, set, 2 + 2 * k), first.character);
    }
}

static void learn_letters(Speller *speller, const Charmap *characters)
{
    for (size_t i = 0; i < characters->count; i++) {
        const Mapping *mapping = &characters->items[i];
        if (!is_printable_ascii(mapping->code))
            continue;
        Letter *known = letter_of(speller, mapping->index);
        /* Icon fonts give both cases one glyph, and their catalogues use small letters. */
        if (known == NULL)
            speller->letters[speller->letter_count++] =
                (Letter){mapping->index, (char)mapping->code};
        else if (islower((int)mapping->code))
            known->character = (char)mapping->code;
    }
}

LigatureList ligatures_read(const Source *gsub, const Charmap *characters)
{
    Speller speller = {.bytes = {gsub, ot_reads_for(gsub, MOST_READS)}};
    Bytes *bytes = &speller.bytes;
    learn_letters(&speller, characters);
    for (uint32_t k = 0; k < ot_lookup_count(bytes); k++) {
        const size_t lookup = ot_lookup(bytes, k);
        for (size_t i = 0; i < ot_subtable_count(bytes, lookup); i++) {
            uint32_t type;
            const size_t table = ot_subtable(bytes, lookup, i, EXTENSION, &type);
            if (type == LIGATURE)
                add_ligatures(&speller, table);
        }
    }
    return speller.found;
}

void ligatures_free(LigatureList *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i].word);
    free(list->items);
    *list = (LigatureList){0};
}
