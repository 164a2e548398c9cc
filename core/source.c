#include "core/source.h"

#include <string.h>

bool source_has(const Source *source, size_t offset, const void *magic, size_t size)
{
    return offset <= source->size && size <= source->size - offset &&
           memcmp(source->bytes + offset, magic, size) == 0;
}

const Source *source_find(const Source *files, const char *path)
{
    for (; files->path != NULL; files++)
        if (strcmp(files->path, path) == 0)
            return files;
    return NULL;
}
