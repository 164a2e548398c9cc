/* The inner loops, which put pixels into the frame buffer. */
#ifndef LOADER_DRAW_PAINT_H
#define LOADER_DRAW_PAINT_H

#include "loader/draw/pen.h"

/* Painters of 1 bpp bands, and of 2, 4 and 8 bpp bands. */
LCD_INTERNAL void PaintBits(const LcdPen *pen);
LCD_INTERNAL void PaintGrays(const LcdPen *pen);

/* Paints the clipped rectangle from `page` layout bytes of band.bpp, which are band.in_flash. */
LCD_INTERNAL void PaintPages(LcdPen *pen, const uint8_t *data, size_t stride, Painter *paint);

/* Clips and draws a picture that is in RAM, in `page` layout with no padding, at band.bpp. */
LCD_INTERNAL void DrawPages(LcdPen *pen, int x, int y, unsigned width, unsigned height,
                            const uint8_t *data, Painter *paint);

/* Clip and draw a rectangle that is all ink, or has none: the latter shows only when opaque. */
LCD_INTERNAL void DrawInk(LcdPen *pen, int x, int y, unsigned width, unsigned height);
LCD_INTERNAL void DrawBlank(LcdPen *pen, int x, int y, unsigned width, unsigned height);
LCD_INTERNAL void DrawOutline(LcdPen *pen, int x, int y, unsigned width, unsigned height);

#endif
