#include "test/loader/canvas.h"

Lcd lcd;
Reference screen;

int blank_canvas(void **state)
{
    (void)state;
    LcdStart(&lcd, &(LcdBus){0});
    reference_reset(&screen);
    return 0;
}
