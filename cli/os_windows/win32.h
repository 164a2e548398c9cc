/* What every call of Windows needs: text in UTF-16, and the cause of a failure. */
#ifndef CLI_OS_WINDOWS_WIN32_H
#define CLI_OS_WINDOWS_WIN32_H

#include "cli/os.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

enum {
    IS_A_FOLDER = 336 /* ERROR_DIRECTORY_NOT_SUPPORTED, which older headers lack */
};

/* Both keep the cause of a failure for os_error(). The first gives its argument, and the second
 * false. */
bool win32_checked(BOOL succeeded);
bool win32_fail_with(DWORD error);
DWORD win32_last_error(void);

/* The caller frees these. */
wchar_t *to_wide(const char *text);
char *to_utf8(const wchar_t *wide);

#endif
