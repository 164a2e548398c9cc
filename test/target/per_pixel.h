/* The benchmark's baseline: the obvious loader, which clips and sets one pixel at a time.
 * It takes `classic` assets of 1 and 4 bpp. */
#ifndef TEST_TARGET_PER_PIXEL_H
#define TEST_TARGET_PER_PIXEL_H

#include "lcd_loader.h"

/* Clears the memory and takes it as the frame buffer. */
void per_pixel_start(void *memory, size_t size);
int per_pixel_level(const Lcd *unused, int x, int y);

void per_pixel_rect(int x, int y, int width, int height, int level);
void per_pixel_bitmap(int x, int y, const LcdBitmap *bitmap, int ink);
void per_pixel_string(int x, int y, const LcdFont *font, const char *text, int ink);

#endif
