/* Runs and settings on the controllers of tft.h. Mirroring is part of the conversion, as the
 * controllers' own would move the glass by an amount that differs from module to module. */
#include "loader/displays/tft.h"
#include "loader/bus/display.h"

STATIC_CHECK(LCD_BPP == 4, the_palette_takes_4_bits_a_pixel);
STATIC_CHECK(LCD_MODULE_COLUMN_OFFSET + LCD_PANEL_COLUMNS <= LCD_RAM_COLUMNS &&
                 LCD_MODULE_ROW_OFFSET + LCD_PANEL_ROWS <= LCD_RAM_ROWS,
             the_glass_lies_within_ram);
STATIC_CHECK(LCD_PANEL_ROWS % 8 == 0, every_page_is_whole);

#define HIGH_AND_LOW(word) (uint8_t)((word) >> 8), (uint8_t)(word)

LCD_INTERNAL void ScriptWindow(LcdLink *link)
{
    const LcdBox box = link->window;
    const int width = box.right - box.left, height = box.bottom - box.top;
    const int left = LCD_MODULE_COLUMN_OFFSET +
                     (IS_ON(link, SETTING_MIRROR_X) ? LCD_PANEL_COLUMNS - box.right : box.left);
    const int top = LCD_MODULE_ROW_OFFSET +
                    (IS_ON(link, SETTING_MIRROR_Y) ? LCD_PANEL_ROWS - box.bottom : box.top);

    link->run_bytes = (uint16_t)(2 * width * height);
    SET_SCRIPT(link, COMMAND(COLUMN_WINDOW, HIGH_AND_LOW(left), HIGH_AND_LOW(left + width - 1)),
               COMMAND(ROW_WINDOW, HIGH_AND_LOW(top), HIGH_AND_LOW(top + height - 1)),
               COMMANDS(WRITE_RAM), PIXELS);
}

LCD_INTERNAL void ScriptRun(LcdLink *link)
{
    link->window.left = link->run.first;
    link->window.right = link->run.end;
    link->window.top = (LcdCoordinate)(link->run.page * 8);
    link->window.bottom = (LcdCoordinate)(link->run.page * 8 + 8);
    ScriptWindow(link);
}

/* The pixel test is done to the pixels as they are sent. It shows level 15, inverted or not. */
static unsigned ColourToSend(const Lcd *lcd, int column, int row)
{
    const LcdLink *link = &lcd->link;
    const bool is_negative = IS_ON(link, SETTING_INVERT) != LCD_MODULE_INVERTED;

    if (IS_ON(link, SETTING_PIXEL_TEST))
        return lcd->palette[LCD_PALETTE_COLORS - 1] ^ (is_negative ? 0xFFFFu : 0);
    if (lcd->placed.is_under_way)
        return PictureColour(&lcd->placed, column, row);
    return lcd->palette[PanelLevel(lcd, column, row - link->window.top)];
}

/* The window fills row by row, with two bytes for each pixel and the high one first. */
LCD_INTERNAL void ConvertRun(Lcd *lcd, unsigned offset, unsigned size)
{
    LcdLink *link = &lcd->link;
    const LcdBox box = link->window;
    const int width = box.right - box.left;
    int down = (int)offset / 2 / width, across = (int)offset / 2 % width;
    unsigned done = 0;

    while (done < size) {
        const int column =
            IS_ON(link, SETTING_MIRROR_X) ? box.right - 1 - across : box.left + across;
        const int row = IS_ON(link, SETTING_MIRROR_Y) ? box.bottom - 1 - down : box.top + down;
        const unsigned colour = ColourToSend(lcd, column, row);

        if ((offset + done) % 2 == 0)
            link->converted[done++] = (uint8_t)(colour >> 8);
        if (done < size)
            link->converted[done++] = (uint8_t)colour;
        across++;
        if (across == width) {
            across = 0;
            down++;
        }
    }
}

/* The command of a failed transfer may have arrived, and then needs its time. The first attempt
 * starts after this packet, and only a repeat waits. */
#define RECOVERY WAIT_MS(SETTLING_MS)

LCD_INTERNAL bool ScriptSetting(LcdLink *link, unsigned setting)
{
    const uint8_t mode = IS_ON(link, SETTING_INVERT) ? INVERSE : NORMAL;
    const uint8_t sleep_or_wake = IS_ON(link, SETTING_SLEEP) ? SLEEP_ON : WAKE;

    if (setting == SETTING_SLEEP) {
        SET_SCRIPT(link, RECOVERY, COMMANDS(sleep_or_wake), WAIT_MS(SETTLING_MS));
        link->script_at = COUNT_BYTES(RECOVERY);
        return false;
    }
    if (setting == SETTING_INVERT) {
        SET_SCRIPT(link, COMMANDS(mode));
        return IS_ON(link, SETTING_PIXEL_TEST);
    }
    return setting != SETTING_CONTRAST;
}
