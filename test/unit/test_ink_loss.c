/* Ink that a picture loses is reported with options that keep it, and clean pictures stay quiet. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "formats/write/png_encode.h"
#include "test/support/check.h"
#include "test/support/pictures.h"

/* Gray and alpha, from 0 to 255. */
typedef struct {
    double gray;
    double alpha;
} Pixel;

typedef Pixel Painter(uint32_t x, uint32_t y);

static Buffer png;
static Source files[2];
static uint32_t seed;

static void paint(uint32_t width, uint32_t height, Painter *painter)
{
    uint8_t *samples = mem_alloc((size_t)width * height, 2);
    for (size_t i = 0; i < (size_t)width * height; i++) {
        const Pixel pixel = painter((uint32_t)(i % width), (uint32_t)(i / width));
        samples[2 * i] = (uint8_t)lround(pixel.gray);
        samples[2 * i + 1] = (uint8_t)lround(pixel.alpha);
    }
    buffer_free(&png);
    assert_true(png_encode(
        &(PngPicture){.size = {width, height}, .channels = 2, .samples = samples}, &png));
    files[0] = (Source){"a.png", png.bytes, png.size};
    free(samples);
}

static void use_text(const char *text)
{
    files[0] = source_of_text("a.pgm", text);
}

static void assert_reports(const char *arguments, const char *message)
{
    Asset asset = picture_from_run(files, arguments);
    if (message == NULL)
        assert_string_equal(collected_messages(), "");
    else
        assert_message(message);
    asset_free(&asset);
}

static void assert_hint_gives(const char *arguments, const char *frames)
{
    char *mended = with_hint(files, arguments);
    assert_frames(files, mended, frames);
    assert_null(strstr(collected_messages(), "try:"));
    free(mended);
}

/* How much of the pixel a ring covers, which is as a program with anti-aliasing would draw it. */
static double ring(uint32_t x, uint32_t y, double centre, double radius, double thickness)
{
    const double off = fabs(hypot(x + 0.5 - centre, y + 0.5 - centre) - radius);
    return fmin(fmax(thickness / 2 + 0.5 - off, 0), 1);
}

static Pixel pale_and_dark(uint32_t x, uint32_t y)
{
    static const double grays[] = {255, 0, 255, 255, 160, 255, 255, 226, 255};
    return (Pixel){y == 1 ? grays[x] : 255, 255};
}

static Pixel noisy_squares(uint32_t x, uint32_t y)
{
    const bool is_inside = x % 24 >= 4 && x % 24 < 20 && y >= 4 && y < 20;
    return (Pixel){(is_inside ? (x < 24 ? 2 : 190) : 253) + random_below(&seed, 3), 255};
}

static void reports_pale_colours(void **state)
{
    (void)state;
    paint(9, 3, pale_and_dark);
    assert_frames(files, "a.png -b 1", "........./.#......./.........");
    assert_message(
        "a.png: warning: 'a' loses 66% of its drawing at 9x3 and 1 bpp; try: --threshold");
    assert_message("; or try: --bpp 4\n");
    assert_hint_gives("a.png -b 1", "........./.#..#..#./.........");
    assert_hint_gives("a.png -b 1 --invert", "#########/#.##.##.#/#########");
    assert_reports("a.png", NULL);
    /* The display has no grays, so more depth is no remedy. */
    assert_reports("a.png --loader ssd1306", "warning: 'a' loses 66%");
    assert_null(strstr(collected_messages(), "--bpp"));
    /* A threshold is a choice, so --fatal-warnings lets it pass. */
    assert_reports("a.png --threshold 128 --fatal-warnings",
                   "note: 'a' loses 66% of its drawing at a threshold of 128");

    seed = 1;
    paint(48, 24, noisy_squares);
    assert_reports("a.png -b 1", "warning: 'a' loses 50%");
}

static void reports_grays_that_fall_together(void **state)
{
    (void)state;
    use_text("P2 5 1 255  90 90 20 90 90");
    assert_hint_gives("a.pgm -b 1", "..#..");
}

static Pixel thin_cross(uint32_t x, uint32_t y)
{
    return (Pixel){x == 18 || y == 18 ? 0 : 255, 255};
}

static Pixel thin_white_cross(uint32_t x, uint32_t y)
{
    return (Pixel){255, 255 - thin_cross(x, y).gray};
}

static void reports_thin_lines(void **state)
{
    (void)state;
    static const char cross[] = "..#../..#../#####/..#../..#..";
    paint(40, 40, thin_cross);
    assert_reports("a.png --resize 5x -b 1", "warning: 'a' is entirely blank at 5x5 and 1 bpp");
    assert_hint_gives("a.png --resize 5x -b 1", cross);
    assert_hint_gives("a.png --resize 5x -b 1 --filter nearest", cross);
    assert_hint_gives("a.png --resize 5x --filter nearest", "..2../..2../22422/..2../..2..");
    assert_reports("a.png --resize 5x", NULL);
    paint(40, 40, thin_white_cross);
    assert_hint_gives("a.png --resize 5x -b 1", cross);
}

static Pixel white_frame_and_dot(uint32_t x, uint32_t y)
{
    const bool is_frame = x == 0 || x == 6 || y == 0 || y == 4;
    return (Pixel){is_frame ? 255 : 0, is_frame || (x == 3 && y == 2) ? 255 : 0};
}

static Pixel sticker(uint32_t x, uint32_t y)
{
    return (Pixel){255 - 255 * ring(x, y, 16, 6, 3), 255 * ring(x, y, 16, 0, 26)};
}

static void reports_white_on_transparent(void **state)
{
    (void)state;
    static const char whole[] = "#######/#.....#/#..#..#/#.....#/#######";
    paint(7, 5, white_frame_and_dot);
    /* Of 20 edges, the dot has 4, is within reach of 2 more, and is beside that of another 4. */
    assert_reports("a.png", "warning: 'a' loses 60% of its drawing, being white on transparent");
    assert_hint_gives("a.png", whole);
    assert_hint_gives("a.png --trim", whole);
    assert_reports("a.png --mask", NULL);
    assert_reports("a.png --ink dark --fatal-warnings", "note: 'a' loses");
    assert_reports("a.png -b 16", "do not show on its background; try: --background 000000");
    assert_reports("a.png -b 16 --background 000000", NULL);
    paint(32, 32, sticker);
    assert_reports("a.png -b 1", NULL);
}

static void reports_what_has_no_ink(void **state)
{
    (void)state;
    use_text("P2 3 1 1  1 1 1");
    assert_hint_gives("a.pgm", "###");
    use_text("P2 3 1 1  0 1 0");
    assert_hint_gives("a.pgm --ink alpha", ".#.");
}

static Pixel dots_and_a_pale_one(uint32_t x, uint32_t y)
{
    return (Pixel){x % 3 != 1 || y != 1 ? 255 : x / 3 == 13 ? 200 : 0, 255};
}

static void reports_one_cell_among_many(void **state)
{
    (void)state;
    paint(60, 3, dots_and_a_pale_one);
    assert_reports("a.png -b 1 --grid 3x3", "warning: 'a' loses the drawing of frame 13 ");
    assert_reports("a.png -b 1 --grid 3x3 --range 65-84", "loses the drawing of glyph 13 ");
    char *mended = with_hint(files, "a.png -b 1 --grid 3x3");
    Asset asset = picture_from_run(files, mended);
    for (size_t i = 0; i < asset.frame_count; i++)
        assert_image(&asset.frames[i].image, ".../.#./...");
    asset_free(&asset);
    free(mended);
}

static void reports_ink_outside_the_cells(void **state)
{
    (void)state;
    use_text("P2 6 2 1  0 1 1 1 0 0  1 0 1 0 1 1");
    assert_reports("a.pgm --grid 2x2 --pitch 3x2", "note: 'a' has ink between its cells");
    assert_hint_gives("a.pgm --grid 2x2 --pitch 3x2", "#../.#. .##/#..");
    /* Grid lines between the cells, and then around them too. */
    use_text("P2 5 2 1  0 1 0 1 0  1 1 0 0 0");
    assert_hint_gives("a.pgm --grid 2x2", "#./.. .#/##");
    use_text("P2 7 4 1  0 0 0 0 0 0 0  0 0 1 0 1 0 0  0 1 1 0 0 0 0  0 0 0 0 0 0 0");
    assert_hint_gives("a.pgm --grid 2x2", "#./.. .#/##");
}

static void reports_ink_that_does_not_fit(void **state)
{
    (void)state;
    use_text("P2 4 2 1  0 0 1 1  0 0 1 1");
    assert_hint_gives("a.pgm --pad 2x1", "#.");
    /* This cut was asked for. */
    assert_frames(files, "a.pgm --resize 2x2 --fit cover", "#./#.");
    assert_reports("a.pgm --resize 2x2 --fit cover", NULL);
}

static void reports_colours_that_become_gray(void **state)
{
    (void)state;
    static const char note[] =
        "note: 'a' is in colour, but becomes gray; give that picture --bpp 16";
    /* Red and blue differ by 26 of 255 here, and by 25 at the end. */
    use_text("P3 3 1 255  0 0 0  126 100 100  255 255 255");
    assert_reports("a.pgm --loader ili9341 --fatal-warnings", note);
    assert_frames(files, "a.pgm --loader ili9341", "#9.");
    assert_reports("a.pgm --loader ili9341 --bpp 16", NULL);
    assert_reports("a.pgm --loader ili9341 --bpp 4", NULL);
    assert_reports("a.pgm --loader ili9341 --ink dark", NULL);
    assert_reports("a.pgm --loader ili9341 --threshold 128", NULL);
    assert_reports("a.pgm --loader ili9341 --crop 1x1+0+0", NULL);
    assert_reports("a.pgm --loader st7528i", NULL);
    use_text("<svg viewBox='0 0 2 1'><rect width='1' height='1' fill='red'/></svg>");
    assert_reports("a.pgm --loader ili9341 --resize 4x", note);
    use_text("uint16_t a[] = {0xF800, 0x0000};");
    assert_reports("a.pgm --loader ili9341 --width 2", note);
    use_text("P3 3 1 255  0 0 0  125 100 100  255 255 255");
    assert_reports("a.pgm --loader ili9341", NULL);
}

/* 8 of 255 is nearer to level 0 of 15, and 9 to level 1. */
static void takes_noise_for_blank(void **state)
{
    (void)state;
    use_text("P2 4 1 255  247 246 0 247");
    assert_frames(files, "a.pgm --trim -b 4", "1#");
}

static double thickness;

static Pixel black_ring(uint32_t x, uint32_t y)
{
    return (Pixel){0, 255 * ring(x, y, 15.3, 11, thickness)};
}

static void ignores_anti_aliasing(void **state)
{
    (void)state;
    for (int quarters = 5; quarters <= 16; quarters++) {
        thickness = quarters / 4.0;
        paint(32, 32, black_ring);
        assert_reports("a.png -b 1", NULL);
        assert_reports("a.png -b 2 --resize 24x", NULL);
        assert_reports("a.png -b 1 --resize 50x", NULL);
        assert_reports("a.png -b 1 --resize 128x", NULL);
    }
}

static Pixel ring_in_haze(uint32_t x, uint32_t y)
{
    const double shadow = 40 * exp(-pow(hypot(x - 18.0, y - 18.0) - 10, 2) / 30);
    return (Pixel){(255 - shadow - random_below(&seed, 12)) * (1 - ring(x, y, 16, 10, 3)), 255};
}

static void ignores_noise_and_shadows(void **state)
{
    (void)state;
    seed = 2;
    paint(36, 36, ring_in_haze);
    assert_reports("a.png -b 1", NULL);
}

static Pixel photo(uint32_t x, uint32_t y)
{
    return (Pixel){110 + 60 * sin(x / 9.0) + 40 * cos(y / 5.0) + random_below(&seed, 40), 255};
}

static void ignores_photos(void **state)
{
    (void)state;
    seed = 3;
    paint(64, 48, photo);
    assert_reports("a.png -b 1", NULL);
    assert_reports("a.png -b 1 --resize 32x32 --fit cover --dither atkinson", NULL);
}

static Pixel pale_photo(uint32_t x, uint32_t y)
{
    return (Pixel){140 + photo(x, y).gray * 0.45, 255};
}

static void reports_a_photo_that_fades(void **state)
{
    (void)state;
    seed = 4;
    paint(64, 48, pale_photo);
    char *mended = with_hint(files, "a.png -b 1");
    assert_reports(mended, NULL);
    free(mended);
}

enum {
    SQUARES = 5,
    SQUARE_PITCH = 8
};

static uint32_t square_grays[SQUARES];

static bool is_in_a_square(uint32_t x, uint32_t y)
{
    return x % SQUARE_PITCH >= 2 && x % SQUARE_PITCH < 6 && y >= 2 && y < 6;
}

static Pixel squares(uint32_t x, uint32_t y)
{
    return (Pixel){is_in_a_square(x, y) ? square_grays[x / SQUARE_PITCH] : 255, 255};
}

/* Either every square arrives and nothing is said, or the hint brings them all. */
static void keeps_or_reports_any_squares(void **state)
{
    (void)state;
    seed = 5;
    for (int round = 0; round < 60; round++) {
        for (size_t i = 0; i < SQUARES; i++)
            square_grays[i] = random_below(&seed, 226);
        paint(SQUARES * SQUARE_PITCH, SQUARE_PITCH, squares);
        const char *arguments = round % 2 == 0 ? "a.png -b 1" : "a.png -b 2";
        Asset asset = picture_from_run(files, arguments);
        if (*collected_messages() != '\0') {
            char *mended = with_hint(files, arguments);
            asset_free(&asset);
            asset = picture_from_run(files, mended);
            assert_string_equal(collected_messages(), "");
            free(mended);
        }
        for (uint32_t x = 0; x < SQUARES * SQUARE_PITCH; x++)
            assert_int_equal(image_level(&asset.frames->image, x, 3, 4) != 0, is_in_a_square(x, 3));
        asset_free(&asset);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reports_pale_colours),
        cmocka_unit_test(reports_grays_that_fall_together),
        cmocka_unit_test(reports_thin_lines),
        cmocka_unit_test(reports_white_on_transparent),
        cmocka_unit_test(reports_what_has_no_ink),
        cmocka_unit_test(reports_one_cell_among_many),
        cmocka_unit_test(reports_ink_outside_the_cells),
        cmocka_unit_test(reports_ink_that_does_not_fit),
        cmocka_unit_test(reports_colours_that_become_gray),
        cmocka_unit_test(takes_noise_for_blank),
        cmocka_unit_test(ignores_anti_aliasing),
        cmocka_unit_test(ignores_noise_and_shadows),
        cmocka_unit_test(ignores_photos),
        cmocka_unit_test(reports_a_photo_that_fades),
        cmocka_unit_test(keeps_or_reports_any_squares),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
