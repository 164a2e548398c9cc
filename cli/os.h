/* The one layer over the operating system. A port is one more folder that defines these, with a
 * file for each heading here.
 *
 * Paths are UTF-8, and so are main()'s arguments. After a failure, os_error() says why. */
#ifndef CLI_OS_H
#define CLI_OS_H

#include "core/host.h"

/* Paths. */

/* Absolute, with forward slashes, and with links followed as far as it exists, so that two names of
 * one file come out the same. The caller frees it. */
char *os_resolve(const char *path);
/* As strcmp(), but blind to case on Windows. */
int os_compare_paths(const char *a, const char *b);

/* Reading. */

/* Two names of one file give the same volume and index. Some network drives have no index, and give
 * 0 for every file. */
typedef struct {
    PathKind kind;
    uint64_t volume;
    uint64_t index;
    uint64_t size;
    uint64_t stamp; /* changes when the file is written */
} FileInfo;

/* Follows links. */
FileInfo os_file_info(const char *path);
/* Appends the names in it, apart from "." and "..", and from files that Windows marks as hidden. */
bool os_list_folder(const char *folder, NameList *names);

typedef struct OsFile OsFile;

/* A NULL path is standard input. Gives NULL on failure. */
OsFile *os_open(const char *path, FileInfo *info);
/* Appends until the file ends or the buffer holds more than `most` bytes. */
bool os_read(OsFile *file, size_t most, Buffer *bytes);
/* Sets the bytes, size and release of `loaded`. False where the file must be read instead. */
bool os_map(OsFile *file, size_t size, LoadedFile *loaded);
void os_close(OsFile *file);

/* Writing. */

/* Whether the path is "-", or names a device or a pipe. */
bool os_is_stream(const char *path);
bool os_write_stream(const char *path, const Buffer *bytes);
/* Writes a new file that can replace `path` beside it, and makes any folders that lead there. Gives
 * that file's name, which the caller frees, or NULL. */
char *os_write_beside(const char *path, const Buffer *bytes);
/* In one step, so that `path` is never missing or half written. */
bool os_replace(const char *path, const char *replacement);
void os_remove(const char *path);
void os_print_error(const char *text);

/* The process. */

const char *os_error(void);
/* While they are held, an interrupt from the keyboard waits. */
void os_hold_interrupts(bool hold);
/* As Host's find_function. "webp" and 7 give libwebp.so.7, libwebp.7.dylib or libwebp-7.dll. */
AnyFunction os_find_function(const char *library, unsigned version, const char *name);

typedef enum {
    STREAM_OUTPUT,
    STREAM_ERRORS
} StandardStream;

/* Whether the stream is a terminal that follows escape sequences. */
bool os_is_terminal(StandardStream stream);
/* NULL where it is not set. */
const char *os_variable(const char *name);
/* From any start, and never going back. */
int64_t os_now_ms(void);
void os_sleep_ms(unsigned ms);

#endif
