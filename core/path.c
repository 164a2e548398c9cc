#include "core/path.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "core/buffer.h"

#if defined(_WIN32) || defined(__CYGWIN__)
#define HAS_WINDOWS_PATHS true
#else
#define HAS_WINDOWS_PATHS false
#endif

size_t path_drive_size(const char *path)
{
    return HAS_WINDOWS_PATHS && isalpha((uint8_t)path[0]) && path[1] == ':' ? 2 : 0;
}

static bool is_separator(char sign)
{
    return sign == '/' || (HAS_WINDOWS_PATHS && sign == '\\');
}

void path_use_slashes(char *path)
{
    for (; *path != '\0'; path++)
        if (is_separator(*path))
            *path = '/';
}

const char *path_base(const char *path)
{
    const char *base = path + path_drive_size(path);
    for (; *path != '\0'; path++)
        if (is_separator(*path))
            base = path + 1;
    return base;
}

const char *path_extension(const char *path)
{
    const char *base = path_base(path);
    const char *dot = strrchr(base, '.');
    return dot == NULL ? base + strlen(base) : dot;
}

char *path_beside(const char *path, const char *name)
{
    return string_printf("%.*s%s", (int)(path_base(path) - path), path, name);
}
