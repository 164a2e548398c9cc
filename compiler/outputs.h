/* The files that a run has made, still in memory. */
#ifndef COMPILER_OUTPUTS_H
#define COMPILER_OUTPUTS_H

#include "formats/write/writer.h"

typedef enum {
    OUTPUT_NAMED,   /* by -o, letter for letter */
    OUTPUT_IMPLIED, /* the default one, or one of those that a % stands for */
    OUTPUT_PREVIEW,
    OUTPUT_BESIDE, /* comes with another, as the loader does */
    OUTPUT_DEPFILE,
} OutputRole;

typedef struct {
    char *path; /* "-" is standard output */
    Buffer bytes;
    OutputRole role;
    OutputKind kind;
} Output;

typedef struct {
    Output *items;
    size_t count;
} OutputList;

/* Takes over the path. The buffer is good until the next output is added. */
Buffer *outputs_add(OutputList *list, char *path, OutputRole role, OutputKind kind);
/* The same, for what a run prints for the user to read. */
Buffer *outputs_add_printed(OutputList *list);
void outputs_free(OutputList *list);

#endif
