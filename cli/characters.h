/* Which characters and icons each input is asked for. */
#ifndef CLI_CHARACTERS_H
#define CLI_CHARACTERS_H

#include "cli/options.h"
#include "core/name_table.h"

/* The characters of each text, file and code page so far. Inputs that share one then share the work
 * and the warnings, and standard input can serve them all. Start from a host alone. */
typedef struct {
    const Host *host;
    NameTable positions; /* among the items, from 1 */
    CodeList *items;
    size_t count;
} CharacterLists;

/* Fills in the characters and icons of settings that have all their other options. */
bool characters_settle(CharacterLists *lists, const Stack *stack, Settings *settings);
void character_lists_free(CharacterLists *lists);

#endif
