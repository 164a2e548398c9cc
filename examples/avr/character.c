/* A 16x2 module on an ATmega328P at 16 MHz. It counts tenths of a second while a battery fills.
 *   RS PD2 (Arduino 2)   E PD3 (3)   DB4-DB7 PD4-PD7 (4-7)   R/W to ground */
#include <avr/io.h>

#include "lcd_bitmaps.h"

enum {
    RS = 1 << PD2,
    ENABLE = 1 << PD3,
    DATA_PINS = 0xF0,
    US_A_COUNT = 4,
    BATTERY = 1 /* the custom character's code */
};

static Lcd lcd;

static int write_pins(void *user, unsigned pins)
{
    (void)user;
    PORTD = (uint8_t)((PORTD & ~(RS | ENABLE | DATA_PINS)) | (pins & LCD_PIN_RS ? RS : 0) |
                      (pins & LCD_PIN_E ? ENABLE : 0) | (pins & DATA_PINS));
    return 0;
}

/* The main loop calls this more often than the timer wraps. */
static uint32_t now_us(void *user)
{
    static uint32_t counts;

    (void)user;
    counts += (uint16_t)(TCNT1 - (uint16_t)counts);
    return counts * US_A_COUNT;
}

int main(void)
{
    static const LcdBus bus = {.write = write_pins, .now_us = now_us, .wiring = LCD_WIRING_4_BIT};

    DDRD |= RS | ENABLE | DATA_PINS;
    TCCR1B = 1 << CS11 | 1 << CS10; /* the clock over 64 */
    LcdStart(&lcd, &bus);
    LcdPrint(&lcd, 0, 0, "Charging\nfor          s");
    LcdPrintCode(&lcd, LCD_WIDTH - 1, 0, BATTERY);
    for (int32_t tenths = 0;; tenths++) {
        const uint32_t began = now_us(NULL);

        LcdPrintNumber(&lcd, 4, 1, 8, tenths, 1, LCD_ALIGN_RIGHT);
        LcdDefineCharacter(&lcd, BATTERY, &lcd_battery, (int)(tenths / 4 % LCD_BATTERY_FRAMES));
        while (now_us(NULL) - began < 100000)
            LcdTick(&lcd);
    }
}
