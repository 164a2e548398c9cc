#include "formats/firmware/join.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/path.h"

#define PROJECT_INCLUDE "#include \""
#define SYSTEM_INCLUDE  "#include <"

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool is_header(const char *path)
{
    return strcmp(path_extension(path), ".h") == 0;
}

/* Adds the line to a list, and returns false if it was there already. */
static bool add_once(Buffer *list, const char *line, size_t length)
{
    char *entry = string_printf("%.*s\n", (int)length, line);
    const bool is_new = strstr(buffer_text(list), entry) == NULL;
    if (is_new)
        buffer_add_text(list, entry);
    free(entry);
    return is_new;
}

static void add_line(Buffer *text, const char *line, size_t length)
{
    const bool after_blank =
        text->size < 2 || strcmp(buffer_text(text) + text->size - 2, "\n\n") == 0;
    if (length != 0 || !after_blank)
        buffer_printf(text, "%.*s\n", (int)length, line);
}

static void add_section(Join *join, const char *path, Buffer *text)
{
    add_line(text, "", 0);
    buffer_printf(&join->body, "/* ---- %s ---- */\n\n%s", path, buffer_text(text));
    buffer_free(text);
}

void join_file(Join *join, const char *path)
{
    const Source *file = source_find(join->files, path);
    assert(file != NULL);
    if (!add_once(&join->joined, path, strlen(path)))
        return;
    Buffer text = {0};
    bool after_guard = false;
    bool has_code = false;                /* which stays ahead of what is included below it */
    int depth = is_header(path) ? -1 : 0; /* of conditionals, not counting the guard */
    for (const char *line = (const char *)file->bytes; *line != '\0';) {
        const size_t length = strcspn(line, "\r\n");
        const bool opens = starts_with(line, "#if");
        depth += opens - starts_with(line, "#endif");
        const bool opens_guard = opens && depth == 0;
        const bool is_guard =
            opens_guard || after_guard || (depth < 0 && starts_with(line, "#endif"));
        after_guard = opens_guard;
        if (starts_with(line, PROJECT_INCLUDE)) {
            const char *name = line + strlen(PROJECT_INCLUDE);
            char *included = mem_substring(name, strcspn(name, "\""));
            if (has_code)
                add_section(join, path, &text);
            has_code = false;
            join_file(join, included);
            free(included);
        } else if (depth == 0 && starts_with(line, SYSTEM_INCLUDE)) {
            add_once(&join->includes, line, length);
        } else if (!is_guard && !starts_with(line, "/* clang-format ")) {
            add_line(&text, line, length);
            has_code = has_code || isalpha((unsigned char)*line);
        }
        line += length + (line[length] == '\r');
        line += *line == '\n';
    }
    add_section(join, path, &text);
}

bool is_in_part(const Source *file, const char *part, const char *extension)
{
    return starts_with(file->path, part) && strcmp(path_extension(file->path), extension) == 0;
}

void join_parts(Join *join, const char *const *parts, const char *extension)
{
    for (; *parts != NULL; parts++)
        for (const Source *file = join->files; file->path != NULL; file++)
            if (is_in_part(file, *parts, extension))
                join_file(join, file->path);
}

void join_restart(Join *join)
{
    buffer_free(&join->includes);
    buffer_free(&join->body);
}

void join_free(Join *join)
{
    join_restart(join);
    buffer_free(&join->joined);
}
