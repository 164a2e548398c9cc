/* Sitronix ST7565R, as on the Newhaven NHD-C12832A1Z and NHD-C12864LZ. */
#include "loader/displays/paged.h"

enum {
    RESISTOR_RATIO = 0x20,
    ALL_SUPPLIES_ON = 0x2F,
    BIAS_1_9 = 0xA2,
    RAM_COLUMNS = 132
};

#if LCD_HEIGHT == 32
#define MODULE_COLUMNS  COLUMNS_NORMAL
#define MODULE_ROWS     ROWS_REVERSED
#define MODULE_RATIO    2
#define MODULE_CONTRAST 23
#else
#define MODULE_COLUMNS  COLUMNS_MIRRORED
#define MODULE_ROWS     ROWS_NORMAL
#define MODULE_RATIO    5
#define MODULE_CONTRAST 25
#endif

/* clang-format off */
static const uint8_t PowerUp[] LCD_PROGMEM = {
    HOLD_RESET, WAIT_MS(2), RELEASE_RESET, WAIT_MS(5),
    /* Without a reset line, the first byte may be taken as an earlier command's parameter. */
    COMMANDS(4), COLUMN_LOW, DISPLAY_OFF, SHOW_RAM, NORMAL,
    COMMANDS(4), BIAS_1_9, MODULE_COLUMNS, MODULE_ROWS, START_LINE,
    COMMANDS(4), RESISTOR_RATIO + MODULE_RATIO, CONTRAST, MODULE_CONTRAST, ALL_SUPPLIES_ON,
    WAIT_MS(5),
    SEND_FRAME,
    COMMANDS(1), DISPLAY_ON,
    END_SCRIPT
};
/* clang-format on */

LCD_INTERNAL const uint8_t *PowerUpScript(void)
{
    return PowerUp;
}

/* Mirrored columns count from the far end of RAM, which is wider than the glass. */
LCD_INTERNAL void ScriptRun(LcdLink *link)
{
    const bool turned = link->powered && IS_ON(link, SETTING_MIRROR_X);
    const int upright = MODULE_COLUMNS == COLUMNS_MIRRORED ? RAM_COLUMNS - LCD_WIDTH : 0;

    ScriptPagedRun(link, (unsigned)(turned ? RAM_COLUMNS - LCD_WIDTH - upright : upright));
}

LCD_INTERNAL bool ScriptSetting(LcdLink *link, unsigned setting)
{
    uint8_t *script = link->script;

    if (setting != SETTING_SLEEP && setting != SETTING_PIXEL_TEST)
        return ScriptPagedSetting(link, setting, MODULE_COLUMNS, MODULE_ROWS);
    /* The chip has no command for sleep: it sleeps while it is off with all pixels on. */
    if (IS_ON(link, SETTING_SLEEP)) {
        script[0] = COMMANDS(2);
        script[1] = DISPLAY_OFF;
        script[2] = ALL_ON;
    } else {
        script[0] = COMMANDS(3);
        script[1] = SHOW_RAM;
        script[2] = DISPLAY_ON;
        script[3] = IS_ON(link, SETTING_PIXEL_TEST) ? ALL_ON : SHOW_RAM;
    }
    return false;
}
