/* Not left to stb_image, which (2.27) gets two of the disposal methods wrong, drops damaged frames
 * and refuses some valid compression. */
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/memory.h"
#include "formats/picture/lzw.h"
#include "formats/picture/player.h"
#include "formats/picture/readers.h"

enum {
    SCREEN_SIZE = 13,
    SCREEN_FLAGS = 10,
    DESCRIPTOR_SIZE = 10,
    DESCRIPTOR_FLAGS = 9,
    CONTROL_SIZE = 8,
    CONTROL_FLAGS = 3,
    CONTROL_DELAY = 4,
    CONTROL_TRANSPARENT_INDEX = 6,
    EXTENSION = 0x21,
    IMAGE = 0x2C,
    TRAILER = 0x3B,
    CONTROL_LABEL = 0xF9,
    HAS_PALETTE = 0x80,
    IS_INTERLACED = 0x40,
    HAS_TRANSPARENCY = 0x01,
    RGB = 3,
    MS_PER_TICK = 10
};

typedef struct {
    const uint8_t *control; /* the graphic control extension, or NULL */
    const uint8_t *descriptor;
    size_t pixels_at; /* the code size, which blocks of codes follow */
    bool is_cut_short;
    Box box;
} GifFrame;

typedef struct {
    const Source *source;
    Size size;
    GifFrame *frames;
    size_t frame_count;
    bool has_trailer;
} Gif;

static bool recognises(const Source *source)
{
    return source->size >= SCREEN_SIZE &&
           (SOURCE_HAS(source, 0, "GIF87a") || SOURCE_HAS(source, 0, "GIF89a"));
}

static size_t palette_size(uint8_t flags)
{
    return flags & HAS_PALETTE ? (size_t)2 * RGB << (flags & 7) : 0;
}

/* Gives where the blocks end, which is past the file's end where they are cut short. Appends their
 * contents to `joined`, unless that is NULL. */
static size_t walk_blocks(const Source *source, size_t at, Buffer *joined)
{
    for (; at < source->size && source->bytes[at] != 0; at += 1U + source->bytes[at])
        if (joined != NULL)
            buffer_add(joined, source->bytes + at + 1,
                       MIN(source->bytes[at], source->size - at - 1));
    return at + 1;
}

static bool ends_too_early(const Gif *gif)
{
    return diag_error(IN_FILE(gif->source->path),
                      "damaged GIF: the file ends too early; copy or export it again");
}

/* Gives where the frame ends. */
static size_t add_frame(Gif *gif, const uint8_t *control, size_t at)
{
    const uint8_t *descriptor = gif->source->bytes + at;
    const Box box = {(int32_t)little_endian(descriptor + 1, 2),
                     (int32_t)little_endian(descriptor + 3, 2), little_endian(descriptor + 5, 2),
                     little_endian(descriptor + 7, 2)};
    const size_t pixels_at = at + DESCRIPTOR_SIZE + palette_size(descriptor[DESCRIPTOR_FLAGS]);
    const size_t end = walk_blocks(gif->source, pixels_at + 1, NULL);
    *APPEND(gif->frames, gif->frame_count) =
        (GifFrame){control, descriptor, pixels_at, end > gif->source->size, box};
    /* A frame may reach past the stated screen; none of it is dropped. */
    gif->size.width = MAX(gif->size.width, (uint32_t)box.x + box.width);
    gif->size.height = MAX(gif->size.height, (uint32_t)box.y + box.height);
    return end;
}

static bool find_frames(Gif *gif)
{
    const Source *source = gif->source;
    const uint8_t *bytes = source->bytes;
    const uint8_t *control = NULL;
    size_t at = SCREEN_SIZE + palette_size(bytes[SCREEN_FLAGS]);
    while (at < source->size && bytes[at] != TRAILER && gif->frame_count <= MOST_FRAMES_LISTED) {
        const size_t start = at;
        if (bytes[at] == IMAGE) {
            if (source->size - at <= DESCRIPTOR_SIZE)
                return ends_too_early(gif);
            at = add_frame(gif, control, at);
            control = NULL;
        } else if (bytes[at] == EXTENSION) {
            at = walk_blocks(source, at + 2, NULL);
            if (at > source->size)
                return ends_too_early(gif);
            if (at - start == CONTROL_SIZE && bytes[start + 1] == CONTROL_LABEL)
                control = bytes + start;
        } else if (bytes[at++] != 0) {
            return diag_error(IN_FILE(source->path),
                              "damaged GIF at byte %zu: an unknown block; export it again", start);
        }
    }
    gif->has_trailer = at < source->size;
    return gif->has_trailer || (gif->frame_count != 0 && control == NULL) || ends_too_early(gif);
}

typedef struct {
    uint8_t colours[256][RGBA];
    size_t count;
} GifPalette;

/* An index that it lacks is transparent. */
static GifPalette palette_for(const Gif *gif, const GifFrame *frame)
{
    const uint8_t *screen = gif->source->bytes;
    const size_t own_size = palette_size(frame->descriptor[DESCRIPTOR_FLAGS]);
    const uint8_t *rgb = own_size != 0 ? frame->descriptor + DESCRIPTOR_SIZE : screen + SCREEN_SIZE;
    GifPalette palette = {.count = (own_size != 0 ? own_size : palette_size(screen[SCREEN_FLAGS])) /
                                   RGB};
    for (size_t i = 0; i < palette.count; i++) {
        memcpy(palette.colours[i], rgb + i * RGB, RGB);
        palette.colours[i][RGB] = UINT8_MAX;
    }
    if (frame->control != NULL && frame->control[CONTROL_FLAGS] & HAS_TRANSPARENCY) {
        const uint8_t index = frame->control[CONTROL_TRANSPARENT_INDEX];
        palette.colours[index][RGB] = 0;
        palette.count = MAX(palette.count, index + 1U);
    }
    return palette;
}

/* Gives the number of pixels that have no index, or an index with no colour. */
static size_t paint(const GifFrame *frame, const GifPalette *palette, const uint8_t *indices,
                    size_t count, uint8_t *pixels)
{
    /* The first row and the step of each pass over the rows. */
    static const uint8_t passes[][2] = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};
    const bool is_interlaced = frame->descriptor[DESCRIPTOR_FLAGS] & IS_INTERLACED;
    const Box box = frame->box;
    size_t missing = (size_t)box.width * box.height - count;
    size_t i = 0;
    for (size_t pass = 0; pass < (is_interlaced ? COUNT_OF(passes) : 1); pass++) {
        for (size_t y = passes[pass][0]; y < box.height; y += is_interlaced ? passes[pass][1] : 1) {
            for (size_t x = 0; x < box.width && i < count; x++, i++) {
                memcpy(pixels + (y * box.width + x) * RGBA, palette->colours[indices[i]], RGBA);
                missing += indices[i] >= palette->count;
            }
        }
    }
    return missing;
}

static bool decode(const Gif *gif, size_t number, uint8_t *pixels)
{
    const Source *source = gif->source;
    const GifFrame *frame = &gif->frames[number];
    if (frame->pixels_at >= source->size)
        return ends_too_early(gif);
    const GifPalette palette = palette_for(gif, frame);
    if (palette.count == 0)
        return diag_error(IN_FILE(source->path),
                          "damaged GIF: frame %zu has no palette; export it again", number);
    Buffer codes = {0};
    walk_blocks(source, frame->pixels_at + 1, &codes);
    const size_t area = (size_t)frame->box.width * frame->box.height;
    uint8_t *indices = mem_alloc(area, 1);
    size_t count = 0;
    const bool is_sound =
        lzw_expand(codes.bytes, codes.size, source->bytes[frame->pixels_at], indices, area, &count);
    const size_t missing = paint(frame, &palette, indices, count, pixels);
    free(indices);
    buffer_free(&codes);
    if (count < area && frame->is_cut_short)
        return ends_too_early(gif);
    if (!is_sound)
        return diag_error(IN_FILE(source->path),
                          "damaged GIF: frame %zu has a wrong code; export it again", number);
    if (missing != 0)
        account_warning(IN_FILE(source->path),
                        "damaged GIF: frame %zu gives no colour to %zu of its %zu pixels, so they "
                        "are transparent",
                        number, missing, area);
    return true;
}

static Patch patch_of(const GifFrame *frame)
{
    static const Disposal disposals[8] = {[2] = DISPOSE_TO_TRANSPARENT, [3] = DISPOSE_TO_PREVIOUS};
    Patch patch = {.box = frame->box, .blends = true};
    if (frame->control != NULL) {
        patch.disposal = disposals[frame->control[CONTROL_FLAGS] >> 2 & 7];
        patch.delay_ms = little_endian(frame->control + CONTROL_DELAY, 2) * MS_PER_TICK;
    }
    return patch;
}

static bool play(const Gif *gif, const Settings *settings, AssetList *assets)
{
    Player player;
    if (!player_start(&player, gif->source, settings, gif->size, (Orientation){0}, gif->frame_count,
                      assets))
        return false;
    bool ok = true;
    for (size_t i = 0; ok && i < gif->frame_count; i++) {
        const Patch patch = patch_of(&gif->frames[i]);
        uint8_t *pixels = mem_alloc((size_t)patch.box.width * patch.box.height, RGBA);
        ok = decode(gif, i, pixels) && player_show(&player, &patch, pixels);
        free(pixels);
    }
    player_free(&player);
    return ok;
}

static bool read_gif(const Source *source, const Settings *settings, AssetList *assets)
{
    Gif gif = {.source = source,
               .size = {little_endian(source->bytes + 6, 2), little_endian(source->bytes + 8, 2)}};
    const bool ok = find_frames(&gif) && play(&gif, settings, assets);
    if (ok && !gif.has_trailer)
        account_note(IN_FILE(source->path),
                     "the GIF has no end mark after frame %zu, so more frames may have followed",
                     gif.frame_count - 1);
    free(gif.frames);
    return ok;
}

const Reader gif_reader = {recognises, read_gif};
