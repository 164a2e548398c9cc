/* All that a run may ask of the world outside. The program answers from the disk, and the tests
 * from memory. */
#ifndef CORE_HOST_H
#define CORE_HOST_H

#include "core/diag.h"
#include "core/names.h"
#include "core/source.h"

typedef struct {
    Source source;
    void (*release)(const Source *source); /* NULL where there is nothing to give back */
} LoadedFile;

typedef enum {
    PATH_MISSING,
    PATH_REGULAR,
    PATH_FOLDER,
    PATH_STREAM /* a device or a pipe */
} PathKind;

/* To be cast to its real type. */
typedef void (*AnyFunction)(void);

typedef struct {
    void *user;
    /* Loads an input, or "-" for standard input, or reports why it cannot. `path` must outlive the
     * file, and `named_at` is where the user wrote it. */
    bool (*load)(void *user, const char *path, Place named_at, LoadedFile *file);
    /* Appends the bytes of the file that an output would replace, if there is one. It may stop once
     * there are more than `most`. */
    void (*read_old_output)(void *user, const char *path, size_t most, Buffer *bytes);
    /* Whether an output is standard output, a device or a pipe. */
    bool (*is_stream)(void *user, const char *path);
    PathKind (*kind_of)(void *user, const char *path);
    /* Appends the names in a folder, in any order; none where it cannot be read. */
    void (*list_folder)(void *user, const char *folder, NameList *names);
    /* Whether `path`, with links followed, is in the folder that holds `file`, or below it. */
    bool (*is_in_folder_of)(void *user, const char *path, const char *file);
    /* Loads a shared library, such as "webp" in version 7, for the rest of the run, and gives one
     * of its functions. NULL where either is missing. */
    AnyFunction (*find_function)(const char *library, unsigned version, const char *name);
    bool shows_colour; /* on standard output */
} Host;

/* Takes over the bytes. */
LoadedFile file_of_buffer(const char *path, Buffer *bytes);

static inline void file_unload(LoadedFile *file)
{
    if (file->release != NULL)
        file->release(&file->source);
    *file = (LoadedFile){0};
}

#endif
