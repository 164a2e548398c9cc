#include "cli/os_windows/paths.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "core/memory.h"
#include "core/path.h"

enum {
    CHUNK_BYTES = 1 << 16,
    CONSOLE_CHUNK = 8192,
    /* A virus scanner or an indexer holds a new file for a moment. */
    BUSY_TRIES = 20,
    BUSY_PAUSE_MS = 50
};

/* A console takes UTF-16, which shows right in whatever code page it is set to. */
static bool write_console(HANDLE console, const char *text)
{
    wchar_t *wide = to_wide(text);
    bool ok = true;
    DWORD written = 0;
    for (const wchar_t *next = wide; ok && *next != L'\0'; next += written) {
        DWORD count = (DWORD)wcsnlen(next, CONSOLE_CHUNK);
        count += IS_HIGH_SURROGATE(next[count - 1]);
        ok = win32_checked(WriteConsoleW(console, next, count, &written, NULL)) && written != 0;
    }
    free(wide);
    return ok;
}

/* A NUL follows the bytes. */
static bool write_all(HANDLE handle, const char *bytes, size_t size)
{
    DWORD mode = 0;
    if (GetConsoleMode(handle, &mode))
        return write_console(handle, bytes);
    DWORD written = 0;
    for (size_t done = 0; done < size; done += written) {
        const DWORD count = (DWORD)MIN(size - done, CHUNK_BYTES);
        if (!win32_checked(WriteFile(handle, bytes + done, count, &written, NULL)))
            return false;
    }
    return true;
}

static bool write_and_close(HANDLE handle, const Buffer *bytes)
{
    const bool ok = handle != NULL && write_all(handle, buffer_text(bytes), bytes->size);
    return handle != NULL && win32_checked(CloseHandle(handle)) && ok;
}

/* 0 for any other path. The names from Unix let one script serve both systems. */
static DWORD standard_stream_named(const char *path)
{
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0)
        return STD_OUTPUT_HANDLE;
    return strcmp(path, "/dev/stderr") == 0 ? STD_ERROR_HANDLE : 0;
}

bool os_is_stream(const char *path)
{
    return standard_stream_named(path) != 0 || (path_is_device(path) && !path_is_reserved(path));
}

bool os_write_stream(const char *path, const Buffer *bytes)
{
    const DWORD standard = standard_stream_named(path);
    if (standard != 0)
        return write_all(GetStdHandle(standard), buffer_text(bytes), bytes->size);
    /* Only under its other name, and open for reading too, is CON known as a console. */
    const bool is_console = os_compare_paths(path, "CON") == 0;
    return write_and_close(open_path(is_console ? "\\\\.\\CONOUT$" : path,
                                     GENERIC_WRITE | (is_console ? GENERIC_READ : 0), SHARE_ALL,
                                     OPEN_EXISTING),
                           bytes);
}

/* Those that cannot be made, such as a drive or a server, are left for the write to report. */
static void make_folders(const char *path)
{
    wchar_t *folder = system_path(path);
    for (wchar_t *slash = folder; (slash = wcschr(slash, L'\\')) != NULL; *slash++ = L'\\') {
        *slash = L'\0';
        if (GetFileAttributesW(folder) == INVALID_FILE_ATTRIBUTES)
            CreateDirectoryW(folder, NULL);
    }
    free(folder);
}

static bool should_try_again(int tries)
{
    const bool is_busy =
        win32_last_error() == ERROR_SHARING_VIOLATION || win32_last_error() == ERROR_ACCESS_DENIED;
    if (is_busy && tries < BUSY_TRIES)
        Sleep(BUSY_PAUSE_MS);
    return is_busy && tries < BUSY_TRIES;
}

/* Windows replaces no file that is open or read-only. To find that out before any output is in
 * place keeps the set whole. */
static bool can_be_replaced(const char *path)
{
    /* After a colon comes the name of a hidden part of the file. */
    if (strchr(path_base(path), ':') != NULL)
        return win32_fail_with(ERROR_INVALID_NAME);
    wchar_t *whole = system_path(path);
    const DWORD attributes = GetFileAttributesW(whole);
    free(whole);
    if (attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_READONLY))
        return win32_fail_with(ERROR_FILE_READ_ONLY);
    HANDLE handle = NULL;
    for (int tries = 1; (handle = open_path(path, DELETE, 0, OPEN_EXISTING)) == NULL; tries++)
        if (!should_try_again(tries))
            return win32_last_error() == ERROR_FILE_NOT_FOUND ||
                   win32_last_error() == ERROR_PATH_NOT_FOUND;
    CloseHandle(handle);
    return true;
}

char *os_write_beside(const char *path, const Buffer *bytes)
{
    static unsigned serial;
    if (!can_be_replaced(path))
        return NULL;
    make_folders(path);
    for (;;) {
        char *own = string_printf(".lcdbmp-%lu-%u", GetCurrentProcessId(), serial++);
        char *name = path_beside(path, own);
        free(own);
        HANDLE handle = open_path(name, GENERIC_WRITE, 0, CREATE_NEW);
        if (write_and_close(handle, bytes))
            return name;
        if (handle != NULL)
            os_remove(name);
        free(name);
        if (win32_last_error() != ERROR_FILE_EXISTS)
            return NULL;
    }
}

bool os_replace(const char *path, const char *replacement)
{
    wchar_t *to = system_path(path);
    wchar_t *from = system_path(replacement);
    bool ok = false;
    int tries = 0;
    do
        ok = win32_checked(MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING));
    while (!ok && should_try_again(++tries));
    free(from);
    free(to);
    return ok;
}

void os_remove(const char *path)
{
    wchar_t *whole = system_path(path);
    DeleteFileW(whole);
    free(whole);
}

void os_print_error(const char *text)
{
    write_all(GetStdHandle(STD_ERROR_HANDLE), text, strlen(text));
}
