/* No glyph vanishes, and --line-height. At 10 pixels, a pixel is 100 units. */
#include <stdlib.h>

#include "core/memory.h"
#include "test/support/check.h"
#include "test/support/font_run.h"

#define SHOWN "f.ttf --size 10 --hinting none --show "
#define TIGHT SHOWN "--line-height tight "

static void use_glyphs(const TestGlyph *glyphs, size_t count)
{
    use_fonts(&(TestFont){"Test", glyphs, count, {{0}}}, 1);
}

/* None of the small boxes reaches the centre of a pixel. */
static void thin_pieces_keep_a_pixel(void **state)
{
    (void)state;
    const TestGlyph glyphs[] = {
        {':', NULL, 300, {{105, 5, 135, 35}, {105, 205, 135, 235}}},
        {'i', NULL, 300, {{100, 0, 200, 100}, {105, 205, 135, 235}}},
        {0x2603, NULL, 300, {{100, 0, 200, 100}, {105, 205, 135, 235}}},
        {0x2604, NULL, 300, {{5, 105, 35, 135}}},
    };
    use_glyphs(glyphs, COUNT_OF(glyphs));
    assert_shown(font_run(TIGHT "--chars :i --range U+2603-U+2604"),
                 ".#. .#. ... .../... ... ... #../.#. .#. .#. ...");
    assert_message("drawn thicker in U+003A ':', U+0069 'i', U+2604");
    font_run_hinted();
    assert_shown(font_run(TIGHT "--chars : --bpp 2"), ".1./.../.1.");
}

static void a_hairline_keeps_its_length(void **state)
{
    (void)state;
    use_glyphs(&(TestGlyph){'-', NULL, 400, {{0, 10, 300, 20}}}, 1);
    assert_shown(font_run(TIGHT "--bpp 2"), "111.");
}

static void blank_glyphs_are_named(void **state)
{
    (void)state;
    const TestGlyph glyphs[] = {{' ', NULL, 300, {{0}}},
                                {'A', NULL, 300, {{0, 0, 100, 100}}},
                                {'B', NULL, 300, {{0}}},
                                {0xE9, NULL, 300, {{0}}}};
    use_glyphs(glyphs, COUNT_OF(glyphs));
    font_run(SHOWN);
    assert_message("warning: 'f' has a blank glyph for U+0042 'B'\n");
    font_run(SHOWN "--chars A --range 0xE9");
    assert_message("a blank glyph for U+00E9");
    font_run(SHOWN "--chars B");
    assert_message("warning: every glyph of 'f' is blank");
    font_run(SHOWN "--chars ' A'");
    assert_string_equal(collected_messages(), "");
}

/* CP866 has U+0416 at 0x86, U+044F at 0xEF and the no-break space at 0xFF. */
static void a_code_page_changes_no_warning(void **state)
{
    (void)state;
    const TestGlyph glyphs[] = {{'A', NULL, 300, {{0, 0, 100, 100}}},
                                {0xA0, NULL, 300, {{0}}},
                                {0x416, NULL, 300, {{0}}},
                                {0x44F, NULL, 300, {{0, 900, 100, 1000}}}};
    use_glyphs(glyphs, COUNT_OF(glyphs));
    font_run(SHOWN "--codepage CP866 --chars A --range 0xA0,0xFF");
    assert_lacks(collected_messages(), "blank");
    font_run(SHOWN "--codepage CP866 --chars AЖя");
    assert_message("has a blank glyph for U+0416 'Ж'\n");
    assert_message("cuts the ink of U+044F 'я';");
    assert_holds(font_run("f.ttf --size 10 --codepage CP866 --chars Aя --for adafruit -o -"),
                 "/* 0xEF */");
}

static const TestGlyph tall[] = {{'A', NULL, 100, {{0, 0, 100, 400}}},
                                 {0xC5, NULL, 100, {{0, 0, 100, 400}, {0, 900, 100, 1000}}},
                                 {0xE000, NULL, 100, {{0, 300, 100, 400}}}};

static void the_line_can_be_set(void **state)
{
    (void)state;
    use_glyphs(tall, COUNT_OF(tall));
    assert_shown(font_run(SHOWN), "././././#/#/#/#/./.");
    assert_shown(font_run(SHOWN "--line-height 12"), "./././././#/#/#/#/././.");
    assert_shown(font_run(SHOWN "--line-height 5"), "./#/#/#/#");
    assert_shown(font_run(TIGHT), "#/#/#/#");
    assert_string_equal(collected_messages(), "");
    const char *header =
        font_run("f.ttf --size 10 --hinting none --line-height tight --range U+E000 -o -");
    add_text_file("f.h", header);
    assert_holds(header, "YSIZE=1 ");
    assert_holds(font_run("f.h -o -"), "BASELINE=4");
    assert_font_refused(SHOWN "--line-height 0", "takes tight, or a whole number");
}

/* The 'A' hangs a row above the baseline, so a baseline that is found from it would be wrong. */
static void a_header_keeps_its_baseline(void **state)
{
    (void)state;
    static const char *const targets[] = {"", "--for adafruit", "--for lvgl", "--for tft_espi",
                                          "--for u8g2"};
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        use_glyphs(&(TestGlyph){'A', NULL, 100, {{0, 100, 100, 400}}}, 1);
        char *write = string_printf("f.ttf --size 10 --hinting none -o - %s", targets[i]);
        char *header = mem_string(font_run(write));
        add_text_file("f.h", header);
        assert_holds(font_run("f.h --line-height tight -o -"), "BASELINE=4");
        free(header);
        free(write);
    }
}

static void cut_ink_gets_the_line_that_holds_it(void **state)
{
    (void)state;
    use_glyphs(tall, COUNT_OF(tall));
    font_run(SHOWN "--range 0xC5");
    assert_message("cuts the ink of U+00C5");
    assert_message("try: --line-height 12");
    assert_shown(font_run_hinted(), "#/./././././#/#/#/#/./.");
    font_run(SHOWN "--line-height 3");
    assert_message("try: --line-height 4");
}

static void a_line_is_no_taller_than_the_display(void **state)
{
    (void)state;
    use_glyphs(tall, COUNT_OF(tall));
    font_run("f.ttf --size 100 --hinting none --loader ssd1306 --list --chars A --quiet");
    assert_message("has 100 rows, of which 40 have ink, but the ssd1306 display has 64");
    assert_holds(font_run_hinted(), "10x40");
    font_run("f.ttf --size 200 --hinting none --loader ssd1306 --list --chars A --quiet");
    assert_message("try: --size 150 --line-height tight");
    assert_holds(font_run_hinted(), "15x60");
}

static void a_pixel_font_names_its_sizes(void **state)
{
    (void)state;
    use_glyphs(&(TestGlyph){'A', NULL, 500, {{125, 0, 375, 125}}}, 1);
    font_run("f.ttf --size 10 --line-height tight --show");
    assert_message("warning: this is a pixel font, whose sizes are 8, 16, 24 and so on");
    assert_shown(font_run_hinted(), ".##.");
    assert_shown(font_run("f.ttf --size 16 --line-height tight --show --bpp 4"),
                 "..####../..####..");
    assert_string_equal(collected_messages(), "");
    assert_holds(font_run("f.ttf --list"), "a pixel font, for 8 and its multiples");
}

static void a_font_without_a_cell_is_told_why(void **state)
{
    (void)state;
    const TestGlyph glyphs[] = {
        {'a', NULL, 200, {{0, 0, 100, 100}}},
        {'b', NULL, 200, {{0, 0, 100, 300}}},
        {'c', NULL, 200, {{0, 0, 400, 100}}},
        {'d', NULL, 300, {{0, 0, 100, 100}}},
    };
    static const int kern[] = {0, 1, 0, 20, 1, 1, 0, 0, 0, 1, 2, -100};
    use_fonts(&(TestFont){"Test", glyphs, COUNT_OF(glyphs), {TEST_TABLE("kern", kern)}}, 1);
    assert_font_refused(SHOWN "--for eie --chars ad", "U+0061 is 2 pixels wide and U+0064 is 3");
    assert_font_refused(SHOWN "--for eie --chars ac", "too far to the side");
    assert_font_refused(SHOWN "--for eie --chars ab --line-height 2",
                        "outside the line; try: --line-height tight");
    assert_shown(font_run(SHOWN "--for eie --chars ab --line-height 2 --line-height tight"),
                 ".. #./.. #./#. #.");
    font_run(SHOWN "--for eie --chars ab --kern");
    assert_message("loses its 1 pair");
}

/* Glyph 1 is two-tone, and has its dark layer as its plain outline. Glyph 2 is a yellow square with
 * no plain outline, and glyph 3 one with. */
static const TestGlyph layered[] = {
    {0xE001, NULL, 300, {{0, 0, 100, 100}}}, {0xE002, NULL, 300, {{0}}},
    {0xE003, NULL, 300, {{0, 0, 200, 100}}}, {0, NULL, 300, {{0, 0, 100, 100}}},
    {0, NULL, 300, {{100, 0, 200, 100}}},    {0, NULL, 300, {{0, 0, 300, 300}}},
};

/* clang-format off */
static const int colr[] = {
    0, 3, 0, 14, 0, 32, 4,
    1, 0, 2, 2, 2, 1, 3, 3, 1,
    5, 0, 4, 0xFFFF, 6, 1, 6, 1,
};

/* Black at a third, and yellow, as blue, green, red and alpha. */
static const int cpal[] = {0, 2, 1, 2, 0, 14, 0, 0x0000, 0x0055, 0x00FF, 0xFFFF};
/* clang-format on */

static void colour_becomes_ink(void **state)
{
    (void)state;
    use_fonts(&(TestFont){"Colour",
                          layered,
                          COUNT_OF(layered),
                          {TEST_TABLE("COLR", colr), TEST_TABLE("CPAL", cpal)}},
              1);
    assert_shown(font_run(TIGHT "--range U+E001"), "#..");
    assert_message("warning: 1 bpp cannot show the lighter tone of U+E001");
    assert_shown(font_run_hinted(), "#5.");
    assert_shown(font_run(TIGHT "--range U+E002"), "###/#.#/###");
    /* Yellow has 0.886 of the light of white. */
    assert_shown(font_run_hinted(), "222/222/222");
    assert_shown(font_run(TIGHT "--range U+E003"), "##.");
    assert_message("plain outlines are used");
}

/* clang-format off */
/* Both have a picture for glyphs 2 and 3. In the first it is a solid colour. */
static const int colr_1[] = {
    /*  0 */ 1, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0, 0, 0, 0, 0, 0,
    /* 34 */ 0, 2, 2, 0, 16, 3, 0, 16,
    /* 50 */ 0x0200, 0x0140, 0x0000,
};

static const int svg[] = {
    /*  0 */ 0, 0, 10, 0, 0,
    /* 10 */ 1, 2, 3, 0, 14, 0, 6,
    /* 24 */ TAG('<', 's', 'v', 'g'), '/' << 8 | '>',
};
/* clang-format on */

static void colours_that_are_not_read_are_named(void **state)
{
    (void)state;
    const TestTable tables[] = {TEST_TABLE("COLR", colr_1), TEST_TABLE("SVG ", svg)};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        use_fonts(
            &(TestFont){
                "Colour", layered, COUNT_OF(layered), {tables[i], TEST_TABLE("CPAL", cpal)}},
            1);
        assert_shown(font_run(TIGHT), "#.. ... ##.");
        assert_message("warning: colour glyphs in SVG or COLR version 1 are not read, so U+E002 "
                       "will be blank");
        assert_message("not its colour layers, for U+E003\n");
        font_run(TIGHT "--range U+E001");
        assert_string_equal(collected_messages(), "");
    }
}

static void layers_are_read_beside_svg(void **state)
{
    (void)state;
    use_fonts(
        &(TestFont){"Colour",
                    layered,
                    COUNT_OF(layered),
                    {TEST_TABLE("COLR", colr), TEST_TABLE("CPAL", cpal), TEST_TABLE("SVG ", svg)}},
        1);
    assert_shown(font_run(TIGHT "--range U+E002 --bpp 4"), "222/222/222");
    assert_string_equal(collected_messages(), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(thin_pieces_keep_a_pixel),
        cmocka_unit_test(a_hairline_keeps_its_length),
        cmocka_unit_test(blank_glyphs_are_named),
        cmocka_unit_test(a_code_page_changes_no_warning),
        cmocka_unit_test(the_line_can_be_set),
        cmocka_unit_test(a_header_keeps_its_baseline),
        cmocka_unit_test(cut_ink_gets_the_line_that_holds_it),
        cmocka_unit_test(a_line_is_no_taller_than_the_display),
        cmocka_unit_test(a_pixel_font_names_its_sizes),
        cmocka_unit_test(a_font_without_a_cell_is_told_why),
        cmocka_unit_test(colour_becomes_ink),
        cmocka_unit_test(colours_that_are_not_read_are_named),
        cmocka_unit_test(layers_are_read_beside_svg),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
