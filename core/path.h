/* The parts of a path. These look only at its text. */
#ifndef CORE_PATH_H
#define CORE_PATH_H

#include <stddef.h>

/* 2 where the path starts with a drive, such as "C:", on Windows. Otherwise 0. */
size_t path_drive_size(const char *path);
/* Turns backslashes into slashes, on Windows; elsewhere they belong to the name. */
void path_use_slashes(char *path);
/* The part of a path after its last folder. */
const char *path_base(const char *path);
/* ".png", or "" where there is none. */
const char *path_extension(const char *path);
/* A file in the same folder as another. The caller frees it. */
char *path_beside(const char *path, const char *name);

#endif
