#include "compiler/picture_depth.h"

#include "compiler/targets.h"
#include "core/memory.h"

enum {
    COLOUR_BPP = 24
};

Depth picture_depth(const Asset *picture, const Settings *settings, const RunOptions *run)
{
    const bool is_font =
        settings->characters.count != 0 && (settings->grid.width != 0 || settings->merge != NULL);
    const AssetRules *rules = target_rules(run->target, is_font ? ASSET_FONT : ASSET_PICTURE);
    const uint32_t most = run->display != NULL ? run->display->bpp : COLOUR_BPP;
    const uint32_t stated = picture->packing.bpp;
    Depth depth = {.gray_bpp = MIN(MAX(rules->gray_bpp, 1), most), .is_font = is_font};
    if (settings->keeps_colour && !is_font)
        depth.bpp = COLOUR_BPP;
    else if (settings->bpp != 0)
        depth.bpp = settings->bpp;
    else if (stated != 0 && (rules->depths & DEPTH(stated)) != 0)
        depth.bpp = MIN(stated, most);
    else
        depth.bpp = depth.gray_bpp;
    return depth;
}

bool graying_is_unasked(const Settings *settings, const RunOptions *run)
{
    return run->display != NULL && run->display->has_colour && settings->bpp == 0 &&
           settings->ink == INK_UNSET && settings->threshold == 0;
}
