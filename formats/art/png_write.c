#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/names.h"
#include "core/pack/colour.h"
#include "formats/art/art.h"
#include "formats/art/outline.h"
#include "formats/art/pixel_text.h"
#include "formats/art/png_art.h"
#include "formats/write/png_encode.h"

enum {
    GLYPHS_A_ROW = 16,
    /* Rows are made longer while the picture is more than this many times as high as wide. */
    TALLEST_RATIO = 4
};

/* Frames make one strip, and glyphs rows of 16, unless the picture would get too long. */
static size_t tiles_a_row(const Asset *asset, size_t count, Box tile)
{
    size_t columns = asset->kind == ASSET_FONT ? GLYPHS_A_ROW : count;
    while (columns < count && count / columns * tile.height > columns * tile.width * TALLEST_RATIO)
        columns *= 2;
    return MIN(MIN(columns, count), LIMIT_SIDE / tile.width);
}

static void put_tile(const ArtEntry *entry, const PngPicture *picture, uint8_t *corner)
{
    Image image = image_cut(entry->image, entry->box);
    const unsigned colours = picture->channels - entry->packing->mask;
    for (size_t at = 0; at < image_area(&image); at++) {
        uint8_t *samples = corner + (at / image.width * picture->size.width + at % image.width) *
                                        picture->channels;
        const uint32_t colour = pixel_rgb(entry->packing, &image, at);
        for (unsigned i = 0; i < colours; i++)
            samples[i] = (uint8_t)(colour >> (16 - 8 * i));
        if (pixel_is_hidden(entry->packing, &image, at))
            samples[colours] = colour == 0xFFFFFF ? 0 : ART_HIDDEN_ALPHA;
    }
    image_free(&image);
}

/* More editors keep a plain text chunk than a UTF-8 one, so names are escaped down to ASCII. */
static void add_line(Buffer *chunk, const char *keyword, const char *text)
{
    buffer_printf(chunk, "%s: ", keyword);
    for (; *text != '\0'; text++)
        buffer_printf(chunk, (uint8_t)*text < 0x80 ? "%c" : "\\x%02x", (uint8_t)*text);
    buffer_add_byte(chunk, '\n');
}

static char *chunk_text(const Outline *outline, const char *path)
{
    Buffer text = {0};
    char *stem = name_of_file(path);
    char *escaped = name_escape(stem);
    add_line(&text, "File", escaped);
    for (size_t i = 0; i < outline->count; i++)
        add_line(&text, keyword_name(outline->items[i].keyword), outline->items[i].text);
    free(stem);
    free(escaped);
    return buffer_release(&text);
}

static bool encode(const Outline *outline, const Asset *asset, const char *path, Buffer *out)
{
    const size_t count = asset->frame_count + asset->font.glyph_count;
    const ArtEntry *entry = outline->items;
    while (entry->image == NULL)
        entry++;
    const Box tile = entry->box;
    const size_t columns = MAX(tiles_a_row(asset, count, tile), 1);
    const uint64_t height = (uint64_t)((count + columns - 1) / columns) * tile.height;
    if (!limit_holds_for_picture(IN_FILE(path), columns * tile.width, height, 1))
        return false;
    PngPicture picture = {.size = {(uint32_t)columns * tile.width, (uint32_t)height},
                          .channels =
                              (is_colour_depth(asset->packing.bpp) ? 3U : 1U) + asset->packing.mask,
                          .text_key = ART_CHUNK_KEY};
    const size_t size = (size_t)picture.size.width * picture.size.height * picture.channels;
    uint8_t *samples = memset(mem_alloc(size, 1), UINT8_MAX, size);
    for (size_t i = 0; i < count; entry++) {
        if (entry->image == NULL)
            continue;
        const size_t at = i / columns * tile.height * picture.size.width + i % columns * tile.width;
        put_tile(entry, &picture, samples + at * picture.channels);
        i++;
    }
    char *text = chunk_text(outline, path);
    picture.samples = samples;
    picture.text = text;
    const bool ok = png_encode(&picture, out);
    free(text);
    free(samples);
    return ok;
}

bool write_art_png(const WriteJob *job, Buffer *out)
{
    if (job->count != 1)
        return diag_error(IN_FILE(job->path),
                          "a PNG holds one asset, and there are %zu; put a %% in its name, as in "
                          "'art/%%.png', to get a file for each",
                          job->count);
    Outline outline = outline_of(job, GLYPHS_ONE_SIZE);
    const bool ok = encode(&outline, &job->items[0].asset, job->path, out);
    outline_free(&outline);
    return ok;
}
