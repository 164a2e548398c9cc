/* Bitmaps in `page` layout, which are painted straight from flash. */
#include "loader/bitmap/bitmap.h"

static void DecodePages(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame, Painter *paint)
{
    const size_t pages = (bitmap->height - 1u) / 8 + 1;

    pen->band.bpp = bitmap->bpp;
    pen->band.in_flash = true;
    PaintPages(pen, bitmap->data + frame * pages * bitmap->stride, bitmap->stride, paint);
}

void LcdDecodePageBits(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    DecodePages(pen, bitmap, frame, PaintBits);
}

void LcdDecodePageGrays(LcdPen *pen, const LcdBitmap *bitmap, unsigned frame)
{
    DecodePages(pen, bitmap, frame, PaintGrays);
}
