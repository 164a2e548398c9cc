#include "formats/picture/png_decode.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "formats/picture/png_chunk.h"

enum {
    CHUNK_HEADER_SIZE = 8
};

typedef struct {
    const Source *source;
    const Settings *settings;
    bool is_frame;
    size_t frame_number;
    size_t position;
    png_structp png;
    png_infop info;
    Raster raster;
    bool has_raster;
    uint8_t *pixels; /* a row of a still picture, or all of a frame */
    bool has_all_rows;
    bool lacks_only_its_end;
    char warning[128];
} Decoder;

static const char *plain_cause(const Decoder *decoder, const char *message)
{
    /* libpng names what is wrong with a header only in the warning before the error. */
    if (strstr(decoder->warning, "IHDR") != NULL)
        return decoder->warning;
    if (strcmp(message, "IEND: out of place") == 0)
        return "no IDAT chunk, so no pixels";
    return strcmp(message, "Not a PNG file") == 0 ? "a wrong signature" : message;
}

static void on_error(png_structp png, png_const_charp message)
{
    const Decoder *decoder = png_get_error_ptr(png);
    const Place place = IN_FILE(decoder->source->path);
    if (decoder->is_frame)
        diag_error(place, "damaged PNG in frame %zu: %s; export it again", decoder->frame_number,
                   plain_cause(decoder, message));
    else if (decoder->lacks_only_its_end)
        account_warning(place, "damaged PNG: %s, but after the last pixel", message);
    else
        diag_error(place, "damaged PNG at byte %zu: %s; export it again", decoder->position,
                   plain_cause(decoder, message));
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    Decoder *decoder = png_get_error_ptr(png);
    /* libpng would go on without these two chunks, but they change the picture. */
    if (strcmp(message, "tRNS: CRC error") == 0 || strcmp(message, "eXIf: CRC error") == 0)
        png_error(png, message);
    const bool is_transparency = strncmp(message, "tRNS", 4) == 0;
    if (strstr(message, "IHDR") == NULL && strcmp(message, decoder->warning) != 0 &&
        decoder->frame_number == 0)
        account_warning(IN_FILE(decoder->source->path), "damaged PNG: %s; %s", message,
                        is_transparency
                            ? "that chunk's transparency is left out, so export it again"
                            : "its pixels are read all the same");
    if (strstr(decoder->warning, "IHDR") == NULL)
        snprintf(decoder->warning, sizeof decoder->warning, "%s", message);
}

static void read_bytes(png_structp png, png_bytep bytes, size_t size)
{
    Decoder *decoder = png_get_io_ptr(png);
    if (size > decoder->source->size - decoder->position) {
        decoder->lacks_only_its_end = decoder->has_all_rows && size <= CHUNK_HEADER_SIZE;
        png_error(png, "the file ends too early");
    }
    memcpy(bytes, decoder->source->bytes + decoder->position, size);
    decoder->position += size;
}

static bool wants_indices(const Decoder *decoder)
{
    return decoder->settings->ink == INK_INDEX && png_has_palette(decoder->source);
}

/* Each colour becomes the gray whose ink is its index. */
static void make_palette_of_indices(Decoder *decoder)
{
    png_colorp colours = NULL;
    int count = 0;
    png_get_PLTE(decoder->png, decoder->info, &colours, &count);
    png_color grays[PNG_MAX_PALETTE_LENGTH];
    for (int i = 0; i < count; i++) {
        const png_byte gray = (png_byte)(UINT8_MAX - i);
        grays[i] = (png_color){gray, gray, gray};
    }
    png_set_PLTE(decoder->png, decoder->info, grays, count);
    if (!decoder->settings->packing.mask && !decoder->is_frame)
        png_set_strip_alpha(decoder->png);
}

/* Leaves libpng set to give gray or RGB samples, with any alpha. */
static bool read_header(Decoder *decoder, Size *size)
{
    png_structp png = decoder->png;
    png_set_read_fn(png, decoder, read_bytes);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); /* ours name the value found */
    png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_WARN_DISCARD);
    /* Only the pixels' chunks are read: for some others, libpng allocates any length they claim. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_read_info(png, decoder->info);
    *size =
        (Size){png_get_image_width(png, decoder->info), png_get_image_height(png, decoder->info)};
    if (wants_indices(decoder))
        make_palette_of_indices(decoder);
    png_set_expand(png);
    return limit_holds_for_picture(IN_FILE(decoder->source->path), size->width, size->height, 1);
}

static void read_rows(Decoder *decoder, Size size)
{
    const bool is_interlaced =
        png_get_interlace_type(decoder->png, decoder->info) != PNG_INTERLACE_NONE;
    for (int pass = 0; pass < (is_interlaced ? PNG_INTERLACE_ADAM7_PASSES : 1); pass++) {
        const uint32_t left = is_interlaced ? (uint32_t)PNG_PASS_START_COL(pass) : 0;
        const uint32_t top = is_interlaced ? (uint32_t)PNG_PASS_START_ROW(pass) : 0;
        const uint32_t across = is_interlaced ? (uint32_t)PNG_PASS_COL_OFFSET(pass) : 1;
        const uint32_t down = is_interlaced ? (uint32_t)PNG_PASS_ROW_OFFSET(pass) : 1;
        for (uint32_t y = top; y < size.height && left < size.width; y += down) {
            png_read_row(decoder->png, decoder->pixels, NULL);
            raster_add_pixels(&decoder->raster, y, left, across, decoder->pixels);
        }
    }
}

static bool decode_still(Decoder *decoder)
{
    png_structp png = decoder->png;
    png_infop info = decoder->info;
    Size size;
    if (!read_header(decoder, &size))
        return false;
    png_read_update_info(png, info);
    const RasterFormat format = {size, png_get_channels(png, info),
                                 top_level(png_get_bit_depth(png, info)),
                                 png_orientation(decoder->source)};
    decoder->has_raster =
        raster_start(&decoder->raster, decoder->source, decoder->settings, format);
    if (!decoder->has_raster)
        return false;
    decoder->pixels = mem_alloc(png_get_rowbytes(png, info), 1);
    read_rows(decoder, size);
    decoder->has_all_rows = true;
    png_read_end(png, info);
    return true;
}

static bool decode_frame(Decoder *decoder)
{
    png_structp png = decoder->png;
    Size size;
    if (!read_header(decoder, &size))
        return false;
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, UINT8_MAX, PNG_FILLER_AFTER);
    const int passes = png_set_interlace_handling(png);
    png_read_update_info(png, decoder->info);
    decoder->pixels = mem_alloc((size_t)size.width * size.height, RGBA);
    for (int pass = 0; pass < passes; pass++)
        for (size_t y = 0; y < size.height; y++)
            png_read_row(png, decoder->pixels + y * size.width * RGBA, NULL);
    return true;
}

/* libpng reports an error by jumping back to here. */
static bool catch_errors(Decoder *decoder, bool (*decode)(Decoder *))
{
    if (setjmp(png_jmpbuf(decoder->png)))
        return decoder->lacks_only_its_end;
    return decode(decoder);
}

static bool run(Decoder *decoder, bool (*decode)(Decoder *))
{
    decoder->png = png_create_read_struct(PNG_LIBPNG_VER_STRING, decoder, on_error, on_warning);
    decoder->info = png_create_info_struct(decoder->png);
    const bool ok = decoder->info != NULL ? catch_errors(decoder, decode)
                                          : diag_error(NOWHERE, "libpng cannot start");
    png_destroy_read_struct(&decoder->png, &decoder->info, NULL);
    return ok;
}

bool png_decode_still(const Source *source, const Settings *settings, AssetList *assets)
{
    Decoder decoder = {.source = source, .settings = settings};
    const bool ok = run(&decoder, decode_still);
    if (ok)
        raster_finish(&decoder.raster, assets_add_picture(assets, source));
    else if (decoder.has_raster)
        raster_discard(&decoder.raster);
    free(decoder.pixels);
    return ok;
}

uint8_t *png_decode_frame(const Source *source, const Settings *settings, size_t number)
{
    Decoder decoder = {
        .source = source, .settings = settings, .is_frame = true, .frame_number = number};
    if (run(&decoder, decode_frame))
        return decoder.pixels;
    free(decoder.pixels);
    return NULL;
}
