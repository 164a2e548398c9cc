/* Where an array's pixels stand among its numbers. */
#ifndef FORMATS_CSOURCE_STORAGE_H
#define FORMATS_CSOURCE_STORAGE_H

#include "core/settings.h"
#include "formats/csource/parsed_array.h"

/* A line is a row of pixels, or a page or a column in the layouts of those names. */
typedef struct {
    Layout layout;
    ByteOrder byte_order; /* of a colour that takes several numbers */
    uint32_t width;
    uint32_t height;
    uint32_t bpp;
    uint32_t unit;       /* bits of pixels in a number; as `bpp` where a number is a pixel */
    uint32_t last_shift; /* blank bits before the pixels in each number of the last page */
    size_t start;        /* of the first frame, in numbers */
    size_t end;          /* numbers from here on count as 0 */
    uint64_t line_bits;
    size_t frame_numbers;
    size_t frames;
    bool is_sequence;
} Storage;

/* The numbers that a line needs, and the lines in a frame. */
size_t storage_line_numbers(const Storage *storage);
size_t storage_lines(const Storage *storage);
/* One frame from `start` on, with each line padded to whole numbers. */
Storage storage_of(Layout layout, Size size, uint32_t bpp, uint32_t unit, size_t start);

enum {
    MOST_PARTS = 8 /* a pixel of the page layout has a number for each of its bits */
};

/* Some bits of one number. */
typedef struct {
    size_t index;
    uint32_t shift;
    uint32_t bits;
} Part;

/* Gives the count of the pixel's parts, which come most significant first. */
size_t storage_locate(const Storage *storage, size_t frame, uint32_t x, uint32_t y, Part *parts);
/* A part that lies past the end counts as 0. */
bool storage_holds(const CArray *array, const Storage *storage, Part part);

/* A level, or a colour with red in its top bits. */
uint32_t storage_pixel(const CArray *array, const Storage *storage, size_t frame, uint32_t x,
                       uint32_t y);
Image storage_image(const CArray *array, const Storage *storage, size_t frame);

static inline uint32_t low_bits(uint32_t count)
{
    return (uint32_t)(((uint64_t)1 << count) - 1);
}

static inline unsigned count_set_bits(uint32_t value)
{
    unsigned count = 0;
    for (; value != 0; value &= value - 1)
        count++;
    return count;
}

#endif
