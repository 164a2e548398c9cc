#include "fonts/colour_glyph.h"

#include <stdlib.h>

#include FT_COLOR_H
#include FT_TRUETYPE_TABLES_H

#include "core/memory.h"

enum {
    BYTE_FULL = 255,
    LUMA_SCALE = 1000
};

Layers colour_glyph_layers(FT_Face ft, uint32_t index)
{
    FT_Palette_Data palettes;
    FT_Color *colours = NULL;
    if (!FT_HAS_COLOR(ft) || FT_Palette_Data_Get(ft, &palettes) != 0 ||
        FT_Palette_Select(ft, 0, &colours) != 0)
        return LAYERS_NONE;
    Layers layers = LAYERS_NONE;
    FT_LayerIterator iterator = {0};
    FT_UInt outline;
    FT_UInt entry;
    while (FT_Get_Color_Glyph_Layer(ft, index, &outline, &entry, &iterator)) {
        /* An entry past the palette stands for the colour of the text. */
        const FT_Color colour =
            entry < palettes.num_palette_entries ? colours[entry] : (FT_Color){.alpha = BYTE_FULL};
        if (colour.red != colour.green || colour.red != colour.blue)
            return LAYERS_COLOURED;
        const bool is_tint = colour.alpha * (BYTE_FULL - colour.red) < BYTE_FULL * BYTE_FULL / 2;
        layers = is_tint || layers == LAYERS_TWO_TONE ? LAYERS_TWO_TONE : LAYERS_ONE_TONE;
    }
    return layers;
}

/* Where a table lists the glyphs that it has pictures for. The records are sorted, and each starts
 * with its first glyph. */
typedef struct {
    FT_ULong tag;
    uint32_t least_version;
    uint32_t list_field; /* holds the list's offset, in 32 bits */
    uint32_t count_bytes;
    uint32_t record_bytes;
    uint32_t last_glyph_field; /* in a record */
} GlyphList;

static const GlyphList unreadable_lists[] = {
    {FT_MAKE_TAG('S', 'V', 'G', ' '), 0, 2, 2, 12, 2},
    {FT_MAKE_TAG('C', 'O', 'L', 'R'), 1, 14, 4, 6, 0},
};

/* These tables can take many megabytes, so they are not loaded whole. 0 where there is none. */
static uint32_t table_number(FT_Face ft, FT_ULong tag, uint64_t offset, FT_ULong size)
{
    uint8_t bytes[4];
    if (offset > INT32_MAX || FT_Load_Sfnt_Table(ft, tag, (FT_Long)offset, bytes, &size) != 0)
        return 0;
    return big_endian(bytes, size);
}

static bool is_listed(FT_Face ft, const GlyphList *list, uint32_t index)
{
    const uint64_t start = table_number(ft, list->tag, list->list_field, 4);
    if (start == 0 || table_number(ft, list->tag, 0, 2) < list->least_version)
        return false;
    for (uint64_t low = 0, high = table_number(ft, list->tag, start, list->count_bytes);
         low < high;) {
        const uint64_t middle = (low + high) / 2;
        const uint64_t record = start + list->count_bytes + middle * list->record_bytes;
        if (index < table_number(ft, list->tag, record, 2))
            high = middle;
        else if (index > table_number(ft, list->tag, record + list->last_glyph_field, 2))
            low = middle + 1;
        else
            return true;
    }
    return false;
}

bool colour_glyph_is_unreadable(FT_Face ft, uint32_t index)
{
    for (size_t i = 0; i < COUNT_OF(unreadable_lists); i++)
        if (is_listed(ft, &unreadable_lists[i], index))
            return true;
    return false;
}

void colour_glyph_copy(const FT_Bitmap *bgra, Image *image)
{
    image_add_plane(image, PLANE_ALPHA, 0);
    for (uint32_t y = 0; y < image->height; y++) {
        const uint8_t *pixel = bgra->buffer + (size_t)y * (size_t)abs(bgra->pitch);
        for (uint32_t x = 0; x < image->width; x++, pixel += 4) {
            /* FreeType has multiplied the colours by the alpha. */
            const uint32_t alpha = pixel[3];
            const uint32_t light =
                MIN(luma_x1000(pixel[2], pixel[1], pixel[0]) / LUMA_SCALE, alpha);
            image_row(image, PLANE_INK, y)[x] = ink_of_level(alpha - light, 8);
            image_row(image, PLANE_ALPHA, y)[x] = ink_of_level(alpha, 8);
        }
    }
}

/* A position of -1 has wrapped around, and so is outside too. */
static bool is_covered(const Image *image, uint32_t x, uint32_t y)
{
    return x < image->width && y < image->height &&
           level_of_ink(image_row(image, PLANE_ALPHA, y)[x], 1) != 0;
}

static void ink_edge(Image *image)
{
    for (uint32_t y = 0; y < image->height; y++)
        for (uint32_t x = 0; x < image->width; x++)
            if (is_covered(image, x, y) &&
                !(is_covered(image, x - 1, y) && is_covered(image, x + 1, y) &&
                  is_covered(image, x, y - 1) && is_covered(image, x, y + 1)))
                image_row(image, PLANE_INK, y)[x] = INK_FULL;
}

bool colour_glyph_flatten(Image *image, uint32_t bpp)
{
    if (image->planes[PLANE_ALPHA] == NULL)
        return false;
    if (bpp == 1 || !image_has_ink(image, bpp))
        ink_edge(image);
    Image flat = image_new(image->width, image->height);
    image_paste(&flat, image, 0, 0);
    image_replace(image, flat);
    return true;
}
