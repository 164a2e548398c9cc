#include "cli/depfile.h"

#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/path.h"

static bool add_escaped(Buffer *out, const char *path)
{
    if (strpbrk(path, "\n\r\t;=|") != NULL || path[strlen(path) - 1] == '\\')
        return diag_error(IN_FILE(path), "a depfile cannot hold this name; rename the file");
    /* On Windows, Make and Ninja know a drive's colon, and not all versions take it escaped. */
    buffer_add(out, path, path_drive_size(path));
    size_t backslashes = 0;
    for (const char *letter = path + path_drive_size(path); *letter != '\0'; letter++) {
        if (strchr(" #:", *letter) != NULL)
            for (size_t i = 0; i <= backslashes; i++)
                buffer_add_byte(out, '\\');
        else if (*letter == '$')
            buffer_add_byte(out, '$');
        buffer_add_byte(out, (uint8_t)*letter);
        backslashes = *letter == '\\' ? backslashes + 1 : 0;
    }
    return true;
}

/* With forward slashes, since a backslash before a space or a # would escape it. */
static bool add_path(Buffer *out, const char *path)
{
    char *slashed = mem_string(path);
    path_use_slashes(slashed);
    const bool ok = add_escaped(out, slashed);
    free(slashed);
    return ok;
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* In order, and each once. */
static size_t list_inputs(const ReadFiles *inputs, const char **paths)
{
    size_t count = 0;
    for (size_t i = 0; i < inputs->count; i++)
        if (!inputs->items[i].is_standard_input)
            paths[count++] = inputs->items[i].path;
    qsort(paths, count, sizeof *paths, compare_paths);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (kept == 0 || strcmp(paths[kept - 1], paths[i]) != 0)
            paths[kept++] = paths[i];
    return kept;
}

static bool add_targets(Buffer *out, const OutputList *outputs, bool with_preview)
{
    bool ok = true;
    for (size_t i = 0; i < outputs->count; i++) {
        const Output *output = &outputs->items[i];
        const bool is_target = output->role == OUTPUT_NAMED || output->role == OUTPUT_IMPLIED ||
                               (output->role == OUTPUT_PREVIEW && (with_preview || out->size == 0));
        if (!is_target || os_is_stream(output->path))
            continue;
        buffer_add_text(out, out->size == 0 ? "" : " ");
        ok &= add_path(out, output->path);
    }
    return ok;
}

/* Ninja before 1.12 ends a name at any of these signs, and has no escape for them. */
static void warn_of_ninja(const char **paths, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const char *sign = strpbrk(paths[i], "'\"&?*<>^`");
        if (sign != NULL) {
            diag_warning(IN_FILE(paths[i]),
                         "Ninja may misread the %c in this name, and would then run lcdbmp on "
                         "every build; Make reads it right",
                         *sign);
            return;
        }
    }
}

bool depfile_add(OutputList *outputs, const char *path, const ReadFiles *inputs,
                 bool build_names_preview)
{
    Buffer *out = outputs_add(outputs, mem_string(path), OUTPUT_DEPFILE, KIND_RAW);
    bool ok = add_targets(out, outputs, build_names_preview);
    if (out->size == 0 && ok)
        return diag_error(IN_FILE(path),
                          "--depfile needs an output file as its target; add -o FILE");
    buffer_add_byte(out, ':');

    const char **paths = mem_alloc(inputs->count, sizeof *paths);
    const size_t count = list_inputs(inputs, paths);
    for (size_t i = 0; i < count; i++) {
        buffer_add_text(out, " \\\n  ");
        ok &= add_path(out, paths[i]);
    }
    buffer_add_byte(out, '\n');
    for (size_t i = 0; ok && i < count; i++) {
        buffer_add_byte(out, '\n');
        add_path(out, paths[i]);
        /* To Make a % starts a pattern rule, which counts only with a recipe, be it empty. */
        buffer_add_text(out, strchr(paths[i], '%') != NULL ? ":\n\t\n" : ":\n");
    }
    if (ok)
        warn_of_ninja(paths, count);
    free(paths);
    return ok && diag_error_count() == 0;
}
