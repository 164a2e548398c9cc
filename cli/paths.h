/* Paths of files that may not exist yet. */
#ifndef CLI_PATHS_H
#define CLI_PATHS_H

#include <stdbool.h>

/* Absolute, with links followed as far as it exists, so that two names of one file come out the
 * same. The caller frees it. */
char *path_resolve(const char *path);
/* Makes the folders that lead to a file. On failure errno says why. */
bool path_make_folders(const char *path);
/* A file in the same folder as another. The caller frees it. */
char *path_beside(const char *path, const char *name);

#endif
