#include "core/transform/dither.h"

#include <stdlib.h>
#include <string.h>

#include "core/memory.h"

enum {
    REACH = 2,
    KERNEL_ROWS = REACH + 1,
    KERNEL_COLUMNS = 2 * REACH + 1,
    KERNEL_TOTAL = 16
};

/* Sixteenths of a pixel's error; the pixel itself is in the middle of the first row. */
typedef const int8_t Kernel[KERNEL_ROWS][KERNEL_COLUMNS];
static Kernel floyd_steinberg = {{0, 0, 0, 7, 0}, {0, 3, 5, 1, 0}, {0, 0, 0, 0, 0}};
static Kernel atkinson = {{0, 0, 0, 2, 2}, {0, 2, 2, 2, 0}, {0, 0, 2, 0, 0}};

/* NULL for a method that passes no error on. */
static Kernel *kernel_of(Dither method)
{
    if (method == DITHER_ATKINSON)
        return &atkinson;
    return method == DITHER_FLOYD_STEINBERG ? &floyd_steinberg : NULL;
}

/* `errors` has KERNEL_ROWS rows, each with REACH spare columns on either side. */
static void pass_on(int32_t *errors, size_t stride, int32_t error, Kernel kernel)
{
    for (size_t down = 0; down < KERNEL_ROWS; down++)
        for (size_t across = 0; across < KERNEL_COLUMNS; across++)
            errors[down * stride + across] += error * kernel[down][across];
}

static void next_row(int32_t *errors, size_t stride)
{
    memmove(errors, errors + stride, REACH * stride * sizeof(int32_t));
    memset(errors + REACH * stride, 0, stride * sizeof(int32_t));
}

static void diffuse(Image *image, Plane plane, unsigned bpp, Kernel kernel)
{
    const size_t stride = image->width + 2 * REACH;
    int32_t *errors = mem_alloc(stride * KERNEL_ROWS, sizeof(int32_t));
    for (uint32_t y = 0; y < image->height; y++) {
        uint16_t *row = image_row(image, plane, y);
        for (uint32_t x = 0; x < image->width; x++) {
            const int32_t wanted = row[x] + errors[x + REACH] / KERNEL_TOTAL;
            if (row[x] != 0 && row[x] != INK_FULL)
                row[x] =
                    ink_of_level(level_of_ink((unsigned)MIN(MAX(wanted, 0), INK_FULL), bpp), bpp);
            pass_on(errors + x, stride, wanted - row[x], kernel);
        }
        next_row(errors, stride);
    }
    free(errors);
}

/* The 8x8 matrix, 0 to 63: the bits of x^y and of y, interleaved and reversed. */
static unsigned bayer_rank(uint32_t x, uint32_t y)
{
    unsigned rank = 0;
    for (unsigned bit = 0; bit < 3; bit++)
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    return rank;
}

static void order(Image *image, Plane plane, unsigned bpp)
{
    for (uint32_t y = 0; y < image->height; y++) {
        uint16_t *row = image_row(image, plane, y);
        for (uint32_t x = 0; x < image->width; x++) {
            const unsigned offset = (2 * bayer_rank(x, y) + 1) * INK_FULL / 128;
            row[x] = ink_of_level((row[x] * top_level(bpp) + offset) / INK_FULL, bpp);
        }
    }
}

void image_dither(Image *image, Plane plane, unsigned bpp, Dither method)
{
    if (method == DITHER_BAYER)
        order(image, plane, bpp);
    else if (kernel_of(method) != NULL)
        diffuse(image, plane, bpp, *kernel_of(method));
}

/* How far a colour is from its nearest neighbour, on average. Bayer's pattern spans this much. */
static int32_t mean_step(const Palette *palette)
{
    int32_t sum = 0;
    for (size_t i = 0; i < palette->count; i++) {
        int32_t nearest = UINT8_MAX;
        for (size_t k = 0; k < palette->count; k++) {
            int32_t step = 0;
            for (Plane plane = PLANE_ALPHA; plane <= PLANE_BLUE; plane++)
                step = MAX(step, abs(argb_part(palette->colours[i], plane) -
                                     argb_part(palette->colours[k], plane)));
            nearest = k != i ? MIN(nearest, step) : nearest;
        }
        sum += nearest;
    }
    return sum / MAX((int32_t)palette->count, 1);
}

/* Only opaque pixels are dithered, since noise in a soft edge shows as a fringe. */
void image_dither_to_palette(Image *image, const Palette *palette, Dither method)
{
    enum {
        COLOURS = 3
    };
    Kernel *kernel = kernel_of(method);
    const int32_t span = method == DITHER_BAYER ? mean_step(palette) : 0;
    const size_t stride = image->width + 2 * REACH;
    const size_t plane_size = stride * KERNEL_ROWS;
    int32_t *errors = mem_alloc(COLOURS * plane_size, sizeof(int32_t));
    for (uint32_t y = 0; y < image->height; y++) {
        for (uint32_t x = 0; x < image->width; x++) {
            const size_t at = (size_t)y * image->width + x;
            const Argb own = image_argb(image, at);
            const int32_t offset = span * (2 * (int32_t)bayer_rank(x, y) - 63) / 128;
            Argb wanted = argb_part(own, PLANE_ALPHA);
            for (size_t i = 0; i < COLOURS; i++) {
                const int32_t error = errors[i * plane_size + x + REACH] / KERNEL_TOTAL + offset;
                const int32_t value =
                    argb_part(own, (Plane)(PLANE_RED + i)) + (own >= ARGB_OPAQUE ? error : 0);
                wanted = wanted << 8 | (Argb)MIN(MAX(value, 0), 255);
            }
            const Argb chosen = palette->colours[palette_nearest(palette, wanted)];
            image_set_argb(image, at, chosen);
            for (size_t i = 0; kernel != NULL && own >= ARGB_OPAQUE && i < COLOURS; i++)
                pass_on(errors + i * plane_size + x, stride,
                        argb_part(wanted, (Plane)(PLANE_RED + i)) -
                            argb_part(chosen, (Plane)(PLANE_RED + i)),
                        *kernel);
        }
        for (size_t i = 0; i < COLOURS; i++)
            next_row(errors + i * plane_size, stride);
    }
    free(errors);
}
