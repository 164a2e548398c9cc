/* Each message about a C array is run again with the options that it suggests. */
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "test/support/c_art.h"
#include "test/support/run.h"

enum {
    ROUNDS = 12
};

static Art art;
static Numbers numbers;

/* `given` must draw the message, and with one of the choices that it offers, the art and silence.
 * Mirror images are offered together, as nothing in the numbers tells them apart. */
static void assert_a_hint_works(const Buffer *text, const char *given, const char *message)
{
    reads_as_art("a.h", buffer_text(text), given, &art);
    assert_message(message);
    char *said = mem_string(collected_messages());
    bool has_worked = false;
    for (const char *hint = said; !has_worked && (hint = strstr(hint, "try: ")) != NULL;) {
        hint += strlen("try: ");
        char *options = string_printf("%s %.*s", given, (int)strcspn(hint, ";\n"), hint);
        has_worked = reads_as_art("a.h", buffer_text(text), options, &art) &&
                     strstr(collected_messages(), "try: ") == NULL;
        free(options);
    }
    if (!has_worked)
        fail_msg("no hint gives the %ux%u art: %s", art.width, art.height, said);
    free(said);
}

static Buffer flat_array(const char *before, Layout layout, uint32_t unit, const char *format)
{
    Buffer text = {0};
    art_store(&art, layout, unit, &numbers);
    buffer_add_text(&text, before);
    numbers_print(&text, &numbers, format, 12, "", "\n");
    buffer_add_text(&text, "};\n");
    return text;
}

static void draw(uint32_t width, uint32_t height, uint32_t frames, uint32_t *seed)
{
    art.width = width;
    art.height = height;
    art.frames = frames;
    art_draw_discs(&art, seed);
}

static void finds_the_size_and_layout_of_a_flat_array(void **state)
{
    (void)state;
    static const Layout layouts[] = {LAYOUT_MSB, LAYOUT_LSB, LAYOUT_PAGE};
    uint32_t seed = 7;
    for (size_t round = 0; round < ROUNDS; round++) {
        draw(32 + 8 * random_below(&seed, 4), 24 + 8 * random_below(&seed, 4), 1, &seed);
        Buffer text = flat_array("uint8_t a[] = {", layouts[round % 3], 8, "0x%02X,");
        assert_a_hint_works(&text, "", "it needs --width");
        buffer_free(&text);
    }
}

/* As in the course's lcd_bitmaps.c, whose sizes are in a header elsewhere. */
static void finds_the_width_of_a_table_from_its_ink(void **state)
{
    (void)state;
    uint32_t seed = 8;
    for (size_t round = 0; round < ROUNDS; round++) {
        draw(17 + 2 * random_below(&seed, 20), 50, 1, &seed);
        art_store(&art, round % 2 == 0 ? LAYOUT_LSB : LAYOUT_CLASSIC, 8, &numbers);
        Buffer text = {0};
        buffer_add_text(&text, "const u8 aau8Logo[ROWS][COLUMN_BYTES] = {");
        numbers_print(&text, &numbers, "0x%02X,", numbers.line, "{", "},\n");
        buffer_add_text(&text, "};");
        assert_a_hint_works(&text, "", "it needs --width");
        buffer_free(&text);
    }
}

static void finds_a_header(void **state)
{
    (void)state;
    uint32_t seed = 9;
    draw(21, 16, 3, &seed);
    Buffer text = flat_array("uint8_t a[] = {21, 16,", LAYOUT_PAGE, 8, "0x%02X,");
    assert_a_hint_works(&text, "--width 21", "--skip 2");
    buffer_free(&text);
}

static void doubts_what_was_read_whole(void **state)
{
    (void)state;
    uint32_t seed = 10;
    draw(64, 64, 1, &seed);
    Buffer text = flat_array("uint8_t a[] = {", LAYOUT_PAGE, 8, "0x%02X,");
    assert_a_hint_works(&text, "--width 64", "looks scrambled");
    assert_a_hint_works(&text, "--width 32 --input-layout page", "looks scrambled");
    buffer_free(&text);

    draw(11, 11, 2, &seed);
    text = flat_array("uint16_t a[] = {", LAYOUT_MSB, 16, "0x%04X,");
    assert_a_hint_works(&text, "--width 11", "could be rows of pixels");
    assert_a_hint_works(&text, "--width 9 --height 11 --input-bpp 1", "set bits outside");
    buffer_free(&text);

    draw(8, 9, 1, &seed);
    text = flat_array("uint8_t a[] = {", LAYOUT_MSB, 1, "0x%02X,");
    assert_a_hint_works(&text, "--width 8", "could be a pixel");
    buffer_free(&text);

    draw(16, 4, 1, &seed);
    text = flat_array("#define A_W 16\n#define A_H 4\nchar a[] = {", LAYOUT_MSB, 8, "0x%02X,");
    assert_a_hint_works(&text, "--width 8", "states another size");
    buffer_free(&text);
}

static void a_checkerboard_is_not_scrambled(void **state)
{
    (void)state;
    uint32_t seed = 11;
    draw(64, 64, 1, &seed);
    for (uint32_t y = 0; y < art.height; y++)
        for (uint32_t x = 0; x < art.width; x++)
            art.ink[0][y][x] |= (x + y) % 2 == 0;
    for (Layout layout = LAYOUT_CLASSIC; layout <= LAYOUT_COLUMN; layout++) {
        Buffer text = flat_array("uint8_t a[] = {", layout, 8, "0x%02X,");
        char *options =
            string_printf("--width 64 --input-layout %s", input_layout_names[layout - 1]);
        assert_true(reads_as_art("a.h", buffer_text(&text), options, &art));
        assert_string_equal(collected_messages(), "");
        free(options);
        buffer_free(&text);
    }
}

static void calls_a_hint_for_dithered_art_a_guess(void **state)
{
    (void)state;
    static const uint32_t ranks[2][2] = {{0, 2}, {3, 1}};
    art = (Art){.width = 64, .height = 48, .frames = 1};
    for (uint32_t y = 0; y < art.height; y++)
        for (uint32_t x = 0; x < art.width; x++)
            art.ink[0][y][x] = (x + y) / 24 > ranks[y % 2][x % 2];
    Buffer text = flat_array("uint8_t a[] = {", LAYOUT_MSB, 8, "0x%02X,");
    assert_false(reads_as_art("a.h", buffer_text(&text), "", &art));
    assert_message("it needs --width; what follows is a guess, so check it with --show; try: ");
    buffer_free(&text);
}

static void names_the_array_that_it_skipped(void **state)
{
    (void)state;
    uint32_t seed = 12;
    draw(40, 25, 1, &seed);
    Buffer text = flat_array("char dot[] = {0x80, 0x01};\nchar a[] = {", LAYOUT_MSB, 8, "0x%02X,");
    assert_a_hint_works(&text, "--width 16", "skipped the array a");
    buffer_free(&text);
}

static void offers_nothing_for_noise(void **state)
{
    (void)state;
    uint32_t seed = 13;
    draw(48, 48, 1, &seed);
    art_scatter(&art, &seed);
    Buffer text = flat_array("uint8_t compressed[] = {", LAYOUT_MSB, 8, "0x%02X,");
    assert_false(reads_as_art("a.h", buffer_text(&text), "", &art));
    assert_message("it needs --width\n");
    buffer_free(&text);
}

/* A font's glyphs are as smooth mirrored or turned, but its L and its hyphen tell. */
static void the_first_hint_for_a_font_is_upright(void **state)
{
    (void)state;
    static const char *const layouts[] = {"classic", "lsb", "msb", "page"};
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        char *arguments = string_printf("builtin:5x7 --range 32-126 -l %s -o out.bin", layouts[i]);
        RunResult stored = run_in_memory((Source[]){{0}}, arguments);
        const Buffer *bytes = run_output(&stored, "out.bin");
        for (numbers.count = 0; numbers.count < bytes->size; numbers.count++)
            numbers.items[numbers.count] = bytes->bytes[numbers.count];
        Buffer text = {0};
        const bool is_table = i % 2 != 0;
        buffer_add_text(&text, is_table ? "char font[][N] = {" : "char font[] = {");
        numbers_print(&text, &numbers, "0x%02X,", numbers.count / 95, is_table ? "{" : "",
                      is_table ? "}," : "// a glyph\n");
        buffer_add_text(&text, "};");
        RunResult refused =
            run_in_memory((Source[]){source_of_text("a.h", buffer_text(&text)), {0}}, "a.h");
        char *hint = suggested_options();
        char *expected =
            string_printf("--width 5 --height 7 --input-layout %s --range 32-126", layouts[i]);
        assert_string_equal(hint, expected);
        assert_null(strstr(collected_messages(), "guess"));
        free(expected);
        free(hint);
        free(arguments);
        buffer_free(&text);
        run_result_free(&refused);
        run_result_free(&stored);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_the_size_and_layout_of_a_flat_array),
        cmocka_unit_test(finds_the_width_of_a_table_from_its_ink),
        cmocka_unit_test(finds_a_header),
        cmocka_unit_test(doubts_what_was_read_whole),
        cmocka_unit_test(a_checkerboard_is_not_scrambled),
        cmocka_unit_test(calls_a_hint_for_dithered_art_a_guess),
        cmocka_unit_test(names_the_array_that_it_skipped),
        cmocka_unit_test(offers_nothing_for_noise),
        cmocka_unit_test(the_first_hint_for_a_font_is_upright),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
