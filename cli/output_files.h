/* Puts finished outputs on disk: each whole or not at all, and none unless all could be written. */
#ifndef CLI_OUTPUT_FILES_H
#define CLI_OUTPUT_FILES_H

#include "cli/input_files.h"

typedef enum {
    OUTPUT_NAMED, /* by an option; a target of the depfile */
    OUTPUT_BESIDE,
    OUTPUT_DEPFILE,
} OutputRole;

typedef struct {
    char *path; /* "-" is standard output */
    Buffer bytes;
    OutputRole role;
} Output;

typedef struct {
    Output *items;
    size_t count;
} OutputList;

/* Takes over the path. The buffer is good until the next output is added. */
Buffer *outputs_add(OutputList *list, char *path, OutputRole role);
void outputs_free(OutputList *list);

/* Standard output, a device or a pipe, which is written in place. */
bool path_is_stream(const char *path);
/* Whether a regular file is there that is not empty and lacks `mark` near its start. */
bool file_exists_without(const char *path, const char *mark);

/* Leaves alone a file that already holds its bytes, and never writes over an input. */
bool outputs_write(const OutputList *list, const ReadFiles *inputs);
/* Reports each file that is missing or stale. */
bool outputs_check(const OutputList *list);

#endif
