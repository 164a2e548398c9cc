/* The models of 1-bit LCDs, against their published start-up bytes. */
#include "test/support/check.h"
#include "test/support/model_script.h"

#define PCD8544_RESET "low (2 ms) high (2 ms) "
#define PCD8544_START PCD8544_RESET "21 C0 06 13 20 40 80 [00*504] 0C "

static void test_pcd8544_shows(void **state)
{
    (void)state;
    static const ShownCase cases[] = {
        {"[01 80]", 0, "0,0=f 1,7=f"},
        {"40 D3 [01 01]", 0, "83,0=f 0,8=f"},
        {"45 D3 [80 02]", 0, "0,1=f 83,47=f"},
        {"22 44 82 [01 01 01]", 0, "3,0=f 2,32=f 2,40=f"},
        {"[01] 0D", 15, "0,0=0"},
        {"[01] 09", 15, ""},
        {"[01] 08", 0, ""},
        {"[01] 24", 0, ""},
        {"[01] 24 20", 0, "0,0=f"},
        {0},
    };
    assert_all_shown("pcd8544", PCD8544_START, cases);
    Model *model = model_after("pcd8544", PCD8544_START);
    assert_int_equal(model_contrast(model), 0x40);
    model_free(model);
}

static void test_pcd8544_refuses(void **state)
{
    (void)state;
    static const RefusedCase cases[] = {
        {"21", "before the reset"},
        {"(101 ms) low", "more than 100 ms after power-up"},
        {PCD8544_RESET "21 0C", "other command set"},
        {PCD8544_RESET "21 C0 06 13 20 [00*503] 0C", "first at 83,40"},
        {PCD8544_RESET "20 [00*504] 0C", "contrast was never set"},
        {PCD8544_START "46", "command 46 is unknown"},
        {PCD8544_START "D4", "command D4"},
        {0},
    };
    assert_all_refused("pcd8544", "", cases);
}

#define PAGE(p)      "B" #p " 10 00 [00*132] "
#define CLEAR_32     PAGE(0) PAGE(1) PAGE(2) PAGE(3)
#define CLEAR_64     CLEAR_32 PAGE(4) PAGE(5) PAGE(6) PAGE(7)
#define C12832_INIT  "AE A2 A0 C8 22 2F 40 AF 81 17 A6 "
#define C12832_RESET "low (1 ms) high (5 ms) "
#define C12832_START C12832_RESET CLEAR_32 C12832_INIT
#define C12864_START "low (2 ms) high (2 ms) " CLEAR_64 "A2 A0 C8 C0 40 25 81 19 2F AF "

static void test_st7565r_shows(void **state)
{
    (void)state;
    static const ShownCase c12832[] = {
        {"B0 10 00 [01 02]", 0, "0,0=f 1,1=f"},
        {"B3 17 0F [80 FF*20]", 0, "127,31=f"},
        {"A1 C0 B0 10 04 [01]", 0, "127,31=f"},
        {"B0 18 03 [01 02 04] A1", 0, "0,2=f"}, /* the column stops at 131 */
        {"B0 10 00 [01] A7", 15, "0,0=0"},
        {"A5", 15, ""},
        {"AE A5 AF", 0, ""},
        {"A5 AE AF", 0, ""},
        {"B0 10 00 [01] AE A5 A4 AF E3 F8 00", 0, "0,0=f"},
        {0},
    };
    static const ShownCase c12864[] = {
        {"B0 10 00 [01]", 0, "127,0=f"},
        {"A1 B0 10 04 [01] B7 18 03 [80]", 0, "0,0=f 127,63=f"},
        {"C8 B0 10 00 [01]", 0, "127,63=f"},
        {"B0 10 00 [01] 41", 0, "127,63=f"},
        {"B8 10 00 [01]", 0, ""},
        {0},
    };
    assert_all_shown("st7565r-128x32", C12832_START, c12832);
    assert_all_shown("st7565r-128x64", C12864_START, c12864);
}

static void test_st7565r_refuses(void **state)
{
    (void)state;
    static const RefusedCase cases[] = {
        {C12832_RESET C12832_INIT, "never written"},
        {CLEAR_32 C12832_INIT, "all-on state was never set"},
        {C12832_START "AC", "command AC is unknown"},
        {C12832_START "81 AA", "up to 3F, not AA"},
        {C12832_START "B9", "command B9"},
        {C12832_START "F8 01", "only 00 is known"},
        {C12832_START "B0 18 04 [00]", "column 132"},
        {0},
    };
    assert_all_refused("st7565r-128x32", "", cases);
}

#define ST75160I_RESET "low (200 ms) high (100 ms) "
#define ST75160I_INIT                                                                              \
    ST75160I_RESET                                                                                 \
    "31 D7 [9F] E0 [00] (10 ms) E3 (20 ms) E1 "                                                    \
    "30 94 AE (50 ms) 20 [0B] (100 ms) 81 [08 03] "                                                \
    "31 20 [00 00 00 17 17 17 00 00 1D 00 00 1D 1D 1D 00 00] 32 [00 01 03] 51 [FB] "               \
    "30 F0 [10] CA [00 63 00] BC [00] A6 31 40 30 77 15 [00 9F] 76 30 75 [00 18] "
#define ST75160I_FRAME "30 15 [00 9F] 75 [00 0C] 5C "
#define ST75160I_START ST75160I_INIT ST75160I_FRAME "[00*2080] AF (200 ms) "

static void test_st75160i_shows(void **state)
{
    (void)state;
    static const ShownCase cases[] = {
        {ST75160I_FRAME "[80 01]", 0, "1,92=f 0,99=f"},
        {ST75160I_FRAME "[00*1920 1F 00*158 80]", 0, "0,0=f 159,3=f"},
        {"15 [05 05] 75 [01 02] 5C [80 80]", 0, "5,83=f 5,91=f"},
        {"5C [80 00] 5C [40]", 0, "0,98=f"},
        {"0C 5C [01]", 0, "0,99=f"},
        {"15 [07] 15 [02 03] 5C [80]", 0, "2,99=f"},
        {"5C [80] A7", 15, "0,99=0"},
        {"5C [80] AE 95", 0, ""},
        {"5C [80] AE 95 94 (10 ms) AF", 0, "0,99=f"},
        {0},
    };
    assert_all_shown("st75160i", ST75160I_START, cases);
    Model *model = model_after("st75160i", ST75160I_START);
    assert_int_equal(model_contrast(model), 200);
    model_free(model);
}

static void test_st75160i_refuses(void **state)
{
    (void)state;
    static const RefusedCase cases[] = {
        {"low (5 ms) high", "less than 200 ms"},
        {ST75160I_RESET "48 64", "command 48 is unknown"}, /* meant for the ST7528i */
        {ST75160I_RESET "31 E0 [00] E3", "10 ms too early"},
        {ST75160I_INIT "AF", "never written"},
        {ST75160I_INIT "5C [00]", "row window 0..24"},
        {ST75160I_START "5C [00*2081]", "overruns"},
        {ST75160I_START "[00]", "without the write command"},
        {ST75160I_START "15 [07] 5C [00]", "column window is unknown"},
        {ST75160I_START "F0 [11]", "only 10 is known"},
        {ST75160I_START "BC [01]", "only 00 is known"},
        {ST75160I_START "23", "command 23"},
        {ST75160I_START "81 [00 08]", "up to 07"},
        {ST75160I_START "AE 95 94 AF", "10 ms before"},
        {0},
    };
    assert_all_refused("st75160i", "", cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_pcd8544_shows),  cmocka_unit_test(test_pcd8544_refuses),
        cmocka_unit_test(test_st7565r_shows),  cmocka_unit_test(test_st7565r_refuses),
        cmocka_unit_test(test_st75160i_shows), cmocka_unit_test(test_st75160i_refuses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
