#include "test/models/glass.h"

#include <png.h>
#include <stdlib.h>

/* In dots. */
enum {
    BEZEL = 3,
    MARGIN = 3,
    BORDER = BEZEL + MARGIN,
};

/* Shares of the ink's colour. */
enum {
    FULL = 256,
    IDLE_DOT = 9, /* a dot at level 0 can just be seen */
    GAP = 170,    /* of a dot's share, in the gap beside it */
};

typedef struct {
    uint8_t background[3];
    uint8_t ink[3];
    int shadow; /* what liquid crystal casts on the reflector behind it */
} Colours;

static const Colours colours[] = {
    [GLASS_WHITE_LCD] = {{226, 234, 236}, {16, 22, 40}, 30},
    [GLASS_GREEN_LCD] = {{178, 198, 160}, {22, 32, 28}, 36},
    [GLASS_BLUE_OLED] = {{4, 6, 10}, {110, 215, 255}, 0},
    [GLASS_WHITE_OLED] = {{5, 5, 7}, {240, 246, 255}, 0},
    [GLASS_YELLOW_OLED] = {{6, 5, 3}, {255, 214, 64}, 0},
};

static const uint8_t bezel_colour[3] = {44, 47, 53};

/* The level of the dot under an image pixel, or -1 in the border. */
static int level_under(const Glass *glass, int scale, int left, int top)
{
    int x = left / scale - BORDER;
    int y = top / scale - BORDER;
    if (x < 0 || y < 0 || x >= glass->width || y >= glass->height)
        return -1;
    return glass->levels[y * glass->width + x];
}

static int ink_share(const Glass *glass, int scale, int left, int top)
{
    int share = 0;
    int level = level_under(glass, scale, left, top);
    if (level >= 0)
        share = IDLE_DOT + (FULL - IDLE_DOT) * level / GLASS_TOP_LEVEL;
    if (scale >= 3 && (left % scale == scale - 1 || top % scale == scale - 1))
        share = level > 0 ? share * GAP / FULL : 0;

    int caster = level_under(glass, scale, left - scale / 2, top - scale / 2);
    if (scale >= 3 && caster > 0)
        share += (FULL - share) * colours[glass->kind].shadow * caster / (GLASS_TOP_LEVEL * FULL);
    return share;
}

/* Whether a position lies in a rounded rectangle that is `inset` from the image's edges. */
static bool is_inside(const png_image *image, int inset, int radius, int left, int top)
{
    int right = (int)image->width - 1 - left;
    int bottom = (int)image->height - 1 - top;
    int dx = inset + radius - (left < right ? left : right);
    int dy = inset + radius - (top < bottom ? top : bottom);
    if (dx > 0 && dy > 0)
        return dx * dx + dy * dy <= radius * radius;
    return dx <= radius && dy <= radius;
}

static void paint(const Glass *glass, const png_image *image, int scale, uint8_t *rgb)
{
    const Colours *look = &colours[glass->kind];
    for (int top = 0; top < (int)image->height; top++) {
        for (int left = 0; left < (int)image->width; left++) {
            bool on_glass = is_inside(image, BEZEL * scale, 2 * scale, left, top);
            int share = on_glass ? ink_share(glass, scale, left, top) : 0;
            for (int i = 0; i < 3; i++) {
                int mixed = (look->background[i] * (FULL - share) + look->ink[i] * share) / FULL;
                *rgb++ = on_glass ? (uint8_t)mixed : bezel_colour[i];
            }
        }
    }
}

static png_image describe(int width, int height, png_uint_32 format)
{
    return (png_image){.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)width,
                       .height = (png_uint_32)height,
                       .format = format};
}

static bool save_and_free(png_image *image, uint8_t *pixels, const char *path)
{
    bool saved = png_image_write_to_file(image, path, 0, pixels, 0, NULL) != 0;
    free(pixels);
    return saved;
}

bool glass_write_png(const Glass *glass, const char *path, int scale)
{
    if (scale < 1 || scale > GLASS_MAX_SCALE)
        return false;
    png_image image = describe((glass->width + 2 * BORDER) * scale,
                               (glass->height + 2 * BORDER) * scale, PNG_FORMAT_RGB);
    uint8_t *rgb = malloc((size_t)image.width * image.height * 3);
    if (!rgb)
        return false;
    paint(glass, &image, scale, rgb);
    return save_and_free(&image, rgb, path);
}

bool glass_write_plain_png(const Glass *glass, const char *path)
{
    png_image image = describe(glass->width, glass->height, PNG_FORMAT_GRAY);
    size_t size = (size_t)image.width * image.height;
    uint8_t *grays = malloc(size);
    if (!grays)
        return false;
    for (size_t i = 0; i < size; i++)
        grays[i] = (uint8_t)(255 - 17 * glass->levels[i]);
    return save_and_free(&image, grays, path);
}
