/* The ST7528i model, against the published start-up bytes and test vector. */
#include "test/support/check.h"
#include "test/support/model_script.h"

#define PALETTE                                                                                    \
    "80 00 81 00 82 00 83 00  84 06 85 06 86 06 87 06 "                                            \
    "88 0B 89 0B 8A 0B 8B 0B  8C 10 8D 10 8E 10 8F 10 "                                            \
    "90 15 91 15 92 15 93 15  94 1A 95 1A 96 1A 97 1A "                                            \
    "98 1E 99 1E 9A 1E 9B 1E  9C 23 9D 23 9E 23 9F 23 "                                            \
    "A0 27 A1 27 A2 27 A3 27  A4 2B A5 2B A6 2B A7 2B "                                            \
    "A8 2F A9 2F AA 2F AB 2F  AC 32 AD 32 AE 32 AF 32 "                                            \
    "B0 35 B1 35 B2 35 B3 35  B4 38 B5 38 B6 38 B7 38 "                                            \
    "B8 3A B9 3A BA 3A BB 3A  BC 3C BD 3C BE 3C BF 3C "
#define RESET   "low (5 ms) high (5 ms) "
#define PANEL   "48 64 A0 C8 44 00 40 00 AB 26 81 15 56 "
#define POWER   "64 (200 ms) 2C 66 (200 ms) 2E (10 ms) 2F F3 00 96 "
#define GRAYS   "38 75 " PALETTE "38 74 "
#define PAGE(p) "B" #p " 10 00 [00*640] "
#define CLEAR_12_PAGES                                                                             \
    PAGE(0) PAGE(1) PAGE(2) PAGE(3) PAGE(4) PAGE(5) PAGE(6) PAGE(7) PAGE(8) PAGE(9) PAGE(A) PAGE(B)
#define CLEAR  CLEAR_12_PAGES PAGE(C)
#define SET_UP PANEL POWER GRAYS CLEAR
#define START  RESET SET_UP "AF "
#define DOT    "B0 10 01 [04 00 04 04] " /* level 11 at 1,2 */

static void test_first_byte_is_the_most_significant_plane(void **state)
{
    (void)state;
    static const ShownCase cases[] = {
        {"", 0, ""},
        {"B0 10 00 [F0 CC AA 80]", 0, "0,1=2 0,2=4 0,3=6 0,4=8 0,5=a 0,6=c 0,7=f"},
        {"B0 10 00 [80 AA CC F0]", 0, "0,1=4 0,2=2 0,3=6 0,4=1 0,5=5 0,6=3 0,7=f"},
        {0},
    };
    assert_all_shown("st7528i", START, cases);
}

static void test_addressing(void **state)
{
    (void)state;
    static const ShownCase cases[] = {
        {"B5 15 00 [04*4 00 00 00 01]", 0, "81,40=1 80,42=f"},
        {"BC 19 0F [F8*4]", 0, "159,99=f"},
        {"B0 10 0F [00*4 01*4]", 0, "16,0=f"},
        {"B0 10 00 [00 00] 10 00 [01 00 00 00]", 0, "0,0=8"},
        {DOT "40 01", 0, "1,1=b"},
        {0},
    };
    assert_all_shown("st7528i", START, cases);
}

static void test_display_modes(void **state)
{
    (void)state;
    static const ShownCase cases[] = {
        {"A7", 15, "1,2=4"},   {"A7 A6", 0, "1,2=b"},
        {"A5", 15, ""},        {"A7 A5", 15, ""},
        {"A5 A4", 0, "1,2=b"}, {"AE", 0, ""},
        {"A5 A9", 0, ""},      {"A9 A8", 0, "1,2=b"},
        {"A9 E1", 0, "1,2=b"}, {"A1", 0, "158,2=b"},
        {"C0", 0, "1,97=b"},   {"A1 C0", 0, "158,97=b"},
        {"low", 0, ""},        {0},
    };
    assert_all_shown("st7528i", START DOT, cases);
}

static void test_palette_decides_the_level_seen(void **state)
{
    (void)state;
    static const ShownCase cases[] = {
        {"38 75 AC 10 AD 10 AE 10 AF 10 38 74", 0, "1,2=3"},
        {"38 75 80 3C 81 3C 82 3C 83 3C 38 74", 15, "1,2=b"},
        {"38 75 AC 00 AD 3C AE 1E 38 74", 0, "1,2=6"},
        {"38 75 AF 00 38 74", 0, "1,2=b"}, /* 96 uses three frames */
        {"38 75 AF 00 38 74 92", 0, "1,2=8"},
        {0},
    };
    assert_all_shown("st7528i", START DOT, cases);
}

static void test_start_without_a_reset_line(void **state)
{
    (void)state;
    static const ShownCase shown[] = {{"38 74 A4 A6 A8 " SET_UP "AF " DOT, 0, "1,2=b"}, {0}};
    static const RefusedCase refused[] = {
        {"48 64", "before a command set was selected"},
        {"38 74 A6 A8 " SET_UP "AF", "all-on state was never set"},
        {"38 74 A4 A8 " SET_UP "AF", "inverse state was never set"},
        {"38 74 A4 A6 " SET_UP "AF", "sleep state was never set"},
        {"38 74 E2 " SET_UP "AF", "never set"},
        {0},
    };
    assert_all_shown("st7528i", "", shown);
    assert_all_refused("st7528i", "", refused);
}

static void test_next_byte_completes_a_command_that_was_cut_short(void **state)
{
    (void)state;
    static const ShownCase cases[] = {
        {"81 00 " DOT, 0, "1,2=b"},
        {"38 38 38 00 38 74 " DOT, 0, "1,2=b"},
        {"38 75 38 38 00 38 74 " DOT, 0, "1,2=b"},
        {"38 75 BF 38 38 00 38 74 " DOT, 0, "1,2=b"},
        {0},
    };
    assert_all_shown("st7528i", START, cases);
}

static void test_wrong_start_up_is_refused(void **state)
{
    (void)state;
    static const RefusedCase cases[] = {
        {PANEL "64 (199 ms) 2C", "byte 2C sent 1 ms too early after command 64"},
        {PANEL "64 (200 ms) 2C 66 (2 ms) 2E", "198 ms too early after command 66"},
        {PANEL "64 (200 ms) 2C 66 (200 ms) 2E 2F", "10 ms too early after command 2E"},
        {PANEL "2F", "skips a step"},
        {PANEL "2C 2F", "skips a step"},
        {PANEL POWER GRAYS "AF", "never written, first at 0,0"},
        {PANEL POWER GRAYS CLEAR_12_PAGES "AF", "never written, first at 0,96"},
        {PANEL POWER GRAYS CLEAR_12_PAGES "BC 10 00 [00*639] AF", "first at 159,96"},
        {PANEL POWER GRAYS "A5 AF A4 " CLEAR, "never written"},
        {PANEL POWER CLEAR "AF", "level 0 has no palette entry"},
        {PANEL POWER "38 75 97 " PALETTE, "command 97 takes a parameter up to 3C, not 80"},
        {"48 64 A0 C8 44 00 AB 26 81 15 56 " POWER GRAYS CLEAR "AF", "start line was never set"},
        {SET_UP "48 80 AF", "duty at 80; this module needs 64"},
        {"[00]", "page address is unknown"},
        {"B0 10 [00]", "column address (low half) is unknown"},
        {0},
    };
    assert_all_refused("st7528i", RESET, cases);
}

static void test_wrong_use_is_refused(void **state)
{
    (void)state;
    static const RefusedCase cases[] = {
        {"B0 10 00 [00*641]", "column 160 of page 0 overruns"},
        {"B0 1A 00 [00]", "column 160"},
        {"B0 10 00 [00*640] B1 [00]", "column 160 of page 1"},
        {"81 40", "up to 3F, not 40"},
        {"81 [15]", "waits for a parameter"},
        {"38 75 B0 10 00", "command 00 belongs to the other command set"},
        {"38 75 [00]", "EXT=1"},
        {"FF", "command FF is unknown"},
        {"94", "gray mode 94"},
        {"28", "power control at 00"},
        {"40 08", "never written"},
        {"E2", "never set"},
        {"low (5 ms) high (5 ms) " PANEL POWER GRAYS "AF", "never written"},
        {0},
    };
    assert_all_refused("st7528i", START, cases);
}

static void test_contrast_and_frame_cost(void **state)
{
    (void)state;
    Model *model = model_after("st7528i", START);
    assert_int_equal(model_contrast(model), 0x15);
    assert_int_equal(model_counts(model).waited_ms, 420);
    model_clear_counts(model);
    assert_int_equal(play_script(model, CLEAR), 0);
    assert_int_equal(model_counts(model).transfers, 26);
    assert_int_equal(model_counts(model).i2c_bytes, 8411);
    assert_int_equal(model_counts(model).data_bytes, 8320);
    model_free(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_first_byte_is_the_most_significant_plane),
        cmocka_unit_test(test_addressing),
        cmocka_unit_test(test_display_modes),
        cmocka_unit_test(test_palette_decides_the_level_seen),
        cmocka_unit_test(test_start_without_a_reset_line),
        cmocka_unit_test(test_next_byte_completes_a_command_that_was_cut_short),
        cmocka_unit_test(test_wrong_start_up_is_refused),
        cmocka_unit_test(test_wrong_use_is_refused),
        cmocka_unit_test(test_contrast_and_frame_cost),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
