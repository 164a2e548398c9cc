#include "formats/picture/raster.h"

#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/colour.h"

Size raster_upright_size(const RasterFormat *format)
{
    const Size size = format->size;
    return format->orientation.transpose ? (Size){size.height, size.width} : size;
}

Size raster_reduced_size(const Settings *settings, const RasterFormat *format)
{
    if (settings->crop.width != 0 || settings->grid.width != 0 || settings->trim ||
        scale_filter(settings) == FILTER_NEAREST)
        return (Size){0, 0};
    const bool turned = format->orientation.transpose != orientation_of(settings).transpose;
    const Size size = scaled_size_before_turning(settings, format->size, turned);
    const bool is_much_smaller =
        size.width <= format->size.width / 2 && size.height <= format->size.height / 2;
    return is_much_smaller ? size : (Size){0, 0};
}

bool raster_start(Raster *raster, const Source *source, const Settings *settings,
                  RasterFormat format)
{
    if (!limit_holds_for_picture(IN_FILE(source->path), format.size.width, format.size.height, 1))
        return false;
    *raster = (Raster){.format = format,
                       .path = source->path,
                       .transparent = USED(settings, transparent),
                       .row = image_new(format.size.width, 1)};
    if (format.channels % 2 == 0 || settings->transparent.given)
        image_add_plane(&raster->row, PLANE_ALPHA, 0);
    const bool needs_colours = is_colour_depth(settings->packing.bpp) || settings->keeps_colour ||
                               settings->reports_graying;
    for (Plane plane = PLANE_RED; needs_colours && plane <= PLANE_BLUE; plane++)
        image_add_plane(&raster->row, plane, 0);

    const Size reduced = raster_reduced_size(settings, &format);
    raster->is_reducing = reduced.width != 0;
    if (raster->is_reducing)
        raster->filter = area_filter_new(format.size, reduced);
    else
        raster->image = image_like(&raster->row, format.size.width, format.size.height);
    return true;
}

static bool is_transparent_colour(const Raster *raster, const uint32_t rgb[3])
{
    const uint32_t maximum = raster->format.maximum;
    for (size_t i = 0; i < 3; i++)
        if (!raster->transparent.given ||
            (rgb[i] * 255 + maximum / 2) / maximum != raster->transparent.rgb[i])
            return false;
    return true;
}

/* Any format, with nothing rounded before the last step. */
static void convert_pixel(const Raster *raster, const uint8_t *samples, uint16_t *const *planes,
                          uint32_t x)
{
    const RasterFormat *format = &raster->format;
    const uint64_t maximum = format->maximum;
    const size_t size = maximum > 255 ? 2 : 1;
    uint32_t rgb[3];
    for (size_t i = 0; i < 3; i++)
        rgb[i] = big_endian(samples + (format->channels >= 3 ? i * size : 0), size);
    uint64_t alpha = maximum;
    if (is_transparent_colour(raster, rgb))
        alpha = 0;
    else if (format->channels % 2 == 0)
        alpha = big_endian(samples + (format->channels - 1) * size, size);

    const uint64_t darkness = maximum * 1000 - luma_x1000(rgb[0], rgb[1], rgb[2]);
    planes[PLANE_INK][x] = (uint16_t)(darkness * alpha * INK_FULL / (1000 * maximum * maximum));
    if (planes[PLANE_ALPHA] != NULL)
        planes[PLANE_ALPHA][x] = (uint16_t)(alpha * INK_FULL / maximum);
    for (size_t i = 0; i < 3 && planes[PLANE_RED] != NULL; i++)
        planes[PLANE_RED + i][x] = (uint16_t)(rgb[i] * alpha * INK_FULL / (maximum * maximum));
}

/* The same for 8-bit samples and no colour planes, which is where photos spend their time. */
static void convert_common_row(const Raster *raster, const uint8_t *samples,
                               uint16_t *const *planes)
{
    const uint32_t width = raster->format.size.width;
    const size_t channels = raster->format.channels;
    uint16_t *inks = planes[PLANE_INK];
    uint16_t *alphas = planes[PLANE_ALPHA];
    const size_t next = channels >= 3;
    for (uint32_t x = 0; x < width; x++, samples += channels) {
        const uint32_t darkness = 255000 - luma_x1000(samples[0], samples[next], samples[2 * next]);
        if (alphas == NULL) {
            inks[x] = (uint16_t)(darkness * 256 / 1000);
        } else {
            inks[x] = (uint16_t)(darkness * samples[channels - 1] * 32 / (255000 / 8));
            alphas[x] = (uint16_t)(samples[channels - 1] * 256);
        }
    }
}

void raster_add_pixels(Raster *raster, uint32_t y, uint32_t first, uint32_t step,
                       const uint8_t *samples)
{
    const RasterFormat *format = &raster->format;
    uint16_t *planes[PLANE_COUNT];
    for (Plane plane = PLANE_INK; plane < PLANE_COUNT; plane++) {
        planes[plane] = raster->row.planes[plane];
        if (planes[plane] != NULL && !raster->is_reducing)
            planes[plane] = image_row(&raster->image, plane, y);
        else if (planes[plane] != NULL && step != 1)
            memset(planes[plane], 0, format->size.width * sizeof(uint16_t));
    }
    if (step == 1 && format->maximum == 255 && planes[PLANE_RED] == NULL &&
        !raster->transparent.given) {
        convert_common_row(raster, samples, planes);
    } else {
        const size_t pixel_size = format->channels * (format->maximum > 255 ? 2 : 1);
        for (uint32_t x = first; x < format->size.width; x += step, samples += pixel_size)
            convert_pixel(raster, samples, planes, x);
    }
    for (Plane plane = PLANE_INK; plane < PLANE_COUNT && raster->is_reducing; plane++)
        if (planes[plane] != NULL)
            area_filter_add(&raster->filter, plane, y, planes[plane]);
    diag_progress(raster->path, y, format->size.height);
}

void raster_add_row(Raster *raster, uint32_t y, const uint8_t *samples)
{
    raster_add_pixels(raster, y, 0, 1, samples);
}

static Image take_image(Raster *raster)
{
    image_free(&raster->row);
    return raster->is_reducing ? area_filter_finish(&raster->filter) : raster->image;
}

Frame *raster_finish(Raster *raster, Asset *asset)
{
    Frame *frame = asset_add_frame(asset, take_image(raster));
    image_orient(&frame->image, raster->format.orientation);
    if (raster->is_reducing)
        asset->full_size = raster_upright_size(&raster->format);
    return frame;
}

void raster_discard(Raster *raster)
{
    Image image = take_image(raster);
    image_free(&image);
}

Frame *raster_read(const Source *source, const Settings *settings, RasterFormat format,
                   const uint8_t *samples, Asset *asset)
{
    Raster raster;
    if (!raster_start(&raster, source, settings, format))
        return NULL;
    const size_t stride =
        (size_t)format.size.width * format.channels * (format.maximum > 255 ? 2 : 1);
    for (uint32_t y = 0; y < format.size.height; y++)
        raster_add_row(&raster, y, samples + y * stride);
    return raster_finish(&raster, asset);
}
