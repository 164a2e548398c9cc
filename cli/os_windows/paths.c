#include "cli/os_windows/paths.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "core/memory.h"
#include "core/path.h"

/* After the first, a path may be of any length. The second starts the name of a device. */
#define LONG_PATH  L"\\\\?\\"
#define DEVICE     L"\\\\.\\"
#define LONG_SHARE LONG_PATH L"UNC\\"

enum {
    LONGEST_PATH = 32768
};

static bool starts_with(const wchar_t *text, const wchar_t *start)
{
    return wcsncmp(text, start, wcslen(start)) == 0;
}

wchar_t *system_path(const char *path)
{
    wchar_t *given = to_wide(strcmp(path, "/dev/null") == 0 ? "NUL" : path);
    wchar_t full[LONGEST_PATH];
    const DWORD length = GetFullPathNameW(given, LONGEST_PATH, full, NULL);
    if (length == 0 || length >= LONGEST_PATH)
        return given;
    free(given);
    const bool is_ready = starts_with(full, LONG_PATH) || starts_with(full, DEVICE);
    const bool is_share = !is_ready && starts_with(full, L"\\\\");
    wchar_t *whole = mem_alloc(COUNT_OF(LONG_SHARE) + length, sizeof *whole);
    if (!is_ready)
        wcscpy(whole, is_share ? LONG_SHARE : LONG_PATH);
    return wcscat(whole, is_share ? full + 2 : full);
}

bool path_is_device(const char *path)
{
    wchar_t *whole = system_path(path);
    const bool found = starts_with(whole, DEVICE);
    free(whole);
    return found;
}

bool path_is_reserved(const char *path)
{
    return *path_extension(path) != '\0' && strncmp(path, "\\\\.\\", 4) != 0 &&
           path_is_device(path);
}

HANDLE open_path(const char *path, DWORD access, DWORD sharing, DWORD disposition)
{
    if (path_is_reserved(path)) {
        win32_fail_with(ERROR_BAD_DEVICE);
        return NULL;
    }
    wchar_t *whole = system_path(path);
    HANDLE handle =
        CreateFileW(whole, access, sharing, NULL, disposition, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    const bool ok = win32_checked(handle != INVALID_HANDLE_VALUE);
    free(whole);
    return ok ? handle : NULL;
}

/* As users write it, but with forward slashes. */
static char *plain_path(const wchar_t *whole)
{
    const bool is_share = starts_with(whole, LONG_SHARE);
    const wchar_t *prefix = starts_with(whole, LONG_PATH) ? LONG_PATH : L"";
    char *rest = to_utf8(whole + wcslen(is_share ? LONG_SHARE : prefix));
    char *path = string_printf("%s%s", is_share ? "//" : "", rest);
    free(rest);
    path_use_slashes(path);
    return path;
}

/* NULL where the path is missing, or its drive cannot tell. */
static char *final_path(const char *path)
{
    HANDLE handle = open_path(path, 0, SHARE_ALL, OPEN_EXISTING);
    if (handle == NULL)
        return NULL;
    wchar_t whole[LONGEST_PATH];
    const DWORD length = GetFinalPathNameByHandleW(handle, whole, LONGEST_PATH, 0);
    CloseHandle(handle);
    return length != 0 && length < LONGEST_PATH ? plain_path(whole) : NULL;
}

char *os_resolve(const char *path)
{
    if (path_is_device(path))
        return mem_string(path);
    wchar_t *whole = system_path(path);
    char *full = plain_path(whole);
    free(whole);
    /* The longest start of the path that exists. */
    for (size_t length = strlen(full); length > 0; length--) {
        if (full[length] != '\0' && full[length - 1] != '/')
            continue;
        char *start = mem_substring(full, length);
        char *real = final_path(start);
        free(start);
        if (real == NULL)
            continue;
        const bool needs_slash = full[length] != '\0' && *path_base(real) != '\0';
        char *resolved = string_printf("%s%s%s", real, needs_slash ? "/" : "", full + length);
        free(real);
        free(full);
        return resolved;
    }
    return full;
}

int os_compare_paths(const char *a, const char *b)
{
    wchar_t *wide_a = to_wide(a);
    wchar_t *wide_b = to_wide(b);
    const int order = CompareStringOrdinal(wide_a, -1, wide_b, -1, TRUE) - CSTR_EQUAL;
    free(wide_b);
    free(wide_a);
    return order;
}
