/* A board that prints what it is asked to do, a line at a time, for replay.c:
 *   commands HEX    data HEX    wait HEX    reset HEX    show NAME */
#include <stdio.h>

#include "examples/demo/board.h"

/* putchar() is all that a processor needs to supply. */
static void print_text(const char *text)
{
    while (*text != '\0')
        putchar(*text++);
}

static void print_bytes(const char *verb, const uint8_t *bytes, size_t size)
{
    static const char digits[] = "0123456789abcdef";

    print_text(verb);
    putchar(' ');
    for (size_t i = 0; i < size; i++) {
        putchar(digits[bytes[i] / 16]);
        putchar(digits[bytes[i] % 16]);
    }
    putchar('\n');
}

static int trace_write(void *user, uint8_t control, const uint8_t *bytes, size_t size)
{
    (void)user;
    print_bytes(control == LCD_CONTROL_DATA ? "data" : "commands", bytes, size);
    return 0;
}

static void trace_delay(void *user, unsigned ms)
{
    const uint8_t bytes[] = {(uint8_t)(ms >> 8), (uint8_t)ms};

    (void)user;
    print_bytes("wait", bytes, sizeof bytes);
}

static void trace_reset(void *user, bool active)
{
    (void)user;
    print_text(active ? "reset 1\n" : "reset 0\n");
}

const LcdBus *board_open(void)
{
    static const LcdBus bus = {.write = trace_write, .delay_ms = trace_delay, .reset = trace_reset};

    return &bus;
}

void board_show(const char *name)
{
    print_text("show ");
    print_text(name);
    putchar('\n');
}
