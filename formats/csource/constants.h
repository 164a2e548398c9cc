/* The whole numbers that a C file names. */
#ifndef FORMATS_CSOURCE_CONSTANTS_H
#define FORMATS_CSOURCE_CONSTANTS_H

#include "core/name_table.h"
#include "formats/csource/lexer.h"

typedef struct {
    int64_t value;
    bool is_certain; /* false once another branch of an #if has given it another value */
} Constant;

/* Start from {0}. The tables hold positions in `items`, from 1. */
typedef struct {
    Constant *items;
    size_t count;
    NameTable by_name;
    NameTable by_letters; /* in lower case and without underscores */
} Constants;

void constants_add(Constants *constants, Token name, int64_t value);
bool constants_has(const Constants *constants, Token name);
/* False where the name has no value, or more than one. */
bool constants_value(const Constants *constants, Token name, int64_t *value);
/* The first value of the name that is these two parts, or 0. With `is_loose`, case and underscores
 * do not count, and a name with several values gives 0. */
int64_t constants_find(const Constants *constants, const char *stem, size_t length,
                       const char *ending, bool is_loose);
void constants_free(Constants *constants);

#endif
