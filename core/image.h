/* Pixels, in the one unit that every stage shares: ink. */
#ifndef CORE_IMAGE_H
#define CORE_IMAGE_H

#include <assert.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* 255 x 256. Every level of every depth, and every boundary between two levels, is a whole
 * number on this scale, so rounding down to it never changes a level. */
enum {
    INK_FULL = 65280
};

typedef enum {
    PLANE_INK,   /* always there */
    PLANE_ALPHA, /* absent: opaque */
    PLANE_RED,   /* the three colours are there only where the run needs them */
    PLANE_GREEN,
    PLANE_BLUE,
    PLANE_COUNT
} Plane;

typedef struct {
    uint32_t width;
    uint32_t height;
    uint16_t *planes[PLANE_COUNT]; /* rows from the top; 0 to INK_FULL */
} Image;

typedef struct {
    uint32_t width;
    uint32_t height;
} Size;

typedef struct {
    int32_t x;
    int32_t y;
    uint32_t width;
    uint32_t height;
} Box;

static inline unsigned top_level(unsigned bpp)
{
    return (1U << bpp) - 1;
}

static inline unsigned level_of_ink(unsigned ink, unsigned bpp)
{
    return (ink * top_level(bpp) + INK_FULL / 2) / INK_FULL;
}

static inline uint16_t ink_of_level(unsigned level, unsigned bpp)
{
    assert(top_level(bpp) != 0);
    return (uint16_t)(level * INK_FULL / top_level(bpp));
}

/* On the scale of its arguments, times 1000. */
static inline uint32_t luma_x1000(uint32_t red, uint32_t green, uint32_t blue)
{
    return 299 * red + 587 * green + 114 * blue;
}

static inline size_t image_area(const Image *image)
{
    return (size_t)image->width * image->height;
}

static inline uint16_t *image_row(const Image *image, Plane plane, uint32_t y)
{
    return image->planes[plane] + (size_t)y * image->width;
}

static inline unsigned image_level(const Image *image, uint32_t x, uint32_t y, unsigned bpp)
{
    return level_of_ink(image_row(image, PLANE_INK, y)[x], bpp);
}

/* Blank, with the ink plane alone. A side may be 0. */
Image image_new(uint32_t width, uint32_t height);
/* Zeroed, with the same planes as `model`. */
Image image_like(const Image *model, uint32_t width, uint32_t height);
/* Does nothing where the plane is there already. */
void image_add_plane(Image *image, Plane plane, uint16_t value);
/* Copies the planes that both have; what falls outside `to` is left out. */
void image_paste(Image *to, const Image *from, int32_t x, int32_t y);
/* A copy of `box`, zero wherever it reaches outside the image. */
Image image_cut(const Image *image, Box box);
/* The smallest box around the pixels whose level at `bpp` is not 0; empty where there is none. */
Box image_ink_box(const Image *image, Plane plane, unsigned bpp);
bool image_has_ink(const Image *image, unsigned bpp);
void image_free(Image *image);
/* Frees `image` and puts `replacement` in its place. */
void image_replace(Image *image, Image replacement);

/* The smallest box around both; an empty box adds nothing. */
Box box_union(Box a, Box b);

#endif
