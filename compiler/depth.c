#include "compiler/depth.h"

#include <inttypes.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/pack/colour.h"
#include "formats/write/target.h"

enum {
    COLOUR_BPP = 24,
    /* Ink is a gray if at this depth it is neither blank nor full. */
    GRAYS_JUDGED_AT_BPP = 4
};

static bool image_has_grays(const Image *image)
{
    for (size_t i = 0; i < image_area(image); i++)
        if (level_of_ink(image->planes[PLANE_INK][i], GRAYS_JUDGED_AT_BPP) %
                top_level(GRAYS_JUDGED_AT_BPP) !=
            0)
            return true;
    return false;
}

static bool has_grays(const Asset *asset)
{
    for (size_t i = 0; i < asset->frame_count; i++)
        if (image_has_grays(&asset->frames[i].image))
            return true;
    for (size_t i = 0; i < asset->font.glyph_count; i++)
        if (image_has_grays(&asset->font.glyphs[i].image))
            return true;
    return false;
}

static bool takes_depth(const AssetRules *rules, uint32_t bpp)
{
    return (rules->depths & DEPTH(bpp)) != 0;
}

/* The depth that the file states, if the target takes it; else the target's usual one for grays,
 * or 1 for art that has none. Never more than the display shows. */
static uint32_t default_depth(uint32_t stated, bool is_gray, const AssetRules *rules,
                              const Display *display)
{
    uint32_t bpp = stated;
    if (!takes_depth(rules, stated))
        bpp = is_gray || !takes_depth(rules, 1) ? MAX(rules->gray_bpp, 1) : 1;
    return display != NULL ? MIN(bpp, display->bpp) : bpp;
}

Depth picture_depth(const Asset *picture, const Settings *settings, const RunOptions *run)
{
    const bool is_font =
        settings->characters.count != 0 && (settings->grid.width != 0 || settings->merge != NULL);
    const AssetRules *rules = target_rules(run->target, is_font ? ASSET_FONT : ASSET_PICTURE);
    Depth depth = {.bpp = settings->keeps_colour && !is_font ? COLOUR_BPP : settings->packing.bpp,
                   .gray_bpp = default_depth(0, true, rules, run->display),
                   .is_font = is_font};
    if (depth.bpp == 0)
        depth.bpp = default_depth(picture->packing.bpp, true, rules, run->display);
    return depth;
}

uint32_t final_depth(const Asset *asset, const Settings *settings, const RunOptions *run)
{
    if (settings->packing.bpp != 0)
        return settings->packing.bpp;
    return default_depth(asset->packing.bpp, has_grays(asset),
                         target_rules(run->target, asset->kind), run->display);
}

void account_for_depth(const Asset *asset, const Display *display)
{
    const uint32_t bpp = asset->packing.bpp;
    if (display == NULL || display->is_character || bpp <= display->bpp || is_colour_depth(bpp))
        return;
    Entry *entry =
        account_note(asset_place(asset),
                     "'%s' takes the flash of %" PRIu32 " bpp, but the %s display shows %" PRIu32,
                     asset->label, bpp, display->name, display->bpp);
    entry_suggest(entry, "bpp", "%" PRIu32, display->bpp);
}

bool graying_is_unasked(const Settings *settings, const RunOptions *run)
{
    return run->display != NULL && run->display->has_colour && settings->packing.bpp == 0 &&
           settings->ink == INK_UNSET && settings->threshold == 0;
}
