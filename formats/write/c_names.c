#include "formats/write/c_names.h"

#include <stdlib.h>
#include <string.h>

#include "formats/core/memory.h"
#include "formats/write/target.h"

typedef struct {
    char *text;
    size_t owner;
} Identifier;

typedef struct {
    Identifier *items;
    size_t count;
} Identifiers;

static void add(Identifiers *list, size_t owner, char *text)
{
    Identifier *identifier = APPEND(list->items, list->count);
    identifier->text = text;
    identifier->owner = owner;
}

static void add_all_of(Identifiers *list, const WriteJob *job, size_t owner)
{
    const Packed *packed = &job->items[owner].packed;
    if (packed->descriptor_type != NULL)
        add(list, owner, mem_string(packed->symbol));
    for (size_t i = 0; i < packed->table_count; i++)
        add(list, owner, job->target->array_name(packed, &packed->tables[i]));
    for (size_t i = 0; i < packed->fact_count; i++)
        add(list, owner, string_printf("%s_%s", packed->macro, packed->facts[i].name));
    for (size_t i = 0; i < packed->icon_count; i++)
        add(list, owner, string_printf("%s_ICON_%s", packed->macro, packed->icons[i].name));
}

static int compare(const void *left, const void *right)
{
    const Identifier *a = left;
    const Identifier *b = right;
    const int order = strcmp(a->text, b->text);
    return order != 0 ? order : (a->owner > b->owner) - (a->owner < b->owner);
}

static bool report_clash(const Packed *first, const Packed *second, const char *identifier)
{
    const bool are_fonts = first->kind == ASSET_FONT && second->kind == ASSET_FONT;
    return diag_error(packed_place(second),
                      "'%s' and '%s' (from %s%s%s) both define %s; rename one%s", second->label,
                      first->label, first->file, first->spot != NULL ? ":" : "",
                      first->spot != NULL ? first->spot : "", identifier,
                      are_fonts ? ", or join them with --merge" : "");
}

bool c_names_are_unique(const WriteJob *job)
{
    Identifiers list = {0};
    for (size_t i = 0; i < job->count; i++)
        add_all_of(&list, job, i);
    if (list.count > 1)
        qsort(list.items, list.count, sizeof(Identifier), compare);
    bool ok = true;
    for (size_t i = 1; ok && i < list.count; i++)
        if (strcmp(list.items[i - 1].text, list.items[i].text) == 0)
            ok = report_clash(&job->items[list.items[i - 1].owner].packed,
                              &job->items[list.items[i].owner].packed, list.items[i].text);
    for (size_t i = 0; i < list.count; i++)
        free(list.items[i].text);
    free(list.items);
    return ok;
}
