#include "core/transform/fit.h"

#include <inttypes.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/colour.h"
#include "core/transform/colour_loss.h"
#include "core/transform/cut.h"
#include "core/transform/dither.h"
#include "core/transform/grid.h"
#include "core/transform/indexed.h"
#include "core/transform/loss.h"
#include "core/transform/orient.h"
#include "core/transform/scale.h"
#include "core/transform/tone.h"

/* By an option, or because the file says so. */
static bool is_in_colour(const Asset *asset, const Settings *settings)
{
    return settings->keeps_colour ||
           is_colour_depth(settings->packing.bpp != 0 ? settings->packing.bpp : asset->packing.bpp);
}

bool picture_keeps_opaque(const Asset *asset, const Settings *settings)
{
    return settings->packing.mask || is_in_colour(asset, settings);
}

static bool is_within_limits(const Asset *asset, Size size)
{
    return limit_holds_for_picture(asset_place(asset), size.width, size.height, 1) &&
           limit_holds_for_pixels(asset_place(asset),
                                  (uint64_t)size.width * size.height * asset->frame_count);
}

static bool scale_to(Asset *asset, Size size, Filter filter)
{
    if (size.width == picture_size(asset).width && size.height == picture_size(asset).height)
        return true;
    if (!is_within_limits(asset, size))
        return false;
    asset->jpeg_block = MAX(asset->jpeg_block * size.width / picture_size(asset).width,
                            asset->jpeg_block * size.height / picture_size(asset).height);
    for (size_t i = 0; i < asset->frame_count; i++) {
        Image *image = &asset->frames[i].image;
        image_replace(image, image_scaled(image, size, filter));
    }
    return true;
}

/* The size that --resize gives a picture that has been cut and turned. */
static Size resized_size(const Asset *asset, const Settings *settings)
{
    if (asset->full_size.width == 0)
        return scaled_size(settings, picture_size(asset));
    const Size full = asset->full_size;
    return scaled_size(settings,
                       orientation_of(settings).transpose ? (Size){full.height, full.width} : full);
}

/* --trim, --rotate, --flip and --resize, but for what the reader has done itself. */
static bool shape(Asset *asset, const Settings *settings, bool keep_opaque, Filter filter)
{
    const bool is_scaled = asset->full_size.width != 0;
    if (settings->trim && !is_scaled)
        cut_trim(asset, keep_opaque);
    for (size_t i = 0; i < asset->frame_count; i++)
        image_orient(&asset->frames[i].image, orientation_of(settings));
    return is_scaled || scale_to(asset, resized_size(asset, settings), filter);
}

/* Two steps leave parts out before the loss can be measured: --trim drops white shapes, and the
 * nearest filter steps over thin lines. So a copy is shaped without them, to measure against. */
static bool shape_and_measure(Asset *asset, const Settings *settings, Depth depth)
{
    const bool keep_opaque = picture_keeps_opaque(asset, settings);
    const Filter filter = scale_filter(settings);
    const bool is_measured = !asset->holds_indices && !is_colour_depth(depth.bpp);
    const bool is_whole = is_measured && asset->full_size.width == 0;
    const bool trims_shapes =
        is_whole && settings->trim && !keep_opaque && picture_has_inkless_shapes(asset, settings);
    const bool samples = is_whole && has_resize(settings) && filter == FILTER_NEAREST;
    Asset drawing = trims_shapes || samples ? picture_copy_ink(asset) : (Asset){0};
    const bool ok = shape(asset, settings, keep_opaque, filter) &&
                    (drawing.frame_count == 0 ||
                     shape(&drawing, settings, keep_opaque || trims_shapes, FILTER_AREA));
    if (ok && is_measured)
        loss_report(drawing.frame_count != 0 ? &drawing : asset, trims_shapes ? &drawing : asset,
                    settings, depth);
    asset_free_frames(&drawing);
    return ok;
}

/* Without transparency in the file, a mask covers the pixels that have ink. */
static void add_alpha(Image *image, bool from_ink)
{
    if (image->planes[PLANE_ALPHA] != NULL)
        return;
    image_add_plane(image, PLANE_ALPHA, INK_FULL);
    for (size_t i = 0; from_ink && i < image_area(image); i++)
        if (level_of_ink(image->planes[PLANE_INK][i], BLANK_BPP) == 0)
            image->planes[PLANE_ALPHA][i] = 0;
}

static bool place_on_canvas(Asset *asset, const Settings *settings)
{
    const bool is_exact = (settings->fit == FIT_PAD || settings->fit == FIT_COVER) &&
                          settings->resize.width != 0 && settings->resize.height != 0;
    const Size pad = USED(settings, pad);
    if (USED(settings, packing.mask) ||
        (is_in_colour(asset, settings) && (is_exact || pad.width != 0)))
        for (size_t i = 0; i < asset->frame_count; i++)
            add_alpha(&asset->frames[i].image,
                      settings->packing.mask && !is_in_colour(asset, settings));
    if (is_exact) {
        const Size canvas = enlarged_size(settings, settings->resize);
        if (!is_within_limits(asset, canvas))
            return false;
        cut_centre(asset, canvas);
    }
    if (pad.width == 0)
        return true;
    const Size size = picture_size(asset);
    if (size.width > pad.width || size.height > pad.height) {
        Entry *entry = account_error(asset_place(asset),
                                     "the %" PRIu32 "x%" PRIu32 " picture does not fit in --pad "
                                     "%" PRIu32 "x%" PRIu32,
                                     size.width, size.height, pad.width, pad.height);
        const uint32_t factor = scale_factor(settings);
        if (pad.width >= factor && pad.height >= factor && settings->fit != FIT_COVER)
            entry_suggest(entry, "resize", "%" PRIu32 "x%" PRIu32, pad.width / factor,
                          pad.height / factor);
        return false;
    }
    if (!is_within_limits(asset, pad))
        return false;
    cut_centre(asset, pad);
    return true;
}

/* A sheet's reader cuts frames itself, since it knows what lies between them. */
static bool needs_cutting(const Asset *asset, const Settings *settings)
{
    const Size grid = USED(settings, grid);
    if (grid.width == 0)
        return false;
    MARK_USED(settings, pitch);
    const Size size = picture_size(asset);
    return !asset->is_sequence || size.width != grid.width || size.height != grid.height;
}

static bool has_transparency(const Asset *asset)
{
    for (size_t frame = 0; frame < asset->frame_count; frame++) {
        const Image *image = &asset->frames[frame].image;
        for (size_t i = 0; image->planes[PLANE_ALPHA] != NULL && i < image_area(image); i++)
            if (image->planes[PLANE_ALPHA][i] != INK_FULL)
                return true;
    }
    return false;
}

/* The top left pixel is taken for the paper. */
static void report_missing_transparency(const Asset *asset)
{
    Entry *entry = account_warning(
        asset_place(asset), "the picture has no transparency, so --ink alpha inks all of it");
    entry_suggest(entry, "ink", "%s",
                  image_level(&asset->frames[0].image, 0, 0, 1) != 0 ? "light" : "dark");
}

bool picture_cut(Asset *asset, const Settings *settings)
{
    const bool is_whole = asset->full_size.width == 0;
    const bool is_uncut = needs_cutting(asset, settings) && is_whole;
    if (USED(settings, crop).width != 0 && is_whole && !cut_crop(asset, settings->crop))
        return false;
    tone_choose_ink(asset, settings);
    return !is_uncut || grid_cut(asset, settings);
}

static bool take_indices(Asset *asset, Depth depth)
{
    if (!asset->holds_indices)
        return diag_error(asset_place(asset), "--ink index needs a PNG with a palette");
    if (is_colour_depth(depth.bpp))
        return diag_error(asset_place(asset), "--ink index needs --bpp 8 or less");
    return tone_from_indices(asset, depth.bpp);
}

bool picture_fit(Asset *asset, const Settings *settings, Depth depth)
{
    MARK_USED(settings, trim);
    MARK_USED(settings, resize);
    MARK_USED(settings, scale);
    if (has_resize(settings)) {
        MARK_USED(settings, fit);
        MARK_USED(settings, filter);
    }
    if (settings->ink == INK_ALPHA && !has_transparency(asset))
        report_missing_transparency(asset);
    if (settings->ink == INK_INDEX && !take_indices(asset, depth))
        return false;
    if (!picture_cut(asset, settings) || !shape_and_measure(asset, settings, depth))
        return false;
    /* An SVG is at this size already. */
    const Size size =
        asset->full_size.width != 0 ? resized_size(asset, settings) : picture_size(asset);
    if (!scale_to(asset, enlarged_size(settings, size), FILTER_NEAREST))
        return false;
    tone_adjust(asset, settings);
    return place_on_canvas(asset, settings);
}

static void finish_colours(Image *image, Packing packing, const Settings *settings)
{
    /* Colours that were read back, and that no option asks for, keep what is under their mask. */
    const bool stays_as_stored = packing.mask && image->planes[PLANE_RED] != NULL &&
                                 settings->packing.bpp == 0 && !settings->keeps_colour;
    if (packing.alpha) /* black adds nothing, so they stay multiplied by their alpha */
        tone_flatten_colour(image, (Colour){.given = true});
    else if (!stays_as_stored)
        tone_flatten_colour(image, USED(settings, background));
    for (Plane plane = PLANE_RED; !packing.palette && plane <= PLANE_BLUE; plane++)
        image_dither(image, plane, colour_bits(packing.bpp, plane), USED(settings, dither));
}

static void finish_in_colour(Asset *asset, const Settings *settings)
{
    MARK_USED(settings, packing.byte_order);
    if (settings->ink > INK_DARK || settings->threshold != 0)
        account_warning(asset_place(asset),
                        "--ink and --threshold do not change colours; --invert does");
    else if (!asset->packing.alpha && !asset->packing.mask)
        colour_report_background(asset, settings->background);
    for (size_t i = 0; i < asset->frame_count; i++)
        finish_colours(&asset->frames[i].image, asset->packing, settings);
    if (asset->packing.palette)
        picture_fit_palette(asset, USED(settings, dither));
}

void picture_finish(Asset *asset, const Settings *settings)
{
    if (is_colour_depth(asset->packing.bpp)) {
        finish_in_colour(asset, settings);
        return;
    }
    if (settings->reports_graying)
        colour_report_graying(asset);
    for (size_t i = 0; i < asset->frame_count; i++)
        image_dither(&asset->frames[i].image, PLANE_INK, asset->packing.bpp,
                     USED(settings, dither));
}
