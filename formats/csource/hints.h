/* Searches for options that read an array whole. Each is tried as the user would give it. */
#ifndef FORMATS_CSOURCE_HINTS_H
#define FORMATS_CSOURCE_HINTS_H

#include "core/account.h"
#include "formats/csource/reading.h"
#include "formats/csource/sizes.h"

enum {
    MOST_HINTS = 3,
    HINT_BUDGET = 1 << 26 /* for one file: about a second */
};

typedef struct {
    Settings settings;
    Storage storage;
    uint64_t edges;
    CodeRange codes; /* of a font's frames; else zeros */
    bool is_upright; /* it is a font whose L looks like one */
} Hint;

/* The best, and then those that differ from it only by a mirror or a turn. */
typedef struct {
    Hint items[MOST_HINTS];
    size_t count;
} Hints;

/* Each try takes the array's bits off `budget`, and the search stops when that runs out. */
Hints hints_find(const CArray *array, const StatedSizes *sizes, const Settings *settings,
                 uint64_t *budget);
/* Whether the search finds a hint that looks far more like art than this reading does. */
bool looks_scrambled(const CArray *array, const StatedSizes *sizes, const Settings *settings,
                     const Storage *read, uint64_t *budget);

/* What a message must end with before it suggests what hints_find() gave. May be "". */
const char *hints_caveat(const Hints *hints);
/* Suggests what the hints change of the options given. `name` is for --array, or NULL. */
void hints_suggest(Entry *entry, const Hints *hints, const Settings *given, const char *name);

#endif
