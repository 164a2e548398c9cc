/* A Nokia 5110 module on an ATmega328P's SPI. The module takes 3.3 V, on its inputs too.
 *   RST PB0 (Arduino 8)   DC PB1 (9)   CE PB2 (10)   DIN PB3 (11)   CLK PB5 (13) */
#include <avr/io.h>
#include <util/delay.h>

#include "../demo/board.h"

enum {
    RESET = 1 << PB0,
    DATA = 1 << PB1,
    SELECT = 1 << PB2,
    SPI_PINS = 1 << PB3 | 1 << PB5,
    SHOW_MS = 500
};

static void set_pin(uint8_t pin, bool high)
{
    PORTB = (uint8_t)(high ? PORTB | pin : PORTB & ~pin);
}

static int spi_write(void *user, uint8_t control, const uint8_t *bytes, size_t size)
{
    (void)user;
    set_pin(DATA, control == LCD_CONTROL_DATA);
    set_pin(SELECT, false);
    for (size_t i = 0; i < size; i++) {
        SPDR = bytes[i];
        loop_until_bit_is_set(SPSR, SPIF);
    }
    set_pin(SELECT, true);
    return 0;
}

static void delay_ms(void *user, unsigned ms)
{
    (void)user;
    for (; ms > 0; ms--)
        _delay_ms(1);
}

static void reset(void *user, bool active)
{
    (void)user;
    set_pin(RESET, !active);
}

const LcdBus *board_open(void)
{
    static const LcdBus bus = {.write = spi_write, .delay_ms = delay_ms, .reset = reset};

    PORTB = SELECT;
    DDRB = RESET | DATA | SELECT | SPI_PINS;
    SPCR = 1 << SPE | 1 << MSTR; /* mode 0, at a quarter of the clock: 4 MHz is the limit */
    return &bus;
}

void board_show(const char *name)
{
    (void)name;
    delay_ms(NULL, SHOW_MS);
}
