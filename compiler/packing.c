#include "compiler/packing.h"

#include <inttypes.h>
#include <string.h>

#include "compiler/depth.h"
#include "compiler/targets.h"
#include "core/account.h"
#include "core/memory.h"
#include "core/pack/colour.h"
#include "core/pack/font.h"
#include "formats/firmware/descriptor.h"

static bool refuse_depth(const Asset *asset, const Target *target)
{
    Buffer depths = {0};
    uint32_t rest = target_rules(target, asset->kind)->depths;
    for (uint32_t bpp = 1; rest != 0; bpp++) {
        if ((rest & DEPTH(bpp)) == 0)
            continue;
        rest &= ~DEPTH(bpp);
        const char *joint = rest != 0 ? ", " : " or ";
        buffer_printf(&depths, "%s%" PRIu32, depths.size == 0 ? "" : joint, bpp);
    }
    diag_error(asset_place(asset),
               "that --bpp is not supported for this target (--for %s); its %s take --bpp %s",
               target->name, asset->kind == ASSET_FONT ? "fonts" : "pictures",
               buffer_text(&depths));
    buffer_free(&depths);
    return false;
}

static bool suits_target(const Asset *asset, const Packing *asked, const Target *target)
{
    const AssetRules *rules = target_rules(target, asset->kind);
    const char *refused = NULL;
    if (rules->pack == NULL)
        refused = asset->kind == ASSET_FONT ? "a font" : "a picture";
    else if (target->layout != LAYOUT_UNSET && asked->layout != LAYOUT_UNSET &&
             asked->layout != target->layout)
        refused = "that --layout";
    else if ((rules->depths & DEPTH(asset->packing.bpp)) == 0)
        return refuse_depth(asset, target);
    else if (asked->compress)
        refused = "--compress";
    else if (asked->byte_order == BYTE_ORDER_BIG && !target->has_byte_order)
        refused = "--byte-order big";
    else if (target->is_flat && asked->row_bytes != 0)
        refused = "--row-bytes";
    if (refused != NULL)
        return diag_error(asset_place(asset), "%s is not supported for this target (--for %s)",
                          refused, target->name);
    return true;
}

bool packing_settle(Asset *asset, const Settings *settings, const RunOptions *run)
{
    const Packing *asked = &settings->packing;
    const Packing stated = asset->packing;
    const Target *target = run->target;
    const bool is_own = target == &own_target;
    Packing *packing = &asset->packing;
    packing->bpp = final_depth(asset, settings, run);
    packing->layout = is_own ? asked->layout : target->layout;
    if (packing->layout == LAYOUT_UNSET)
        packing->layout = stated.layout != LAYOUT_UNSET ? stated.layout : LAYOUT_CLASSIC;
    /* A file's own padding belongs to its own depth and layout. */
    if (asked->row_bytes != 0 || packing->bpp != stated.bpp || packing->layout != stated.layout ||
        target->is_flat)
        packing->row_bytes = asked->row_bytes;
    if (asked->byte_order != BYTE_ORDER_UNSET || !target->has_byte_order)
        packing->byte_order = asked->byte_order;
    packing->compress = asked->compress || (stated.compress && is_own);
    packing->mask |= asked->mask;
    if (!is_own && !suits_target(asset, asked, target))
        return false;
    return target->settle == NULL || target->settle(asset, settings);
}

static void account_for_joined(const Draft *draft, const Input *input)
{
    const Packing *asked = &input->settings.packing;
    const Packing *first = &draft->input->settings.packing;
    const Packing *got = &draft->asset.packing;
    const char *prefix = input->settings.prefix;
    /* A source of a font is drawn at its own depth, and a deeper font keeps those levels. */
    const bool has_depth =
        draft->asset.kind == ASSET_FONT ? asked->bpp <= got->bpp : asked->bpp == got->bpp;
    const struct {
        const char *name;
        bool is_in_vain;
    } options[] = {
        {"bpp", asked->bpp != 0 && asked->bpp != first->bpp && !has_depth},
        {"layout", asked->layout != LAYOUT_UNSET && asked->layout != got->layout},
        {"compress", asked->compress && !got->compress},
        {"mask", asked->mask && !first->mask && !got->mask},
        {"prefix", prefix != NULL && strcmp(prefix, settings_prefix(&draft->input->settings)) != 0},
    };
    for (size_t i = 0; i < COUNT_OF(options); i++)
        if (options[i].is_in_vain)
            account_warning(input->named_at,
                            "'%s' takes its %s from its first source, %s, so that of %s has no "
                            "effect; set it for the first",
                            draft->asset.label, options[i].name, draft->input->path, input->path);
}

void account_for_joined_inputs(const Draft *draft)
{
    for (size_t i = 0; i < draft->joined_count; i++)
        account_for_joined(draft, draft->joined[i]);
}

static void warn_if_too_large(const Asset *asset, const RunOptions *run)
{
    const Size screen = loader_screen(&run->loader, run->display);
    const Image *image = &asset->frames[0].image;
    if (image->width > screen.width || image->height > screen.height)
        diag_warning(asset_place(asset),
                     "'%s' is %" PRIu32 "x%" PRIu32
                     ", larger than the %s display; --resize %" PRIu32 "x%" PRIu32 " would fit it",
                     asset->label, image->width, image->height, run->display->name, screen.width,
                     screen.height);
}

static void warn_of_unused_colour(const Asset *asset, const Display *display)
{
    const Place place = asset_place(asset);
    if (display == NULL || !display->has_colour) {
        diag_warning(place,
                     "'%s' is in colour, which the loader does not draw; it "
                     "stays a plain array with no descriptor",
                     asset->label);
    } else if (!display_takes_colour(display, asset->packing.bpp)) {
        entry_suggest(account_warning(place,
                                      "'%s' has more colours than %s is sent; it stays a plain "
                                      "array with no descriptor",
                                      asset->label, display->name),
                      "bpp", "%d", PANEL_COLOUR_BPP);
    } else if (asset->packing.mask) {
        diag_warning(place,
                     "'%s' is in colour, so it is sent as a whole rectangle and its mask is not "
                     "used; --background sets the colour around it",
                     asset->label);
    } else if (asset->packing.compress) {
        diag_note(place, "'%s' is in colour, which is not compressed", asset->label);
    }
}

bool asset_pack(const Asset *asset, const RunOptions *run, Packed *packed)
{
    const Display *display = run->display;
    const bool is_graphic = display != NULL && !display->is_character;
    PackFunction *pack = target_rules(run->target, asset->kind)->pack;
    /* A character module's glyphs are picked by number, which fillers between them would shift. */
    if (asset->kind == ASSET_FONT && display != NULL && display->is_character)
        pack = font_pack_gapless;
    if (!pack(asset, packed))
        return false;
    if (asset->kind == ASSET_PICTURE && is_graphic)
        warn_if_too_large(asset, run);
    const bool is_colour = is_colour_depth(asset->packing.bpp);
    if (is_colour && (asset->packing.compress || is_graphic))
        warn_of_unused_colour(asset, display);
    else if (asset->kind == ASSET_PICTURE && asset->packing.compress &&
             packed->form != FORM_COMPRESSED)
        diag_note(asset_place(asset), "'%s' stays uncompressed, which is no larger", asset->label);
    if (is_colour && is_graphic && !display_takes_colour(display, asset->packing.bpp))
        return true;
    return display == NULL || descriptor_fill(packed, display);
}
