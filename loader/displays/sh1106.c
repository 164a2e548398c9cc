/* Sino Wealth SH1106, on 128x64 modules. */
#include "loader/displays/mono_oled.h"

enum {
    PUMP_9_VOLTS = 0x33,
    CONVERTER = 0xAD,
    CONVERTER_ON = 0x8B,
    HIDDEN_COLUMNS = 2 /* at each end of RAM */
};

/* clang-format off */
static const uint8_t PowerUp[] LCD_PROGMEM = {
    RESET_AND_SET_SCAN,
    COMMANDS(3), CONVERTER, CONVERTER_ON, PUMP_9_VOLTS,
    COMMANDS(4), CONTRAST, 255, PRECHARGE, 0x1F,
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

LCD_INTERNAL void ScriptRun(LcdLink *link)
{
    ScriptPagedRun(link, HIDDEN_COLUMNS);
}
