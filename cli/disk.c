#include "cli/disk.h"

#include <stdlib.h>
#include <string.h>

#include "cli/terminal.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/path.h"

/* A large file is mapped, so that one which is refused by its header is never read. */
enum {
    MAP_FROM_BYTES = 1 << 20
};

static bool cannot_read(const char *path, Place named_at)
{
    if (named_at.file == NULL)
        return diag_error(IN_FILE(path), "cannot read it: %s", os_error());
    return diag_error(named_at, "cannot read %s: %s", path, os_error());
}

static bool read_whole(OsFile *opened, size_t most, Place named_at, LoadedFile *file)
{
    Buffer bytes = {0};
    const bool ok = (os_read(opened, most, &bytes) || cannot_read(file->source.path, named_at)) &&
                    limit_holds(IN_FILE(file->source.path),
                                "the number of bytes so far from this pipe", bytes.size, most);
    *file = file_of_buffer(file->source.path, &bytes);
    return ok;
}

static bool load_regular(OsFile *opened, uint64_t size, bool may_map, Place named_at,
                         LoadedFile *file)
{
    if (!limit_holds(IN_FILE(file->source.path), "the file's size in bytes", size,
                     LIMIT_FILE_BYTES))
        return false;
    return (may_map && size >= MAP_FROM_BYTES && os_map(opened, (size_t)size, file)) ||
           read_whole(opened, LIMIT_FILE_BYTES, named_at, file);
}

static bool load(void *user, const char *path, Place named_at, LoadedFile *file)
{
    ReadFiles *read_files = user;
    *file = (LoadedFile){0};
    const bool is_standard_input = strcmp(path, "-") == 0;
    if (is_standard_input && read_files->has_used_standard_input)
        return diag_error(named_at, "standard input can be read only once");
    read_files->has_used_standard_input |= is_standard_input;

    if (!is_standard_input)
        watch_add(&read_files->watch, path, WATCH_FILE);
    FileInfo info;
    OsFile *opened = os_open(is_standard_input ? NULL : path, &info);
    if (opened == NULL) {
        cannot_read(path, named_at);
        watch_add(&read_files->watch, path, WATCH_UNREADABLE_FILE);
        return false;
    }
    read_files->has_read_a_pipe |= info.kind == PATH_STREAM;
    file->source.path = is_standard_input ? "stdin" : path;
    if (info.kind == PATH_REGULAR)
        *APPEND(read_files->items, read_files->count) =
            (InputFile){mem_string(file->source.path), info, is_standard_input};
    const bool ok =
        info.kind == PATH_REGULAR
            ? load_regular(opened, info.size, !read_files->may_be_in_use, named_at, file)
            : read_whole(opened, LIMIT_STREAM_BYTES, named_at, file);
    os_close(opened);
    if (!ok)
        file_unload(file);
    return ok;
}

bool disk_read(const char *path, size_t most, Buffer *bytes)
{
    FileInfo info = os_file_info(path);
    OsFile *opened = info.kind == PATH_REGULAR && !os_is_stream(path) ? os_open(path, &info) : NULL;
    if (opened == NULL)
        return false;
    const bool ok = os_read(opened, most, bytes);
    os_close(opened);
    return ok;
}

static void read_old_output(void *user, const char *path, size_t most, Buffer *bytes)
{
    (void)user;
    disk_read(path, most, bytes);
}

static bool is_stream(void *user, const char *path)
{
    (void)user;
    return os_is_stream(path);
}

static PathKind kind_of(void *user, const char *path)
{
    (void)user;
    return os_file_info(path).kind;
}

/* A new file changes its folder's time, by which a build can tell that a pattern has grown. */
static void list_folder(void *user, const char *folder, NameList *names)
{
    ReadFiles *read_files = user;
    const size_t length = strlen(folder);
    const bool has_slash = length > path_drive_size(folder) + 1 && *path_base(folder) == '\0';
    watch_add(&read_files->watch, folder, WATCH_FOLDER);
    if (os_list_folder(folder, names))
        *APPEND(read_files->items, read_files->count) =
            (InputFile){mem_substring(folder, length - has_slash), os_file_info(folder), false};
}

static bool is_in_folder_of(void *user, const char *path, const char *file)
{
    (void)user;
    char *here = path_beside(file, ".");
    char *folder = os_resolve(here);
    char *resolved = os_resolve(path);
    const size_t length = strlen(folder);
    bool is_inside =
        strlen(resolved) >= length && (resolved[length] == '/' || *path_base(folder) == '\0');
    if (is_inside) {
        resolved[length] = '\0';
        is_inside = os_compare_paths(resolved, folder) == 0;
    }
    free(resolved);
    free(folder);
    free(here);
    return is_inside;
}

Host disk_host(ReadFiles *read_files)
{
    return (Host){.user = read_files,
                  .load = load,
                  .read_old_output = read_old_output,
                  .is_stream = is_stream,
                  .kind_of = kind_of,
                  .list_folder = list_folder,
                  .is_in_folder_of = is_in_folder_of,
                  .find_function = os_find_function,
                  .shows_colour = terminal_has_colour()};
}

void read_files_free(ReadFiles *read_files)
{
    for (size_t i = 0; i < read_files->count; i++)
        free(read_files->items[i].path);
    free(read_files->items);
    watch_free(&read_files->watch);
}
