#include "cli/characters.h"

#include <stdlib.h>
#include <string.h>

#include "cli/values.h"
#include "core/memory.h"
#include "fonts/recode.h"
#include "fonts/shaping.h"
#include "fonts/used_characters.h"

/* Whether the list is new, and so still to be filled. It is good until the next call. */
static bool find_list(CharacterLists *lists, const char *option, const char *value,
                      const char *encoding, CodeList **list)
{
    char *key = string_printf("%s\n%s\n%s", option, encoding != NULL ? encoding : "", value);
    size_t *position = name_table_at(&lists->positions, key, strlen(key));
    free(key);
    const bool is_new = *position == 0;
    if (is_new) {
        *APPEND(lists->items, lists->count) = (CodeList){0};
        *position = lists->count;
    }
    *list = &lists->items[*position - 1];
    return is_new;
}

static void add_list(CodeList *to, const CodeList *from)
{
    for (size_t i = 0; i < from->count; i++)
        *APPEND(to->ranges, to->count) = from->ranges[i];
}

static bool read_file(const Host *host, const Assignment *assignment, const char *encoding,
                      CodeList *list)
{
    LoadedFile file;
    if (!host->load(host->user, assignment->value, assignment->place, &file))
        return false;
    const bool ok = characters_add_from(list, &file.source, encoding);
    file_unload(&file);
    return ok;
}

/* --chars or --chars-from */
static bool add_text(CharacterLists *lists, const Assignment *assignment, Settings *settings)
{
    const bool is_file = assignment->option->kind == VALUE_CHARACTER_FILE;
    const char *encoding = is_file ? USED(settings, encoding) : NULL;
    CodeList *list = NULL;
    if (find_list(lists, assignment->option->name, assignment->value, encoding, &list)) {
        if (is_file ? !read_file(lists->host, assignment, encoding, list)
                    : !characters_add(list, assignment->value))
            return false;
        shaping_report_needs(list, is_file ? IN_FILE(assignment->value) : assignment->place);
    }
    add_list(&settings->characters, list);
    return true;
}

static bool add_layer(CharacterLists *lists, const Layer *layer, Settings *settings)
{
    bool ok = true;
    for (size_t i = 0; ok && layer != NULL && i < layer->count; i++) {
        const Assignment *assignment = &layer->items[i];
        const ValueKind kind = assignment->option->kind;
        if (kind == VALUE_CHARACTERS || kind == VALUE_CHARACTER_FILE)
            ok = add_text(lists, assignment, settings);
        else if (option_names_characters(assignment->option))
            ok = value_store(assignment, settings);
    }
    return ok;
}

static bool add_codepage(CharacterLists *lists, Settings *settings)
{
    CodeList *list = NULL;
    if (find_list(lists, "codepage", settings->codepage, NULL, &list) &&
        !codepage_add_characters(settings->codepage, NOWHERE, list))
        return false;
    add_list(&settings->characters, list);
    settings->characters_are_unasked = true;
    return true;
}

static bool names_any(const Settings *settings)
{
    return settings->characters.count != 0 || settings->icons.count != 0;
}

/* The strongest layer that names any gives them all. Without characters, a code page gives its own,
 * unless the font is one of icons alone. */
bool characters_settle(CharacterLists *lists, const Stack *stack, Settings *settings)
{
    for (size_t k = LAYERS_AN_INPUT; k-- > 0 && !names_any(settings);)
        if (!add_layer(lists, stack->layers[k], settings))
            return false;
    const bool has_only_icons = settings->icons.count != 0 && settings->merge == NULL;
    if (settings->codepage == NULL || settings->characters.count != 0 || has_only_icons)
        return true;
    return add_codepage(lists, settings);
}

void character_lists_free(CharacterLists *lists)
{
    for (size_t i = 0; i < lists->count; i++)
        free(lists->items[i].ranges);
    free(lists->items);
    name_table_free(&lists->positions);
}
