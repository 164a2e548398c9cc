/* Painting 1-bit pixels, and pictures in `page` layout. */
#include "loader/draw/paint.h"

/* One formula serves every mode. Paper and cover are never both in use, so + is as good as |. */
#define PAINTED(column, bits) (LcdColumn)((((column)&keep) | (paper + (bits)*cover)) ^ (bits)*flip)

LCD_INTERNAL void PaintBits(const LcdPen *pen)
{
    const Band *band = &pen->band;
    const unsigned rows = band->rows;
    const Planes keep = ~(rows * pen->wipe), paper = rows * pen->paper;
    const Planes cover = pen->cover, flip = pen->flip;
    const uint8_t *upper = band->upper, *lower = band->lower;
    const bool in_flash = band->in_flash;
    LcdColumn *to = band->to;
    const LcdColumn *end = to + band->width;

    if (upper == lower) {
        const unsigned rotate = 0x8080u >> band->shift;

        do {
            const unsigned bits = BYTE_AT(upper, in_flash) * rotate >> 7 & rows;

            *to = PAINTED(*to, bits);
            upper++;
        } while (++to != end);
    } else {
        const unsigned shift = band->shift;

        do {
            const unsigned pair = BYTE_AT(upper, in_flash) | (unsigned)BYTE_AT(lower, in_flash)
                                                                 << 8;
            const unsigned bits = pair >> shift & rows;

            *to = PAINTED(*to, bits);
            upper++;
            lower++;
        } while (++to != end);
    }
}

LCD_INTERNAL void PaintPages(LcdPen *pen, const uint8_t *data, size_t stride, Painter *paint)
{
    data += pen->source_column * pen->band.bpp;
    pen->band.shift = (uint8_t)((pen->source_row - pen->top) % 8);
    for (;;) {
        const unsigned first_row = pen->source_row;

        if (NextBand(pen) == 0)
            return;
        pen->band.upper = data + first_row / 8 * stride;
        pen->band.lower = data + (pen->source_row - 1) / 8 * stride;
        paint(pen);
    }
}

LCD_INTERNAL void DrawPages(LcdPen *pen, int x, int y, unsigned width, unsigned height,
                            const uint8_t *data, Painter *paint)
{
    pen->band.in_flash = false;
    if (ClipPen(pen, x, y, width, height))
        PaintPages(pen, data, width * pen->band.bpp, paint);
}
