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
#include "loader/format.h"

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

/* Art for custom characters, a frame each. lcdbmp writes it. */
typedef struct LcdBitmap {
    const uint8_t *data;
    uint16_t frames;
    uint16_t stride; /* bytes from one row, or page, to the next */
    uint8_t height;
    uint8_t layout;
} LcdBitmap;

/* The module's state, in the order in which it is sent. */
enum {
    LCD_STATE_CONTROL,
    LCD_STATE_PATTERNS,
    LCD_STATE_CELLS = LCD_STATE_PATTERNS + LCD_CUSTOM_CHARACTERS * LCD_CHARACTER_HEIGHT,
    LCD_STATE_BYTES = LCD_STATE_CELLS + LCD_WIDTH * LCD_HEIGHT
};

/* One module. The members are the loader's own. */
typedef struct Lcd {
    LcdBus bus;
    uint32_t wrote_at;
    uint32_t wait_us; /* from then */
    uint16_t pins;
    bool unwritten;
    bool backlit;
    bool settled; /* nothing differed when last compared */

    /* The instruction or data under way. */
    uint8_t byte;
    uint8_t pulses;
    uint8_t busy_ms; /* how long it takes, if it is a slow one */
    bool is_data;

    uint8_t start_up_at;
    uint8_t address; /* as the instruction that sets it, or 0 if unknown */
    uint8_t cursor;  /* likewise, or 0 if hidden */
    uint8_t next;    /* where comparing goes on */
    uint8_t wanted[LCD_STATE_BYTES];
    uint8_t sent[LCD_STATE_BYTES];
} Lcd;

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
