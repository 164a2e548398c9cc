/* A board that prints what it is asked to do, a line at a time, for replay.c:
 *   commands HEX    data HEX    wait HEX    reset HEX    show NAME */
#include <stdio.h>

#include "examples/demo/board.h"

static void print_bytes(const char *verb, const uint8_t *bytes, size_t size)
{
    printf("%s ", verb);
    for (size_t i = 0; i < size; i++)
        printf("%02x", bytes[i]);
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
    (void)user;
    printf("wait %x\n", ms);
}

static void trace_reset(void *user, bool active)
{
    (void)user;
    printf("reset %x\n", active ? 1U : 0U);
}

const LcdBus *board_open(void)
{
    static const LcdBus bus = {.write = trace_write, .delay_ms = trace_delay, .reset = trace_reset};

    return &bus;
}

void board_show(const char *name)
{
    printf("show %s\n", name);
}
