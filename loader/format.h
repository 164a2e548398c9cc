/* What lcdbmp's packers and the loader agree on. */
#ifndef LOADER_FORMAT_H
#define LOADER_FORMAT_H

/* Changes with the descriptors or a packed format. Generated headers refuse any other version. */
#define LCD_FORMAT_VERSION 1

#define LCD_LAYOUT_CLASSIC 0
#define LCD_LAYOUT_LSB     1
#define LCD_LAYOUT_MSB     2
#define LCD_LAYOUT_PAGE    3

/* The most columns, gap included, in a cell that the narrow-cell decoders take. */
#define LCD_NARROW_CELL_COLUMNS 24

/* A custom character of a character module. */
#define LCD_CHARACTER_WIDTH  5
#define LCD_CHARACTER_HEIGHT 8

/* Compressed bitmaps: the flag on all but the last byte of a stream's size, the width of the field
 * that holds the order of its run code, and the prediction of a pixel, which follows edges. */
#define LCD_SIZE_CONTINUES                   0x80u
#define LCD_RUN_ORDER_BITS                   3
#define LCD_PREDICT(left, above, above_left) ((above) == (above_left) ? (left) : (above))

#endif
