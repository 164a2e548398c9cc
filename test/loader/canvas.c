#include "test/loader/canvas.h"

Lcd lcd;
Reference screen;

int blank_canvas(void **state)
{
    (void)state;
#if LCD_HAS_BUS
    LcdStart(&lcd, &(LcdBus){0});
#else
    LcdInit(&lcd);
#endif
    reference_reset(&screen);
    return 0;
}
