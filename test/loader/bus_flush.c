/* What every display with a bus must do. */
#include "core/memory.h"
#include "test/loader/rig.h"

/* No controller addresses more than 4 columns at once. */
#define ONE_PIXEL_BYTES (LCD_IS_EPAPER ? 100 : LCD_ADDRESSING_BYTES + 4 * LCD_COLUMN_COST)

static LcdShadow shadow;

#if !LCD_IS_EPAPER
/* Converted pixels go out a buffer at a time, each with its own address and control byte. */
static int bytes_of_run(int columns)
{
    int bytes = columns * LCD_COLUMN_COST;
#ifdef LCD_CONVERT_BYTES
    bytes += (bytes - 1) / LCD_CONVERT_BYTES * 2;
#endif
    return LCD_ADDRESSING_BYTES + bytes;
}
#endif

static void init_leaves_the_glass_on_and_blank(void **state)
{
    (void)state;
    rig_power_up();
    assert_int_equal(model_width(rig.model), LCD_WIDTH);
    assert_int_equal(model_height(rig.model), LCD_HEIGHT);
    assert_int_equal(model_bpp(rig.model), LCD_COLUMN_COST);
    assert_true(LcdIsIdle(&rig.lcd));
    assert_int_equal(flushed_bytes(), 0);

    LcdFillRect(&rig.lcd, 0, 0, LCD_WIDTH, LCD_HEIGHT, 15);
    LcdSetInvert(&rig.lcd, true);
    assert_int_equal(LcdFlush(&rig.lcd), 0);
    assert_int_equal(LcdInit(&rig.lcd, &rig.bus), 0);
    assert_glass();
    assert_int_equal(model_level(rig.model, 0, 0), 0);
}

static void scenes_arrive_at_any_transfer_size(void **state)
{
    (void)state;
    static const size_t limits[] = {0, 2, 3, 8, 32, 255};
    uint32_t seed = 1;
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        rig_open();
        rig.bus.max_transfer = limits[i];
        model_limit_transfer(rig.model, limits[i] ? limits[i] - 1 : 0);
        assert_int_equal(LcdInit(&rig.lcd, &rig.bus), 0);
        for (int round = 0; round < 8; round++) {
            scribble(&seed);
            flushed_bytes();
        }
    }
}

/* E-paper is sent each run twice, and a refresh besides. */
#if !LCD_IS_EPAPER
static void only_what_changed_is_sent(void **state)
{
    (void)state;
    rig_power_up();
    LcdFillRect(&rig.lcd, LCD_WIDTH, 0, 9, 9, 15);
    assert_int_equal(flushed_bytes(), 0);
    for (int x = 0; x < LCD_WIDTH; x += 7) {
        LcdSetPixel(&rig.lcd, x, x % LCD_HEIGHT, 15);
        assert_false(LcdIsIdle(&rig.lcd));
        assert_in_range(flushed_bytes(), 1, ONE_PIXEL_BYTES);
    }
    LcdInvalidate(&rig.lcd);
    assert_int_equal(flushed_bytes(), LCD_PAGES * bytes_of_run(LCD_WIDTH));
}

static void runs_are_joined_where_that_costs_less(void **state)
{
    (void)state;
    rig_power_up();
    const int side = LCD_HAS_COLOR ? 1 : 4; /* whole addresses, and a single transfer */
    for (int gap = 0; gap < 32; gap += LCD_HAS_COLOR ? 1 : LCD_BPP) {
        LcdFillRect(&rig.lcd, 28 - side, 0, side, 1, 15);
        LcdFillRect(&rig.lcd, 28 + gap, 0, side, 1, 15);
        assert_int_equal(flushed_bytes(), LCD_ADDRESSING_BYTES + 2 * side * LCD_COLUMN_COST +
                                              MIN(gap * LCD_COLUMN_COST, LCD_ADDRESSING_BYTES));
    }
}

#endif

static void a_shadow_sends_only_real_differences(void **state)
{
    (void)state;
    rig_power_up();
    LcdSetShadow(&rig.lcd, &shadow);
    for (int round = 0; round < 4; round++) {
        uint32_t seed = 5;
        LcdClear(&rig.lcd);
        scribble(&seed);
        LcdSetPixel(&rig.lcd, LCD_WIDTH - 1, 0, round == 2 ? 15 : 0);
        const size_t bytes = flushed_bytes();
        if (round == 1)
            assert_int_equal(bytes, 0);
        if (round > 1)
            assert_in_range(bytes, 1, ONE_PIXEL_BYTES);
    }
}

static void polling_powers_up_without_delays(void **state)
{
    (void)state;
    uint32_t seed = 2;
    rig_open();
    use_dma();
    LcdStart(&rig.lcd, &rig.bus);
    scribble(&seed);
    assert_int_equal(rig.started, 0);
    poll_until_idle();
    assert_glass();
}

static void a_slow_poll_counts_all_the_time_between(void **state)
{
    (void)state;
    rig_open();
    use_dma();
    LcdStart(&rig.lcd, &rig.bus);
    for (int polls = 0; polls < 4; polls++) /* the PCD8544 needs its reset promptly */
        assert_int_equal(rig_poll(), 0);
    for (int polls = 0; polls < 100000 && !LcdIsIdle(&rig.lcd); polls++) {
        rig.clock_ms += 255;
        model_delay_ms(rig.model, 255);
        assert_int_equal(rig_poll(), 0);
    }
    assert_true(LcdIsIdle(&rig.lcd));
    assert_glass();
}

/* The clock ticks for the first time just after each wait has begun, before any time has passed. */
static void a_wait_is_never_cut_short_by_the_clock(void **state)
{
    (void)state;
    rig_open();
    use_dma();
    LcdStart(&rig.lcd, &rig.bus);
    for (int polls = 0; !LcdIsIdle(&rig.lcd); polls++) {
        assert_in_range(polls, 0, 100000);
        const bool was_waiting = rig.lcd.link.wait_ms != 0;
        assert_int_equal(LcdPoll(&rig.lcd), 0);
        if (was_waiting || rig.lcd.link.wait_ms == 0)
            continue;
        assert_int_equal(LcdPoll(&rig.lcd), 0);
        for (rig.clock_ms++; LcdPoll(&rig.lcd) == 0 && rig.lcd.link.wait_ms != 0; rig.clock_ms++)
            model_delay_ms(rig.model, 1);
    }
    assert_glass();
}

static void power_up_needs_a_timer(void **state)
{
    (void)state;
    rig_open();
    rig.bus.delay_ms = NULL;
    assert_int_equal(LcdInit(&rig.lcd, &rig.bus), LCD_ERROR_NO_TIMER);
    assert_int_equal(LcdPoll(&rig.lcd), LCD_ERROR_NO_TIMER);
}

/* Draws, polls and fails at random; a shadow is added at some point in every other round. */
static void drawing_and_failures_during_a_flush_lose_nothing(void **state)
{
    (void)state;
    uint32_t seed = 3;
    for (int round = 0; round < 24; round++) {
        rig_open();
        use_dma();
        rig.bus.max_transfer = round % 3 ? 0 : 32;
        LcdStart(&rig.lcd, &rig.bus);
        if (round % 4 < 2)
            poll_until_idle();
        for (int step = 0; step < 900; step++) {
            if (random_below(&seed, 12) == 0)
                scribble(&seed);
            if (step % 100 == 10 && round % 4 < 2)
                model_fail_transfer(rig.model, 0, random_below(&seed, 6));
            if (step == round * 30 && round % 2)
                LcdSetShadow(&rig.lcd, &shadow);
            const int error = rig_poll();
            assert_true(error == 0 || error == MODEL_BUS_ERROR);
        }
        model_fail_transfer(rig.model, SIZE_MAX, 0);
        poll_until_idle();
        assert_glass();
    }
}

static void a_busy_corner_starves_nothing(void **state)
{
    (void)state;
    for (int shadowed = 0; shadowed < 2; shadowed++) {
        rig_power_up();
        rig.lcd.bus.now_ms = model_now_ms;
        if (shadowed)
            LcdSetShadow(&rig.lcd, &shadow);
        LcdSetPixel(&rig.lcd, LCD_WIDTH - 1, 0, 15);
        LcdSetPixel(&rig.lcd, LCD_WIDTH - 1, LCD_HEIGHT - 1, 15);
        LcdSetMode(&rig.lcd, LCD_XOR);
        for (int polls = 0; polls < (LCD_IS_EPAPER ? 6000 : 60); polls++) {
            LcdSetPixel(&rig.lcd, 0, 0, 15);
            LcdSetContrast(&rig.lcd, polls);
            assert_int_equal(rig_poll(), 0);
        }
        assert_int_equal(model_level(rig.model, LCD_WIDTH - 1, 0), 15);
        assert_int_equal(model_level(rig.model, LCD_WIDTH - 1, LCD_HEIGHT - 1), 15);
    }
}

static const size_t arriving_bytes[] = {0, 1, 2, 5, SIZE_MAX};

static void each_transfer_of_a_flush_may_fail(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(arriving_bytes); i++) {
        int error = MODEL_BUS_ERROR;
        rig_power_up();
        for (size_t skip = 0; error != 0; skip++) {
            const int contrast = 20 + (int)skip % 2;
            LcdSetMode(&rig.lcd, LCD_XOR);
            LcdFillRect(&rig.lcd, 3, 5, 40, 6, 9);
            LcdFillRect(&rig.lcd, LCD_WIDTH - 2, LCD_HEIGHT - 2, 2, 2, 14);
            LcdSetContrast(&rig.lcd, contrast);
            model_fail_transfer(rig.model, skip, arriving_bytes[i]);
            error = LcdFlush(&rig.lcd);
            assert_int_equal(error, model_counts(rig.model).transfers > skip ? MODEL_BUS_ERROR : 0);
            assert_int_equal(LcdIsIdle(&rig.lcd), error == 0);
            flushed_bytes();
            assert_contrast(contrast);
        }
    }
}

static void each_transfer_of_power_up_may_fail(void **state)
{
    (void)state;
    int error = MODEL_BUS_ERROR;
    for (size_t skip = 0; error != 0; skip = next_to_fail(skip)) {
        rig_open();
        model_fail_transfer(rig.model, skip, arriving_bytes[skip % COUNT_OF(arriving_bytes)]);
        error = LcdInit(&rig.lcd, &rig.bus);
        assert_int_equal(error, rig.started > skip ? MODEL_BUS_ERROR : 0);
        flushed_bytes();
    }
}

static int corner_after_flush(int x, int y)
{
    assert_int_equal(LcdFlush(&rig.lcd), 0);
    assert_true(LcdIsIdle(&rig.lcd));
    assert_null(model_fault(rig.model));
    return model_level(rig.model, x ? LCD_WIDTH - 1 : 0, y ? LCD_HEIGHT - 1 : 0);
}

static void settings_take_effect_and_can_be_undone(void **state)
{
    (void)state;
    rig_power_up();
    LcdSetPixel(&rig.lcd, 0, 0, 15);
    for (int on = 1; on >= 0; on--) {
        LcdSetInvert(&rig.lcd, on);
        assert_int_equal(corner_after_flush(0, 0), on ? 0 : 15);
    }
    for (int on = 1; on >= 0; on--) {
        LcdSetPixelTest(&rig.lcd, on);
        assert_int_equal(corner_after_flush(1, 1), on ? 15 : 0);
    }
    for (int on = 1; on >= 0; on--) {
        LcdSetSleep(&rig.lcd, on);
        assert_int_equal(LcdFlush(&rig.lcd), 0);
        assert_true(LcdIsIdle(&rig.lcd));
        assert_int_equal(model_is_on(rig.model), !on);
    }
    LcdSetContrast(&rig.lcd, 30000);
    flushed_bytes();
    assert_contrast(LCD_CONTRAST_MAX);
}

#if LCD_HAS_MIRROR
static void mirroring_moves_the_origin(void **state)
{
    (void)state;
    rig_power_up();
    LcdSetPixel(&rig.lcd, 0, 0, 15);
    for (int turn = 3; turn >= 0; turn--) {
        LcdSetMirror(&rig.lcd, turn & 1, turn & 2);
        for (int corner = 0; corner < 4; corner++)
            assert_int_equal(corner_after_flush(corner & 1, corner & 2), corner == turn ? 15 : 0);
    }
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(init_leaves_the_glass_on_and_blank),
        RIG_TEST(scenes_arrive_at_any_transfer_size),
#if !LCD_IS_EPAPER
        RIG_TEST(only_what_changed_is_sent),
        RIG_TEST(runs_are_joined_where_that_costs_less),
#endif
        RIG_TEST(a_shadow_sends_only_real_differences),
        RIG_TEST(polling_powers_up_without_delays),
        RIG_TEST(a_wait_is_never_cut_short_by_the_clock),
        RIG_TEST(a_slow_poll_counts_all_the_time_between),
        RIG_TEST(power_up_needs_a_timer),
        RIG_TEST(drawing_and_failures_during_a_flush_lose_nothing),
        RIG_TEST(a_busy_corner_starves_nothing),
        RIG_TEST(each_transfer_of_a_flush_may_fail),
        RIG_TEST(each_transfer_of_power_up_may_fail),
        RIG_TEST(settings_take_effect_and_can_be_undone),
#if LCD_HAS_MIRROR
        RIG_TEST(mirroring_moves_the_origin),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
