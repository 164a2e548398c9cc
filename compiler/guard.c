#include "compiler/guard.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/name_table.h"
#include "core/text.h"
#include "formats/csource/hints.h"
#include "formats/zip/zip_read.h"

#define EXPORTED_TAB "xl/worksheets/sheet1.xml"

enum {
    LONGEST_PREFIX = 16 /* that a target puts before a name */
};

static const char *const c_extensions[] = {".h", ".c", ".hpp", ".cpp"};

static bool keep_start(void *start, const uint8_t *bytes, size_t size)
{
    if (((Buffer *)start)->size < MARK_WITHIN_BYTES)
        buffer_add(start, bytes, size);
    return true;
}

static bool is_own_work(const Source *file)
{
    if (!SOURCE_HAS(file, 0, "PK\3\4"))
        return has_own_mark(file);
    Buffer tab = {0};
    Zip *zip = zip_open(file);
    const bool is_own = zip != NULL && zip_has(zip, EXPORTED_TAB) &&
                        zip_stream(zip, EXPORTED_TAB, keep_start, &tab) &&
                        has_own_mark(&(Source){file->path, tab.bytes, tab.size});
    if (zip != NULL)
        zip_close(zip);
    buffer_free(&tab);
    return is_own;
}

/* Leaves the buffer empty unless the file is someone else's. */
static void read_other_work(const Host *host, const char *path, Buffer *old)
{
    if (host->read_old_output(host->user, path, old) &&
        is_own_work(&(Source){path, old->bytes, old->size}))
        buffer_free(old);
}

bool holds_other_work(const Host *host, const char *path)
{
    Buffer old = {0};
    read_other_work(host, path, &old);
    const bool is_other = old.size != 0;
    buffer_free(&old);
    return is_other;
}

static bool is_c(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(c_extensions); i++)
        if (strcasecmp(path_extension(path), c_extensions[i]) == 0)
            return true;
    return false;
}

static void add_array_names(const Output *output, NameTable *names)
{
    CFile file;
    if (c_file_parse(&(Source){output->path, output->bytes.bytes, output->bytes.size}, NULL, &file))
        for (size_t i = 0; i < file.array_count; i++)
            *name_table_at(names, file.arrays[i].name, strlen(file.arrays[i].name)) = 1;
    c_file_free(&file);
}

/* The end of the array's name that, as a picture's name, gives that array again; else all of it.
 * The caller frees it. */
static char *name_that_gives(const char *array_name, const Target *target)
{
    const size_t length = strlen(array_name);
    for (size_t start = 0; start < MIN(length, LONGEST_PREFIX); start++) {
        Packed packed;
        packed_init(&packed, &(Asset){.label = (char *)array_name + start}, "lcd");
        char *given = target_array_name(target, &packed, packed_add_table(&packed, TABLE_DATA));
        const bool is_same = strcmp(given, array_name) == 0;
        free(given);
        packed_free(&packed);
        if (is_same)
            return mem_string(array_name + start);
    }
    return mem_string(array_name);
}

static void report_lost_array(const CFile *file, const CArray *array, const Target *target,
                              uint64_t *budget)
{
    Buffer path = {0};
    add_shell_word(&path, file->path);
    Entry *entry = account_error(
        AT_LINE(file->path, array->line),
        "lcdbmp did not write this file, and replacing it would lose the array %s; choose another "
        "name with -o, or save the array as art, check that it looks right, and add that to the "
        "inputs: lcdbmp %s",
        array->name, buffer_text(&path));
    buffer_free(&path);
    entry_completes_command(entry);

    const StatedSizes sizes = sizes_stated(file, array);
    Hints hints = {0};
    if (array->count != 0 && array->problem == NULL)
        hints = hints_find(array, &sizes, &(Settings){.layout = target->layout}, budget);
    hints.count = MIN(hints.count, 1);
    hints_suggest(entry, &hints, &(Settings){0}, array->name);
    char *name = name_that_gives(array->name, target);
    entry_suggest(entry, "name", "%s", name);
    entry_suggest(entry, "output", "%s.png", name);
    free(name);
}

/* An array may move to any C file of this run. */
static bool keeps_every_array(const Source *old, const Target *target, const OutputList *outputs)
{
    NameTable kept = {0};
    for (size_t i = 0; i < outputs->count; i++)
        if (is_c(outputs->items[i].path))
            add_array_names(&outputs->items[i], &kept);
    CFile file;
    uint64_t budget = HINT_BUDGET;
    bool ok = c_file_parse(old, NULL, &file);
    for (size_t i = 0; i < file.array_count; i++) {
        const CArray *array = &file.arrays[i];
        if (name_table_get(&kept, array->name, strlen(array->name)) == 0) {
            report_lost_array(&file, array, target, &budget);
            ok = false;
        }
    }
    c_file_free(&file);
    name_table_free(&kept);
    return ok;
}

static bool is_harmless(const Host *host, const Target *target, const OutputList *outputs,
                        const Output *output)
{
    const bool is_named = output->role == OUTPUT_NAMED || output->role == OUTPUT_PREVIEW;
    const bool is_raw =
        !has_own_mark(&(Source){output->path, output->bytes.bytes, output->bytes.size}) &&
        strcasecmp(path_extension(output->path), ".xlsx") != 0;
    if (host->is_stream(host->user, output->path) || (is_named ? !is_c(output->path) : is_raw))
        return true;
    Buffer old = {0};
    read_other_work(host, output->path, &old);
    const Source file = {output->path, old.bytes, old.size};
    bool ok = old.size == 0 || !is_c(output->path) || keeps_every_array(&file, target, outputs);
    if (old.size != 0 && !is_named)
        ok = diag_error(IN_FILE(output->path),
                        "an output goes here, but lcdbmp did not write this file; "
                        "move or delete it, or choose another place with -o");
    buffer_free(&old);
    return ok;
}

bool outputs_are_harmless(const Host *host, const Target *target, const OutputList *outputs)
{
    bool ok = true;
    for (size_t i = 0; i < outputs->count; i++)
        ok &= is_harmless(host, target, outputs, &outputs->items[i]);
    return ok;
}
