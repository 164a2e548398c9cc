#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/names.h"
#include "core/pack/colour.h"
#include "core/path.h"
#include "formats/art/art.h"
#include "formats/art/assemble.h"
#include "formats/art/png_art.h"
#include "formats/picture/png_chunk.h"
#include "formats/picture/readers.h"

typedef struct {
    const Source *source;
    const Settings *settings;
    AssetList decoded; /* the whole PNG, once a tile has been asked for */
    size_t tile_count;
    size_t next_tile;
    Size tile;
    bool has_shades; /* that the stated depth lacks */
} Tiles;

/* What follows our keyword in a text chunk. Editors turn one kind of these into another. */
static bool find_chunk(const Source *source, PngChunk *chunk)
{
    *chunk = (PngChunk){0};
    while (png_next_chunk(source, chunk))
        if (memcmp(chunk->type + 2, "Xt", 2) == 0 && chunk->size >= sizeof ART_CHUNK_KEY &&
            memcmp(chunk->bytes, ART_CHUNK_KEY, sizeof ART_CHUNK_KEY) == 0)
            return true;
    return false;
}

static bool recognises(const Source *source)
{
    PngChunk chunk;
    return png_reader.recognises(source) && find_chunk(source, &chunk);
}

static bool inflate_text(const uint8_t *bytes, size_t size, Buffer *text)
{
    for (size_t room = 1 << 16; room <= LIMIT_TEXT_BYTES; room *= 4) {
        uLongf length = (uLongf)room;
        buffer_truncate(text, 0);
        const int status = uncompress(buffer_extend(text, room), &length, bytes, (uLong)size);
        buffer_truncate(text, length);
        if (status != Z_BUF_ERROR)
            return status == Z_OK;
    }
    return false;
}

static bool read_chunk(const Source *source, Buffer *text)
{
    PngChunk chunk;
    find_chunk(source, &chunk);
    size_t at = sizeof ART_CHUNK_KEY;
    bool is_packed = chunk.type[0] == 'z';
    at += is_packed;
    if (chunk.type[0] == 'i' && at < chunk.size) {
        is_packed = chunk.bytes[at] != 0;
        at += 2;
        for (int strings = 2; strings > 0 && at < chunk.size; at++) /* language and keyword */
            strings -= chunk.bytes[at] == 0;
    }
    at = MIN(at, chunk.size);
    if (!is_packed)
        buffer_add(text, chunk.bytes + at, chunk.size - at);
    return !is_packed || inflate_text(chunk.bytes + at, chunk.size - at, text) ||
           diag_error(IN_FILE(source->path), "its text chunk is damaged; export the art again");
}

/* Colours come multiplied by alpha. That is undone for a pixel that the mask hides, and for any
 * other the white is put behind. */
static void restore_hidden(Image *image)
{
    image_add_plane(image, PLANE_ALPHA, INK_FULL);
    for (size_t at = 0; at < image_area(image); at++) {
        const uint32_t alpha = image->planes[PLANE_ALPHA][at];
        const bool is_kept = alpha == ink_of_level(ART_HIDDEN_ALPHA, 8);
        for (Plane plane = PLANE_INK; plane < PLANE_COUNT; plane++) {
            if (plane == PLANE_ALPHA || image->planes[plane] == NULL)
                continue;
            const uint32_t value = image->planes[plane][at];
            const uint32_t behind = plane == PLANE_INK ? 0 : INK_FULL - alpha;
            image->planes[plane][at] =
                (uint16_t)MIN(is_kept ? value * INK_FULL / alpha : value + behind, INK_FULL);
        }
    }
}

static bool decode(Tiles *tiles, const Packing *packing)
{
    const Settings plain = {.packing.bpp = MAX(packing->bpp, tiles->settings->packing.bpp),
                            .transparent = USED(tiles->settings, transparent)};
    if (!png_reader.read(tiles->source, &plain, &tiles->decoded))
        return false;
    Image *image = &tiles->decoded.items[0].frames[0].image;
    if (packing->mask || is_colour_depth(packing->bpp))
        restore_hidden(image);
    const unsigned bpp = packing->bpp;
    for (size_t at = 0; bpp < 4 && at < image_area(image); at++) {
        const unsigned ink = image->planes[PLANE_INK][at];
        tiles->has_shades |= level_of_ink(ink, 4) * top_level(bpp) % top_level(4) != 0;
    }
    return true;
}

static bool cut_tile(void *user, const Packing *packing, Size stated, Image *image)
{
    Tiles *tiles = user;
    if (tiles->decoded.count == 0) {
        tiles->tile = stated;
        if (!decode(tiles, packing))
            return false;
    }
    const Image *whole = &tiles->decoded.items[0].frames[0].image;
    /* A lone picture may have been given another size. */
    const Size tile = tiles->tile_count == 1 ? (Size){whole->width, whole->height} : tiles->tile;
    const size_t columns = tile.width > 0 ? whole->width / tile.width : 0;
    if (columns == 0 || columns > tiles->tile_count || whole->width % tile.width != 0 ||
        (uint64_t)((tiles->tile_count + columns - 1) / columns) * tile.height != whole->height)
        return diag_error(IN_FILE(tiles->source->path),
                          "this art was written as %zu tiles of %ux%u, which its size no longer "
                          "fits; undo the resizing, or cut it anew with --grid",
                          tiles->tile_count, (unsigned)tile.width, (unsigned)tile.height);
    const size_t i = tiles->next_tile++;
    *image = image_cut(whole, (Box){(int32_t)(i % columns * tile.width),
                                    (int32_t)(i / columns * tile.height), tile.width, tile.height});
    return true;
}

typedef struct {
    const char *keyword;
    const char *text;
} ChunkLine;

/* Cuts the text up in place. */
static ChunkLine *split_lines(char *text, size_t *count)
{
    ChunkLine *lines = NULL;
    while (*text != '\0') {
        char *line = text;
        text += strcspn(text, "\r\n");
        for (; *text == '\r' || *text == '\n'; text++)
            *text = '\0';
        char *colon = strstr(line, ": ");
        if (colon != NULL) {
            *colon = '\0';
            *APPEND(lines, *count) = (ChunkLine){line, colon + 2};
        }
    }
    return lines;
}

/* A copy under another name is another asset. */
static void follow_renaming(const Source *source, const char *written_as, Asset *asset)
{
    char *then = name_unescape(written_as);
    char *now = name_of_file(source->path);
    if (strcmp(then, now) != 0 && *path_extension(source->path) != '\0') {
        free(asset->label);
        asset->label = mem_string(now);
    }
    free(then);
    free(now);
}

static bool assemble(Tiles *tiles, const ChunkLine *lines, size_t count, AssetList *assets)
{
    const Place place = IN_FILE(tiles->source->path);
    for (size_t i = 0; i < count; i++) {
        const Keyword keyword = keyword_named(lines[i].keyword);
        tiles->tile_count +=
            keyword == KEYWORD_PIXELS || keyword == KEYWORD_FRAME || keyword == KEYWORD_GLYPH;
    }
    const size_t first = assets->count;
    Assembly assembly = {.assets = assets, .draw = cut_tile, .user = tiles};
    for (size_t i = 1; i < count; i++)
        if (!assembly_take(&assembly, place, lines[i].keyword, lines[i].text))
            return false;
    if (!assembly_finish(&assembly))
        return false;
    if (count == 0 || assets->count != first + 1)
        return diag_error(place, "its text chunk is damaged; export the art again");
    Asset *asset = &assets->items[first];

    follow_renaming(tiles->source, lines[0].text, asset);
    if (tiles->has_shades && tiles->settings->packing.bpp == 0)
        diag_note(place,
                  "this art was written at %u bpp, so the grays added since are rounded; "
                  "--bpp 4 keeps them",
                  (unsigned)asset->packing.bpp);
    return true;
}

static bool read_art(const Source *source, const Settings *settings, AssetList *assets)
{
    if (settings->grid.width != 0)
        return png_reader.read(source, settings, assets);
    Buffer text = {0};
    Tiles tiles = {.source = source, .settings = settings};
    bool ok = read_chunk(source, &text);
    char *chunk = buffer_release(&text);
    size_t count = 0;
    ChunkLine *lines = split_lines(chunk, &count);
    ok = ok && assemble(&tiles, lines, count, assets);
    assets_free(&tiles.decoded);
    free(lines);
    free(chunk);
    return ok;
}

const Reader art_png_reader = {recognises, read_art};
