#ifndef CLI_OS_WINDOWS_PATHS_H
#define CLI_OS_WINDOWS_PATHS_H

#include "cli/os_windows/win32.h"

enum {
    SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE
};

/* Absolute, and in the form that has no limit of 260 characters. The caller frees it. */
wchar_t *system_path(const char *path);
bool path_is_device(const char *path);
/* Windows takes aux.png, in any folder, for the device AUX, which nobody means by it. */
bool path_is_reserved(const char *path);
/* NULL on failure. Folders can be opened too. */
HANDLE open_path(const char *path, DWORD access, DWORD sharing, DWORD disposition);

#endif
