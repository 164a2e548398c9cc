#include "cli/patterns.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/names.h"
#include "core/path.h"
#include "core/utf8.h"

bool is_pattern(const Host *host, const char *path)
{
    return strpbrk(path, "*?") != NULL && host->kind_of(host->user, path) == PATH_MISSING;
}

static bool matches(const char *pattern, const char *name)
{
    /* As in a shell, a wildcard skips hidden files, such as the "._" twins that macOS leaves.
     * Excel keeps a "~$" twin of each open workbook. */
    if ((*name == '.' || strncmp(name, "~$", 2) == 0) && *pattern != *name)
        return false;
    const char *after_star = NULL;
    const char *star_end = NULL;
    while (*name != '\0') {
        if (*pattern == '*') {
            after_star = ++pattern;
            star_end = name;
        } else if (*pattern == '?') {
            pattern++;
            utf8_next(&name);
        } else if (tolower((uint8_t)*pattern) == tolower((uint8_t)*name)) {
            pattern++;
            name++;
        } else if (after_star != NULL) {
            /* The last star takes one character more. */
            utf8_next(&star_end);
            pattern = after_star;
            name = star_end;
        } else {
            return false;
        }
    }
    return pattern[strspn(pattern, "*")] == '\0';
}

/* Appends the files, or with `wants_folders` the folders, in `folder` whose names match. */
static void add_matches(const Host *host, const char *folder, const char *pattern,
                        bool wants_folders, NameList *paths)
{
    NameList names = {0};
    host->list_folder(host->user, *folder == '\0' ? "." : folder, &names);
    for (size_t i = 0; i < names.count; i++) {
        if (!matches(pattern, names.items[i]))
            continue;
        char *path = string_printf("%s%s", folder, names.items[i]);
        if (host->kind_of(host->user, path) == (wants_folders ? PATH_FOLDER : PATH_REGULAR))
            *APPEND(paths->items, paths->count) =
                string_printf("%s%s", path, wants_folders ? "/" : "");
        free(path);
    }
    name_list_free(&names);
}

/* `path` may end in a slash, and then stands for folders. */
static void expand(const Host *host, const char *path, NameList *paths)
{
    const size_t length = strlen(path);
    const bool wants_folders = path_base(path) == path + length;
    char *own = mem_substring(path, length - wants_folders);
    char *folder = path_beside(own, "");
    NameList folders = {0};
    if (is_pattern(host, folder))
        expand(host, folder, &folders);
    else
        *APPEND(folders.items, folders.count) = mem_string(folder);
    for (size_t i = 0; i < folders.count; i++)
        add_matches(host, folders.items[i], path_base(own), wants_folders, paths);
    name_list_free(&folders);
    free(folder);
    free(own);
}

static int compare_names(const void *left, const void *right)
{
    return name_compare(*(char *const *)left, *(char *const *)right);
}

void pattern_expand(const Host *host, const char *pattern, NameList *files)
{
    const size_t first = files->count;
    expand(host, pattern, files);
    if (files->count > first)
        qsort(files->items + first, files->count - first, sizeof *files->items, compare_names);
}
