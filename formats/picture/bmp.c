/* Not left to stb_image, which (2.27) has no RLE, refuses a palette in a true-colour file,
 * misreads OS/2 palettes and 56-byte headers, and fills a short file with black. */
#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "formats/picture/raster.h"
#include "formats/picture/readers.h"

enum {
    FILE_HEADER = 14,
    OS2_HEADER = 12,
    INFO_HEADER = 40,
    ALPHA_HEADER = 56,
    LONGEST_HEADER = 124
};
/* Where fields stand in the file. The height, the planes and the depth follow the width. */
enum {
    PIXELS_OFFSET_AT = 10,
    WIDTH_AT = 18,
    PLANES_SIZE = 2,
    COMPRESSION_AT = 30
};
enum {
    PLAIN,
    RLE8,
    RLE4,
    BITFIELDS,
    ALPHA_BITFIELDS = 6
};
enum {
    END_OF_LINE,
    END_OF_PICTURE,
    JUMP
};

typedef struct {
    const Source *source;
    Size size;
    bool is_top_down;
    uint32_t bits;
    uint32_t compression;
    uint32_t masks[RGBA];
    uint8_t palette[256][RGBA];
    size_t pixels_at;
} Bmp;

/* 0 past the end of the file. */
static uint32_t field(const Source *source, size_t at, size_t size)
{
    return at + size <= source->size ? little_endian(source->bytes + at, size) : 0;
}

static bool recognises(const Source *source)
{
    const uint32_t header = field(source, FILE_HEADER, 4);
    return SOURCE_HAS(source, 0, "BM") && header >= OS2_HEADER && header <= LONGEST_HEADER;
}

static bool ends_too_early(const Bmp *bmp)
{
    return diag_error(IN_FILE(bmp->source->path),
                      "damaged BMP: the file ends too early; copy or export it again");
}

static void read_colours(Bmp *bmp, uint32_t header)
{
    static const uint32_t masks_16[RGBA] = {0x7C00, 0x03E0, 0x001F, 0};
    static const uint32_t masks_32[RGBA] = {0xFF0000, 0xFF00, 0xFF, 0xFF000000};
    memcpy(bmp->masks, bmp->bits == 16 ? masks_16 : masks_32, sizeof bmp->masks);
    if (bmp->compression >= BITFIELDS) {
        const bool has_alpha = header >= ALPHA_HEADER || bmp->compression == ALPHA_BITFIELDS;
        for (size_t i = 0; i < RGBA; i++)
            bmp->masks[i] =
                i < 3 || has_alpha ? field(bmp->source, FILE_HEADER + INFO_HEADER + 4 * i, 4) : 0;
    }
    const size_t entry_size = header == OS2_HEADER ? 3 : 4;
    for (size_t i = 0, at = FILE_HEADER + header; i < 256; i++, at += entry_size) {
        const uint32_t bgr = at + 3 <= bmp->pixels_at ? field(bmp->source, at, 3) : 0;
        const uint8_t colour[RGBA] = {(uint8_t)(bgr >> 16), (uint8_t)(bgr >> 8), (uint8_t)bgr, 255};
        memcpy(bmp->palette[i], colour, RGBA);
    }
}

static bool is_supported(const Bmp *bmp)
{
    const uint32_t bits = bmp->bits;
    switch (bmp->compression) {
    case PLAIN:
        return bits == 1 || bits == 2 || bits == 4 || (bits % 8 == 0 && bits >= 8 && bits <= 32);
    case RLE8:
        return bits == 8;
    case RLE4:
        return bits == 4;
    case BITFIELDS:
    case ALPHA_BITFIELDS:
        return bits == 16 || bits == 32;
    default:
        return false;
    }
}

static bool read_header(Bmp *bmp)
{
    const Source *source = bmp->source;
    const uint32_t header = field(source, FILE_HEADER, 4);
    const size_t side = header == OS2_HEADER ? 2 : 4;
    const uint32_t height = field(source, WIDTH_AT + side, side);
    bmp->is_top_down = height > INT32_MAX;
    bmp->size = (Size){field(source, WIDTH_AT, side), bmp->is_top_down ? 0 - height : height};
    bmp->bits = field(source, WIDTH_AT + 2 * side + PLANES_SIZE, 2);
    bmp->compression = header >= INFO_HEADER ? field(source, COMPRESSION_AT, 4) : PLAIN;
    bmp->pixels_at = field(source, PIXELS_OFFSET_AT, 4);
    if (bmp->pixels_at < FILE_HEADER + header || bmp->pixels_at > source->size)
        return ends_too_early(bmp);
    if (!is_supported(bmp))
        return diag_error(IN_FILE(source->path),
                          "cannot read a BMP of %u bits with compression %u; export it as a PNG",
                          (unsigned)bmp->bits, (unsigned)bmp->compression);
    read_colours(bmp, header);
    return limit_holds_for_picture(IN_FILE(source->path), bmp->size.width, bmp->size.height, 1);
}

static unsigned index_at(const uint8_t *bytes, size_t x, uint32_t bits)
{
    return (unsigned)bytes[x * bits / 8] >> (8 - bits - x * bits % 8) & top_level(bits);
}

static uint8_t masked(uint32_t pixel, uint32_t mask)
{
    return mask == 0 ? 0 : (uint8_t)(((uint64_t)(pixel & mask) * 255 + mask / 2) / mask);
}

/* Most programs leave the fourth byte 0 and mean nothing by it. */
static bool uses_alpha(const Bmp *bmp, size_t stride)
{
    const size_t size = bmp->bits / 8;
    for (size_t y = 0; y < bmp->size.height && size % 2 == 0 && size != 0; y++)
        for (size_t x = 0; x < bmp->size.width; x++)
            if (field(bmp->source, bmp->pixels_at + y * stride + x * size, size) & bmp->masks[3])
                return true;
    return false;
}

static bool read_rows(Bmp *bmp, const Settings *settings, RasterFormat format, Asset *asset)
{
    const size_t used = ((size_t)bmp->size.width * bmp->bits + 7) / 8;
    const size_t stride = (used + 3) / 4 * 4;
    if (stride * (bmp->size.height - 1) + used > bmp->source->size - bmp->pixels_at)
        return ends_too_early(bmp);
    format.channels = uses_alpha(bmp, stride) ? RGBA : 3;
    Raster raster;
    if (!raster_start(&raster, bmp->source, settings, format))
        return false;
    uint8_t *row = mem_alloc(bmp->size.width, RGBA);
    for (uint32_t y = 0; y < bmp->size.height; y++) {
        const uint8_t *stored = bmp->source->bytes + bmp->pixels_at + y * stride;
        for (size_t x = 0; x < bmp->size.width; x++) {
            uint8_t *pixel = row + x * format.channels;
            if (bmp->bits <= 8) {
                memcpy(pixel, bmp->palette[index_at(stored, x, bmp->bits)], format.channels);
                continue;
            }
            const uint32_t value = little_endian(stored + x * bmp->bits / 8, bmp->bits / 8);
            for (size_t i = 0; i < format.channels; i++)
                pixel[i] = masked(value, bmp->masks[i]);
        }
        raster_add_row(&raster, y, row);
    }
    free(row);
    raster_finish(&raster, asset);
    return true;
}

/* Pixels that the runs skip stay transparent. Some encoders run on into the row's padding. */
static bool expand_runs(const Bmp *bmp, uint8_t *pixels)
{
    const Source *source = bmp->source;
    size_t x = 0;
    size_t y = 0;
    for (size_t at = bmp->pixels_at; at + 2 <= source->size && y < bmp->size.height;) {
        const uint8_t *code = source->bytes + at;
        const bool is_repeat = code[0] != 0;
        at += 2;
        if (!is_repeat && code[1] == END_OF_PICTURE)
            return true;
        if (!is_repeat && code[1] == END_OF_LINE) {
            x = 0;
            y++;
        } else if (!is_repeat && code[1] == JUMP) {
            x += field(source, at, 1);
            y += field(source, at + 1, 1);
            at += 2;
        } else {
            const size_t count = is_repeat ? code[0] : code[1];
            at += is_repeat ? 0 : (count * bmp->bits + 15) / 16 * 2;
            for (size_t i = 0; i < count && x < bmp->size.width && at <= source->size; i++, x++) {
                const unsigned index = is_repeat
                                           ? index_at(code + 1, i % (8 / bmp->bits), bmp->bits)
                                           : index_at(code + 2, i, bmp->bits);
                memcpy(pixels + (y * bmp->size.width + x) * RGBA, bmp->palette[index], RGBA);
            }
        }
    }
    return y >= bmp->size.height || ends_too_early(bmp);
}

static bool read_bmp(const Source *source, const Settings *settings, AssetList *assets)
{
    Bmp bmp = {.source = source};
    if (!read_header(&bmp))
        return false;
    const RasterFormat format = {bmp.size, RGBA, 255, {.mirror_y = !bmp.is_top_down}};
    Asset *asset = assets_add_picture(assets, source);
    if (bmp.compression != RLE8 && bmp.compression != RLE4)
        return read_rows(&bmp, settings, format, asset);
    uint8_t *pixels = mem_alloc((size_t)bmp.size.width * bmp.size.height, RGBA);
    const bool ok =
        expand_runs(&bmp, pixels) && raster_read(source, settings, format, pixels, asset) != NULL;
    free(pixels);
    return ok;
}

const Reader bmp_reader = {recognises, read_bmp};
