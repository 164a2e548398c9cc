#include "core/limits.h"
#include "formats/picture/exif.h"
#include "formats/picture/jpeg_tables.h"
#include "formats/picture/readers.h"
#include "formats/picture/stb.h"

enum {
    MARKER = 0xFF,
    FIRST_FRAME = 0xC0,
    LAST_FRAME = 0xC2,
    HUFFMAN_TABLES = 0xC4,
    LAST_OTHER_FRAME = 0xCF,
    FIRST_RESTART = 0xD0,
    END_OF_IMAGE = 0xD9,
    START_OF_SCAN = 0xDA,
    APP1 = 0xE1,
    HUFFMAN_LENGTHS = 16,
    SAMPLE_BITS = 8,
    BLOCK_SIDE = 8,
};

typedef struct {
    Orientation orientation;
    bool has_exif;
    bool has_tables; /* for its first scan */
    bool has_scan;
} Survey;

static bool recognises(const Source *source)
{
    return SOURCE_HAS(source, 0, "\xFF\xD8\xFF");
}

/* stb_image 2.27 overruns its tables where one has more than 256 codes. */
static bool huffman_tables_are_sound(const uint8_t *bytes, size_t size)
{
    while (size > HUFFMAN_LENGTHS) {
        size_t codes = 0;
        for (size_t i = 1; i <= HUFFMAN_LENGTHS; i++)
            codes += bytes[i];
        const size_t table_size = 1 + HUFFMAN_LENGTHS + codes;
        if (codes > 256 || table_size > size)
            return false;
        bytes += table_size;
        size -= table_size;
    }
    return size == 0;
}

static bool take_segment(Place place, uint8_t kind, const uint8_t *data, size_t size, Survey *found)
{
    /* Editors add a second Exif segment and leave the camera's, which viewers follow. */
    if (kind == APP1 && !found->has_exif && exif_has_mark(data, size)) {
        found->orientation = exif_orientation(data, size);
        found->has_exif = true;
    }
    found->has_tables |= kind == HUFFMAN_TABLES && !found->has_scan;
    found->has_scan |= kind == START_OF_SCAN;
    if (kind < FIRST_FRAME || kind > LAST_OTHER_FRAME || kind == HUFFMAN_TABLES || size < 5)
        return true;
    if (kind > LAST_FRAME || data[0] != SAMPLE_BITS)
        return diag_error(place, "this JPEG is lossless, arithmetic-coded or deeper than 8 bits, "
                                 "which lcdbmp does not read; export it as a PNG");
    return limit_holds_for_picture(place, big_endian(data + 3, 2), big_endian(data + 1, 2), 1);
}

/* Walks the segments, because stb_image neither reads EXIF nor minds a missing scan. */
static bool survey(const Source *source, Survey *found)
{
    const Place place = IN_FILE(source->path);
    const uint8_t *bytes = source->bytes;
    for (size_t at = 2; at + 2 <= source->size;) {
        const uint8_t kind = bytes[at + 1];
        if (bytes[at] == MARKER && kind == END_OF_IMAGE)
            return found->has_scan || diag_error(place, "damaged JPEG: it holds no pixels");
        if (bytes[at] != MARKER || kind == 0 || kind == MARKER ||
            (kind >= FIRST_RESTART && kind < END_OF_IMAGE)) {
            at++;
            continue;
        }
        const size_t length = at + 4 <= source->size ? big_endian(bytes + at + 2, 2) : 0;
        if (length < 2 || length > source->size - at - 2)
            break;
        const uint8_t *data = bytes + at + 4;
        if (!take_segment(place, kind, data, length - 2, found))
            return false;
        if (kind == HUFFMAN_TABLES && !huffman_tables_are_sound(data, length - 2))
            return diag_error(place, "damaged JPEG at byte %zu: a bad Huffman table", at);
        at += 2 + length;
    }
    return diag_error(place, "damaged JPEG: the file ends too early; copy or export it again");
}

static bool read_jpeg(const Source *source, const Settings *settings, AssetList *assets)
{
    Survey found = {0};
    if (!survey(source, &found))
        return false;
    Buffer mended = {0};
    if (!found.has_tables) {
        buffer_add(&mended, source->bytes, 2);
        jpeg_add_usual_tables(&mended);
        buffer_add(&mended, source->bytes + 2, source->size - 2);
    }
    RasterFormat format = {.orientation = found.orientation};
    uint8_t *samples =
        stb_decode(found.has_tables ? source : &(Source){source->path, mended.bytes, mended.size},
                   "JPEG", &format);
    buffer_free(&mended);
    if (samples == NULL)
        return false;
    Asset *asset = assets_add_picture(assets, source);
    const bool ok = raster_read(source, settings, format, samples, asset) != NULL;
    stb_free(samples);
    /* Reducing it to half or less has averaged its ripples away. */
    asset->jpeg_block = asset->full_size.width == 0 ? BLOCK_SIDE : 0;
    return ok;
}

const Reader jpeg_reader = {recognises, read_jpeg};
