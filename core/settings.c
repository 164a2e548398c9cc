#include "core/settings.h"

#include <stdlib.h>
#include <strings.h>

ChoiceNames layout_names = {"classic", "lsb", "msb", "page", NULL};
ChoiceNames input_layout_names = {"classic", "lsb", "msb", "page", "column", NULL};
ChoiceNames byte_order_names = {"little", "big", NULL};

unsigned choice_named(const char *const *names, const char *name)
{
    for (unsigned i = 0; names[i] != NULL; i++)
        if (strcasecmp(names[i], name) == 0)
            return i + 1;
    return 0;
}

void settings_free(Settings *settings)
{
    free(settings->characters.ranges);
    name_list_free(&settings->icons);
    name_list_free(&settings->axes);
}

uint64_t code_list_count(const CodeList *list)
{
    uint64_t count = 0;
    for (size_t i = 0; i < list->count; i++)
        count += list->ranges[i].last - list->ranges[i].first + 1;
    return count;
}
