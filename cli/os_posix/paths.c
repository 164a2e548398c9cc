#include "cli/os.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/memory.h"
#include "core/path.h"

enum {
    MOST_LINKS = 16
};

/* A link whose target does not exist yet is beyond realpath(). */
static char *follow_links(const char *path)
{
    char *end = mem_string(path);
    char target[PATH_MAX];
    ssize_t size = 0;
    for (int i = 0; i < MOST_LINKS && (size = readlink(end, target, sizeof target - 1)) > 0; i++) {
        target[size] = '\0';
        char *next = path_beside(target[0] == '/' ? "" : end, target);
        free(end);
        end = next;
    }
    return end;
}

static void add_step(Buffer *resolved, const char *step)
{
    if (strcmp(step, "..") == 0) {
        const char *slash = strrchr(buffer_text(resolved), '/');
        buffer_truncate(resolved, slash != NULL ? (size_t)(slash - buffer_text(resolved)) : 0);
    } else if (strcmp(step, ".") != 0) {
        buffer_printf(resolved, "/%s", step);
    }
}

char *os_resolve(const char *path)
{
    char *whole = follow_links(path);
    /* The longest start of the path that exists. */
    char *real = NULL;
    size_t length = strlen(whole) + 1;
    while (real == NULL && length-- > 0) {
        if (length != 0 && whole[length] != '\0' && whole[length - 1] != '/')
            continue;
        char *start = mem_substring(whole, length);
        real = realpath(length == 0 ? "." : start, NULL);
        free(start);
    }
    if (real == NULL)
        return whole;
    Buffer resolved = {0};
    buffer_add_text(&resolved, strcmp(real, "/") == 0 ? "" : real);
    char *rest = NULL;
    for (char *step = strtok_r(whole + length, "/", &rest); step != NULL;
         step = strtok_r(NULL, "/", &rest))
        add_step(&resolved, step);
    free(real);
    free(whole);
    return buffer_release(&resolved);
}

int os_compare_paths(const char *a, const char *b)
{
    return strcmp(a, b);
}
