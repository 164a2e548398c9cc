/* A PNG's chunks, for what libpng would tell too late or does not know. */
#ifndef FORMATS_PICTURE_PNG_CHUNK_H
#define FORMATS_PICTURE_PNG_CHUNK_H

#include "core/buffer.h"
#include "core/source.h"
#include "core/transform/orient.h"

enum {
    PNG_SIGNATURE_SIZE = 8
};

typedef struct {
    const char *type; /* four letters, with no NUL after them */
    const uint8_t *bytes;
    size_t size;
} PngChunk;

/* Start from {0}. False at the end, and at a chunk that is cut short. */
bool png_next_chunk(const Source *source, PngChunk *chunk);
/* The first of that type. */
bool png_find_chunk(const Source *source, const char *type, PngChunk *chunk);
bool png_chunk_is(const PngChunk *chunk, const char *type);
/* By its checksum. */
bool png_chunk_is_intact(const PngChunk *chunk);
void png_add_chunk(Buffer *file, const char *type, const uint8_t *bytes, size_t size);

bool png_has_palette(const Source *source);
Orientation png_orientation(const Source *source);

#endif
