/* Refreshes, the BUSY line and sleep on e-paper. The build chooses the orientation and the strips.
 * The model refuses whatever would harm a panel, so each check of the glass checks that too. */
#include "core/memory.h"
#include "test/loader/rig.h"
#include "test/loader/scene.h"

static LcdDigest digest;
static int box_at; /* the screen has a fixed corner, and a box that moves */

static void draw_box(Lcd *lcd, void *user)
{
    (void)user;
    LcdFillRect(lcd, LCD_WIDTH - 3, LCD_HEIGHT - 2, 3, 2, 15);
    LcdFillRect(lcd, box_at, box_at / 2, 11, 9, 15);
}

static void assert_box(void)
{
    assert_true(LcdIsIdle(&rig.lcd));
    model_delay_ms(rig.model, 60000); /* high voltage that was left on would be a fault by now */
    if (model_fault(rig.model) != NULL)
        fail_msg("%s", model_fault(rig.model));
    for (int y = 0; y < LCD_HEIGHT; y++) {
        for (int x = 0; x < LCD_WIDTH; x++) {
            const bool in_box =
                x >= box_at && x < box_at + 11 && y >= box_at / 2 && y < box_at / 2 + 9;
            const int level = in_box || (x >= LCD_WIDTH - 3 && y >= LCD_HEIGHT - 2) ? 15 : 0;
            const Dot dot = dot_on_panel(x, y);
            if (model_level(rig.model, dot.x, dot.y) != level)
                fail_msg("%d,%d does not show %d", x, y, level);
        }
    }
}

static void start_moving_the_box(void)
{
    box_at = (box_at + 7) % 100;
    LcdStartRender(&rig.lcd, draw_box, NULL);
}

/* Moves the box for each letter, which names the refresh that must follow: full or partial. */
static void assert_refreshes(const char *kinds)
{
    for (; *kinds != '\0'; kinds++) {
        model_clear_counts(rig.model);
        start_moving_the_box();
        assert_int_equal(LcdFinish(&rig.lcd), 0);
        assert_box();
        assert_int_equal(model_counts(rig.model).full_refreshes, *kinds == 'F');
        assert_int_equal(model_counts(rig.model).partial_refreshes, *kinds == 'p');
    }
}

static void start(bool has_busy_line)
{
    rig_open();
    rig.bus.panel_busy = has_busy_line ? model_panel_busy : NULL;
    LcdStart(&rig.lcd, &rig.bus);
    LcdSetDigest(&rig.lcd, &digest);
}

static void refreshes_are_full_unless_partial_ones_are_allowed(void **state)
{
    (void)state;
    for (int has_busy_line = 0; has_busy_line < 2; has_busy_line++) {
        start(has_busy_line);
        assert_refreshes("FF");
        LcdSetPartialRefreshes(&rig.lcd, 3);
        assert_refreshes("pppFp");
        LcdInvalidate(&rig.lcd);
        assert_refreshes("Fp");
        model_clear_counts(rig.model);
        assert_int_equal(LcdRender(&rig.lcd, draw_box, NULL), 0);
        assert_int_equal(model_counts(rig.model).transfers, 0);
    }
}

static void the_busy_line_shortens_the_wait(void **state)
{
    (void)state;
    start(true);
    assert_refreshes("F");
    start_moving_the_box();
    const uint32_t before = model_now_ms(rig.model);
    assert_int_equal(LcdFinish(&rig.lcd), 0);
    assert_in_range(model_now_ms(rig.model) - before, 2500, 4010);
}

static void a_stuck_busy_line_times_out_however_slow_the_polls(void **state)
{
    (void)state;
    static const unsigned poll_ms[] = {0, 1, 300}; /* 0 blocks */
    for (size_t i = 0; i < COUNT_OF(poll_ms); i++) {
        int error = 0;
        start(true);
        rig.lcd.bus.now_ms = poll_ms[i] != 0 ? model_now_ms : NULL;
        assert_refreshes("F");
        model_stick_panel_busy(rig.model, true);
        start_moving_the_box();
        while (poll_ms[i] != 0 && rig.lcd.link.busy_looks == 0)
            assert_int_equal(LcdPoll(&rig.lcd), 0);
        const uint32_t before = model_now_ms(rig.model);
        while (error == 0) {
            assert_in_range(model_now_ms(rig.model) - before, 0, 11000);
            error = poll_ms[i] != 0 ? LcdPoll(&rig.lcd) : LcdFinish(&rig.lcd);
            model_delay_ms(rig.model, poll_ms[i]);
        }
        assert_int_equal(error, LCD_ERROR_PANEL_BUSY);
        assert_in_range(model_now_ms(rig.model) - before, 10000, 11300);
        model_stick_panel_busy(rig.model, false);
        assert_int_equal(LcdFinish(&rig.lcd), 0);
        assert_box();
    }
}

static void a_sleeping_panel_wakes_for_each_picture(void **state)
{
    (void)state;
    start(true);
    LcdSetPartialRefreshes(&rig.lcd, 9);
    LcdSetSleep(&rig.lcd, true);
    assert_refreshes("FF");
    assert_false(model_is_on(rig.model));

    /* Firmware that starts again finds it asleep. */
    LcdStart(&rig.lcd, &rig.bus);
    LcdSetPartialRefreshes(&rig.lcd, 9);
    assert_refreshes("Fp");
    for (int asleep = 1; asleep >= 0; asleep--) {
        model_clear_counts(rig.model);
        LcdSetSleep(&rig.lcd, asleep);
        assert_int_equal(LcdFinish(&rig.lcd), 0);
        assert_int_equal(model_is_on(rig.model), !asleep);
        assert_int_equal(model_counts(rig.model).full_refreshes, 0);
    }
    assert_refreshes(LCD_STRIP_ROWS ? "Fp" : "pp");
}

static void without_a_reset_line_it_never_sleeps(void **state)
{
    (void)state;
    rig_open();
    rig.bus.reset = NULL;
    LcdStart(&rig.lcd, &rig.bus);
    LcdSetSleep(&rig.lcd, true);
    assert_refreshes("FF");
    assert_true(model_is_on(rig.model));
}

/* The job is a partial refresh and then sleep, or else waking, a full refresh and sleep. */
static void each_transfer_may_fail(void **state)
{
    (void)state;
    for (int starts_asleep = 0; starts_asleep < 2; starts_asleep++) {
        int error = MODEL_BUS_ERROR;
        start(true);
        LcdSetPartialRefreshes(&rig.lcd, 255);
        for (size_t skip = 0; error != 0; skip++) {
            LcdSetSleep(&rig.lcd, starts_asleep);
            assert_int_equal(LcdRender(&rig.lcd, draw_box, NULL), 0);
            LcdSetSleep(&rig.lcd, true);
            start_moving_the_box();
            model_clear_counts(rig.model);
            model_fail_transfer(rig.model, skip, skip % 3 != 0 ? SIZE_MAX : skip % 2);
            error = LcdFinish(&rig.lcd);
            const size_t transfers = model_counts(rig.model).transfers;
            assert_int_equal(error, transfers > skip ? MODEL_BUS_ERROR : 0);
            model_fail_transfer(rig.model, SIZE_MAX, 0);
            assert_int_equal(LcdFinish(&rig.lcd), 0);
            assert_null(model_fault(rig.model));
            assert_false(model_is_on(rig.model));
            if (skip % 16 == 0 || error == 0)
                assert_box();
        }
    }
}

static void polling_and_drawing_at_any_moment_lose_nothing(void **state)
{
    (void)state;
    uint32_t seed = 4;
    rig_open();
    use_dma();
    rig.bus.panel_busy = model_panel_busy;
    LcdStart(&rig.lcd, &rig.bus);
    LcdSetDigest(&rig.lcd, &digest);
    LcdSetPartialRefreshes(&rig.lcd, 255);
    for (int round = 0; round < 60; round++) {
        LcdSetSleep(&rig.lcd, round % 10 == 9);
        start_moving_the_box();
        if (round % 6 == 5)
            model_fail_transfer(rig.model, random_below(&seed, 400), SIZE_MAX);
        for (uint32_t polls = random_below(&seed, round % 2 ? 2500 : 150); polls > 0; polls--)
            rig_poll();
        start_moving_the_box();
        model_fail_transfer(rig.model, SIZE_MAX, 0);
        poll_until_idle();
        assert_box();
    }
    assert_true(model_counts(rig.model).partial_refreshes > 30);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(refreshes_are_full_unless_partial_ones_are_allowed),
        RIG_TEST(the_busy_line_shortens_the_wait),
        RIG_TEST(a_stuck_busy_line_times_out_however_slow_the_polls),
        RIG_TEST(a_sleeping_panel_wakes_for_each_picture),
        RIG_TEST(without_a_reset_line_it_never_sleeps),
        RIG_TEST(each_transfer_may_fail),
        RIG_TEST(polling_and_drawing_at_any_moment_lose_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
