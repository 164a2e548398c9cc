#include "cli/os.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/memory.h"
#include "core/path.h"

enum {
    NEW_FILE_MODE = 0666,
    NEW_FOLDER_MODE = 0777,
    MODE_BITS = 0777
};

static bool is_standard_output(const char *path)
{
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

/* The names of open descriptors count as streams even where they lead to a file. */
bool os_is_stream(const char *path)
{
    return is_standard_output(path) || strcmp(path, "/dev/stderr") == 0 ||
           strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0 ||
           os_file_info(path).kind == PATH_STREAM;
}

static bool write_and_close(int descriptor, const Buffer *bytes)
{
    if (descriptor < 0)
        return false;
    for (size_t done = 0; done < bytes->size;) {
        const ssize_t size = write(descriptor, bytes->bytes + done, bytes->size - done);
        if (size <= 0) {
            const int error = errno;
            close(descriptor);
            errno = error;
            return false;
        }
        done += (size_t)size;
    }
    return close(descriptor) == 0;
}

bool os_write_stream(const char *path, const Buffer *bytes)
{
    return write_and_close(
        is_standard_output(path) ? dup(STDOUT_FILENO) : open(path, O_WRONLY | O_APPEND), bytes);
}

static bool make_folders(const char *path)
{
    char *folder = mem_string(path);
    int error = 0;
    for (char *slash = folder;
         error == 0 && *slash != '\0' && (slash = strchr(slash + 1, '/')) != NULL;) {
        *slash = '\0';
        if (access(folder, F_OK) != 0 && mkdir(folder, NEW_FOLDER_MODE) != 0 && errno != EEXIST)
            error = errno;
        *slash = '/';
    }
    free(folder);
    errno = error;
    return error == 0;
}

static mode_t mode_for(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0)
        return status.st_mode & MODE_BITS;
    const mode_t mask = umask(0);
    umask(mask);
    return NEW_FILE_MODE & ~mask;
}

char *os_write_beside(const char *path, const Buffer *bytes)
{
    /* A write past the user's limit on file sizes then fails, instead of ending the program. */
    signal(SIGXFSZ, SIG_IGN);
    char *name = path_beside(path, ".lcdbmp-XXXXXX");
    const int descriptor = make_folders(path) ? mkstemp(name) : -1;
    if (descriptor >= 0) {
        fchmod(descriptor, mode_for(path));
        if (write_and_close(descriptor, bytes))
            return name;
        os_remove(name);
    }
    free(name);
    return NULL;
}

bool os_replace(const char *path, const char *replacement)
{
    return rename(replacement, path) == 0;
}

void os_remove(const char *path)
{
    const int error = errno;
    unlink(path);
    errno = error;
}

void os_print_error(const char *text)
{
    fputs(text, stderr);
}
