#include "formats/art/pixel_text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/pack/colour.h"
#include "core/utf8.h"

uint32_t pixel_rgb(const Packing *packing, const Image *image, size_t at)
{
    /* Art has no partial transparency, so colours that kept theirs are put on white. */
    const unsigned alpha = packing->alpha ? image->planes[PLANE_ALPHA][at] : INK_FULL;
    const unsigned white = INK_FULL - alpha;
    uint32_t colour = 0;
    for (Plane plane = PLANE_RED; plane <= PLANE_BLUE; plane++)
        colour = colour << 8 | (image->planes[plane] != NULL
                                    ? level_of_ink(image->planes[plane][at] + white, 8)
                                    : UINT8_MAX - level_of_ink(image->planes[PLANE_INK][at], 8));
    return colour;
}

bool pixel_is_hidden(const Packing *packing, const Image *image, size_t at)
{
    return packing->mask && image->planes[PLANE_ALPHA][at] < INK_FULL / 2;
}

PixelText pixel_text(const Packing *packing, const Image *image, size_t at)
{
    PixelText pixel = {"t"};
    const size_t hidden = pixel_is_hidden(packing, image, at);
    const unsigned ink = image->planes[PLANE_INK][at];
    if (hidden && pixel_rgb(packing, image, at) == 0xFFFFFF)
        return pixel;
    if (is_colour_depth(packing->bpp))
        snprintf(pixel.text + hidden, sizeof pixel.text - hidden, "#%06X",
                 (unsigned)pixel_rgb(packing, image, at));
    else
        snprintf(pixel.text + hidden, sizeof pixel.text - hidden, "%u",
                 level_of_ink(ink, packing->bpp));
    return pixel;
}

Image pixel_canvas(const Packing *packing, Size size)
{
    Image image = image_new(size.width, size.height);
    if (packing->mask)
        image_add_plane(&image, PLANE_ALPHA, 0);
    for (Plane plane = PLANE_RED; is_colour_depth(packing->bpp) && plane <= PLANE_BLUE; plane++)
        image_add_plane(&image, plane, INK_FULL);
    return image;
}

bool pixel_set_level(const Packing *packing, Image *image, size_t at, uint32_t level)
{
    if (is_colour_depth(packing->bpp) || level > top_level(packing->bpp))
        return false;
    image->planes[PLANE_INK][at] = ink_of_level(level, packing->bpp);
    if (packing->mask)
        image->planes[PLANE_ALPHA][at] = INK_FULL;
    return true;
}

static bool set_colour(Image *image, size_t at, const char *text)
{
    if (text[0] != '#' || strspn(text + 1, HEX_DIGITS) != 6 || text[7] != '\0')
        return false;
    const unsigned long colour = strtoul(text + 1, NULL, 16);
    uint32_t rgb[3];
    for (unsigned i = 0; i < 3; i++)
        rgb[i] = image->planes[PLANE_RED + i][at] =
            ink_of_level(colour >> (16 - 8 * i) & UINT8_MAX, 8);
    image->planes[PLANE_INK][at] = (uint16_t)(INK_FULL - luma_x1000(rgb[0], rgb[1], rgb[2]) / 1000);
    return true;
}

bool pixel_parse(const Packing *packing, Image *image, size_t at, const char *text)
{
    const bool is_hidden = packing->mask && (*text == 't' || *text == 'T');
    text += is_hidden;
    const size_t digits = strspn(text, DECIMAL_DIGITS);
    const bool ok =
        (is_hidden && *text == '\0') ||
        (is_colour_depth(packing->bpp)
             ? set_colour(image, at, text)
             : digits > 0 && digits <= 3 && text[digits] == '\0' &&
                   pixel_set_level(packing, image, at, (uint32_t)strtoul(text, NULL, 10)));
    if (packing->mask)
        image->planes[PLANE_ALPHA][at] = is_hidden ? 0 : INK_FULL;
    return ok;
}

const char *pixel_hint(const Packing *packing)
{
    switch (packing->bpp) {
    case 1:
        return "0 or 1";
    case 2:
        return "0 to 3";
    case 4:
        return "0 to 15";
    case 8:
        return "0 to 255";
    default:
        return "a colour as #RRGGBB";
    }
}
