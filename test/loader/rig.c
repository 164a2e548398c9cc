#include "test/loader/rig.h"

Rig rig;

static int write_now(void *user, uint8_t control, const uint8_t *bytes, size_t size)
{
    rig.started++;
    return model_write(user, control, bytes, size);
}

static int start_transfer(void *user, uint8_t control, const uint8_t *bytes, size_t size)
{
    (void)user;
    assert_null(rig.bytes);
    rig.bytes = bytes;
    rig.size = size;
    rig.control = control;
    rig.busy_tests_left = (int)(rig.started++ % 3);
    return 0;
}

static int test_busy(void *user)
{
    const uint8_t *bytes = rig.bytes;
    if (bytes == NULL)
        return 0;
    if (rig.busy_tests_left-- > 0)
        return 1;
    rig.bytes = NULL;
    return model_write(user, rig.control, bytes, rig.size);
}

static uint32_t read_clock(void *user)
{
    (void)user;
    return rig.clock_ms;
}

int rig_close(void **state)
{
    (void)state;
    model_free(rig.model);
    rig = (Rig){0};
    return 0;
}

void rig_open(void)
{
    rig_close(NULL);
    rig.model = model_new(LCD_DISPLAY_NAME);
    assert_non_null(rig.model);
    rig.bus = (LcdBus){
        .write = write_now, .delay_ms = model_delay_ms, .reset = model_reset, .user = rig.model};
    rig.clock_ms = UINT32_MAX - 20; /* wraps during power-up */
}

void rig_power_up(void)
{
    rig_open();
    assert_int_equal(LcdInit(&rig.lcd, &rig.bus), 0);
    model_clear_counts(rig.model);
}

void use_dma(void)
{
    rig.bus.write = start_transfer;
    rig.bus.busy = test_busy;
    rig.bus.now_ms = read_clock;
    rig.bus.delay_ms = NULL;
}

int rig_poll(void)
{
    const size_t before = rig.started;
    const int error = LcdPoll(&rig.lcd);
    assert_in_range(rig.started - before, 0, 1);
    rig.clock_ms++;
    model_delay_ms(rig.model, 1);
    return error;
}

void poll_until_idle(void)
{
    for (int polls = 0; !LcdIsIdle(&rig.lcd); polls++) {
        assert_in_range(polls, 0, 100000);
        if (rig_poll() != 0)
            fail_msg("LcdPoll failed: %s", model_fault(rig.model));
    }
    assert_null(rig.bytes);
}

void assert_contrast(int contrast)
{
    assert_int_equal(model_contrast(rig.model), LCD_CONTRAST_MAX != 0 ? contrast : -1);
}

size_t next_to_fail(size_t skip)
{
    const bool is_large = LCD_HAS_COLOR || LCD_IS_EPAPER;
    return is_large && skip >= 100 ? skip + skip / 8 : skip + 1;
}

void scribble(uint32_t *seed)
{
    for (uint32_t count = 1 + random_below(seed, 4); count > 0; count--) {
        const int x = (int)random_below(seed, LCD_WIDTH + 8) - 8;
        const int y = (int)random_below(seed, LCD_HEIGHT + 8) - 8;
        const int size = 1 + (int)random_below(seed, LCD_HEIGHT / 2);
        const int level = 1 + (int)random_below(seed, 15);
        LcdSetMode(&rig.lcd, LCD_XOR);
        if (count % 3 == 0)
            LcdFillRect(&rig.lcd, x, y, 3 * size, size, level);
        else if (count % 3 == 1)
            LcdDrawCircle(&rig.lcd, x, y, size, level);
        else
            LcdDrawLine(&rig.lcd, x, y, LCD_WIDTH - size, size, level);
    }
    LcdSetMode(&rig.lcd, LCD_OPAQUE);
}

#if !LCD_STRIP_ROWS
void assert_glass(void)
{
    if (model_fault(rig.model) != NULL)
        fail_msg("%s", model_fault(rig.model));
    assert_true(model_is_on(rig.model));
    for (int y = 0; y < LCD_HEIGHT; y++)
        for (int x = 0; x < LCD_WIDTH; x++)
            if (model_level(rig.model, x, y) != LcdGetPixel(&rig.lcd, x, y))
                fail_msg("%d,%d shows %d, not %d", x, y, model_level(rig.model, x, y),
                         LcdGetPixel(&rig.lcd, x, y));
}

size_t flushed_bytes(void)
{
    const int error = LcdFlush(&rig.lcd);
    assert_glass();
    assert_int_equal(error, 0);
    assert_true(LcdIsIdle(&rig.lcd));
    const size_t bytes = model_counts(rig.model).i2c_bytes;
    model_clear_counts(rig.model);
    return bytes;
}
#endif
