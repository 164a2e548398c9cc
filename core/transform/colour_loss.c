#include "core/transform/colour_loss.h"

#include <inttypes.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/transform/trial.h"

/* A pixel is in colour where two of its red, green and blue differ by a tenth of their range. That
 * leaves out the tint of a scan (reports_colours_that_become_gray in test/unit/test_ink_loss.c). */
enum {
    FAINTEST_COLOUR = INK_FULL / 10
};

static bool has_colour(const Image *image)
{
    for (size_t i = 0; image->planes[PLANE_RED] != NULL && i < image_area(image); i++) {
        const uint16_t red = image->planes[PLANE_RED][i];
        const uint16_t green = image->planes[PLANE_GREEN][i];
        const uint16_t blue = image->planes[PLANE_BLUE][i];
        if (MAX(MAX(red, green), blue) - MIN(MIN(red, green), blue) >= FAINTEST_COLOUR)
            return true;
    }
    return false;
}

/* This is no hint to paste: --bpp 16 changes the firmware's call, and fonts refuse it. */
void colour_report_graying(const Asset *picture)
{
    for (size_t i = 0; i < picture->frame_count; i++) {
        if (!has_colour(&picture->frames[i].image))
            continue;
        account_note(asset_place(picture),
                     "'%s' is in colour, but becomes gray; give that picture --bpp 16 to keep its "
                     "colours, or --bpp %" PRIu32 " to accept this",
                     picture->label, picture->packing.bpp);
        return;
    }
}

static bool vanishes_on(const Asset *picture, Colour background)
{
    const uint32_t darkness =
        255000 - luma_x1000(background.rgb[0], background.rgb[1], background.rgb[2]);
    Asset gray = picture_copy_ink(picture);
    for (size_t frame = 0; frame < gray.frame_count; frame++) {
        const Image *image = &gray.frames[frame].image;
        for (size_t i = 0; i < image_area(image); i++)
            image->planes[PLANE_INK][i] +=
                (uint16_t)((uint64_t)(INK_FULL - image->planes[PLANE_ALPHA][i]) * darkness /
                           255000);
    }
    const bool vanishes = picture_has_inkless_shapes(&gray, &(Settings){0});
    asset_free_frames(&gray);
    return vanishes;
}

void colour_report_background(const Asset *picture, Colour background)
{
    static const Colour others[] = {
        {{0, 0, 0}, true}, {{255, 255, 255}, true}, {{128, 128, 128}, true}};
    if (picture->frames[0].image.planes[PLANE_ALPHA] == NULL ||
        !vanishes_on(picture, background.given ? background : others[1]))
        return;
    Entry *entry = account_warning(
        asset_place(picture), "'%s' has shapes that do not show on its background", picture->label);
    for (const Colour *other = others; other < others + COUNT_OF(others); other++) {
        if (vanishes_on(picture, *other))
            continue;
        entry_suggest(entry, "background", "%02X%02X%02X", other->rgb[0], other->rgb[1],
                      other->rgb[2]);
        return;
    }
}
