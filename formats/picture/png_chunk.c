#include "formats/picture/png_chunk.h"

#include <string.h>
#include <zlib.h>

#include "formats/picture/exif.h"

enum {
    FIELD_SIZE = 4,
    COLOUR_TYPE_AT = 25,
    CHUNK_OVERHEAD = 3 * FIELD_SIZE /* length, type and checksum */
};

bool png_next_chunk(const Source *source, PngChunk *chunk)
{
    const size_t at = chunk->bytes == NULL
                          ? PNG_SIGNATURE_SIZE
                          : (size_t)(chunk->bytes - source->bytes) + chunk->size + FIELD_SIZE;
    if (at + CHUNK_OVERHEAD > source->size)
        return false;
    const uint8_t *type = source->bytes + at + FIELD_SIZE;
    *chunk = (PngChunk){(const char *)type, type + FIELD_SIZE,
                        big_endian(source->bytes + at, FIELD_SIZE)};
    return chunk->size <= source->size - at - CHUNK_OVERHEAD;
}

bool png_chunk_is(const PngChunk *chunk, const char *type)
{
    return memcmp(chunk->type, type, FIELD_SIZE) == 0;
}

bool png_find_chunk(const Source *source, const char *type, PngChunk *chunk)
{
    for (*chunk = (PngChunk){0}; png_next_chunk(source, chunk);)
        if (png_chunk_is(chunk, type))
            return true;
    return false;
}

static uint32_t checksum(const char *type, const uint8_t *bytes, size_t size)
{
    return (uint32_t)crc32(crc32(0, (const Bytef *)type, FIELD_SIZE), bytes, (uInt)size);
}

bool png_chunk_is_intact(const PngChunk *chunk)
{
    return checksum(chunk->type, chunk->bytes, chunk->size) ==
           big_endian(chunk->bytes + chunk->size, FIELD_SIZE);
}

static void add_field(Buffer *file, uint32_t value)
{
    for (int shift = 24; shift >= 0; shift -= 8)
        buffer_add_byte(file, (uint8_t)(value >> shift));
}

void png_add_chunk(Buffer *file, const char *type, const uint8_t *bytes, size_t size)
{
    add_field(file, (uint32_t)size);
    buffer_add(file, type, FIELD_SIZE);
    buffer_add(file, bytes, size);
    add_field(file, checksum(type, bytes, size));
}

bool png_has_palette(const Source *source)
{
    return SOURCE_HAS(source, COLOUR_TYPE_AT, "\3");
}

/* The chunk may stand after the pixels. */
Orientation png_orientation(const Source *source)
{
    PngChunk chunk;
    return png_find_chunk(source, "eXIf", &chunk) ? exif_orientation(chunk.bytes, chunk.size)
                                                  : (Orientation){0};
}
