/* Painting a bitmap that is unpacked a tile at a time, through its mask if it has one. */
#include "loader/bitmap/bitmap.h"

/* Splits the band into stretches of columns that have the same mask, and paints each as a band
 * with only the mask's rows. */
static void PaintThroughMask(LcdPen *pen, const uint8_t *mask, unsigned width, Painter *paint)
{
    Band *band = &pen->band;
    const uint8_t rows = band->rows;

    for (unsigned done = 0; done < width; done += band->width) {
        band->width = 1;
        while (done + band->width < width && mask[done + band->width] == mask[done])
            band->width++;
        band->rows = (uint8_t)BandPixels(band, mask[done], mask[done]);
        if (band->rows != 0)
            paint(pen);
        band->rows = rows;
        band->to += band->width;
        band->upper += band->width * band->bpp;
        band->lower = band->upper;
    }
}

LCD_INTERNAL void OpenTiles(Tiles *tiles, LcdPen *pen, const LcdBitmap *bitmap, Painter *paint)
{
    tiles->pen = pen;
    tiles->paint = paint;
    tiles->first_row = pen->source_row;
    tiles->end_row = tiles->first_row + pen->bottom - pen->top;
    tiles->first_column = pen->source_column;
    tiles->end_column = pen->source_column + pen->band.width;
    tiles->top = pen->top;
    tiles->left = pen->left;
    pen->band.bpp = bitmap->bpp;
    pen->band.shift = (uint8_t)(((unsigned)pen->source_row - pen->top) % 8);
    pen->band.in_flash = false;
    /* The mask alone says what is transparent: inside it, a pixel without ink is drawn too. */
    if (bitmap->mask && pen->mode == LCD_TRANSPARENT)
        SetPenMode(pen, LCD_OPAQUE);
}

LCD_INTERNAL void PaintTile(const Tiles *tiles, unsigned row, unsigned column, unsigned width,
                            const uint8_t *pixels, const uint8_t *mask)
{
    LcdPen *pen = tiles->pen;

    pen->top = (Place)(tiles->top + (row > tiles->first_row ? row - tiles->first_row : 0));
    pen->bottom = (Place)(tiles->top + (SMALLER(row + 8, tiles->end_row) - tiles->first_row));
    pen->left = (Place)(tiles->left + (column - tiles->first_column));
    pen->band.width = (Place)width;
    while (pen->top != pen->bottom) {
        NextBand(pen);
        pen->band.upper = pen->band.lower = pixels;
        if (mask)
            PaintThroughMask(pen, mask, width, tiles->paint);
        else
            tiles->paint(pen);
    }
}
