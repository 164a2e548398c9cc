#include "core/transform/edges.h"

#include <stdlib.h>

#include "core/memory.h"

/* Each rule names its test in test/unit/test_ink_loss.c. */
enum {
    /* An edge has at least a tenth of the contrast of the whole picture. That takes in yellow on
     * white beside black, and leaves out the noise of a scan (ignores_noise_and_shadows). */
    STEPS_IN_THE_CONTRAST = 10,
    /* Steps of less than 3 in 255 are never edges, however faint the picture. */
    FAINTEST_STEP = 3 * INK_FULL / 255,
    /* A JPEG leaves ripples around what it draws. So in a JPEG, an edge also has at least a quarter
     * of the contrast that is within one block of it (test/scripts/picture_files.sh). */
    RIPPLES_IN_THE_CONTRAST = 4,
    SAMPLES_IN_A_BLOCK = 8, /* an enlarged block holds no more detail */
    /* Anti-aliased art that has been enlarged has stairs of grays (ignores_anti_aliasing). */
    WIDEST_TREAD = 4,
    /* A picture is a photo when over a fifth of its pixels are shading (ignores_photos). A pixel is
     * no shading if it touches the commonest gray, which is the paper, or lies in a flat area. */
    PIXELS_PER_SHADED_ONE = 5,
    /* It lies in a flat area if it equals the next pixel and the one below. A JPEG's flat areas are
     * noisy, so a gray of 64 that a sixteenth of all pixels have counts too (reports_pale_colours).
     */
    PIXELS_PER_FLAT_ONE = 16,
    GRAY_BPP = 6
};

static uint32_t contrast_of(const Asset *drawing, Plane plane)
{
    uint32_t least = INK_FULL;
    uint32_t most = 0;
    for (size_t frame = 0; frame < drawing->frame_count; frame++) {
        const Image *image = &drawing->frames[frame].image;
        for (size_t i = 0; i < image_area(image); i++) {
            least = MIN(least, image->planes[plane][i]);
            most = MAX(most, image->planes[plane][i]);
        }
    }
    return most - least;
}

EdgeRule edges_rule(const Asset *drawing, bool counts_alpha)
{
    const uint32_t of_ink = contrast_of(drawing, PLANE_INK);
    const uint32_t of_alpha = counts_alpha ? contrast_of(drawing, PLANE_ALPHA) : 0;
    return (EdgeRule){MAX(MAX(of_ink, of_alpha) / STEPS_IN_THE_CONTRAST, FAINTEST_STEP),
                      drawing->jpeg_block, counts_alpha};
}

static uint32_t step_between(const uint16_t *values, size_t a, size_t b)
{
    return values == NULL ? 0 : (uint32_t)abs(values[a] - values[b]);
}

/* The level, or a number that is no level where the mask hides the pixel. */
static unsigned shown_at(const Image *image, size_t i, Showing showing)
{
    const uint16_t *alphas = image->planes[PLANE_ALPHA];
    if (showing.has_mask && alphas != NULL && level_of_ink(alphas[i], 1) == 0)
        return top_level(showing.bpp) + 1;
    return level_of_ink(image->planes[PLANE_INK][i], showing.bpp);
}

static uint32_t drawn_step(const Image *drawing, EdgeRule rule, size_t a, size_t b)
{
    const uint32_t of_ink = step_between(drawing->planes[PLANE_INK], a, b);
    const uint32_t of_alpha =
        rule.counts_alpha ? step_between(drawing->planes[PLANE_ALPHA], a, b) : 0;
    return MAX(of_ink, of_alpha);
}

/* A pixel's place on one of the two axes. */
typedef struct {
    uint32_t position;
    uint32_t length;
    size_t stride;
} Axis;

static uint32_t steepest_step_on(const Image *drawing, EdgeRule rule, size_t i, Axis axis)
{
    const uint32_t back = axis.position > 0 ? drawn_step(drawing, rule, i, i - axis.stride) : 0;
    const uint32_t on =
        axis.position + 1 < axis.length ? drawn_step(drawing, rule, i, i + axis.stride) : 0;
    return MAX(back, on);
}

/* How many pixels a soft edge goes on for from this pixel, of `room` at most. It goes on while the
 * ink keeps rising, or keeps falling, with no tread wider than WIDEST_TREAD. */
static uint32_t slope_length(const uint16_t *ink, ptrdiff_t stride, uint32_t room, bool rises)
{
    uint32_t length = 0;
    for (uint32_t n = 1; n <= room && n <= length + WIDEST_TREAD; n++, ink += stride) {
        const int32_t gain = rises ? ink[stride] - ink[0] : ink[0] - ink[stride];
        if (gain <= -FAINTEST_STEP)
            break;
        length = gain >= FAINTEST_STEP ? n : length;
    }
    return length;
}

/* How far before and after its first pixel an edge may be found again in the result. */
typedef struct {
    uint32_t before;
    uint32_t after;
} Reach;

static Reach reach_of(const Image *drawing, size_t i, Axis axis)
{
    const uint16_t *first = drawing->planes[PLANE_INK] + i;
    const uint16_t *second = first + axis.stride;
    const ptrdiff_t stride = (ptrdiff_t)axis.stride;
    const uint32_t room_after = axis.length - axis.position - 2;
    const uint32_t before = slope_length(first, -stride, axis.position, *first > *second);
    const uint32_t after = slope_length(second, stride, room_after, *second > *first);
    return (Reach){MIN(MAX(before, 1), axis.position), 1 + MIN(MAX(after, 1), room_after)};
}

static bool is_flat(const Image *result, Showing showing, size_t i, size_t stride, Reach reach)
{
    const size_t last = i + reach.after * stride;
    for (size_t at = i - reach.before * stride; at < last; at += stride)
        if (shown_at(result, at, showing) != shown_at(result, last, showing))
            return false;
    return true;
}

static bool is_ripple(const Image *drawing, uint32_t block, size_t i, uint32_t step)
{
    const uint32_t x = (uint32_t)(i % drawing->width);
    const uint32_t y = (uint32_t)(i / drawing->width);
    const uint32_t pitch = MAX(block / SAMPLES_IN_A_BLOCK, 1);
    uint32_t least = drawing->planes[PLANE_INK][i];
    uint32_t most = least;
    for (uint32_t v = y - MIN(y, block); v < MIN(y + block, drawing->height); v += pitch) {
        const uint16_t *row = image_row(drawing, PLANE_INK, v);
        for (uint32_t u = x - MIN(x, block); u < MIN(x + block, drawing->width); u += pitch) {
            least = MIN(least, row[u]);
            most = MAX(most, row[u]);
        }
    }
    return step * RIPPLES_IN_THE_CONTRAST < most - least;
}

static bool is_edge(const Image *drawing, EdgeRule rule, size_t i, Axis along, Axis other)
{
    if (along.position + 1 == along.length)
        return false;
    const size_t next = i + along.stride;
    const uint32_t step = drawn_step(drawing, rule, i, next);
    return step >= rule.least_step && step >= steepest_step_on(drawing, rule, i, other) &&
           step >= steepest_step_on(drawing, rule, next, other) &&
           (rule.jpeg_block == 0 || !is_ripple(drawing, rule.jpeg_block, i, step));
}

/* In halves. */
static unsigned share_lost(const Image *drawing, const Image *result, Showing showing, size_t i,
                           Axis along, Axis other)
{
    if (!is_flat(result, showing, i, along.stride, (Reach){0, 1}))
        return 0;
    const Reach reach = reach_of(drawing, i, along);
    if (!is_flat(result, showing, i, along.stride, reach))
        return 0;
    const bool shows_beside =
        (other.position > 0 && !is_flat(result, showing, i - other.stride, along.stride, reach)) ||
        (other.position + 1 < other.length &&
         !is_flat(result, showing, i + other.stride, along.stride, reach));
    return shows_beside ? 1 : 2;
}

Edges edges_compare(const Image *drawing, EdgeRule rule, const Image *result, Showing showing)
{
    Edges edges = {0, 0};
    for (uint32_t y = 0; y < drawing->height; y++) {
        for (uint32_t x = 0; x < drawing->width; x++) {
            const size_t i = (size_t)y * drawing->width + x;
            const Axis axes[] = {{x, drawing->width, 1}, {y, drawing->height, drawing->width}};
            for (size_t k = 0; k < COUNT_OF(axes); k++) {
                if (!is_edge(drawing, rule, i, axes[k], axes[1 - k]))
                    continue;
                edges.drawn += 2;
                edges.lost += share_lost(drawing, result, showing, i, axes[k], axes[1 - k]);
            }
        }
    }
    return edges;
}

static bool touches(const Image *image, uint32_t x, uint32_t y, unsigned gray)
{
    for (uint32_t v = y > 0 ? y - 1 : 0; v <= y + 1; v++)
        for (uint32_t u = x > 0 ? x - 1 : 0; u <= x + 1; u++)
            if (image_level(image, u, v, GRAY_BPP) == gray)
                return true;
    return false;
}

static size_t count_shading(const Image *image)
{
    const uint16_t *inks = image->planes[PLANE_INK];
    size_t counts[1 << GRAY_BPP] = {0};
    for (size_t i = 0; i < image_area(image); i++)
        counts[level_of_ink(inks[i], GRAY_BPP)]++;
    unsigned paper = 0;
    for (unsigned gray = 1; gray < COUNT_OF(counts); gray++)
        paper = counts[gray] > counts[paper] ? gray : paper;

    size_t shading = 0;
    for (uint32_t y = 0; y + 1 < image->height; y++) {
        for (uint32_t x = 0; x + 1 < image->width; x++) {
            const size_t i = (size_t)y * image->width + x;
            const bool is_plain =
                (inks[i] == inks[i + 1] && inks[i] == inks[i + image->width]) ||
                counts[level_of_ink(inks[i], GRAY_BPP)] * PIXELS_PER_FLAT_ONE >= image_area(image);
            shading += !is_plain && !touches(image, x, y, paper);
        }
    }
    return shading;
}

bool edges_are_a_photo(const Asset *drawing)
{
    size_t shading = 0;
    for (size_t i = 0; i < drawing->frame_count; i++)
        shading += count_shading(&drawing->frames[i].image);
    return shading * PIXELS_PER_SHADED_ONE >
           image_area(&drawing->frames[0].image) * drawing->frame_count;
}
