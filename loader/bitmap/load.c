/* The Load functions for bitmaps. */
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
