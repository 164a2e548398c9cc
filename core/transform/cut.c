#include "core/transform/cut.h"

#include <inttypes.h>

static void cut_frames(Asset *asset, Box box)
{
    for (size_t i = 0; i < asset->frame_count; i++)
        image_replace(&asset->frames[i].image, image_cut(&asset->frames[i].image, box));
}

bool cut_crop_fits(Place place, Size size, Box box)
{
    if ((uint32_t)box.x + box.width > size.width || (uint32_t)box.y + box.height > size.height)
        return diag_error(place,
                          "--crop %" PRIu32 "x%" PRIu32 "+%" PRId32 "+%" PRId32
                          " reaches outside the %" PRIu32 "x%" PRIu32 " picture",
                          box.width, box.height, box.x, box.y, size.width, size.height);
    return true;
}

bool cut_crop(Asset *asset, Box box)
{
    const Image *image = &asset->frames[0].image;
    if (!cut_crop_fits(asset_place(asset), (Size){image->width, image->height}, box))
        return false;
    cut_frames(asset, box);
    return true;
}

Box cut_used_box(const Asset *asset, bool keep_opaque)
{
    Box used = {0};
    for (size_t i = 0; i < asset->frame_count; i++) {
        const Image *image = &asset->frames[i].image;
        const bool by_alpha = keep_opaque && image->planes[PLANE_ALPHA] != NULL;
        used = box_union(used, image_ink_box(image, by_alpha ? PLANE_ALPHA : PLANE_INK, BLANK_BPP));
    }
    return used;
}

void cut_trim(Asset *asset, bool keep_opaque)
{
    const Box used = cut_used_box(asset, keep_opaque);
    if (used.width != 0 && used.height != 0)
        cut_frames(asset, used);
}

void cut_centre(Asset *asset, Size canvas)
{
    const Image *image = &asset->frames[0].image;
    cut_frames(asset, (Box){((int32_t)image->width - (int32_t)canvas.width) / 2,
                            ((int32_t)image->height - (int32_t)canvas.height) / 2, canvas.width,
                            canvas.height});
}
