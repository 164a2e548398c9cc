/* What text layout and number fields share. Fonts here are readable, not in AVR's flash. */
#ifndef LOADER_TEXT_LAYOUT_H
#define LOADER_TEXT_LAYOUT_H

#include "loader/api/text.h"
#include "loader/text/glyphs.h"

/* How far one line moves x. It borrows the pen, as a second one would double the stack. */
LCD_INTERNAL int MeasureSpan(LcdPen *pen, const LcdFont *font, const char *text, const char *end);

/* Confines the pen to a box and, if it is opaque, clears the box and leaves it to add ink. */
LCD_INTERNAL void EnterBox(LcdPen *pen, int x, int y, unsigned width, unsigned height);

#endif
