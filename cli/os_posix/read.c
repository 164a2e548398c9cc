#include "cli/os.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/memory.h"

enum {
    CHUNK_BYTES = 1 << 16
};

struct OsFile {
    int descriptor;
    bool is_standard_input;
};

/* The time of the last change of any kind also moves when a copy keeps its old date. */
static uint64_t stamp_of(const struct stat *status)
{
#ifdef __APPLE__
    const struct timespec changed = status->st_ctimespec;
#else
    const struct timespec changed = status->st_ctim;
#endif
    return (uint64_t)changed.tv_sec * 1000000000 + (uint64_t)changed.tv_nsec;
}

static FileInfo info_of(const struct stat *status)
{
    PathKind kind = S_ISDIR(status->st_mode) ? PATH_FOLDER : PATH_STREAM;
    if (S_ISREG(status->st_mode))
        kind = PATH_REGULAR;
    return (FileInfo){kind, (uint64_t)status->st_dev, status->st_ino, (uint64_t)status->st_size,
                      stamp_of(status)};
}

FileInfo os_file_info(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? info_of(&status) : (FileInfo){.kind = PATH_MISSING};
}

bool os_list_folder(const char *folder, NameList *names)
{
    DIR *listing = opendir(folder);
    if (listing == NULL)
        return false;
    for (const struct dirent *entry; (entry = readdir(listing)) != NULL;)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            *APPEND(names->items, names->count) = mem_string(entry->d_name);
    closedir(listing);
    return true;
}

OsFile *os_open(const char *path, FileInfo *info)
{
    const OsFile file = {path == NULL ? STDIN_FILENO : open(path, O_RDONLY), path == NULL};
    if (file.descriptor < 0)
        return NULL;
    struct stat status;
    *info =
        fstat(file.descriptor, &status) == 0 ? info_of(&status) : (FileInfo){.kind = PATH_STREAM};
    return mem_copy(&file, 1, sizeof file);
}

bool os_read(OsFile *file, size_t most, Buffer *bytes)
{
    uint8_t chunk[CHUNK_BYTES];
    while (bytes->size <= most) {
        const ssize_t size = read(file->descriptor, chunk, sizeof chunk);
        if (size <= 0)
            return size == 0;
        buffer_add(bytes, chunk, (size_t)size);
    }
    return true;
}

static void unmap(const Source *source)
{
    munmap((void *)source->bytes, source->size);
}

bool os_map(OsFile *file, size_t size, LoadedFile *loaded)
{
    /* Standard input may have been read in part. */
    if (lseek(file->descriptor, 0, SEEK_CUR) != 0)
        return false;
    const void *map = mmap(NULL, size, PROT_READ, MAP_PRIVATE, file->descriptor, 0);
    if ((intptr_t)map == -1)
        return false;
    *loaded = (LoadedFile){{loaded->source.path, map, size}, unmap};
    return true;
}

void os_close(OsFile *file)
{
    if (!file->is_standard_input)
        close(file->descriptor);
    free(file);
}
