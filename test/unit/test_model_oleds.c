/* The OLED models, against their published start-up bytes. */
#include "test/support/check.h"
#include "test/support/model_script.h"

#define RESET         "low (100 ms) high (100 ms) "
#define SSD1306_INIT  "AE D5 80 A8 3F D3 00 40 8D 14 20 00 A1 C8 DA 12 81 CF D9 F1 DB 40 2E A4 A6 "
#define SSD1306_START SSD1306_INIT "21 00 7F 22 00 07 [00*1024] AF "

static void test_ssd1306_shows(void **state)
{
    (void)state;
    static const ShownCase tall[] = {
        {"[01 80]", 0, "0,0=f 1,7=f"},
        {"21 7E 7F 22 06 07 [01 00 00 80 02]", 0, "126,49=f 127,63=f"},
        {"20 01 21 03 04 22 00 01 [00 01 01]", 0, "4,0=f 3,8=f"},
        {"20 02 B1 17 0F [01 02]", 0, "127,8=f 0,9=f"},
        {"[01] A0", 0, "0,0=f"},
        {"[01] C0", 0, "0,63=f"},
        {"A0 C0 [01]", 0, "127,63=f"},
        {"[01] A7", 15, "0,0=0"},
        {"A5", 15, ""},
        {"A5 AE", 0, ""},
        {0},
    };
    static const ShownCase flat[] = {
        {"[01 00*510 80]", 0, "0,0=f 127,31=f"},
        {"A0 C0 [01]", 0, "127,31=f"},
        {0},
    };
    assert_all_shown("ssd1306", SSD1306_START, tall);
    assert_all_shown("ssd1306-128x32",
                     SSD1306_INIT "A8 1F DA 02 81 8F 21 00 7F 22 00 03 [00*512] AF", flat);
}

static void test_ssd1306_reset_state(void **state)
{
    (void)state;
    Model *model = model_after("ssd1306", RESET "B0 [01]");
    assert_null(model_fault(model));
    assert_int_equal(model_contrast(model), 0x7F);
    assert_false(model_is_on(model));
    model_free(model);
}

static void test_ssd1306_refuses(void **state)
{
    (void)state;
    static const RefusedCase cases[] = {
        {"B0 10 00 [00]", "addressing mode is unknown"},
        {SSD1306_INIT "AF", "never written"},
        {SSD1306_START "8D 10", "power control at 10; this module needs 14"},
        {SSD1306_START "DA 02", "row wiring"},
        {SSD1306_START "21 00 80 [00]", "column window 0..128"},
        {SSD1306_START "22 03 02 [00]", "row window 3..2"},
        {SSD1306_START "B1 10 00 [00]", "unconfirmed address"},
        {SSD1306_START "20 02 [00]", "page address is unknown"},
        {SSD1306_START "20 10", "up to 02"},
        {0},
    };
    static const RefusedCase flat[] = {{SSD1306_START, "duty at 3F; this module needs 1F"}, {0}};
    assert_all_refused("ssd1306", "", cases);
    assert_all_refused("ssd1306-128x32", "", flat);
}

#define SH1106_INIT  "AE D5 80 A8 3F D3 00 40 AD 8B A1 C8 DA 12 81 FF D9 1F DB 40 33 A6 A4 "
#define PAGE(p)      "B" #p " 10 02 [00*128] "
#define SH1106_CLEAR PAGE(0) PAGE(1) PAGE(2) PAGE(3) PAGE(4) PAGE(5) PAGE(6) PAGE(7)
#define SH1106_START SH1106_INIT SH1106_CLEAR "(100 ms) AF "

static void test_sh1106(void **state)
{
    (void)state;
    static const ShownCase shown[] = {
        {"B0 10 00 [FF FF 01]", 0, "0,0=f"},
        {"B7 18 01 [80 FF FF]", 0, "127,63=f"},
        {"A0 C0 B0 10 02 [01]", 0, "127,63=f"},
        {0},
    };
    static const RefusedCase refused[] = {
        {SH1106_INIT SH1106_CLEAR "(99 ms) AF", "1 ms before"},
        {SH1106_START "B0 10 00 [00*133]", "column 132"},
        {SH1106_START "21 00 7F", "command 21 is unknown"},
        {"B0 10 00 [00]", "column direction is unknown"},
        {0},
    };
    assert_all_shown("sh1106", SH1106_START, shown);
    assert_all_refused("sh1106", RESET, refused);
}

#define SSD1327_INIT                                                                               \
    "AE 81 80 A0 51 A1 00 A2 00 A4 A8 7F B1 F1 B3 00 AB 01 B6 0F BE 0F BC 08 D5 62 FD 12 "
#define SSD1327_FRAME "15 00 3F 75 00 7F "
#define SSD1327_START SSD1327_INIT SSD1327_FRAME "[00*8192] (100 ms) AF "

static void test_ssd1327(void **state)
{
    (void)state;
    static const ShownCase shown[] = {
        {"[59]", 0, "0,0=5 1,0=9"},
        {"15 3F 3F 75 7E 7F [10 02]", 0, "126,126=1 127,127=2"},
        {"A0 53 [59]", 0, "0,0=9 1,0=5"},
        {"A0 42 [59]", 0, "126,127=9 127,127=5"},
        {"[50] A7", 15, "0,0=a"},
        {"[50] A5", 15, ""},
        {"[50] A6", 0, ""},
        {"[50] A7 A4", 0, "0,0=5"},
        {0},
    };
    static const RefusedCase refused[] = {
        {SSD1327_INIT SSD1327_FRAME "[00*8192] AF", "100 ms before"},
        {SSD1327_START "[00]", "overruns"},
        {SSD1327_START "15 00 7F 75 00 7F [00]", "column window 0..127"},
        {SSD1327_START "15 [00 3F]", "waits for a parameter"},
        {SSD1327_START "A0 55", "A0 55"},
        {SSD1327_START "FD 16", "only 12 is known"},
        {0},
    };
    assert_all_shown("ssd1327", SSD1327_START SSD1327_FRAME, shown);
    assert_all_refused("ssd1327", RESET, refused);
}

#define SSD1322_INIT                                                                               \
    "FD [12] AE B3 [91] CA [3F] A2 [00] A1 [00] A0 [14 11] AB [01] B4 [A0 FD] C1 [9F] "            \
    "C7 [0F] B9 B1 [E2] D1 [A2 20] BB [1F] B6 [08] BE [07] A6 A9 (1 ms) "
#define SSD1322_FRAME "15 [1C 5B] 75 [00 3F] "
#define SSD1322_START SSD1322_INIT SSD1322_FRAME "5C [00*8192] AF "

static void test_ssd1322(void **state)
{
    (void)state;
    static const ShownCase shown[] = {
        {"5C [12 34 50]", 0, "0,0=1 1,0=2 2,0=3 3,0=4 4,0=5"},
        {"15 [5B 5B] 75 [3E 3F] 5C [70 00 00 08]", 0, "252,62=7 255,63=8"},
        {"A0 [06 11] 5C [12]", 0, "254,63=2 255,63=1"},
        {"5C [50] A7", 15, "0,0=a"},
        {"5C [50] A5", 15, ""},
        {"5C [50] A4", 0, ""},
        {"5C [50] A7 A6", 0, "0,0=5"},
        {0},
    };
    static const RefusedCase refused[] = {
        {SSD1322_INIT "15 [00 3F] 75 [00 3F] 5C [00*8192] AF", "first at 144,0"},
        {SSD1322_START SSD1322_FRAME "[00]", "without the write command"},
        {SSD1322_START SSD1322_FRAME "5C [00*8193]", "overruns"},
        {SSD1322_START SSD1322_FRAME "5C [00 00] 5C [00]", "unconfirmed address"},
        {SSD1322_START "A0 [16 11]", "A0 16"},
        {SSD1322_START "C1 9F", "command 9F is unknown"},
        {0},
    };
    assert_all_shown("ssd1322", SSD1322_START SSD1322_FRAME, shown);
    assert_all_refused("ssd1322", RESET, refused);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_ssd1306_shows),   cmocka_unit_test(test_ssd1306_reset_state),
        cmocka_unit_test(test_ssd1306_refuses), cmocka_unit_test(test_sh1106),
        cmocka_unit_test(test_ssd1327),         cmocka_unit_test(test_ssd1322),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
