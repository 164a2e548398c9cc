/* What the font decoders share. */
#ifndef LOADER_TEXT_TEXT_H
#define LOADER_TEXT_TEXT_H

#include "loader/bitmap/bitmap.h"
#include "loader/text/utf8.h"

/* Returns where the line that starts at text ends: at "\n", "\r\n", a NUL or end, which may be
 * null. Sets *next to the following line, or to null. */
LCD_INTERNAL const char *EndOfLine(const char *text, const char *end, const char **next);

/* Calls draw_line for each line, with an end that is never null. */
LCD_INTERNAL int DrawLines(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                           const char *end, LcdTextDecoder *draw_line);

/* Draws what stands for a character that the font lacks: a box, blank inside. */
LCD_INTERNAL void DrawMissingGlyph(LcdPen *pen, int x, int y, unsigned width, unsigned height);

#endif
