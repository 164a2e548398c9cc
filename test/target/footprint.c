/* The firmware whose flash is measured: init, a string, a 1 bpp bitmap and a flush. It is only
 * linked, never run. */
#include "lcd_bitmaps.h"

extern const LcdBus board_bus;

static Lcd lcd;

int main(void)
{
    LcdInit(&lcd, &board_bus);
    LoadString(&lcd, 1, 3, &lcd_font_5x7, "Hi", 15);
    LoadSingleColorBitmap(&lcd, 13, 5, &lcd_bits, 15);
    return LcdFlush(&lcd);
}
