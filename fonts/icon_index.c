#include "fonts/icon_index.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/names.h"
#include "core/utf8.h"
#include "fonts/code_set.h"

enum {
    NEAREST_COUNT = 5,
    /* A name that holds the other, as "battery_full" does "battery", is as near as so many edits,
     * if the shorter has at least three letters. */
    EDITS_TO_A_PART = 1,
    SHORTEST_PART = 3
};

/* The caller frees it. */
static char *key_of(const char *name, bool folds_case)
{
    char *key = mem_string(name);
    for (char *letter = key; *letter != '\0'; letter++) {
        if (*letter == '-' || *letter == ' ')
            *letter = '_';
        else if (folds_case)
            *letter = (char)tolower((uint8_t)*letter);
    }
    return key;
}

static bool claim(NameTable *table, const char *name, bool folds_case, size_t position)
{
    char *key = key_of(name, folds_case);
    size_t *value = name_table_at(table, key, strlen(key));
    free(key);
    if (*value == 0)
        *value = position;
    return *value == position;
}

void icon_index_add(IconIndex *index, const char *name, uint32_t code, IconKind kind)
{
    if (*name == '\0' || !claim(&index->by_name, name, false, index->count + 1))
        return;
    claim(&index->any_case, name, true, index->count + 1);
    *APPEND(index->entries, index->count) = (IconEntry){mem_string(name), code, kind};
}

static size_t position_in(const NameTable *table, const char *name, bool folds_case)
{
    char *key = key_of(name, folds_case);
    const size_t position = name_table_get(table, key, strlen(key));
    free(key);
    return position;
}

const IconEntry *icon_index_find(const IconIndex *index, const char *name)
{
    size_t position = position_in(&index->by_name, name, false);
    if (position == 0)
        position = position_in(&index->any_case, name, true);
    return position != 0 ? &index->entries[position - 1] : NULL;
}

size_t icon_index_count_nameless(const IconIndex *index)
{
    bool *is_named = mem_alloc(CODE_MAX + 1, sizeof(bool));
    for (size_t i = 0; i < index->count; i++)
        if (index->entries[i].code <= CODE_MAX)
            is_named[index->entries[i].code] |= index->entries[i].kind == ICON_NAMED;
    size_t count = 0;
    for (size_t i = 0; i < index->count; i++) {
        const uint32_t code = index->entries[i].code;
        count += code <= CODE_MAX && is_private_use(code) && !is_named[code] &&
                 index->entries[i].kind == ICON_UNLISTED;
    }
    free(is_named);
    return count;
}

typedef struct {
    const char *name;
    size_t distance;
    size_t edits;
} Likeness;

static int compare_likeness(const void *left, const void *right)
{
    const Likeness *a = left;
    const Likeness *b = right;
    if (a->distance != b->distance)
        return a->distance > b->distance ? 1 : -1;
    if (a->edits != b->edits)
        return a->edits > b->edits ? 1 : -1;
    return strcmp(a->name, b->name);
}

static bool holds(const char *whole, const char *part)
{
    return strlen(part) >= SHORTEST_PART && strstr(whole, part) != NULL;
}

/* Names are alike if no more than half of the longer one's letters must be edited. */
static bool are_alike(const char *a, const char *b, size_t edits)
{
    return 2 * edits <= MAX(strlen(a), strlen(b));
}

void icon_index_add_nearest(Buffer *out, const IconIndex *index, const char *name)
{
    char *wanted = key_of(name, true);
    Likeness *list = mem_alloc(index->count, sizeof(Likeness));
    size_t count = 0;
    for (size_t i = 0; i < index->count; i++) {
        if (index->entries[i].kind != ICON_NAMED)
            continue;
        char *key = key_of(index->entries[i].name, true);
        const size_t edits = name_edits(wanted, key);
        const bool is_part = holds(key, wanted) || holds(wanted, key);
        if (is_part || are_alike(wanted, key, edits))
            list[count++] = (Likeness){index->entries[i].name,
                                       is_part ? MIN(edits, EDITS_TO_A_PART) : edits, edits};
        free(key);
    }
    qsort(list, count, sizeof(Likeness), compare_likeness);
    for (size_t i = 0; i < MIN(count, NEAREST_COUNT); i++)
        buffer_printf(out, "%s%s", i == 0 ? "" : ", ", list[i].name);
    free(list);
    free(wanted);
}

void icon_index_free(IconIndex *index)
{
    for (size_t i = 0; i < index->count; i++)
        free(index->entries[i].name);
    free(index->entries);
    name_table_free(&index->by_name);
    name_table_free(&index->any_case);
    *index = (IconIndex){0};
}
