#include "cli/os_windows/paths.h"

#include <stdlib.h>
#include <wchar.h>

#include "core/memory.h"
#include "core/path.h"

enum {
    CHUNK_BYTES = 1 << 16
};

struct OsFile {
    HANDLE handle;
    bool is_standard_input;
};

static uint64_t joined(DWORD high, DWORD low)
{
    return (uint64_t)high << 32 | low;
}

static FileInfo info_of(HANDLE handle)
{
    BY_HANDLE_FILE_INFORMATION found;
    if (GetFileType(handle) != FILE_TYPE_DISK || !GetFileInformationByHandle(handle, &found))
        return (FileInfo){.kind = PATH_STREAM};
    return (FileInfo){
        .kind = found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? PATH_FOLDER : PATH_REGULAR,
        .volume = found.dwVolumeSerialNumber,
        .index = joined(found.nFileIndexHigh, found.nFileIndexLow),
        .size = joined(found.nFileSizeHigh, found.nFileSizeLow),
        .stamp = joined(found.ftLastWriteTime.dwHighDateTime, found.ftLastWriteTime.dwLowDateTime)};
}

FileInfo os_file_info(const char *path)
{
    /* Opening a pipe would use up its connection. */
    if (path_is_device(path))
        return (FileInfo){.kind = path_is_reserved(path) ? PATH_MISSING : PATH_STREAM};
    HANDLE handle = open_path(path, 0, SHARE_ALL, OPEN_EXISTING);
    if (handle == NULL)
        return (FileInfo){.kind = PATH_MISSING};
    const FileInfo info = info_of(handle);
    CloseHandle(handle);
    return info;
}

bool os_list_folder(const char *folder, NameList *names)
{
    char *all = string_printf("%s%s*", folder, *path_base(folder) != '\0' ? "/" : "");
    wchar_t *pattern = system_path(all);
    WIN32_FIND_DATAW entry;
    HANDLE listing = FindFirstFileW(pattern, &entry);
    const bool ok = win32_checked(listing != INVALID_HANDLE_VALUE);
    free(pattern);
    free(all);
    if (!ok)
        return false;
    do {
        const bool is_hidden = entry.dwFileAttributes & FILE_ATTRIBUTE_HIDDEN;
        if (!is_hidden && wcscmp(entry.cFileName, L".") != 0 && wcscmp(entry.cFileName, L"..") != 0)
            *APPEND(names->items, names->count) = to_utf8(entry.cFileName);
    } while (FindNextFileW(listing, &entry));
    FindClose(listing);
    return true;
}

OsFile *os_open(const char *path, FileInfo *info)
{
    /* Excel keeps a workbook open for writing, so only a reader that allows that gets in. */
    const OsFile file = {path == NULL ? GetStdHandle(STD_INPUT_HANDLE)
                                      : open_path(path, GENERIC_READ, SHARE_ALL, OPEN_EXISTING),
                         path == NULL};
    if (file.handle == NULL && path != NULL)
        return NULL;
    *info = info_of(file.handle);
    return mem_copy(&file, 1, sizeof file);
}

bool os_read(OsFile *file, size_t most, Buffer *bytes)
{
    if (info_of(file->handle).kind == PATH_FOLDER)
        return win32_fail_with(IS_A_FOLDER);
    uint8_t chunk[CHUNK_BYTES];
    for (DWORD size = 1; size != 0 && bytes->size <= most;) {
        if (!win32_checked(ReadFile(file->handle, chunk, sizeof chunk, &size, NULL)))
            return win32_last_error() == ERROR_BROKEN_PIPE ||
                   win32_last_error() == ERROR_HANDLE_EOF;
        buffer_add(bytes, chunk, size);
    }
    return true;
}

static void unmap(const Source *source)
{
    UnmapViewOfFile(source->bytes);
}

bool os_map(OsFile *file, size_t size, LoadedFile *loaded)
{
    /* Standard input may have been read in part. */
    if (SetFilePointer(file->handle, 0, NULL, FILE_CURRENT) != 0)
        return false;
    HANDLE mapping = CreateFileMappingW(file->handle, NULL, PAGE_READONLY, 0, 0, NULL);
    if (mapping == NULL)
        return false;
    const void *map = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, size);
    CloseHandle(mapping);
    if (map != NULL)
        *loaded = (LoadedFile){{loaded->source.path, map, size}, unmap};
    return map != NULL;
}

void os_close(OsFile *file)
{
    if (!file->is_standard_input)
        CloseHandle(file->handle);
    free(file);
}
