/* What only colour panels and e-paper have. */
#ifndef LOADER_API_PANELS_H
#define LOADER_API_PANELS_H

#include <stdint.h>

#include "loader/api/types.h"

#if LCD_HAS_COLOR

/* Drawing is in 16 colours: each level shows as its colour in the palette. */
#define LCD_PALETTE_COLORS 16

/* The nearest RGB565 colour to three values from 0 to 255. */
#define LCD_RGB(red, green, blue)                                                                  \
    ((uint16_t)(((red)*31u + 127) / 255 << 11 | ((green)*63u + 127) / 255 << 5 |                   \
                ((blue)*31u + 127) / 255))

/* Copies the colours, which are in RAM. If they are new, the next flush or render sends the whole
 * screen. At first they run from white to black. */
void LcdSetPalette(Lcd *lcd, const uint16_t colours[LCD_PALETTE_COLORS]);
/* Fills `count` colours, at most 16, with even steps from the first colour to the last. */
void LcdMakeRamp(uint16_t *colours, int count, uint16_t first, uint16_t last);

/* The descriptor of a picture made with --bpp 16. */
typedef struct LcdPicture {
    const uint8_t *data;
    uint16_t width;
    uint16_t height;
    uint16_t frames;
    uint16_t stride; /* bytes from one row to the next */
    uint8_t high_byte_first;
} LcdPicture;

/* Finishes what was drawn, and then sends a picture from flash straight to the panel. It is cut at
 * the screen's edges, and stays until something is drawn there. Returns as LcdFlush() does. */
int LcdSendPicture(Lcd *lcd, int x, int y, const LcdPicture *picture);
int LcdSendPictureFrame(Lcd *lcd, int x, int y, const LcdPicture *picture, int frame);
/* With a shadow or a digest: the pictures sent so far stay until what is drawn under them changes,
 * or until LcdInvalidate(). Each render would otherwise erase them. */
void LcdKeepPictures(Lcd *lcd);

#endif

#if LCD_IS_EPAPER
/* Allows up to `count` partial refreshes, at most 255, between full ones. At first it is 0. */
void LcdSetPartialRefreshes(Lcd *lcd, int count);
#endif

#endif
