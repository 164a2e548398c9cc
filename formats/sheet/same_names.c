#include "formats/sheet/same_names.h"

#include <stdlib.h>
#include <string.h>

#include "core/name_table.h"
#include "core/names.h"

static size_t *entry_of(NameTable *table, const char *label)
{
    char *name = name_snake(label);
    size_t *entry = name_table_at(table, name, strlen(name));
    free(name);
    return entry;
}

void same_names_separate(Asset *assets, size_t count)
{
    NameTable owners = {0}; /* from 1 */
    NameTable suffixes = {0};
    for (size_t i = count; i-- > 0;)
        *entry_of(&owners, assets[i].label) = i + 1;
    for (size_t i = 0; i < count; i++) {
        const Asset *owner = &assets[*entry_of(&owners, assets[i].label) - 1];
        if (owner == &assets[i])
            continue;
        char *label = NULL;
        do {
            free(label);
            label = string_printf("%s_%zu", assets[i].label,
                                  ++*entry_of(&suffixes, assets[i].label) + 1);
        } while (*entry_of(&owners, label) != 0);
        *entry_of(&owners, label) = i + 1;
        diag_warning(asset_place(&assets[i]),
                     "the name '%s' is used at %s already, so this one becomes '%s'; rename one",
                     assets[i].label, owner->spot, label);
        free(assets[i].label);
        assets[i].label = label;
    }
    name_table_free(&owners);
    name_table_free(&suffixes);
}
