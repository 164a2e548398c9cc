/* The controller's settings. They wait their turn on the bus, so that setting one never blocks. */
#include "loader/bus/jobs.h"

static void ScriptNextSetting(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    unsigned setting = 1, flipped;

    while ((link->unsent_settings & setting) == 0)
        setting <<= 1;
    link->unsent_settings = (uint8_t)(link->unsent_settings & ~setting);
#if LCD_HAS_COLOR
    if (setting == SETTING_PALETTE)
        UseWantedPalette(lcd);
#endif
    flipped = (unsigned)(link->switches ^ link->wanted_switches) & setting;
    link->switches = (uint8_t)(link->switches ^ flipped);
    if (ScriptSetting(link, setting) && flipped != 0)
        LcdInvalidate(lcd);
}

LCD_INTERNAL void QueueSetting(Lcd *lcd, unsigned setting, bool on)
{
    LcdLink *link = &lcd->link;
    const unsigned others = link->wanted_switches & ~setting;

    link->wanted_switches = (uint8_t)(on ? others | setting : others);
    link->changed_settings = (uint8_t)(link->changed_settings | setting);
    if (!LCD_IS_EPAPER) /* there it must mean drawing alone, which calls for a refresh */
        lcd->image.any_changed = true;
    lcd->script_setting = ScriptNextSetting;
}

void LcdSetContrast(Lcd *lcd, int contrast)
{
    lcd->link.contrast = (uint8_t)(contrast < 0 ? 0 : SMALLER(contrast, LCD_CONTRAST_MAX));
    QueueSetting(lcd, SETTING_CONTRAST, false);
}

void LcdSetInvert(Lcd *lcd, bool invert)
{
    QueueSetting(lcd, SETTING_INVERT, invert != LCD_MODULE_INVERTED);
}

void LcdSetPixelTest(Lcd *lcd, bool all_on)
{
    QueueSetting(lcd, SETTING_PIXEL_TEST, all_on);
}

void LcdSetSleep(Lcd *lcd, bool asleep)
{
    QueueSetting(lcd, SETTING_SLEEP, asleep);
}

#if LCD_HAS_MIRROR
void LcdSetMirror(Lcd *lcd, bool left_right, bool top_bottom)
{
    /* The arguments speak of the screen, and the settings of the panel. */
    QueueSetting(lcd, SETTING_MIRROR_X,
                 (IS_SIDEWAYS ? top_bottom : left_right) != LCD_MODULE_MIRRORED);
    QueueSetting(lcd, SETTING_MIRROR_Y, IS_SIDEWAYS ? left_right : top_bottom);
}
#endif
