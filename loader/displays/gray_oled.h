/* What the SSD1327 and the SSD1322 share. Their RAM is rows of nibbles, the left pixel high.
 * Neither has a confirmed way to mirror one axis alone, so mirroring is part of the conversion. */
#ifndef LOADER_DISPLAYS_GRAY_OLED_H
#define LOADER_DISPLAYS_GRAY_OLED_H

#include "loader/bus/display.h"
#include "loader/draw/planes.h"

enum {
    REMAP = 0xA0,
    START_LINE = 0xA1,
    DISPLAY_OFFSET = 0xA2,
    ALL_ON = 0xA5,
    INVERSE = 0xA7,
    INTERNAL_REGULATOR = 0xAB,
    DISPLAY_OFF = 0xAE,
    DISPLAY_ON = 0xAF,
    PHASE_LENGTHS = 0xB1,
    CLOCK = 0xB3,
    SECOND_PRECHARGE = 0xB6,
    VCOM_LEVEL = 0xBE,
    COMMAND_LOCK = 0xFD,
    UNLOCKED = 0x12
};

/* Widens the run to whole addresses of `pixels` each, and finds its window. Right and bottom lie
 * inside that. */
static inline LcdBox WindowOfRun(LcdLink *link, int pixels)
{
    LcdRun *run = &link->run;
    const int page = IS_ON(link, SETTING_MIRROR_Y) ? LCD_PAGES - 1 - run->page : run->page;
    const int first = run->first / pixels, end = (run->end + pixels - 1) / pixels;
    const int left = IS_ON(link, SETTING_MIRROR_X) ? LCD_WIDTH / pixels - end : first;
    const LcdBox window = {(LcdCoordinate)left, (LcdCoordinate)(8 * page),
                           (LcdCoordinate)(left + end - first - 1), (LcdCoordinate)(8 * page + 7)};

    run->first = (LcdCoordinate)(first * pixels);
    run->end = (LcdCoordinate)(end * pixels);
    return window;
}

LCD_INTERNAL void ConvertRun(LcdLink *link, const LcdColumn *page, unsigned offset, unsigned size)
{
    const unsigned row_bytes = (unsigned)(link->run.end - link->run.first) / 2;
    const unsigned flip_rows = IS_ON(link, SETTING_MIRROR_Y) ? 7 : 0;
    const int step = IS_ON(link, SETTING_MIRROR_X) ? -1 : 1;
    const LcdColumn *start = page + (step < 0 ? link->run.end - 1 : link->run.first);
    unsigned row = 0;

    for (unsigned i = 0; i < size; i++, offset++) {
        const LcdColumn *pair;

        for (; offset >= row_bytes; offset -= row_bytes)
            row++;
        pair = start + 2 * step * (int)offset;
        link->converted[i] = (uint8_t)(LevelOfPixel(pair[0], row ^ flip_rows) << 4 |
                                       LevelOfPixel(pair[step], row ^ flip_rows));
    }
}

/* Scripts any setting but the contrast. `normal` is the command that shows RAM as it is. */
static inline bool ScriptSwitch(LcdLink *link, unsigned setting, uint8_t normal)
{
    if (setting == SETTING_MIRROR_X || setting == SETTING_MIRROR_Y) {
        link->script[0] = NO_TRANSFER;
        return true;
    }
    link->script[0] = COMMANDS(1);
    if (setting == SETTING_SLEEP)
        link->script[1] = IS_ON(link, SETTING_SLEEP) ? DISPLAY_OFF : DISPLAY_ON;
    else
        link->script[1] = DISPLAY_MODE(link, normal, INVERSE, ALL_ON);
    return false;
}

#endif
