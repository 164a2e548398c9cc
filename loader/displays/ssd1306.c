/* Solomon SSD1306, on 128x64 and 128x32 modules with a charge pump. */
#include "loader/displays/mono_oled.h"

enum {
    ADDRESSING_MODE = 0x20,
    STOP_SCROLLING = 0x2E,
    CHARGE_PUMP = 0x8D,

    /* Parameters. Page mode addresses a run in the fewest bytes. */
    PAGE_MODE = 0x02,
    PUMP_ON = 0x14
};

/* clang-format off */
static const uint8_t PowerUp[] LCD_PROGMEM = {
    RESET_AND_SET_SCAN,
    COMMANDS(5), CHARGE_PUMP, PUMP_ON, ADDRESSING_MODE, PAGE_MODE, STOP_SCROLLING,
    COMMANDS(4), CONTRAST, LCD_HEIGHT == 32 ? 143 : 207, PRECHARGE, 0xF1,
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
    ScriptPagedRun(link, 0);
}
