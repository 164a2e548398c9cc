/* Painting pixels of 2, 4 and 8 bits. */
#include "loader/draw/paint.h"

/* Returns 8 pixels of one plane. The offset counts bytes from the start of the band. */
static unsigned ReadPlane(const Band *band, size_t offset)
{
    const unsigned upper = BYTE_AT(band->upper + offset, band->in_flash);
    const unsigned lower = BYTE_AT(band->lower + offset, band->in_flash);

    return (upper | lower << 8) >> band->shift & band->rows;
}

#if LCD_BPP == 4

#define WORD_AT(p, in_flash)                                                                       \
    (BYTE_AT((p), in_flash) | (uint32_t)BYTE_AT((p) + 1, in_flash) << 8 |                          \
     (uint32_t)BYTE_AT((p) + 2, in_flash) << 16 | (uint32_t)BYTE_AT((p) + 3, in_flash) << 24)

/* Repeating the planes of a 2-bit pixel scales 0..3 to 0..15. */
static Planes ReadPlanes(const Band *band, size_t offset)
{
    Planes planes = 0;

    for (unsigned plane = 4; plane-- != 0;)
        planes = planes << 8 | ReadPlane(band, offset + (plane & (band->bpp - 1u)));
    return FrameOrder(planes);
}

static Planes ReadLevels(const Band *band, unsigned column)
{
    const size_t offset = (size_t)column * band->bpp;
    const Planes high = ReadPlanes(band, offset);
    Planes low, levels = 0;

    if (band->bpp != 8)
        return high;
    low = ReadPlanes(band, offset + 4);
    for (unsigned row = 0; row < 8; row++) {
        const unsigned value = LevelOfPixel(high, row) * 16 + LevelOfPixel(low, row);

        levels |= PlanesOfLevel(LEVEL_OF_BYTE(value)) << row;
    }
    return levels;
}

/* Returns a bit for each pixel of a column that is not level 0. */
static unsigned InkedRows(Planes levels)
{
    levels |= levels >> 16;
    return (unsigned)(levels | levels >> 8) & 0xFFu;
}

/* Takes levels as how much of each pixel the ink covers, and returns the resulting levels. */
static Planes Blend(const LcdPen *pen, Planes coverage, Planes under)
{
    const unsigned inked = InkedRows(coverage);
    unsigned edges = inked & InkedRows(~coverage);
    Planes levels = (inked ^ edges) * PlanesOfLevel(pen->ink);

    for (unsigned row = 0; edges != 0; row++, edges >>= 1) {
        if (edges & 1u) {
            const unsigned share = LevelOfPixel(coverage, row);

            levels |= PlanesOfLevel(BLEND_LEVEL(LevelOfPixel(under, row), pen->ink, share)) << row;
        }
    }
    return levels;
}

static void MixGrays(const LcdPen *pen)
{
    const Band *band = &pen->band;

    for (unsigned column = 0; column < band->width; column++) {
        Planes levels = ReadLevels(band, column);
        const Planes under =
            (band->to[column] & ~(band->rows * pen->wipe)) | band->rows * pen->paper;
        const Planes replaced = pen->mode == LCD_XOR ? 0 : InkedRows(levels) * EACH_PLANE;

        if (!pen->keeps_levels)
            levels = Blend(pen, levels, under & replaced);
        band->to[column] = (under & ~replaced) ^ levels;
    }
}

/* The usual case: 4-bit levels that replace what is there. */
static void CopyGrays(const Band *band)
{
    const unsigned down = band->shift, up = 8 - down;
    const Planes from_upper = (band->rows & 0xFFu >> down) * EACH_PLANE;
    const Planes keep = ~(band->rows * EACH_PLANE), from_lower = ~(keep | from_upper);
    const uint8_t *upper = band->upper, *lower = band->lower;
    const bool in_flash = band->in_flash;
    LcdColumn *to = band->to;
    const LcdColumn *end = to + band->width;

    if (from_upper == 0xFFu * EACH_PLANE) {
        do {
            *to = FrameOrder(WORD_AT(upper, in_flash));
            upper += 4;
        } while (++to != end);
        return;
    }
    do {
        *to = (*to & keep) | FrameOrder((WORD_AT(upper, in_flash) >> down & from_upper) |
                                        (WORD_AT(lower, in_flash) << up & from_lower));
        upper += 4;
        lower += 4;
    } while (++to != end);
}

LCD_INTERNAL void PaintGrays(const LcdPen *pen)
{
    if (pen->band.bpp == 4 && pen->mode == LCD_OPAQUE && pen->ink == TOP_LEVEL && pen->paper == 0)
        CopyGrays(&pen->band);
    else
        MixGrays(pen);
}

#else

/* A gray pixel is on from level 8, which is to say when its most significant plane is. */
LCD_INTERNAL void PaintGrays(const LcdPen *pen)
{
    const Band *band = &pen->band;
    const Planes keep = ~(band->rows * pen->wipe), paper = band->rows * pen->paper;

    for (unsigned column = 0; column < band->width; column++) {
        const unsigned bits = ReadPlane(band, (size_t)column * band->bpp);
        const Planes under = (band->to[column] & keep) | paper;

        band->to[column] = (LcdColumn)((under | bits * pen->cover) ^ bits * pen->flip);
    }
}

#endif
