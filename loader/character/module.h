/* HD44780 character modules. LCD_WIDTH and LCD_HEIGHT count cells. Printing and settings only
 * change a copy in RAM; LcdTick() brings the module into line with it. */
#ifndef LOADER_CHARACTER_MODULE_H
#define LOADER_CHARACTER_MODULE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "loader/api/align.h"
#include "loader/api/errors.h"
#include "loader/api/progmem.h"

#define LCD_CUSTOM_CHARACTERS 8

/* With direct wiring, write() gets these pins, and DBn in bit n. R/W stays low. */
#define LCD_PIN_RS        0x100u
#define LCD_PIN_E         0x200u
#define LCD_PIN_BACKLIGHT 0x400u

/* With a backpack, write() gets the one byte to send to its PCF8574. */
typedef enum LcdWiring {
    LCD_WIRING_4_BIT, /* DB4 to DB7 */
    LCD_WIRING_8_BIT,
    LCD_WIRING_PCF8574,          /* P0 RS, P1 R/W, P2 E, P3 backlight, P4-P7 DB4-DB7 */
    LCD_WIRING_PCF8574_INVERTED, /* the same, but P3 low lights the backlight */
    LCD_WIRING_PCF8574_MJKDZ     /* P0-P3 DB4-DB7, P4 E, P5 R/W, P6 RS, P7 low lights it */
} LcdWiring;

typedef struct LcdBus {
    /* Sets the pins and returns 0. After any other result it gets the same pins again. */
    int (*write)(void *user, unsigned pins);
    /* A count of microseconds, which may wrap, and may move in steps of up to 8. */
    uint32_t (*now_us)(void *user);
    void *user;
    LcdWiring wiring;
} LcdBus;

typedef struct Lcd Lcd;
typedef struct LcdBitmap LcdBitmap;

/* Copies bus and sends nothing. LcdTick() then starts the module, from whatever state it is in. */
void LcdStart(Lcd *lcd, const LcdBus *bus);
/* Calls write() at most once and never waits. Returns 0 or the bus's error, with nothing lost. */
int LcdTick(Lcd *lcd);
/* True once the module shows all that was printed and set. */
bool LcdIsIdle(const Lcd *lcd);
/* Starts the module again and resends everything, as after it has lost power. */
void LcdInvalidate(Lcd *lcd);

/* For firmware that may wait: ticks until idle or an error. LcdInit() calls LcdStart() first. */
int LcdFlush(Lcd *lcd);
int LcdInit(Lcd *lcd, const LcdBus *bus);

/* Cells count from 0,0 at the top left, and what is off the screen is clipped. Each LcdPrint...()
 * returns the column after what it printed. */
void LcdClear(Lcd *lcd);
/* Puts any code of the module's own character set, or 0 to 7 for a custom character, in a cell. */
int LcdPrintCode(Lcd *lcd, int column, int row, uint8_t code);
/* '\n' starts the next row at the same column. "\1" to "\7" are custom characters, and "\10" is
 * number 0. UTF-8 beyond ASCII shows as '?'; any other byte is taken as a code. */
int LcdPrint(Lcd *lcd, int column, int row, const char *text);
/* Fills `width` cells with the text's first line, padded with spaces or cut short. */
int LcdPrintField(Lcd *lcd, int column, int row, int width, const char *text, LcdAlign align);
/* The same for a number, whose last `decimals` (0 to 9) digits follow a point: -5 with two decimals
 * is -0.05. A number that doesn't fit shows as ###. */
int LcdPrintNumber(Lcd *lcd, int column, int row, int width, int32_t value, int decimals,
                   LcdAlign align);

/* For text in flash, such as LCD_PSTR("Hello"). That saves RAM on AVR and ESP8266. */
#if LCD_HAS_FLASH_SPACE
int LcdPrint_P(Lcd *lcd, int column, int row, const char *text);
int LcdPrintField_P(Lcd *lcd, int column, int row, int width, const char *text, LcdAlign align);
#else
#define LcdPrint_P      LcdPrint
#define LcdPrintField_P LcdPrintField
#endif

/* Makes a frame of the art custom character `code`, also where that is on show already. Returns
 * false if there is no such code or frame. */
bool LcdDefineCharacter(Lcd *lcd, int code, const LcdBitmap *art, int frame);

#ifndef __cplusplus /* C only warns of a bare array */
#define LcdDefineCharacter(lcd, code, art, frame)                                                  \
    LcdDefineCharacter(lcd, code, ((void)sizeof((art)->frames), (art)), frame)
#endif

/* With neither an underline nor a blinking block, or off the screen, the cursor is hidden. */
void LcdSetCursor(Lcd *lcd, int column, int row, bool underline, bool blink);
void LcdSetBacklight(Lcd *lcd, bool on);
/* Blanks the glass and keeps the text. */
void LcdSetSleep(Lcd *lcd, bool asleep);

#endif
