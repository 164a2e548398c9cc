#include "formats/picture/exif.h"

#include <string.h>

#include "core/buffer.h"
#include "core/memory.h"

enum {
    TIFF_HEADER_SIZE = 8,
    ENTRY_SIZE = 12,
    TAG_ORIENTATION = 0x0112,
    TYPE_LONG = 4
};

static const char mark[] = "Exif\0";

bool exif_has_mark(const uint8_t *bytes, size_t size)
{
    return size >= sizeof mark && memcmp(bytes, mark, sizeof mark) == 0;
}

Orientation exif_orientation(const uint8_t *bytes, size_t size)
{
    static const Orientation by_value[] = {
        [2] = {false, true, false}, [3] = {false, true, true}, [4] = {false, false, true},
        [5] = {true, false, false}, [6] = {true, true, false}, [7] = {true, true, true},
        [8] = {true, false, true},
    };
    if (exif_has_mark(bytes, size)) {
        bytes += sizeof mark;
        size -= sizeof mark;
    }
    if (size < TIFF_HEADER_SIZE)
        return by_value[1];
    uint32_t (*const number)(const uint8_t *, size_t) =
        bytes[0] == 'I' ? little_endian : big_endian;
    size_t at = number(bytes + 4, 4);
    if (at > size - 2)
        return by_value[1];
    uint32_t entries = number(bytes + at, 2);
    for (at += 2; entries > 0 && size - at >= ENTRY_SIZE; entries--, at += ENTRY_SIZE) {
        const uint32_t value =
            number(bytes + at + 8, number(bytes + at + 2, 2) == TYPE_LONG ? 4 : 2);
        if (number(bytes + at, 2) == TAG_ORIENTATION && value < COUNT_OF(by_value))
            return by_value[value];
    }
    return by_value[1];
}
