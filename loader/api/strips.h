/* With strips the screen is never in RAM as a whole, so these calls do not compile. */
#ifndef LOADER_API_STRIPS_H
#define LOADER_API_STRIPS_H

#include "loader/api/bus.h"
#include "loader/api/draw.h"

#if LCD_STRIP_ROWS && !defined(LCD_INTERNAL)
#undef LcdFlush /* these two are macros for their link names */
#undef LcdSetShadow
#define LcdFlush(lcd)             with_loader_rows_draw_through_Render_or_wait_with_Finish
#define LcdSetShadow(lcd, shadow) with_loader_rows_use_a_digest_in_place_of_a_shadow
#define LcdGetPixel(lcd, x, y)    with_loader_rows_pixels_cannot_be_read_back
#endif

#endif
