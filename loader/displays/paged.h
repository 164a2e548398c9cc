/* The commands that the ST7528i, ST7565R, SSD1306 and SH1106 have in common. */
#ifndef LOADER_DISPLAYS_PAGED_H
#define LOADER_DISPLAYS_PAGED_H

#include "loader/bus/display.h"

enum {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    START_LINE = 0x40,
    CONTRAST = 0x81,
    COLUMNS_NORMAL = 0xA0,
    COLUMNS_MIRRORED = 0xA1,
    SHOW_RAM = 0xA4,
    ALL_ON = 0xA5,
    NORMAL = 0xA6,
    INVERSE = 0xA7,
    DISPLAY_OFF = 0xAE,
    DISPLAY_ON = 0xAF,
    PAGE = 0xB0,
    ROWS_NORMAL = 0xC0,
    ROWS_REVERSED = 0xC8
};

/* `offset` is the column of RAM that is the screen's first. */
static inline void ScriptPagedRun(LcdLink *link, unsigned offset)
{
    const uint8_t column = (uint8_t)(link->run.first + offset);

    link->script[0] = COMMANDS(3);
    link->script[1] = (uint8_t)(PAGE + link->run.page);
    link->script[2] = (uint8_t)(COLUMN_HIGH + column / 16);
    link->script[3] = (uint8_t)(COLUMN_LOW + column % 16);
    link->script[4] = PIXELS;
    link->script[5] = END_SCRIPT;
}

/* `columns` and `rows` are the commands that make the picture upright on this module. */
static inline bool ScriptPagedSetting(LcdLink *link, unsigned setting, uint8_t columns,
                                      uint8_t rows)
{
    const bool on = IS_ON(link, setting);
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
        script[1] = (uint8_t)(on ? columns ^ COLUMNS_NORMAL ^ COLUMNS_MIRRORED : columns);
        break;
    case SETTING_MIRROR_Y:
        script[1] = (uint8_t)(on ? rows ^ ROWS_NORMAL ^ ROWS_REVERSED : rows);
        break;
    default:
        script[1] = on ? DISPLAY_OFF : DISPLAY_ON;
        break;
    }
    /* Some of them mirror a column as it is written, not as it is shown. */
    return setting == SETTING_MIRROR_X;
}

#endif
