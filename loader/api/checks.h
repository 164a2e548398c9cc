/* Many C compilers only warn of a pointer of the wrong type. These macros make it an error to pass
 * a font as a bitmap, a bitmap as a font, or a bare array or another loader's asset as either. */
#ifndef LOADER_API_CHECKS_H
#define LOADER_API_CHECKS_H

#include "loader/api/assets.h"
#include "loader/api/draw.h"
#include "loader/api/panels.h"
#include "loader/api/text.h"

#if !defined(__cplusplus) && !defined(LCD_INTERNAL)

/* A bit-field of negative width is an error that shows its name. The subtraction catches a wrong
 * type of the right size. Neither is ever run. */
#define LCD_CHECKED(asset, type, complaint)                                                        \
    ((void)sizeof(struct { unsigned complaint : sizeof(*(asset)) == sizeof(type) ? 1 : -1; }),     \
     (void)sizeof((asset) - (const type *)(asset)), (asset))
#define LCD_A_BITMAP(b) LCD_CHECKED(b, LcdBitmap, this_call_takes_a_bitmap_not_a_font_or_an_array)
#define LCD_A_FONT(f)   LCD_CHECKED(f, LcdFont, this_call_takes_a_font_not_a_bitmap_or_an_array)

#define LoadGrayscaleBitmap(lcd, x, y, b) LoadGrayscaleBitmap(lcd, x, y, LCD_A_BITMAP(b))
#define LoadSingleColorBitmap(lcd, x, y, b, ink)                                                   \
    LoadSingleColorBitmap(lcd, x, y, LCD_A_BITMAP(b), ink)
#define LoadGrayscaleFrame(lcd, x, y, b, frame)                                                    \
    LoadGrayscaleFrame(lcd, x, y, LCD_A_BITMAP(b), frame)
#define LoadSingleColorFrame(lcd, x, y, b, ...)                                                    \
    LoadSingleColorFrame(lcd, x, y, LCD_A_BITMAP(b), __VA_ARGS__)

#define LoadString(lcd, x, y, f, ...) LoadString(lcd, x, y, LCD_A_FONT(f), __VA_ARGS__)
#define LoadAlignedString(lcd, x, y, f, ...)                                                       \
    LoadAlignedString(lcd, x, y, LCD_A_FONT(f), __VA_ARGS__)
#define LoadNumber(lcd, x, y, f, ...) LoadNumber(lcd, x, y, LCD_A_FONT(f), __VA_ARGS__)
#define LoadTextBox(lcd, x, y, w, h, f, ...)                                                       \
    LoadTextBox(lcd, x, y, w, h, LCD_A_FONT(f), __VA_ARGS__)
#define LoadLabel(lcd, x, y, w, h, f, ...) LoadLabel(lcd, x, y, w, h, LCD_A_FONT(f), __VA_ARGS__)
#define LcdTextWidth(f, ...)               LcdTextWidth(LCD_A_FONT(f), __VA_ARGS__)
#define LcdTextHeight(f, ...)              LcdTextHeight(LCD_A_FONT(f), __VA_ARGS__)
#define LcdTextBoxHeight(f, ...)           LcdTextBoxHeight(LCD_A_FONT(f), __VA_ARGS__)

#if LCD_HAS_COLOR
#define LCD_A_PICTURE(p) LCD_CHECKED(p, LcdPicture, this_call_takes_a_picture_made_with_bpp_16)

#define LcdSendPicture(lcd, x, y, p) LcdSendPicture(lcd, x, y, LCD_A_PICTURE(p))
#define LcdSendPictureFrame(lcd, x, y, p, frame)                                                   \
    LcdSendPictureFrame(lcd, x, y, LCD_A_PICTURE(p), frame)
#endif

#if LCD_HAS_FLASH_SPACE
#define LoadString_P(lcd, x, y, f, ...) LoadString_P(lcd, x, y, LCD_A_FONT(f), __VA_ARGS__)
#define LoadAlignedString_P(lcd, x, y, f, ...)                                                     \
    LoadAlignedString_P(lcd, x, y, LCD_A_FONT(f), __VA_ARGS__)
#define LoadTextBox_P(lcd, x, y, w, h, f, ...)                                                     \
    LoadTextBox_P(lcd, x, y, w, h, LCD_A_FONT(f), __VA_ARGS__)
#define LoadLabel_P(lcd, x, y, w, h, f, ...)                                                       \
    LoadLabel_P(lcd, x, y, w, h, LCD_A_FONT(f), __VA_ARGS__)
#define LcdTextWidth_P(f, ...)     LcdTextWidth_P(LCD_A_FONT(f), __VA_ARGS__)
#define LcdTextHeight_P(f, ...)    LcdTextHeight_P(LCD_A_FONT(f), __VA_ARGS__)
#define LcdTextBoxHeight_P(f, ...) LcdTextBoxHeight_P(LCD_A_FONT(f), __VA_ARGS__)
#endif

#endif

#endif
