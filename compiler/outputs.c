#include "compiler/outputs.h"

#include <stdlib.h>

#include "core/memory.h"

Buffer *outputs_add(OutputList *list, char *path, OutputRole role, OutputKind kind)
{
    Output *output = APPEND(list->items, list->count);
    output->path = path;
    output->role = role;
    output->kind = kind;
    return &output->bytes;
}

Buffer *outputs_add_printed(OutputList *list)
{
    return outputs_add(list, mem_string("-"), OUTPUT_BESIDE, KIND_RAW);
}

void outputs_free(OutputList *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free(list->items[i].path);
        buffer_free(&list->items[i].bytes);
    }
    free(list->items);
}
