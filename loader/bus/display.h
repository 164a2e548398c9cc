/* What a display's own file supplies. Everything goes out as a script: a list of packets, each a
 * header byte and up to 63 more. */
#ifndef LOADER_BUS_DISPLAY_H
#define LOADER_BUS_DISPLAY_H

#include "loader/api/bus.h"
#include "loader/internal.h"

#define PACKET_SIZE_BITS 0x3F
#define PACKET_ACTION    0x80 /* not a transfer */

#define COMMANDS(size) (LCD_CONTROL_COMMANDS | (size)) /* a transfer of the bytes that follow */
#define DATA(size)     (LCD_CONTROL_DATA | (size))     /* likewise: parameters sent as data */
#define PIXELS         DATA(0)                         /* the run's columns */
#define PACKET_WAIT    (PACKET_ACTION | 1)
#define PACKET_RESET   (PACKET_ACTION | 0x40 | 1)
#define WAIT_MS(ms)    PACKET_WAIT, (ms) /* 1 to 254 */
#define HOLD_RESET     PACKET_RESET, 1
#define RELEASE_RESET  PACKET_RESET, 0
#define SEND_FRAME     PACKET_ACTION /* in power-up only: writes the whole screen */
#define NO_TRANSFER    PACKET_ACTION /* elsewhere: fills a script that has nothing to send */
#define END_SCRIPT     0

/* The bits of link->unsent_settings. But for the contrast, link->switches holds their states. */
enum {
    SETTING_CONTRAST = 0x01,
    SETTING_INVERT = 0x02,
    SETTING_PIXEL_TEST = 0x04,
    SETTING_MIRROR_X = 0x08,
    SETTING_MIRROR_Y = 0x10,
    SETTING_SLEEP = 0x20
};

#define IS_ON(link, setting) (((link)->switches & (setting)) != 0)

/* Picks the command of a controller that has one mode for both inverting and the pixel test. */
#define DISPLAY_MODE(link, normal, inverse, all_on)                                                \
    (uint8_t)(IS_ON(link, SETTING_PIXEL_TEST) ? (int)(all_on)                                      \
              : IS_ON(link, SETTING_INVERT)   ? (int)(inverse)                                     \
                                              : (int)(normal))

/* Returns the power-up script, which is in flash and holds one SEND_FRAME in at most 255 bytes.
 * Each packet, with an END_SCRIPT, must fit LCD_SCRIPT_BYTES. If one fails, power-up starts again
 * from the top. */
LCD_INTERNAL const uint8_t *PowerUpScript(void);

/* Writes link->script: what addresses link->run, then PIXELS and END_SCRIPT. It may widen the run.
 * After a failed transfer a script starts again from its first byte, so it can begin with a packet
 * that ends any cut-off command, and set script_at to skip that at first. */
LCD_INTERNAL void ScriptRun(LcdLink *link);

/* Likewise, to send the state of one setting. The script is all END_SCRIPT so far. Returns true if
 * the whole screen must then be sent again. */
LCD_INTERNAL bool ScriptSetting(LcdLink *link, unsigned setting);

#ifdef LCD_CONVERT_BYTES
/* For a controller that can't take the frame buffer as it is. The run, which lies in `page`, is as
 * many bytes in either form; this writes `size` of the controller's, from `offset` on, to
 * link->converted. */
LCD_INTERNAL void ConvertRun(LcdLink *link, const LcdColumn *page, unsigned offset, unsigned size);
#endif

#endif
