/* Joins embedded C files into one, each after the files that it includes. */
#ifndef FORMATS_FIRMWARE_JOIN_H
#define FORMATS_FIRMWARE_JOIN_H

#include "core/buffer.h"
#include "core/source.h"

typedef struct {
    const Source *files; /* EmbeddedFiles */
    Buffer includes;     /* of system headers, which go first and outside extern "C" */
    Buffer body;
    Buffer joined; /* the paths so far, one a line */
} Join;

/* Adds a file, less its include guard, unless it has been added before. */
void join_file(Join *join, const char *path);

/* A part is a file, or a folder with all that is below it. NULL ends a list of parts. */
#define PARTS(...) ((const char *const[]){__VA_ARGS__, NULL})
bool is_in_part(const Source *file, const char *part, const char *extension);
/* Adds the files of each part in turn that have this extension. */
void join_parts(Join *join, const char *const *parts, const char *extension);

/* Drops the text so far. Its files still count as added, as those of a header that is included. */
void join_restart(Join *join);
void join_free(Join *join);

#endif
