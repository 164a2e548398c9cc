/* Sitronix ST7528i, as on the Newhaven NHD-C160100DiZ up to Rev1B. */
#include "loader/bus/display.h"

enum {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    RESISTOR_RATIO = 0x20,
    POWER_CONTROL = 0x28,
    SET_MODE = 0x38,
    START_LINE = 0x40,
    FIRST_COM = 0x44,
    DUTY = 0x48,
    BIAS_1_11 = 0x56,
    BOOST_3X = 0x64,
    BOOST_5X = 0x66,
    PALETTE = 0x80,
    CONTRAST = 0x81,
    GRAY_3_FRAMES_60_STEPS = 0x96,
    COLUMNS_NORMAL = 0xA0,
    COLUMNS_MIRRORED = 0xA1,
    SHOW_RAM = 0xA4,
    ALL_ON = 0xA5,
    NORMAL = 0xA6,
    INVERSE = 0xA7,
    WAKE = 0xA8,
    SLEEP = 0xA9,
    OSCILLATOR_ON = 0xAB,
    DISPLAY_OFF = 0xAE,
    DISPLAY_ON = 0xAF,
    PAGE = 0xB0,
    ROWS_NORMAL = 0xC0,
    ROWS_REVERSED = 0xC8,
    BIAS_POWER_SAVE = 0xF3
};

/* Bits of POWER_CONTROL, and parameters of SET_MODE: 70 Hz, with either set of commands. */
enum {
    FOLLOWER = 1,
    REGULATOR = 2,
    BOOSTER = 4,
    MAIN_COMMANDS = 0x74,
    PALETTE_COMMANDS = 0x75
};

/* A level has a pulse width, of 60, in each of four frames. */
#define GRAY(level, width)                                                                         \
    COMMANDS(8), PALETTE + 4 * (level), (width), PALETTE + 4 * (level) + 1, (width),               \
        PALETTE + 4 * (level) + 2, (width), PALETTE + 4 * (level) + 3, (width)

/* The values are Newhaven's. */
/* clang-format off */
static const uint8_t PowerUp[] LCD_PROGMEM = {
    HOLD_RESET, WAIT_MS(5), RELEASE_RESET, WAIT_MS(5),
    /* Without a reset line, the controller is as the last run left it, even waiting for a
     * parameter. The first three bytes end that wait wherever they fall. */
    COMMANDS(3), SET_MODE, SET_MODE, 0,
    COMMANDS(6), SET_MODE, MAIN_COMMANDS, DISPLAY_OFF, WAKE, NORMAL, SHOW_RAM,
    COMMANDS(8), DUTY, LCD_HEIGHT, COLUMNS_NORMAL, ROWS_REVERSED, FIRST_COM, 0, START_LINE, 0,
    COMMANDS(6), OSCILLATOR_ON, RESISTOR_RATIO + 6, CONTRAST, 21, BIAS_1_11, BOOST_3X,
    /* The supplies come up one by one, and each must settle. */
    WAIT_MS(200),
    COMMANDS(2), POWER_CONTROL + BOOSTER, BOOST_5X,
    WAIT_MS(200),
    COMMANDS(1), POWER_CONTROL + BOOSTER + REGULATOR,
    WAIT_MS(10),
    COMMANDS(6), POWER_CONTROL + BOOSTER + REGULATOR + FOLLOWER, BIAS_POWER_SAVE, 0,
                 GRAY_3_FRAMES_60_STEPS, SET_MODE, PALETTE_COMMANDS,
    GRAY(0, 0),   GRAY(1, 6),   GRAY(2, 11),  GRAY(3, 16),
    GRAY(4, 21),  GRAY(5, 26),  GRAY(6, 30),  GRAY(7, 35),
    GRAY(8, 39),  GRAY(9, 43),  GRAY(10, 47), GRAY(11, 50),
    GRAY(12, 53), GRAY(13, 56), GRAY(14, 58), GRAY(15, 60),
    COMMANDS(2), SET_MODE, MAIN_COMMANDS,
    SEND_FRAME,
    COMMANDS(1), DISPLAY_ON,
    END_SCRIPT
};
/* clang-format on */

LCD_INTERNAL const uint8_t *PowerUpScript(void)
{
    return PowerUp;
}

LCD_INTERNAL void ScriptRun(LcdLink *link)
{
    link->script[0] = COMMANDS(3);
    link->script[1] = (uint8_t)(PAGE + link->run.page);
    link->script[2] = (uint8_t)(COLUMN_HIGH + link->run.first / 16);
    link->script[3] = (uint8_t)(COLUMN_LOW + link->run.first % 16);
    link->script[4] = PIXELS;
    link->script[5] = END_SCRIPT;
}

LCD_INTERNAL void ScriptSetting(LcdLink *link, unsigned setting)
{
    const bool on = (link->switches & setting) != 0;
    uint8_t *script = link->script;

    script[0] = COMMANDS(1);
    switch (setting) {
    case SETTING_CONTRAST:
        script[0] = COMMANDS(3);
        script[1] = COLUMN_LOW; /* harmless, also as the parameter of an attempt that was cut off */
        script[2] = CONTRAST;
        script[3] = link->contrast;
        break;
    case SETTING_INVERT:
        script[1] = on ? INVERSE : NORMAL;
        break;
    case SETTING_PIXEL_TEST:
        script[1] = on ? ALL_ON : SHOW_RAM;
        break;
    case SETTING_MIRROR_X:
        script[1] = on ? COLUMNS_MIRRORED : COLUMNS_NORMAL;
        break;
    case SETTING_MIRROR_Y: /* the glass is wired bottom up */
        script[1] = on ? ROWS_NORMAL : ROWS_REVERSED;
        break;
    default:
        script[1] = on ? SLEEP : WAKE;
        break;
    }
}
