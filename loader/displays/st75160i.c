/* Sitronix ST75160i, as on the Newhaven NHD-C160100DiZ from Rev1C, in black and white. */
#include "loader/displays/window.h"

enum {
    SET_1 = 0x30,
    SET_2 = 0x31,

    /* In the first set. */
    POWER_CONTROL = 0x20,
    ICONS_OFF = 0x76,
    ICONS_ON = 0x77,
    CONTRAST = 0x81,
    WAKE = 0x94,
    SLEEP_ON = 0x95,
    NORMAL = 0xA6,
    DISPLAY_OFF = 0xAE,
    DISPLAY_ON = 0xAF,
    SCAN_DIRECTION = 0xBC,
    DISPLAY_CONTROL = 0xCA,
    DISPLAY_DEPTH = 0xF0,

    /* In the second. */
    GRAY_LEVELS = 0x20,
    ANALOG_CIRCUIT = 0x32,
    INTERNAL_SUPPLY = 0x40,
    BOOSTER_LEVEL = 0x51,
    OTP_AUTO_READ = 0xD7,
    OTP_CONTROL = 0xE0,
    OTP_CONTROL_END = 0xE1,
    OTP_READ = 0xE3,

    /* Parameters. */
    ALL_SUPPLIES_ON = 0x0B,
    MONOCHROME = 0x10,
    CONTRAST_STEP = 64, /* of the second parameter */
    MODULE_CONTRAST = 200
};

/* The values are Newhaven's. */
/* clang-format off */
static const uint8_t PowerUp[] LCD_PROGMEM = {
    HOLD_RESET, WAIT_MS(200), RELEASE_RESET, WAIT_MS(100),
    /* Loads the factory's calibration. */
    COMMANDS(1), SET_2, COMMAND_1(OTP_AUTO_READ, 0x9F), COMMAND_1(OTP_CONTROL, 0), WAIT_MS(10),
    COMMANDS(1), OTP_READ, WAIT_MS(20),
    COMMANDS(4), OTP_CONTROL_END, SET_1, WAKE, DISPLAY_OFF, WAIT_MS(50),
    COMMAND_1(POWER_CONTROL, ALL_SUPPLIES_ON), WAIT_MS(100),
    COMMAND_2(CONTRAST, MODULE_CONTRAST % CONTRAST_STEP, MODULE_CONTRAST / CONTRAST_STEP),
    COMMANDS(2), SET_2, GRAY_LEVELS,
    DATA(16), 0, 0, 0, 23, 23, 23, 0, 0, 29, 0, 0, 29, 29, 29, 0, 0,
    COMMANDS(1), ANALOG_CIRCUIT, DATA(3), 0, 1, 3,
    COMMAND_1(BOOSTER_LEVEL, 0xFB),
    COMMANDS(1), SET_1, COMMAND_1(DISPLAY_DEPTH, MONOCHROME),
    COMMANDS(1), DISPLAY_CONTROL, DATA(3), 0, LCD_HEIGHT - 1, 0,
    COMMAND_1(SCAN_DIRECTION, 0),
    COMMANDS(5), NORMAL, SET_2, INTERNAL_SUPPLY, SET_1, ICONS_ON,
    COMMAND_2(COLUMN_WINDOW, 0, LCD_WIDTH - 1),
    COMMANDS(2), ICONS_OFF, SET_1,
    SEND_FRAME,
    COMMANDS(1), DISPLAY_ON, WAIT_MS(200),
    END_SCRIPT
};
/* clang-format on */

LCD_INTERNAL const uint8_t *PowerUpScript(void)
{
    return PowerUp;
}

/* RAM runs from the bottom of the glass up, and from bit 7 down. With LCD_ROW_OFFSET, its pages are
 * then the frame buffer's in reverse order. */
LCD_INTERNAL void ScriptRun(LcdLink *link)
{
    const int page = LCD_PAGES - 1 - link->run.page;

    ScriptWindow(link, link->run.first, link->run.end - 1, page, page);
}

/* The chip's own commands for inverting and the pixel test are unconfirmed, so they are drawn. */
LCD_INTERNAL void ConvertRun(LcdLink *link, const LcdColumn *page, unsigned offset, unsigned size)
{
    const uint8_t flip = IS_ON(link, SETTING_INVERT) ? 0xFF : 0;
    const uint8_t set = IS_ON(link, SETTING_PIXEL_TEST) ? 0xFF : 0;
    const LcdColumn *columns = page + link->run.first + offset;

    for (unsigned i = 0; i < size; i++)
        link->converted[i] = (uint8_t)((columns[i] ^ flip) | set);
}

LCD_INTERNAL bool ScriptSetting(LcdLink *link, unsigned setting)
{
    uint8_t *script = link->script;

    if (setting == SETTING_CONTRAST) {
        ScriptPair(script, CONTRAST, link->contrast % CONTRAST_STEP,
                   link->contrast / CONTRAST_STEP);
    } else if (setting != SETTING_SLEEP) {
        script[0] = NO_TRANSFER;
        return true;
    } else if (IS_ON(link, SETTING_SLEEP)) {
        script[0] = COMMANDS(2);
        script[1] = DISPLAY_OFF;
        script[2] = SLEEP_ON;
    } else {
        script[0] = COMMANDS(1);
        script[1] = WAKE;
        script[2] = PACKET_WAIT;
        script[3] = 10;
        script[4] = COMMANDS(1);
        script[5] = DISPLAY_ON;
    }
    return false;
}
