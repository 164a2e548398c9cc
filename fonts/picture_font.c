#include "fonts/picture_font.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/transform/dither.h"
#include "core/utf8.h"
#include "fonts/code_set.h"
#include "fonts/font_depth.h"

static void report_spare_cells(const Asset *asset, uint64_t characters)
{
    size_t inked = 0;
    for (uint64_t i = characters; i < asset->frame_count; i++)
        inked += image_ink_box(&asset->frames[i].image, PLANE_INK, 1).width != 0;
    if (characters > asset->frame_count)
        account_warning(asset_place(asset),
                        "there are %" PRIu64 " characters for %zu cells; check --grid and --range",
                        characters, asset->frame_count);
    else if (inked > 0)
        account_note(asset_place(asset),
                     "the characters end at cell %" PRIu64 " of %zu; leaving out %zu with ink",
                     characters, asset->frame_count, inked);
}

static void report_inked_space(const Asset *asset, const Settings *settings)
{
    const Glyph *space = font_find(&asset->font, ' ');
    if (space == NULL || settings->invert || settings->ink != INK_UNSET)
        return;
    for (size_t i = 0; i < image_area(&space->image); i++)
        if (level_of_ink(space->image.planes[PLANE_INK][i], 1) == 0)
            return;
    entry_suggest(account_note(asset_place(asset),
                               "the space is solid ink, so the glyphs may be light on dark"),
                  "ink", "light");
}

void picture_to_font(Asset *asset, const Settings *settings)
{
    const CodeList *list = &settings->characters;
    report_spare_cells(asset, code_list_count(list));
    /* Art that has been cut free of its spacing gets some back. */
    const bool is_spaced =
        settings->grid.width != 0 && settings->pitch.width <= settings->grid.width;
    if (!asset->frames_are_glyphs)
        asset->font.gap = is_spaced ? 0 : 1;
    uint8_t *taken = mem_alloc(CODE_MAX / 8 + 1, 1); /* a bit for each code */
    size_t cell = 0;
    for (const CodeRange *range = list->ranges; range < list->ranges + list->count; range++) {
        for (uint32_t code = range->first; code <= range->last && cell < asset->frame_count;
             code++, cell++) {
            if ((taken[code / 8] >> code % 8 & 1) != 0)
                continue;
            taken[code / 8] |= (uint8_t)(1U << code % 8);
            if (settings->packing.bpp <= DEEPEST_GRAY)
                image_dither(&asset->frames[cell].image, PLANE_INK,
                             settings->packing.bpp != 0 ? settings->packing.bpp : USUAL_GRAY,
                             settings->dither);
            font_add_cell(&asset->font, code, asset->frames[cell].image);
            asset->frames[cell].image = (Image){0};
        }
    }
    free(taken);
    if (settings->grid.width == 0 && (!asset->frames_are_glyphs || asset->frame_count == 1))
        asset->font.glyphs[0].name = mem_string(asset->label);
    font_sort(&asset->font);
    report_inked_space(asset, settings);
    asset_free_frames(asset);
    asset->kind = ASSET_FONT;
    asset->is_sequence = false;
}
