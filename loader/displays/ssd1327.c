/* Solomon SSD1327, on 128x128 modules such as Waveshare's. */
#include "loader/displays/gray_oled.h"

enum {
    COLUMN_WINDOW = 0x15,
    ROW_WINDOW = 0x75,
    CONTRAST = 0x81,
    NORMAL = 0xA4,
    MULTIPLEX = 0xA8,
    PRECHARGE_VOLTAGE = 0xBC,
    FUNCTION_B = 0xD5,
    PIXELS_AN_ADDRESS = 2
};

/* clang-format off */
static const uint8_t PowerUp[] LCD_PROGMEM = {
    HOLD_RESET, WAIT_MS(100), RELEASE_RESET, WAIT_MS(100),
    /* Without a reset line, the first two bytes may be taken as an earlier command's parameters. */
    COMMANDS(5), DISPLAY_OFF, DISPLAY_OFF, COMMAND_LOCK, UNLOCKED, DISPLAY_OFF,
    COMMANDS(9), CONTRAST, 128, REMAP, 0x51, START_LINE, 0, DISPLAY_OFFSET, 0, NORMAL,
    COMMANDS(8), MULTIPLEX, LCD_HEIGHT - 1, PHASE_LENGTHS, 0xF1, CLOCK, 0, INTERNAL_REGULATOR, 1,
    COMMANDS(8), SECOND_PRECHARGE, 15, VCOM_LEVEL, 15, PRECHARGE_VOLTAGE, 8, FUNCTION_B, 0x62,
    WAIT_MS(100),
    SEND_FRAME,
    COMMANDS(1), DISPLAY_ON,
    END_SCRIPT
};
/* clang-format on */

LCD_INTERNAL const uint8_t *PowerUpScript(void)
{
    return PowerUp;
}

/* Begins a script with a packet that only a second attempt sends, and returns its end. The bytes
 * are harmless as commands, and as the parameters of a command that was cut off. */
static uint8_t *ScriptRecovery(LcdLink *link)
{
    link->script[0] = COMMANDS(2);
    link->script[1] = link->script[2] = DISPLAY_MODE(link, NORMAL, INVERSE, ALL_ON);
    link->script_at = 3;
    return link->script + link->script_at;
}

LCD_INTERNAL void ScriptRun(LcdLink *link)
{
    const LcdBox window = WindowOfRun(link, PIXELS_AN_ADDRESS);
    uint8_t *script = ScriptRecovery(link);

    script[0] = COMMANDS(6);
    script[1] = COLUMN_WINDOW;
    script[2] = window.left;
    script[3] = window.right;
    script[4] = ROW_WINDOW;
    script[5] = window.top;
    script[6] = window.bottom;
    script[7] = PIXELS;
    script[8] = END_SCRIPT;
}

LCD_INTERNAL bool ScriptSetting(LcdLink *link, unsigned setting)
{
    uint8_t *script;

    if (setting != SETTING_CONTRAST)
        return ScriptSwitch(link, setting, NORMAL);
    script = ScriptRecovery(link);
    script[0] = COMMANDS(2);
    script[1] = CONTRAST;
    script[2] = link->contrast;
    return false;
}
