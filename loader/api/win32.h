/* For firmware that is tried on a Windows PC. Where <windows.h> comes after this header, it renames
 * every LoadString to its own LoadStringA or LoadStringW. Those take four arguments, so a call with
 * six is turned back. */
#ifndef LOADER_API_WIN32_H
#define LOADER_API_WIN32_H

#include "loader/api/draw.h"

#if defined(_WIN32) || defined(__CYGWIN__)
static inline int LcdWin32String(Lcd *lcd, int x, int y, const LcdFont *font, const char *text,
                                 int ink)
{
    return LoadString(lcd, x, y, font, text, ink);
}

#define LCD_WIN32_SEVENTH(a, b, c, d, e, f, seventh, ...) seventh
#define LCD_WIN32_EXPAND(text)                            text /* for Microsoft's preprocessor */
#define LCD_WIN32_OURS_OR(own, ...)                                                                \
    LCD_WIN32_EXPAND(LCD_WIN32_SEVENTH(__VA_ARGS__, LcdWin32String, own, own, own, own, own, 0))
#define LoadStringA(...) LCD_WIN32_OURS_OR(LoadStringA, __VA_ARGS__)(__VA_ARGS__)
#define LoadStringW(...) LCD_WIN32_OURS_OR(LoadStringW, __VA_ARGS__)(__VA_ARGS__)
#endif

#endif
