/* What the bitmap decoders share. */
#ifndef LOADER_BITMAP_BITMAP_H
#define LOADER_BITMAP_BITMAP_H

#include "loader/draw/paint.h"

/* One frame of a plain bitmap, or of its mask. */
typedef struct Picture {
    const uint8_t *data;
    uint16_t stride;
    uint16_t width;
    uint8_t bpp;
    uint8_t layout;
} Picture;

/* Room for TransposeRows() to return up to this many bytes. */
#define TRANSPOSED_WORDS(bytes) (((bytes) + 7) / 8 * 2 + 2)

/* Turns `width` columns of up to 8 rows of a row-major picture, from the row at `from`, into
 * `page` layout. Returns where in buffer the first column is. */
LCD_INTERNAL const uint8_t *TransposeRows(const Picture *picture, const uint8_t *from,
                                          unsigned height, unsigned column, unsigned width,
                                          uint32_t *buffer);

/* Sources that are read in their own bands of 8 rows are painted a tile of columns at a time. */
#define TILE_COLUMNS 8

/* The visible part of such a source, and where it goes. */
typedef struct Tiles {
    LcdPen *pen;
    Painter *paint;
    unsigned first_row, end_row, first_column, end_column;
    unsigned top, left;
} Tiles;

LCD_INTERNAL void OpenTiles(Tiles *tiles, LcdPen *pen, const LcdBitmap *bitmap, Painter *paint);

/* Paints the visible rows of the tile at a row and column of the source. Pixels, and mask unless
 * it is null, are `page` layout bytes in RAM. */
LCD_INTERNAL void PaintTile(const Tiles *tiles, unsigned row, unsigned column, unsigned width,
                            const uint8_t *pixels, const uint8_t *mask);

#endif
