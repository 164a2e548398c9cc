/* The one measure of how much of a picture a step loses.
 *
 * An edge is two neighbouring pixels that differ visibly in the drawing, and no less than they
 * differ from their neighbours to the sides. It is lost where the result has one level all across
 * it: from the pixel before to the pixel after, or over the whole slope of a soft edge. So an
 * outline may move, as anti-aliasing makes it do, but a line that fades or breaks up is counted,
 * and so is a gap that fills in. */
#ifndef CORE_TRANSFORM_EDGES_H
#define CORE_TRANSFORM_EDGES_H

#include "core/asset.h"

/* In halves, since an edge is only half lost where the one beside it shows, as at a line's tip. */
typedef struct {
    uint64_t drawn;
    uint64_t lost;
} Edges;

static inline bool edges_lose(Edges edges, unsigned percent)
{
    return edges.lost != 0 && edges.lost * 100 >= edges.drawn * percent;
}

/* What the display shows of a picture. */
typedef struct {
    unsigned bpp;
    bool has_mask;
} Showing;

/* What makes an edge in one picture. */
typedef struct {
    uint32_t least_step;
    uint32_t jpeg_block;
    bool counts_alpha; /* the outline of what is opaque is part of the drawing */
} EdgeRule;

EdgeRule edges_rule(const Asset *drawing, bool counts_alpha);
/* The images have one size. */
Edges edges_compare(const Image *drawing, EdgeRule rule, const Image *result, Showing showing);

/* Whether the picture is mostly shades, rather than lines and flat areas. */
bool edges_are_a_photo(const Asset *drawing);

#endif
