/* An input file, whole, in memory. */
#ifndef CORE_SOURCE_H
#define CORE_SOURCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *path; /* as the user wrote it, for messages and default names */
    const uint8_t *bytes;
    size_t size;
} Source;

/* A file that the build put into the program (scripts/embed.sh). The last has a NULL path. */
typedef const Source EmbeddedFiles[];

bool source_has(const Source *source, size_t offset, const void *magic, size_t size);
/* For a string literal, which may hold NULs. */
#define SOURCE_HAS(source, offset, literal) source_has(source, offset, literal, sizeof(literal) - 1)

/* NULL where there is none. */
const Source *source_find(const Source *files, const char *path);

#endif
