#include "formats/picture/apng.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/account.h"
#include "core/memory.h"
#include "formats/picture/player.h"
#include "formats/picture/png_chunk.h"
#include "formats/picture/png_decode.h"

enum {
    HEADER_SIZE = 13,
    SIDES_SIZE = 8, /* the width and height, which start the header */
    SEQUENCE_SIZE = 4,
    /* The fields of an fcTL chunk. */
    CONTROL_WIDTH = 4,
    CONTROL_HEIGHT = 8,
    CONTROL_X = 12,
    CONTROL_Y = 16,
    CONTROL_DELAY = 20,
    CONTROL_DELAY_DIVISOR = 22,
    CONTROL_DISPOSAL = 24,
    CONTROL_BLENDS = 25,
    CONTROL_SIZE = 26,
    DEFAULT_DIVISOR = 100
};

static const Disposal disposals[] = {DISPOSE_NEVER, DISPOSE_TO_TRANSPARENT, DISPOSE_TO_PREVIOUS};

typedef struct {
    const Source *source;
    PngChunk header;
    Size size;
    Buffer colours;     /* the PLTE and tRNS chunks, whole */
    PngChunk *controls; /* the fcTL chunk of each frame */
    size_t frame_count;
    uint32_t stated_count;
    bool has_own_still; /* that is none of the frames */
} Apng;

bool apng_has_frames(const Source *source)
{
    for (PngChunk chunk = {0}; png_next_chunk(source, &chunk);)
        if (png_chunk_is(&chunk, "fdAT"))
            return true;
    return false;
}

static bool refuse(const Apng *apng, const PngChunk *chunk, const char *cause)
{
    return diag_error(IN_FILE(apng->source->path),
                      "damaged PNG at byte %zu: %.4s: %s; export it again",
                      (size_t)(chunk->bytes - apng->source->bytes), chunk->type, cause);
}

static bool is_inside(const Apng *apng, const uint8_t *control)
{
    const uint64_t width = big_endian(control + CONTROL_WIDTH, 4);
    const uint64_t height = big_endian(control + CONTROL_HEIGHT, 4);
    return big_endian(control + CONTROL_X, 4) + width <= apng->size.width &&
           big_endian(control + CONTROL_Y, 4) + height <= apng->size.height;
}

static bool take_control(Apng *apng, const PngChunk *chunk)
{
    if (chunk->size != CONTROL_SIZE || chunk->bytes[CONTROL_DISPOSAL] >= COUNT_OF(disposals))
        return refuse(apng, chunk, "invalid");
    if (!is_inside(apng, chunk->bytes))
        return refuse(apng, chunk, "the frame reaches outside the picture");
    *APPEND(apng->controls, apng->frame_count) = *chunk;
    return true;
}

static bool is_used(const PngChunk *chunk)
{
    static const char *const types[] = {"IHDR", "PLTE", "tRNS", "eXIf",
                                        "acTL", "fcTL", "IDAT", "fdAT"};
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (png_chunk_is(chunk, types[i]))
            return true;
    return false;
}

static bool survey(Apng *apng)
{
    PngChunk chunk = {0};
    if (!png_next_chunk(apng->source, &chunk) || !png_chunk_is(&chunk, "IHDR") ||
        chunk.size != HEADER_SIZE || !png_chunk_is_intact(&chunk))
        return diag_error(IN_FILE(apng->source->path),
                          "damaged PNG: a bad header; export it again");
    apng->header = chunk;
    apng->size = (Size){big_endian(chunk.bytes, 4), big_endian(chunk.bytes + 4, 4)};
    uint32_t sequence = 0;
    while (png_next_chunk(apng->source, &chunk) && !png_chunk_is(&chunk, "IEND") &&
           apng->frame_count <= MOST_FRAMES_LISTED) {
        const bool is_numbered = png_chunk_is(&chunk, "fcTL") || png_chunk_is(&chunk, "fdAT");
        if (is_used(&chunk) && !png_chunk_is_intact(&chunk))
            return refuse(apng, &chunk, "CRC error");
        if (is_numbered &&
            (chunk.size < SEQUENCE_SIZE || big_endian(chunk.bytes, SEQUENCE_SIZE) != sequence++))
            return refuse(apng, &chunk, "out of sequence");
        if (png_chunk_is(&chunk, "fcTL") && !take_control(apng, &chunk))
            return false;
        if (png_chunk_is(&chunk, "acTL") && chunk.size >= 4)
            apng->stated_count = big_endian(chunk.bytes, 4);
        if (png_chunk_is(&chunk, "PLTE") || png_chunk_is(&chunk, "tRNS"))
            png_add_chunk(&apng->colours, chunk.type, chunk.bytes, chunk.size);
        apng->has_own_still |= png_chunk_is(&chunk, "IDAT") && apng->frame_count == 0;
    }
    return true;
}

static Buffer frame_as_file(const Apng *apng, const PngChunk *control)
{
    Buffer header = {0};
    buffer_add(&header, control->bytes + CONTROL_WIDTH, SIDES_SIZE);
    buffer_add(&header, apng->header.bytes + SIDES_SIZE, HEADER_SIZE - SIDES_SIZE);
    Buffer file = {0};
    buffer_add(&file, apng->source->bytes, PNG_SIGNATURE_SIZE);
    png_add_chunk(&file, "IHDR", header.bytes, header.size);
    buffer_free(&header);
    buffer_add(&file, apng->colours.bytes, apng->colours.size);
    for (PngChunk chunk = *control; png_next_chunk(apng->source, &chunk) &&
                                    !png_chunk_is(&chunk, "fcTL") &&
                                    !png_chunk_is(&chunk, "IEND");) {
        if (png_chunk_is(&chunk, "IDAT"))
            png_add_chunk(&file, "IDAT", chunk.bytes, chunk.size);
        else if (png_chunk_is(&chunk, "fdAT"))
            png_add_chunk(&file, "IDAT", chunk.bytes + SEQUENCE_SIZE, chunk.size - SEQUENCE_SIZE);
    }
    png_add_chunk(&file, "IEND", apng->header.bytes, 0);
    return file;
}

static Patch patch_of(const uint8_t *control)
{
    const uint32_t stated_divisor = big_endian(control + CONTROL_DELAY_DIVISOR, 2);
    const uint32_t divisor = stated_divisor != 0 ? stated_divisor : DEFAULT_DIVISOR;
    return (Patch){
        .box = {(int32_t)big_endian(control + CONTROL_X, 4),
                (int32_t)big_endian(control + CONTROL_Y, 4), big_endian(control + CONTROL_WIDTH, 4),
                big_endian(control + CONTROL_HEIGHT, 4)},
        .blends = control[CONTROL_BLENDS] != 0,
        .disposal = disposals[control[CONTROL_DISPOSAL]],
        .delay_ms = (big_endian(control + CONTROL_DELAY, 2) * 1000 + divisor / 2) / divisor,
    };
}

static bool play(const Apng *apng, const Settings *settings, AssetList *assets)
{
    Player player;
    if (!player_start(&player, apng->source, settings, apng->size, png_orientation(apng->source),
                      apng->frame_count, assets))
        return false;
    bool ok = true;
    for (size_t i = 0; ok && i < apng->frame_count; i++) {
        Buffer file = frame_as_file(apng, &apng->controls[i]);
        uint8_t *pixels =
            png_decode_frame(&(Source){apng->source->path, file.bytes, file.size}, settings, i);
        const Patch patch = patch_of(apng->controls[i].bytes);
        ok = pixels != NULL && player_show(&player, &patch, pixels);
        free(pixels);
        buffer_free(&file);
    }
    player_free(&player);
    return ok;
}

bool apng_read(const Source *source, const Settings *settings, AssetList *assets)
{
    Apng apng = {.source = source};
    const bool ok = survey(&apng) && play(&apng, settings, assets);
    if (ok && apng.has_own_still)
        account_note(IN_FILE(source->path),
                     "the still picture for viewers that cannot play this animation is left out");
    if (ok && apng.stated_count != apng.frame_count)
        account_warning(IN_FILE(source->path),
                        "damaged PNG: it states %" PRIu32 " frames, but holds %zu",
                        apng.stated_count, apng.frame_count);
    buffer_free(&apng.colours);
    free(apng.controls);
    return ok;
}
