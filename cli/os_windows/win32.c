#include "cli/os_windows/win32.h"

#include <stdlib.h>
#include <wchar.h>

#include "core/memory.h"

static DWORD last_error;

bool win32_checked(BOOL succeeded)
{
    if (!succeeded)
        last_error = GetLastError();
    return succeeded;
}

bool win32_fail_with(DWORD error)
{
    last_error = error;
    return false;
}

DWORD win32_last_error(void)
{
    return last_error;
}

wchar_t *to_wide(const char *text)
{
    const int size = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *wide = mem_alloc((size_t)size + 1, sizeof *wide);
    MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, size);
    return wide;
}

char *to_utf8(const wchar_t *wide)
{
    const int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
    char *text = mem_alloc((size_t)size + 1, 1);
    WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, size, NULL, NULL);
    return text;
}

const char *os_error(void)
{
    static const struct {
        DWORD error;
        const char *text;
    } causes[] = {
        {ERROR_FILE_NOT_FOUND, "No such file or directory"},
        {ERROR_PATH_NOT_FOUND, "No such file or directory"},
        {ERROR_DIRECTORY, "Not a directory"},
        {IS_A_FOLDER, "Is a directory"},
        {ERROR_ACCESS_DENIED, "Permission denied"},
        {ERROR_DISK_FULL, "No space left on device"},
        {ERROR_FILE_READ_ONLY, "the file is read-only"},
        {ERROR_SHARING_VIOLATION, "it is open in another program, such as Excel; close it there"},
        {ERROR_LOCK_VIOLATION, "it is locked by another program, such as Excel; close it there"},
        {ERROR_INVALID_NAME, "Windows does not allow this name"},
        {ERROR_BAD_DEVICE, "Windows keeps this name for a device; choose another"},
    };
    for (size_t i = 0; i < COUNT_OF(causes); i++)
        if (causes[i].error == last_error)
            return causes[i].text;
    static char *text;
    wchar_t wide[512];
    DWORD length = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, NULL,
                                  last_error, 0, wide, COUNT_OF(wide), NULL);
    while (length > 0 && wcschr(L". \r\n", wide[length - 1]) != NULL)
        wide[--length] = L'\0';
    free(text);
    return text = length > 0 ? to_utf8(wide) : string_printf("Windows error %lu", last_error);
}
