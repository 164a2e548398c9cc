/* The e-paper models, against the published sequences. */
#include "test/support/check.h"
#include "test/support/model_script.h"

#define RESET "low (2 ms) high (10 ms) "
#define SETUP "11 [03] 3C [05] 18 [80] "
#define INIT  "12 (10 ms) 01 [F9 00 00] 21 [00 80] " SETUP "44 [00 0F] 45 [00 00 F9 00] "
#define HOME  "4E [00] 4F [00 00] "
/* Pictures are white but for their first byte. */
#define OLD(byte)  HOME "26 [" #byte " FF*3999] "
#define NEW(byte)  HOME "24 [" #byte " FF*3999] "
#define BOTH(byte) OLD(byte) NEW(byte)
#define FULL       "22 [F7] 20 (4000 ms) "
#define PARTIAL    "22 [FF] 20 (1000 ms) "
#define STARTED    RESET INIT BOTH(7F) FULL

#define PANEL "ssd1680-122x250"

static void test_refreshes(void **state)
{
    (void)state;
    static const ShownCase cases[] = {
        {"", 0, "0,0=f"},
        {BOTH(FE), 0, "0,0=f"},
        {BOTH(FE) "22 [F7] 20 (3999 ms)", 0, "0,0=f"},
        {BOTH(FE) FULL, 0, "7,0=f"},
        {NEW(BF) PARTIAL, 0, "1,0=f"},
        {NEW(BF) PARTIAL BOTH(BF) NEW(DF) PARTIAL BOTH(EF) FULL, 0, "3,0=f"},
        /* A window of two bytes, which wraps, and of whose last byte two bits are seen. */
        {"44 [0E 0F] 45 [F9 00 F9 00] 4E [0F] 4F [F9 00] 24 [80 FE] " PARTIAL, 0,
         "0,0=f 119,249=f 121,249=f"},
        {HOME "24 [7F] 24 [7F] " PARTIAL, 0, "0,0=f 8,0=f"},
        {"10 [01] (60000 ms)", 0, "0,0=f"},
        {"10 [03] " RESET INIT OLD(7F) NEW(BF) PARTIAL, 0, "1,0=f"},
        {"22 [C0] 20 (95 ms) 22 [03] 20 (60000 ms)", 0, "0,0=f"},
        {0},
    };
    assert_all_shown(PANEL, STARTED, cases);
}

static void test_other_panels(void **state)
{
    (void)state;
    static const ShownCase square[] = {
        {"44 [00 18] 45 [00 00 C7 00] " HOME "26 [FF*4999 FE] 24 [FF*4999 FE] " FULL, 0,
         "199,199=f"},
        {"", 8, ""},
        {0},
    };
    static const ShownCase tall[] = {
        {"21 [00 80] 44 [00 0F] " HOME "26 [FF*4735 FE] 24 [FF*4735 FE] " FULL, 0, "127,295=f"},
        /* As Adafruit does it: no 21, and one added to the address. */
        {"44 [01 10] 4E [01] 4F [00 00] 26 [7F FF*4735] 24 [7F FF*4735] " FULL, 0, "0,0=f"},
        {0},
    };
    assert_all_shown("ssd1681", "12 (10 ms) 01 [C7 00 00] " SETUP, square);
    assert_all_shown("ssd1680-128x296", "12 (10 ms) 01 [27 01 00] 45 [00 00 27 01] " SETUP, tall);

    Model *model = model_new(PANEL);
    assert_false(model_set_variant(model, (ModelVariant){.is_inverted = true}));
    assert_true(model_set_variant(model, (ModelVariant){.column_offset = 0}));
    play_script(model, RESET INIT "21 [00 00] " BOTH(7F) FULL);
    assert_dots(model, 0, "0,0=f");
    play_script(model, "21 [00 80] " FULL);
    assert_fault(model_fault(model), "dot 0,0");
    model_free(model);
}

/* The line is low in the command's own millisecond, then high until `ms` have passed. */
static void assert_busy_for(Model *model, const char *script, unsigned ms)
{
    assert_int_equal(play_script(model, script), 0);
    assert_false(model_panel_busy(model));
    const uint32_t start = model_now_ms(model);
    do
        model_delay_ms(model, 1);
    while (model_panel_busy(model) && model_now_ms(model) - start < 10000);
    assert_int_equal(model_now_ms(model) - start, ms);
}

static void test_busy_line(void **state)
{
    (void)state;
    Model *model = model_new("ssd1681");
    assert_busy_for(model, "low (2 ms) high", 10);
    assert_busy_for(model, "12", 10);
    play_script(model, "01 [C7 00 00] " SETUP "44 [00 18] 45 [00 00 C7 00] " HOME);
    assert_busy_for(model, "26 [FF*5000] 24 [FF*5000] 22 [F7] 20", 2500);
    assert_busy_for(model, "22 [FF] 20", 95 + 460 + 140);
    assert_busy_for(model, "22 [FF] 20", 95 + 460 + 140);
    assert_int_equal(model_counts(model).full_refreshes, 1);
    assert_int_equal(model_counts(model).partial_refreshes, 2);

    model_stick_panel_busy(model, true);
    assert_true(model_panel_busy(model));
    model_stick_panel_busy(model, false);
    assert_true(model_is_on(model));
    play_script(model, "10 [01] (60000 ms)");
    assert_true(model_panel_busy(model));
    assert_false(model_is_on(model));
    assert_busy_for(model, "low (2 ms) high", 10);
    assert_null(model_fault(model));
    model_free(model);
}

static void test_refuses_what_harms_the_panel(void **state)
{
    (void)state;
    static const RefusedCase cases[] = {
        {"22 [C0] 20 (1001 ms)", "high voltage was left on"},
        {"22 [C0] 20 (1001 ms) 22 [03] 20", "high voltage was left on"},
        {"22 [C0] 20 (95 ms) 10 [01]", "deep sleep with the high voltage on"},
        {"22 [FC] 20", "update FC is unconfirmed"},
        {"22 [F7] 20 (3999 ms) low", "reset 1 ms before the end of a refresh"},
        {"22 [F7] 20 (3999 ms) 4E", "1 ms too early after command 20"},
        {"08", "one-time memory"},
        {"2A", "one-time memory"},
        {"30", "one-time memory"},
        {"36", "one-time memory"},
        {"39", "one-time memory"},
        {0},
    };
    assert_all_refused(PANEL, STARTED, cases);
}

static void test_refuses_what_is_not_certain(void **state)
{
    (void)state;
    static const RefusedCase started[] = {
        {NEW(BF) FULL, "dot 0,0: the planes differ"},
        {OLD(FF) NEW(BF) PARTIAL, "dot 0,0: plane 26 does not hold"},
        {NEW(BF) PARTIAL NEW(DF) PARTIAL, "again after a partial refresh"},
        {NEW(BF) PARTIAL OLD(BF) FULL, "again after a partial refresh"},
        {"10 [01] " RESET INIT NEW(BF) PARTIAL, "after a reset"},
        {INIT FULL, "after a reset"},
        {"10 [01] 12", "in deep sleep"},
        {"20", "before 22"},
        {"37", "command 37 is unknown"},
        {"11 [01]", "unconfirmed"},
        {"44 [00 0F] 24 [00]", "unconfirmed address"},
        {"4E [10] 24 [00]", "outside the window"},
        {"45 [00 00 28 01] " HOME "24 [00]", "row window 0..296"},
        {"4E [00] [00]", "without a write command"},
        {"01 [27 01 00] " FULL, "duty at 127; this module needs F9"},
        {"21 [00 00] " FULL, "dot 120,0"},
        {0},
    };
    static const RefusedCase fresh[] = {
        {RESET INIT BOTH(FF) PARTIAL, "first refresh after power-on must be a full one"},
        {INIT "10 [01]", "no reset line"},
        {RESET FULL, "without the soft reset"},
        {"12 (9 ms) 01", "1 ms too early"},
        {"low (1 ms) high", "less than 2 ms"},
        {0},
    };
    static const RefusedCase square[] = {{"21 [00 80]", "command 21 is unknown"}, {0}};
    assert_all_refused(PANEL, STARTED, started);
    assert_all_refused(PANEL, "", fresh);
    assert_all_refused("ssd1681", "", square);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_refreshes),
        cmocka_unit_test(test_other_panels),
        cmocka_unit_test(test_busy_line),
        cmocka_unit_test(test_refuses_what_harms_the_panel),
        cmocka_unit_test(test_refuses_what_is_not_certain),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
