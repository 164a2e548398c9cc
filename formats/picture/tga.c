#include "core/limits.h"
#include "formats/picture/readers.h"
#include "formats/picture/stb.h"

enum {
    /* The fields of the header. */
    ID_LENGTH = 0,
    HAS_MAP = 1,
    TYPE = 2,
    MAP_LENGTH = 5,
    MAP_BITS = 7,
    WIDTH = 12,
    HEIGHT = 14,
    PIXEL_BITS = 16,
    FLAGS = 17,
    HEADER_SIZE = 18,

    TYPE_MAPPED = 1,
    TYPE_GRAY = 3,
    TYPE_RLE = 8,
    ALPHA_BITS = 0x0F,
    RIGHT_TO_LEFT = 0x10,
    REPEAT_PACKET = 0x80,
};

static bool is_depth(uint8_t bits)
{
    return bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32;
}

/* The format has no signature, so all of its header must make sense. */
static bool recognises(const Source *source)
{
    if (source->size <= HEADER_SIZE)
        return false;
    const uint8_t *header = source->bytes;
    const int type = header[TYPE] & ~TYPE_RLE;
    return type >= TYPE_MAPPED && type <= TYPE_GRAY && header[HAS_MAP] == (type == TYPE_MAPPED) &&
           (type != TYPE_MAPPED || is_depth(header[MAP_BITS])) && is_depth(header[PIXEL_BITS]) &&
           little_endian(header + WIDTH, 2) != 0 && little_endian(header + HEIGHT, 2) != 0;
}

/* stb_image fills a short file with whatever it has. */
static bool is_complete(const Source *source, uint64_t pixels)
{
    const uint8_t *header = source->bytes;
    const uint64_t pixel_size = (header[PIXEL_BITS] + 7U) / 8;
    uint64_t at = (uint64_t)HEADER_SIZE + header[ID_LENGTH] +
                  (uint64_t)header[HAS_MAP] * little_endian(header + MAP_LENGTH, 2) *
                      ((header[MAP_BITS] + 7U) / 8);
    if ((header[TYPE] & TYPE_RLE) == 0)
        return at + pixels * pixel_size <= source->size;
    uint64_t done = 0;
    while (done < pixels && at < source->size) {
        const uint8_t packet = source->bytes[at];
        const uint64_t count = (packet & (REPEAT_PACKET - 1U)) + 1;
        at += 1 + pixel_size * (packet & REPEAT_PACKET ? 1 : count);
        done += count;
    }
    return done >= pixels && at <= source->size;
}

/* Some programs write 32 bits a pixel, declare no alpha and leave that byte 0. */
static void mend_unused_alpha(const RasterFormat *format, uint8_t *samples)
{
    const size_t size = (size_t)format->size.width * format->size.height * RGBA;
    for (size_t i = RGBA - 1; i < size; i += RGBA)
        if (samples[i] != 0)
            return;
    for (size_t i = RGBA - 1; i < size; i += RGBA)
        samples[i] = UINT8_MAX;
}

static bool read_tga(const Source *source, const Settings *settings, AssetList *assets)
{
    const uint64_t width = little_endian(source->bytes + WIDTH, 2);
    const uint64_t height = little_endian(source->bytes + HEIGHT, 2);
    if (!limit_holds_for_picture(IN_FILE(source->path), width, height, 1))
        return false;
    if (!is_complete(source, width * height))
        return diag_error(IN_FILE(source->path),
                          "damaged TGA: the file ends too early; copy or export it again");
    const uint8_t flags = source->bytes[FLAGS];
    RasterFormat format = {.orientation = {.mirror_x = (flags & RIGHT_TO_LEFT) != 0}};
    uint8_t *samples = stb_decode(source, "TGA", &format);
    if (samples == NULL)
        return false;
    if (format.channels == RGBA && (flags & ALPHA_BITS) == 0)
        mend_unused_alpha(&format, samples);
    const bool ok =
        raster_read(source, settings, format, samples, assets_add_picture(assets, source)) != NULL;
    stb_free(samples);
    return ok;
}

const Reader tga_reader = {recognises, read_tga};
