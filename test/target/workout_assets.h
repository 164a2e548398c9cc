/* The assets of workout.ini. */
#ifndef TEST_TARGET_WORKOUT_ASSETS_H
#define TEST_TARGET_WORKOUT_ASSETS_H

#include "lcd_bitmaps.h"

static const LcdBitmap *const bitmaps[] = {&lcd_bits_classic, &lcd_bits_lsb,     &lcd_bits_page,
                                           &lcd_two_lsb,      &lcd_four_classic, &lcd_four_page,
                                           &lcd_eight_msb,    &lcd_frames,       &lcd_frames_page,
                                           &lcd_packed_bits,  &lcd_packed_grays};

static const LcdFont *const fonts[] = {&lcd_small,       &lcd_small_page,   &lcd_gray_font,
                                       &lcd_sparse_font, &lcd_packed_font,  &lcd_packed_gray_font,
                                       &lcd_slanted,     &lcd_slanted_gray, &lcd_kerned,
                                       &lcd_overhanging};

#define BITMAP_COUNT ((int)(sizeof bitmaps / sizeof bitmaps[0]))
#define FONT_COUNT   ((int)(sizeof fonts / sizeof fonts[0]))

#endif
