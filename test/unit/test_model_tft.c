/* The colour models, against the published start-ups and the libraries' tables of offsets. */
#include "test/support/check.h"
#include "test/support/model_script.h"

#include <png.h>
#include <stdlib.h>
#include <unistd.h>

#define RESET "low (1 ms) high (120 ms) "
#define WAKE  "11 (120 ms) "
#define ST7735_TUNING                                                                              \
    "B1 [01 2C 2D] B2 [01 2C 2D] B3 [01 2C 2D 01 2C 2D] B4 [07] C0 [A2 02 84] C1 [C5] "            \
    "C2 [0A 00] C3 [8A 2A] C4 [8A EE] C5 [0E] "                                                    \
    "E0 [02 1C 07 12 37 32 29 2D 29 25 2B 39 00 01 03 10] "                                        \
    "E1 [03 1D 07 06 2E 2C 29 2D 2E 2E 37 3F 00 00 02 10] "
#define ILI9341_TUNING                                                                             \
    "EF [03 80 02] CF [00 C1 30] ED [64 03 12 81] E8 [85 00 78] CB [39 2C 00 34 02] F7 [20] "      \
    "EA [00 00] C0 [23] C1 [10] C5 [3E 28] C7 [86] B1 [00 18] B6 [08 82 27] F2 [00] 26 [01] "      \
    "E0 [0F 31 2B 0C 0E 08 4E F1 37 07 10 03 0E 09 00] "                                           \
    "E1 [00 0E 14 03 11 07 31 C1 48 08 0F 0C 31 36 0F] "
#define ST7789_INIT  RESET WAKE "3A [55] 36 [00] 21 13 2C [00*153600] 29 "
#define ST7735_INIT  RESET WAKE ST7735_TUNING "3A [05] 36 [00] 20 13 2C [00*42768] 29 "
#define ILI9341_INIT RESET ILI9341_TUNING WAKE "3A [55] 36 [48] 20 13 2C [00*153600] 29 "

/* The quickest to fill. */
#define SMALL "st7735-128x160"

static void test_pixels_and_windows(void **state)
{
    (void)state;
    static const ShownCase cases[] = {
        {"2C [F8 00 07 E0 00 1F]", 0, "0,0=f800 1,0=7e0 2,0=1f"},
        {"2A [00 05 00 06] 2B [00 9E 00 9F] 2C [00 01 00 02 00 03 00 04 00 05]", 0,
         "5,158=5 6,158=2 5,159=3 6,159=4"},
        {"2C [00 01 00 02] 2C [00 03]", 0, "0,0=3 1,0=2"},
        {"2C [00 01 FF] 2C [00 02]", 0, "0,0=2"},
        {"2A [00 7F 00 80] 2C [00 01 00 02 00 03]", 0, "127,0=1 127,1=3"},
        {"36 [08] 2C [F8 20]", 0, "0,0=3f"},
        {"2C [F8 00] 21", 0xFFFF, "0,0=7ff"},
        {"2C [F8 00] 28", 0xFFFF, ""},
        {"2C [F8 00] 10 (120 ms)", 0xFFFF, ""},
        {"10 2C [F8 00] (120 ms) 11", 0, "0,0=f800"},
        {"36 [C0] 01 (150 ms) " WAKE ST7735_TUNING "3A [55] 2C [00 01] 29", 0, "127,159=1"},
        {0},
    };
    assert_all_shown(SMALL, ST7735_INIT, cases);
}

typedef struct {
    const char *name;
    const char *start;
    int access[4];     /* each turns the picture 90 degrees further clockwise */
    int offsets[4][2]; /* for 2A and 2B */
    ModelVariant variant;
} Panel;

/* Writes the turned screen's first two pixels, red and then green. */
static void assert_turns(const Panel *panel, int turn)
{
    Model *model = model_new(panel->name);
    if (panel->variant.column_offset)
        assert_true(model_set_variant(model, panel->variant));
    play_script(model, panel->start);
    char text[96];
    snprintf(text, sizeof text, "36 [%02X] 2A [00 %02X 01 3F] 2B [00 %02X 01 3F] 2C [F8 00 07 E0]",
             panel->access[turn], panel->offsets[turn][0], panel->offsets[turn][1]);
    play_script(model, text);

    const int right = model_width(model) - 1, bottom = model_height(model) - 1;
    const int places[4][4] = {{0, 0, 1, 0},
                              {right, 0, right, 1},
                              {right, bottom, right - 1, bottom},
                              {0, bottom, 0, bottom - 1}};
    assert_int_equal(model_color(model, places[turn][0], places[turn][1]), 0xF800);
    assert_int_equal(model_color(model, places[turn][2], places[turn][3]), 0x07E0);
    assert_null(model_fault(model));
    model_free(model);
}

#define RGB_TURNS                                                                                  \
    {                                                                                              \
        0x00, 0x60, 0xC0, 0xA0                                                                     \
    }
#define BGR_TURNS                                                                                  \
    {                                                                                              \
        0x08, 0x68, 0xC8, 0xA8                                                                     \
    }

static void test_every_panel_in_every_direction(void **state)
{
    (void)state;
    /* clang-format off */
    static const Panel panels[] = {
        {"st7789-240x320", ST7789_INIT, RGB_TURNS, .offsets = {{0}}},
        {"st7789-240x240", ST7789_INIT, RGB_TURNS, .offsets = {{0, 0}, {0, 0}, {0, 80}, {80, 0}}},
        {"st7789-135x240", ST7789_INIT, RGB_TURNS, .offsets = {{52, 40}, {40, 53}, {53, 40}, {40, 52}}},
        {"st7735-128x160", ST7735_INIT, RGB_TURNS, .offsets = {{0}}},
        {"st7735-80x160", ST7735_INIT "21", BGR_TURNS, .offsets = {{26, 1}, {1, 26}, {26, 1}, {1, 26}}},
        {"ili9341", ILI9341_INIT, {0x48, 0x28, 0x88, 0xE8}, .offsets = {{0}}},
        /* The "green tab" module, and Adafruit's first small one. */
        {"st7735-128x160", ST7735_INIT, BGR_TURNS, {{2, 1}, {1, 2}, {2, 1}, {1, 2}},
         {.column_offset = 2, .row_offset = 1, .is_bgr = true}},
        {"st7735-80x160", ST7735_INIT, RGB_TURNS, {{24, 0}, {0, 24}, {24, 0}, {0, 24}},
         {.column_offset = 24}},
    };
    /* clang-format on */
    for (size_t i = 0; i < sizeof panels / sizeof panels[0]; i++)
        for (int turn = 0; turn < 4; turn++)
            assert_turns(&panels[i], turn);
}

static void test_a_driver_for_another_variant_shows_its_symptom(void **state)
{
    (void)state;
    Model *model = model_new(SMALL);
    assert_true(model_set_variant(model, (ModelVariant){.is_bgr = true, .is_inverted = true}));
    play_script(model, ST7735_INIT "2C [F8 00]");
    assert_dots(model, 0xFFFF, "0,0=ffe0");
    model_free(model);

    model = model_new(SMALL);
    assert_false(model_set_variant(model, (ModelVariant){.column_offset = 5}));
    assert_false(model_set_variant(model, (ModelVariant){.row_offset = 3}));
    assert_false(model_set_variant(model, (ModelVariant){.row_offset = -1}));
    assert_true(model_set_variant(model, (ModelVariant){.column_offset = 2, .row_offset = 1}));
    play_script(model, RESET WAKE "3A [55] 2A [00 00 00 7F] 2B [00 00 00 9F] 2C [00*40960] 29");
    assert_fault(model_fault(model), "never written, first at 126,0");
    model_free(model);

    model = model_after("ili9341", RESET "B4 [00] " WAKE "3A [55] 36 [08] 2C [00*153600 F8 00] 29");
    assert_dots(model, 0, "239,0=f800");
    model_free(model);
}

static void test_refuses(void **state)
{
    (void)state;
    static const RefusedCase cases[] = {
        {"low (1 ms) high (119 ms) 11", "1 ms too early after the reset"},
        {"01 (119 ms) 11", "1 ms too early after command 01"},
        {RESET "11 (4 ms) 13", "1 ms too early after command 11"},
        {RESET "11 (119 ms) 29", "1 ms before"},
        {RESET "11 (119 ms) 10", "1 ms before it is fully awake"},
        {RESET "10 (119 ms) 11", "woken 1 ms too early"},
        {RESET "2C [00 00]", "18-bit"},
        {"2C [00]", "pixel format is unknown"},
        {"01 (150 ms) 3A [55] 2C [00]", "memory access order is unknown"},
        {RESET "3A [55] 2C [00 00] 13 [00]", "without the write command 2C"},
        {RESET "3A [55] 2A [00 00] 2C [00]", "column window is unknown"},
        {RESET "2B [01 00 00 FF]", "256..255, which runs backward"},
        {RESET "36 [10]", "should stay clear"},
        {RESET "3A [03]", "unconfirmed"},
        {RESET WAKE "29", "never written"},
        {ST7735_INIT RESET WAKE "29", "never written"},
        {RESET WAKE "B1 [01 2C 2D] 3A [55] 2C [00*40960] 29", "gamma tuning was never set"},
        {0},
    };
    static const RefusedCase st7789[] = {
        {"C0 [0C]", "command C0 is unknown"}, {"3A [05]", "unconfirmed"}, {0}};
    assert_all_refused(SMALL, "", cases);
    assert_all_refused("st7789-240x240", RESET, st7789);
}

static void test_levels_and_pictures(void **state)
{
    (void)state;
    /* White, the grays 0x88 and 0x11 cut to RGB565, then red, green and blue. */
    Model *model = model_after(SMALL, ST7735_INIT "2C [FF FF 8C 51 10 82 F8 00 07 E0 00 1F]");
    static const int levels[] = {0, 7, 14, 11, 6, 13, 15};
    for (int x = 0; x < 7; x++)
        assert_int_equal(model_level(model, x, 0), levels[x]);

    char path[] = "/tmp/lcdbmp-tft-XXXXXX";
    assert_int_equal(close(mkstemp(path)), 0);
    static uint8_t rgb[(160 + 12) * (128 + 12) * 3];
    for (size_t border = 0; border <= 6; border += 6) {
        assert_true(border ? model_write_png(model, path, 1) : model_write_plain_png(model, path));
        png_image image = {.version = PNG_IMAGE_VERSION};
        assert_true(png_image_begin_read_from_file(&image, path));
        assert_int_equal(image.width, 128 + 2 * border);
        assert_true(png_image_finish_read(&image, NULL, rgb, 0, NULL));
        assert_memory_equal(rgb + 3 * (border * image.width + border + 3),
                            "\xFF\0\0\0\xFF\0\0\0\xFF", 9);
    }
    assert_int_equal(remove(path), 0);
    model_free(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_pixels_and_windows),
        cmocka_unit_test(test_every_panel_in_every_direction),
        cmocka_unit_test(test_a_driver_for_another_variant_shows_its_symptom),
        cmocka_unit_test(test_refuses),
        cmocka_unit_test(test_levels_and_pictures),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
