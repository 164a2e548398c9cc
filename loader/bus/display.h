/* What a display's own file supplies besides its start-up table: the scripts for a run and for a
 * setting. It includes this below the table, which so comes first in the generated source.
 *
 * A driver knows nothing of strips or of the screen's orientation. It works with LCD_PANEL_COLUMNS,
 * LCD_PANEL_ROWS and PANEL_PAGES, never LCD_WIDTH or LCD_HEIGHT. */
#ifndef LOADER_BUS_DISPLAY_H
#define LOADER_BUS_DISPLAY_H

#include "loader/bus/panel.h"
#include "loader/bus/script.h"

/* Makes these packets the next to be sent. The build stops if they don't fit the script buffer.
 * After a failed transfer, the script starts again from its first packet. */
#define SET_SCRIPT(link, ...)                                                                      \
    do {                                                                                           \
        uint8_t end_script = END_SCRIPT; /* a variable: AVR would keep a constant list in RAM */   \
        const uint8_t packets[] = {__VA_ARGS__, end_script};                                       \
        memcpy((link)->script, packets,                                                            \
               (size_t)IN_RANGE((int)sizeof packets, 1, LCD_SCRIPT_BYTES));                        \
    } while (0)

/* Sets the script that addresses link->run and sends its PIXELS. It may widen the run to
 * multiples of 2, 4 or 8 columns. With LCD_DRIVER_CONVERTS it also sets link->run_bytes. */
LCD_INTERNAL void ScriptRun(LcdLink *link);

/* Sets the script that sends one setting, unless the controller needs none. Returns true if a
 * change of the setting shows only once the whole screen has been sent again. */
LCD_INTERNAL bool ScriptSetting(LcdLink *link, unsigned setting);

/* The settings. All but the contrast and the palette are switches, which are on or off. */
enum {
    SETTING_CONTRAST = 0x01,
    SETTING_INVERT = 0x02,
    SETTING_PIXEL_TEST = 0x04,
    SETTING_MIRROR_X = 0x08,
    SETTING_MIRROR_Y = 0x10,
    SETTING_SLEEP = 0x20,
    SETTING_PALETTE = 0x40
};

/* A module that inverts or mirrors by itself starts with that switch on, which undoes it. */
#if LCD_HAS_MIRROR
#define MODULE_IS_MIRRORED LCD_MODULE_MIRRORED
#else
#define MODULE_IS_MIRRORED 0
#endif
#define FIRST_SWITCHES                                                                             \
    (LCD_MODULE_INVERTED * SETTING_INVERT + MODULE_IS_MIRRORED * SETTING_MIRROR_X)

#define IS_ON(link, setting) (((link)->switches & (setting)) != 0)

/* Picks the command of a controller that has one mode for both inverting and the pixel test. */
#define DISPLAY_MODE(link, normal, inverse, all_on)                                                \
    (uint8_t)(IS_ON(link, SETTING_PIXEL_TEST) ? (int)(all_on)                                      \
              : IS_ON(link, SETTING_INVERT)   ? (int)(inverse)                                     \
                                              : (int)(normal))

#ifdef LCD_CONVERT_BYTES
/* With LCD_DRIVER_CONVERTS, for a controller that can't take the frame buffer as it is: writes
 * `size` of the run's bytes, from `offset` on, to link->converted. PanelColumn() and PanelLevel()
 * give the pixels. A transfer may begin and end at any byte. On e-paper it is called once for the
 * whole run, so that drawing cannot make the planes of RAM differ. */
LCD_INTERNAL void ConvertRun(Lcd *lcd, unsigned offset, unsigned size);
#endif

#if LCD_HAS_COLOR
/* These are in displays/colours.c. */

/* Makes the palette that was last set the one in use. */
LCD_INTERNAL void UseWantedPalette(Lcd *lcd);
/* Sets the script of the next rows of a picture. Returns false if none is being sent. */
LCD_INTERNAL bool ContinuePicture(Lcd *lcd);
/* True if a picture may be in place of some of these columns of a page of the screen. */
LCD_INTERNAL bool IsCovered(const Lcd *lcd, unsigned page, unsigned left, unsigned right);
#else
#define IsCovered(lcd, page, left, right) ((void)(lcd), false)
#endif

#if LCD_IS_EPAPER
/* These, and BeginPowerUp(), are in displays/epaper.c. Each may begin a table. */

/* For the first run of a pass, which then waits for the table's SEND_FRAME. */
LCD_INTERNAL void BeginRefresh(Lcd *lcd);
/* For the end of a table. */
LCD_INTERNAL void EndStage(Lcd *lcd);
/* For the end of a pass. Returns false if there is nothing to do. */
LCD_INTERNAL bool SleepOrWake(Lcd *lcd);
#endif

STATIC_CHECK(LCD_CONTRAST_MAX <= UINT8_MAX, the_contrast_fits_a_byte);
STATIC_CHECK(LCD_SCRIPT_BYTES <= UINT8_MAX, a_place_in_the_script_fits_a_byte);

#endif
