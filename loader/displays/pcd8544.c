/* Philips PCD8544, as on the Nokia 5110 module. */
#include "loader/bus/display.h"

enum {
    FUNCTION = 0x20,
    EXTENDED = 1,
    POWER_DOWN = 4,

    /* The basic commands. */
    BLANK = 0x08,
    ALL_ON = 0x09,
    NORMAL = 0x0C,
    INVERSE = 0x0D,
    BANK = 0x40,
    COLUMN = 0x80,

    /* The extended ones. */
    TEMPERATURE_COEFFICIENT = 0x04,
    BIAS = 0x10,
    VOLTAGE = 0x80
};

/* The chip must be reset, but the board may have done that, so this relies on no reset state. */
/* clang-format off */
static const uint8_t PowerUp[] LCD_PROGMEM = {
    HOLD_RESET, WAIT_MS(2), RELEASE_RESET, WAIT_MS(2),
    COMMANDS(4), FUNCTION + EXTENDED, VOLTAGE + 64, TEMPERATURE_COEFFICIENT + 2, BIAS + 3,
    COMMANDS(2), FUNCTION, BLANK,
    SEND_FRAME,
    COMMANDS(1), NORMAL,
    END_SCRIPT
};
/* clang-format on */

LCD_INTERNAL const uint8_t *PowerUpScript(void)
{
    return PowerUp;
}

LCD_INTERNAL void ScriptRun(LcdLink *link)
{
    link->script[0] = COMMANDS(2);
    link->script[1] = (uint8_t)(BANK + link->run.page);
    link->script[2] = (uint8_t)(COLUMN + link->run.first);
    link->script[3] = PIXELS;
    link->script[4] = END_SCRIPT;
}

/* One command chooses the set of commands and also sleeps or wakes. */
LCD_INTERNAL bool ScriptSetting(LcdLink *link, unsigned setting)
{
    const uint8_t function = IS_ON(link, SETTING_SLEEP) ? FUNCTION + POWER_DOWN : FUNCTION;
    uint8_t *script = link->script;

    if (setting == SETTING_CONTRAST) {
        script[0] = COMMANDS(3);
        script[1] = (uint8_t)(function + EXTENDED);
        script[2] = (uint8_t)(VOLTAGE + link->contrast);
        script[3] = function;
    } else {
        script[0] = COMMANDS(2);
        script[1] = function;
        script[2] = DISPLAY_MODE(link, NORMAL, INVERSE, ALL_ON);
    }
    return false;
}
