/* A logo, and then a reading with its history, on 84x48 pixels. */
#include "../demo/board.h"
#include "lcd_bitmaps.h"

enum {
    INK = 15,
    BAR_HEIGHT = 9,
    READING_Y = 12,
    BAR_PITCH = 6
};

static const int16_t tenths[] = {178, 181, 190, 204, 221, 236, 244,
                                 247, 241, 230, 222, 218, 215, 214};

static Lcd lcd;

static void draw_title(void)
{
    LcdFillRect(&lcd, 0, 0, LCD_WIDTH, BAR_HEIGHT, INK);
    LcdSetMode(&lcd, LCD_XOR);
    LoadAlignedString(&lcd, LCD_WIDTH / 2, 1, &lcd_small, "Greenhouse", INK, LCD_ALIGN_CENTER);
    LcdSetMode(&lcd, LCD_OPAQUE);
}

static void draw_reading(int index)
{
    const int x = LoadNumber(&lcd, 12, READING_Y, &lcd_large, tenths[index], 1, 4, INK);
    const int height = (tenths[index] - 160) / 5;

    LcdDrawCircle(&lcd, x + 3, READING_Y + 2, 2, INK);
    LoadString(&lcd, x + 7, READING_Y, &lcd_large, "C", INK);
    LcdFillRect(&lcd, index * BAR_PITCH, LCD_HEIGHT - height, BAR_PITCH - 1, height, INK);
}

int main(void)
{
    if (LcdInit(&lcd, board_open()) != 0)
        return 1;
    LoadGrayscaleBitmap(&lcd, (LCD_WIDTH - LCD_LOGO_XSIZE) / 2, (LCD_HEIGHT - LCD_LOGO_YSIZE) / 2,
                        &lcd_logo);
    LcdFlush(&lcd); /* SPI has no errors to report */
    board_show("logo");

    LcdClear(&lcd);
    draw_title();
    for (int i = 0; i < (int)(sizeof tenths / sizeof tenths[0]); i++)
        draw_reading(i);
    LcdFlush(&lcd);
    board_show("reading");
    return 0;
}
