/* libwebp decodes each image. The frames of an animation are put together by player.h, as those of
 * the other formats are. */
#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "formats/picture/exif.h"
#include "formats/picture/library.h"
#include "formats/picture/player.h"
#include "formats/picture/readers.h"

enum {
    FILE_HEADER_SIZE = 12,
    CHUNK_HEADER_SIZE = 8,
    /* The fields of a VP8X chunk. Sizes are stored less one. */
    CANVAS_WIDTH = 4,
    CANVAS_HEIGHT = 7,
    CANVAS_SIZE = 10,
    /* The fields of an ANMF chunk, which the frame's own chunks follow. Positions are halved. */
    FRAME_X = 0,
    FRAME_Y = 3,
    FRAME_WIDTH = 6,
    FRAME_HEIGHT = 9,
    FRAME_DELAY = 12,
    FRAME_FLAGS = 15,
    FRAME_HEADER_SIZE = 16,
    IS_DISPOSED = 0x01,
    REPLACES = 0x02
};

/* From webp/decode.h. */
typedef struct {
    int (*WebPGetInfo)(const uint8_t *data, size_t size, int *width, int *height);
    uint8_t *(*WebPDecodeRGBAInto)(const uint8_t *data, size_t size, uint8_t *pixels, size_t room,
                                   int stride);
} Functions;

static const Import imports[] = {
    IMPORT(Functions, "webp", 7, WebPGetInfo),
    IMPORT(Functions, "webp", 7, WebPDecodeRGBAInto),
};

static const Library library = {
    .format = "WebP",
    .library = "libwebp",
    .package = "libwebp7",
#ifdef LCDBMP_WITHOUT_WEBP
    .is_left_out = true,
#endif
    .imports = imports,
    .import_count = COUNT_OF(imports),
};

typedef struct {
    const uint8_t *bytes;
    size_t size;
} Chunk;

typedef struct {
    const Source *source;
    Functions call;
    Size canvas;
    Orientation orientation;
    Chunk *frames;
    size_t frame_count;
} Webp;

static bool recognises(const Source *source)
{
    return SOURCE_HAS(source, 0, "RIFF") && SOURCE_HAS(source, 8, "WEBP");
}

static bool refuse(const Webp *webp, const char *cause)
{
    return diag_error(IN_FILE(webp->source->path), "damaged WebP: %s; copy or export it again",
                      cause);
}

static void take_chunk(Webp *webp, const uint8_t *type, Chunk chunk)
{
    if (memcmp(type, "VP8X", 4) == 0 && chunk.size >= CANVAS_SIZE) {
        webp->canvas = (Size){little_endian(chunk.bytes + CANVAS_WIDTH, 3) + 1,
                              little_endian(chunk.bytes + CANVAS_HEIGHT, 3) + 1};
    } else if (memcmp(type, "ANMF", 4) == 0) {
        *APPEND(webp->frames, webp->frame_count) = chunk;
    } else if (memcmp(type, "EXIF", 4) == 0) {
        webp->orientation = exif_orientation(chunk.bytes, chunk.size);
    }
}

static bool survey(Webp *webp)
{
    const uint8_t *bytes = webp->source->bytes;
    const uint64_t end = (uint64_t)little_endian(bytes + 4, 4) + CHUNK_HEADER_SIZE;
    if (end > webp->source->size)
        return refuse(webp, "the file ends too early");
    for (size_t at = FILE_HEADER_SIZE;
         at + CHUNK_HEADER_SIZE <= end && webp->frame_count <= MOST_FRAMES_LISTED;) {
        const Chunk chunk = {bytes + at + CHUNK_HEADER_SIZE, little_endian(bytes + at + 4, 4)};
        if (chunk.size > end - at - CHUNK_HEADER_SIZE)
            return refuse(webp, "a chunk reaches past its end");
        take_chunk(webp, bytes + at, chunk);
        at += CHUNK_HEADER_SIZE + chunk.size + chunk.size % 2;
    }
    return true;
}

/* Gives RGBA pixels, which the caller frees, or NULL after a report. */
static uint8_t *decode(const Webp *webp, Chunk image, Size *size)
{
    int width = 0;
    int height = 0;
    if (!webp->call.WebPGetInfo(image.bytes, image.size, &width, &height)) {
        refuse(webp, "a bad header");
        return NULL;
    }
    *size = (Size){(uint32_t)width, (uint32_t)height};
    if (!limit_holds_for_picture(IN_FILE(webp->source->path), size->width, size->height, 1))
        return NULL;
    const size_t area = (size_t)size->width * size->height;
    uint8_t *pixels = mem_alloc(area, RGBA);
    if (webp->call.WebPDecodeRGBAInto(image.bytes, image.size, pixels, area * RGBA, width * RGBA))
        return pixels;
    free(pixels);
    refuse(webp, "its pixels cannot be decoded");
    return NULL;
}

/* --mask treats a picture with no transparency differently, so that must not seem to have any. */
static void drop_unused_alpha(RasterFormat *format, uint8_t *pixels)
{
    const size_t area = (size_t)format->size.width * format->size.height;
    for (size_t i = 0; i < area; i++)
        if (pixels[i * RGBA + RGBA - 1] != UINT8_MAX)
            return;
    format->channels = RGBA - 1;
    for (size_t i = 0; i < area; i++)
        memmove(pixels + i * format->channels, pixels + i * RGBA, format->channels);
}

static bool read_still(const Webp *webp, const Settings *settings, AssetList *assets)
{
    const Source *source = webp->source;
    RasterFormat format = {
        .channels = RGBA, .maximum = UINT8_MAX, .orientation = webp->orientation};
    uint8_t *pixels = decode(webp, (Chunk){source->bytes, source->size}, &format.size);
    if (pixels == NULL)
        return false;
    drop_unused_alpha(&format, pixels);
    const bool ok =
        raster_read(source, settings, format, pixels, assets_add_picture(assets, source)) != NULL;
    free(pixels);
    return ok;
}

static bool show_frame(const Webp *webp, Chunk frame, Player *player)
{
    if (frame.size < FRAME_HEADER_SIZE)
        return refuse(webp, "a frame is cut short");
    const uint8_t *header = frame.bytes;
    const Patch patch = {
        .box = {(int32_t)little_endian(header + FRAME_X, 3) * 2,
                (int32_t)little_endian(header + FRAME_Y, 3) * 2,
                little_endian(header + FRAME_WIDTH, 3) + 1,
                little_endian(header + FRAME_HEIGHT, 3) + 1},
        .blends = (header[FRAME_FLAGS] & REPLACES) == 0,
        .disposal = header[FRAME_FLAGS] & IS_DISPOSED ? DISPOSE_TO_TRANSPARENT : DISPOSE_NEVER,
        .delay_ms = little_endian(header + FRAME_DELAY, 3),
    };
    const Box box = patch.box;
    if ((uint32_t)box.x + box.width > webp->canvas.width ||
        (uint32_t)box.y + box.height > webp->canvas.height)
        return refuse(webp, "a frame reaches outside the picture");
    Size size;
    uint8_t *pixels =
        decode(webp, (Chunk){header + FRAME_HEADER_SIZE, frame.size - FRAME_HEADER_SIZE}, &size);
    const bool ok = pixels != NULL &&
                    ((size.width == box.width && size.height == box.height) ||
                     refuse(webp, "a frame is not of its stated size")) &&
                    player_show(player, &patch, pixels);
    free(pixels);
    return ok;
}

static bool play(const Webp *webp, const Settings *settings, AssetList *assets)
{
    Player player;
    if (!player_start(&player, webp->source, settings, webp->canvas, webp->orientation,
                      webp->frame_count, assets))
        return false;
    bool ok = true;
    for (size_t i = 0; ok && i < webp->frame_count; i++)
        ok = show_frame(webp, webp->frames[i], &player);
    player_free(&player);
    return ok;
}

static bool read_webp(const Host *host, const Source *source, const Settings *settings,
                      AssetList *assets)
{
    Webp webp = {.source = source};
    const bool ok = library_load(&library, host, source, &webp.call) && survey(&webp) &&
                    (webp.frame_count != 0 ? play : read_still)(&webp, settings, assets);
    free(webp.frames);
    return ok;
}

const HostedReader webp_reader = {recognises, read_webp};
