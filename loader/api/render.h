/* Drawing a whole screen from a function. */
#ifndef LOADER_API_RENDER_H
#define LOADER_API_RENDER_H

#include "loader/api/types.h"

/* Draws one screen. With LCD_STRIP_ROWS it is called once for each strip, so it must draw the same
 * each time. It must not call anything that sends. */
typedef void LcdDrawFunction(Lcd *lcd, void *user);

/* Clears the whole screen to the background, calls draw and sends the result. Returns as LcdFlush()
 * does. What draw does to the mode, background and clip lasts only for that call. */
int LcdRender(Lcd *lcd, LcdDrawFunction *draw, void *user);
/* LcdRender() without the waiting. With LCD_STRIP_ROWS, draw is called later, by LcdPoll(), so what
 * it reads must last and stay the same until LcdIsIdle(). The same holds after an error. */
void LcdStartRender(Lcd *lcd, LcdDrawFunction *draw, void *user);
/* LcdFlush() that works with strips too: sends the settings, and the rest of a render that was
 * started or failed, and waits until LcdIsIdle(). */
int LcdFinish(Lcd *lcd);

/* Draws a screen for checking a new module: a line along each edge, an F in the top left corner,
 * and a bar of each level. With LCD_STRIP_ROWS, call it in a draw function. */
void LcdDrawTestCard(Lcd *lcd);

#endif
