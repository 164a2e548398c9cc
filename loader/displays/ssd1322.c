/* Solomon SSD1322, on 256x64 modules such as Newhaven's. */
#include "loader/displays/gray_oled.h"
#include "loader/displays/window.h"

enum {
    NORMAL = 0xA6,
    END_PARTIAL_DISPLAY = 0xA9,
    ENHANCEMENT_A = 0xB4,
    LINEAR_GRAYS = 0xB9,
    PRECHARGE_VOLTAGE = 0xBB,
    CONTRAST = 0xC1,
    MASTER_CONTRAST = 0xC7,
    MULTIPLEX = 0xCA,
    ENHANCEMENT_B = 0xD1,
    PIXELS_AN_ADDRESS = 4,
    FIRST_ADDRESS = 0x1C /* the glass is in the middle of RAM */
};

/* clang-format off */
static const uint8_t PowerUp[] LCD_PROGMEM = {
    HOLD_RESET, WAIT_MS(100), RELEASE_RESET, WAIT_MS(100),
    COMMAND_1(COMMAND_LOCK, UNLOCKED), COMMANDS(1), DISPLAY_OFF,
    COMMAND_1(CLOCK, 0x91), COMMAND_1(MULTIPLEX, LCD_HEIGHT - 1),
    COMMAND_1(DISPLAY_OFFSET, 0), COMMAND_1(START_LINE, 0), COMMAND_2(REMAP, 0x14, 0x11),
    COMMAND_1(INTERNAL_REGULATOR, 1), COMMAND_2(ENHANCEMENT_A, 0xA0, 0xFD),
    COMMAND_1(CONTRAST, 159), COMMAND_1(MASTER_CONTRAST, 15), COMMANDS(1), LINEAR_GRAYS,
    COMMAND_1(PHASE_LENGTHS, 0xE2), COMMAND_2(ENHANCEMENT_B, 0xA2, 0x20),
    COMMAND_1(PRECHARGE_VOLTAGE, 31), COMMAND_1(SECOND_PRECHARGE, 8), COMMAND_1(VCOM_LEVEL, 7),
    COMMANDS(2), NORMAL, END_PARTIAL_DISPLAY, WAIT_MS(1),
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
    const LcdBox window = WindowOfRun(link, PIXELS_AN_ADDRESS);

    ScriptWindow(link, FIRST_ADDRESS + window.left, FIRST_ADDRESS + window.right, window.top,
                 window.bottom);
}

LCD_INTERNAL bool ScriptSetting(LcdLink *link, unsigned setting)
{
    if (setting != SETTING_CONTRAST)
        return ScriptSwitch(link, setting, NORMAL);
    link->script[0] = COMMANDS(1);
    link->script[1] = CONTRAST;
    link->script[2] = DATA(1);
    link->script[3] = link->contrast;
    return false;
}
