/* The names under which --icons can find a font's glyphs. */
#ifndef FONTS_ICON_INDEX_H
#define FONTS_ICON_INDEX_H

#include <stdbool.h>

#include "core/buffer.h"
#include "core/name_table.h"

typedef enum {
    ICON_NAMED,
    ICON_UNLISTED, /* found, but not worth listing: "uniF2C9", or "fa-house" beside "house" */
    ICON_ABSENT    /* a stylesheet names it, but it is in another font of the set */
} IconKind;

typedef struct {
    char *name;
    uint32_t code;
    IconKind kind;
} IconEntry;

/* Start from {0}. */
typedef struct {
    IconEntry *entries;
    size_t count;
    NameTable by_name;  /* positions from 1 */
    NameTable any_case; /* the same, by the name in small letters */
} IconIndex;

/* A name keeps the first code that it is given. */
void icon_index_add(IconIndex *index, const char *name, uint32_t code, IconKind kind);
/* Hyphens, underscores and spaces count as the same. So do the two cases, unless the index has the
 * name in both. NULL where there is none. */
const IconEntry *icon_index_find(const IconIndex *index, const char *name);
/* How many icons have only a number for a name. */
size_t icon_index_count_nameless(const IconIndex *index);
/* Appends the few names that are most like this one, if any are, with commas between them. */
void icon_index_add_nearest(Buffer *out, const IconIndex *index, const char *name);
void icon_index_free(IconIndex *index);

#endif
