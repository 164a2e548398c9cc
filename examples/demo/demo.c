/* A pixel test, a splash screen, and a name that moves around the screen and off its edges. */
#include "board.h"
#include "lcd_bitmaps.h"

enum {
    BLACK = 15,
    BAR_HEIGHT = 11,
    RAMP_HEIGHT = 6,
    STEP_ON_SHOW = 15,
    STEPS = 56
};

static const char name[] = "Ada Lovelace";

static Lcd lcd;

static int show(const char *screen)
{
    const int error = LcdFlush(&lcd);

    if (error == 0)
        board_show(screen);
    return error;
}

static int pixel_test(void)
{
    int error;

    LcdSetPixelTest(&lcd, true);
    error = show("pixel-test");
    LcdSetPixelTest(&lcd, false);
    return error;
}

static void draw_splash(void)
{
    const int logo_x = (LCD_WIDTH - LCD_LOGO_XSIZE) / 2, logo_y = BAR_HEIGHT + 5;

    LcdClear(&lcd);
    LcdFillRect(&lcd, 0, 0, LCD_WIDTH, BAR_HEIGHT, BLACK);
    LcdSetBackground(&lcd, BLACK);
    LoadAlignedString(&lcd, LCD_WIDTH / 2, 2, &lcd_font_5x7, "PNG + CSV, in 16 levels", 0,
                      LCD_ALIGN_CENTER);
    LcdSetBackground(&lcd, 0);

    LoadGrayscaleBitmap(&lcd, logo_x - LCD_ARROW_XSIZE - 8, logo_y + 14, &lcd_arrow);
    LoadGrayscaleBitmap(&lcd, logo_x, logo_y, &lcd_logo);
    for (int i = 0; i < 3; i++)
        LoadSingleColorBitmap(&lcd, logo_x + LCD_LOGO_XSIZE + 8 + 11 * i, logo_y + 15, &lcd_ball,
                              BLACK - 5 * i);
    for (int level = 0; level <= BLACK; level++)
        LcdFillRect(&lcd, level * LCD_WIDTH / 16, LCD_HEIGHT - RAMP_HEIGHT, LCD_WIDTH / 16 + 1,
                    RAMP_HEIGHT, level);
}

/* Goes from low up to high and back, again and again. */
static int bounce(int distance, int low, int high)
{
    const int span = high - low, along = distance % (2 * span);

    return low + (along < span ? along : 2 * span - along);
}

static void draw_name(int step)
{
    LoadString(&lcd, bounce(7 * step, -60, LCD_WIDTH - 60), bounce(5 * step, -8, LCD_HEIGHT - 6),
               &lcd_font_10x14, name, BLACK);
}

/* In XOR mode, drawing the name again restores what was under it. */
static int move_name(void)
{
    LcdSetMode(&lcd, LCD_XOR);
    draw_name(0);
    for (int step = 0; step < STEPS; step++) {
        const int error = step == STEP_ON_SHOW ? show("edge") : LcdFlush(&lcd);

        if (error != 0)
            return error;
        draw_name(step);
        draw_name(step + 1);
    }
    return show("demo");
}

int main(void)
{
    if (LcdInit(&lcd, board_open()) != 0 || pixel_test() != 0)
        return 1;
    draw_splash();
    return show("splash") != 0 || move_name() != 0;
}
