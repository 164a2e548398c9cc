/* The Load functions for bitmaps, and bitmaps in `page` layout. */
#include "loader/bitmap/bitmap.h"

static void LoadFrame(Lcd *lcd, int x, int y, const LcdBitmap *bitmap, int frame, int ink,
                      bool keeps_levels)
{
    LcdBitmap copy;
    LcdPen pen;

    bitmap = FLASH_OBJECT(copy, bitmap);
    OpenPen(&pen, lcd, ink);
    pen.keeps_levels = keeps_levels;
    if (frame >= 0 && (unsigned)frame < bitmap->frames &&
        ClipPen(&pen, x, y, bitmap->width, bitmap->height))
        bitmap->decode(&pen, bitmap, (unsigned)frame);
}

void LoadGrayscaleBitmap(Lcd *lcd, int x, int y, const LcdBitmap *bitmap)
{
    LoadFrame(lcd, x, y, bitmap, 0, TOP_LEVEL, true);
}

void LoadSingleColorBitmap(Lcd *lcd, int x, int y, const LcdBitmap *bitmap, int ink)
{
    LoadFrame(lcd, x, y, bitmap, 0, ink, false);
}

void LoadGrayscaleFrame(Lcd *lcd, int x, int y, const LcdBitmap *bitmap, int frame)
{
    LoadFrame(lcd, x, y, bitmap, frame, TOP_LEVEL, true);
}

void LoadSingleColorFrame(Lcd *lcd, int x, int y, const LcdBitmap *bitmap, int frame, int ink)
{
    LoadFrame(lcd, x, y, bitmap, frame, ink, false);
}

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
