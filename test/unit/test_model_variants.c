/* The small OLEDs, the ST7567, and 1-bit modules that differ from the usual one. */
#include "test/support/check.h"
#include "test/support/model_script.h"

#define RESET "low (1 ms) high (2 ms) "
#define SSD1306_INIT                                                                               \
    "AE D5 80 A8 3F D3 00 40 8D 14 20 00 A1 C8 DA 12 81 CF D9 F1 DB 40 2E A4 A6 "                  \
    "21 00 7F 22 00 07 [00*1024] "
#define SSD1309_INIT "AE D5 A0 40 20 02 A1 C8 DA 12 81 6F D9 D3 DB 20 2E A4 A6 "
#define SH1107_INIT  "AE D5 51 20 81 2F A0 C0 DC 00 A8 7F D3 60 D9 22 DB 35 A4 A6 "
#define ST7567_INIT  "E2 AE 40 A1 C0 A6 A3 2C (50 ms) 2E (50 ms) 2F (50 ms) 23 81 0A A4 "

typedef struct {
    const char *name;
    const char *start;
    int columns; /* to clear */
    int offset;  /* of the address for x = 0 */
    const char *first_dot;
    const ModelVariant *variant;
} Case;

/* Clears the glass's pages, sets the first dot that a driver would, and switches on. */
static Model *show_first_dot(const Case *test)
{
    Model *model = model_new(test->name);
    if (test->variant)
        assert_true(model_set_variant(model, *test->variant));
    play_script(model, test->start);
    char text[64];
    for (int page = 0; page < model_height(model) / 8; page++) {
        snprintf(text, sizeof text, "B%X 10 00 [00*%d]", page, test->columns);
        play_script(model, text);
    }
    snprintf(text, sizeof text, "B0 1%X 0%X [01] (100 ms) AF", test->offset / 16,
             test->offset % 16);
    play_script(model, text);
    return model;
}

#define SMALL(changes) SSD1306_INIT "20 02 " changes

static void test_offsets_upright_and_turned(void **state)
{
    (void)state;
    static const ModelVariant at_2 = {.column_offset = 2}, at_96 = {.column_offset = 96},
                              mirrored = {.column_offset = 4, .is_mirrored = true};
    static const Case cases[] = {
        {"ssd1306-64x48", SMALL("A8 2F"), 128, 32, "0,0=f", NULL},
        {"ssd1306-64x48", SMALL("A8 2F A0 C0"), 128, 32, "63,47=f", NULL},
        {"ssd1306-72x40", SMALL("A8 27 AD 30"), 128, 28, "0,0=f", NULL},
        {"ssd1306-72x40", SMALL("A8 27 AD 30 A0 C0"), 128, 28, "71,39=f", NULL},
        {"ssd1306-96x16", SMALL("A8 0F DA 02 81 AF"), 128, 0, "0,0=f", NULL},
        {"ssd1306-96x16", SMALL("A8 0F DA 02 A0 C0"), 128, 32, "95,15=f", NULL},
        {"ssd1306-64x32", SMALL("A8 1F"), 128, 32, "0,0=f", NULL},
        {"ssd1306-64x32", SMALL("A8 1F A0 C0"), 128, 32, "63,31=f", NULL},
        {"ssd1309", RESET SSD1309_INIT, 128, 0, "0,0=f", NULL},
        {"ssd1309", SSD1309_INIT "A8 3F D3 00 A0 C0", 128, 0, "127,63=f", NULL},
        {"ssd1309", SMALL(""), 128, 0, "0,0=f", NULL},
        {"ssd1309", RESET SSD1309_INIT, 132, 2, "0,0=f", &at_2},
        {"ssd1309", RESET SSD1309_INIT "A0 C0", 132, 2, "127,63=f", &at_2},
        {"sh1107-64x128", SH1107_INIT, 64, 0, "0,0=f", NULL},
        {"sh1107-64x128", SH1107_INIT "A1 C8", 64, 0, "63,127=f", NULL},
        {"sh1107-128x128", SH1107_INIT "D3 00", 128, 0, "0,0=f", NULL},
        {"sh1107-128x128", SH1107_INIT "D3 00 A1 C8", 128, 0, "127,127=f", NULL},
        {"sh1107-128x128", SH1107_INIT "D3 00", 128, 96, "0,0=f", &at_96},
        {"sh1107-128x128", SH1107_INIT "D3 00", 128, 0, "32,0=f", &at_96},
        {"st7567", ST7567_INIT, 132, 4, "0,0=f", NULL},
        {"st7567", ST7567_INIT "A0 C8", 132, 0, "127,63=f", NULL},
        {"st7567", ST7567_INIT "A0 C0", 132, 0, "0,0=f", &mirrored},
        {"st7567", ST7567_INIT "A1 C8", 132, 4, "127,63=f", &mirrored},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        Model *model = show_first_dot(&cases[i]);
        assert_dots(model, 0, cases[i].first_dot);
        model_free(model);
    }
}

static void test_wrong_start_ups(void **state)
{
    (void)state;
    static const struct {
        Case test;
        const char *fault;
    } cases[] = {
        {{"ssd1306-64x48", SMALL(""), .columns = 128}, "duty at 3F; this module needs 2F"},
        {{"ssd1306-72x40", SMALL("A8 27"), .columns = 128}, "current reference was never set"},
        {{"ssd1306-96x16", SMALL("A8 0F"), .columns = 128}, "row wiring at 12"},
        {{"ssd1306-64x32", SMALL("A8 1F DA 02"), .columns = 128}, "row wiring at 02"},
        {{"ssd1309", SSD1309_INIT, .columns = 128}, "never set"},
        {{"sh1107-128x128", SH1107_INIT, .columns = 128}, "row offset at 60"},
        {{"sh1107-64x128", SH1107_INIT "D3 00", .columns = 64}, "row offset at 00"},
        {{"sh1107-64x128", SH1107_INIT "A1", .columns = 64}, "only the directions"},
        {{"sh1107-64x128", SH1107_INIT "40", .columns = 64}, "command 40 is unknown"},
        {{"sh1107-64x128", SH1107_INIT, .columns = 129}, "column 128"},
        {{"st7567", ST7567_INIT, .columns = 128}, "never written, first at 124,0"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        Model *model = show_first_dot(&cases[i].test);
        assert_fault(model_fault(model), cases[i].fault);
        model_free(model);
    }
}

static void test_turning_an_sh1107_loses_its_picture(void **state)
{
    (void)state;
    Model *model = show_first_dot(&(Case){"sh1107-64x128", SH1107_INIT, .columns = 64});
    play_script(model, "A0 C0");
    assert_dots(model, 0, "0,0=f");
    play_script(model, "A1 C8");
    assert_fault(model_fault(model), "never written");
    model_free(model);
}

static void test_variants_of_the_older_modules(void **state)
{
    (void)state;
    Model *model = model_new("sh1106");
    ModelVariant variant = model_variant(model);
    assert_int_equal(variant.column_offset, 2);
    assert_false(model_set_variant(model, (ModelVariant){.column_offset = 5}));
    assert_false(model_set_variant(model, (ModelVariant){.row_offset = 1}));
    assert_false(model_set_variant(model, (ModelVariant){.is_bgr = true}));
    model_free(model);

    variant.is_inverted = true;
    model = show_first_dot(&(Case){"ssd1306", SMALL(""), 132, 5, .variant = &variant});
    assert_dots(model, 15, "3,0=0");
    assert_int_equal(model_color(model, 3, 0), 0xFFFF);
    assert_int_equal(model_color(model, 4, 0), 0);
    assert_false(model_panel_busy(model));
    model_free(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_offsets_upright_and_turned),
        cmocka_unit_test(test_wrong_start_ups),
        cmocka_unit_test(test_turning_an_sh1107_loses_its_picture),
        cmocka_unit_test(test_variants_of_the_older_modules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
