/* Small files spelled out from each format's specification. */
#include <stdlib.h>
#include <string.h>

#include "compiler/readers.h"
#include "core/memory.h"
#include "formats/picture/exif.h"
#include "formats/write/png_encode.h"
#include "test/support/check.h"

#define BYTES(literal) literal, sizeof(literal) - 1

/* A 40-byte info header: the pixels' offset, width, height, bits and compression. */
#define BMP(offset, width, height, bits, compression)                                              \
    "BM\0\0\0\0\0\0\0\0" offset "\0\0\0\x28\0\0\0" width height "\1\0" bits "\0" compression       \
    "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
#define WHITE_BLACK      "\xFF\xFF\xFF\0\0\0\0\0"
#define TGA(type, flags) "\0\0" type "\0\0\0\0\0\0\0\0\0\2\0\2\0\x08" flags
/* 2x1, white and black. A frame is one black pixel: the codes clear, 1, end in three bits each. */
#define GIF "GIF89a\2\0\1\0\x80\0\0\xFF\xFF\xFF\0\0\0"
#define GIF_FRAME(flags, delay, x)                                                                 \
    "\x21\xF9\4" flags delay "\0\0\0\x2C" x "\0\0\0\1\0\1\0\0\2\2\x4C\1\0"

typedef struct {
    const char *bytes;
    size_t size;
    const char *expected;
} Case;

static const Case pictures[] = {
    {BYTES("P1\n# note\n3 2\n1 0 0\n011"), "#../.##"},
    {BYTES("\xEF\xBB\xBFP1\r\n2 1\r\n1 0\r\n"), "#."},
    {BYTES("P2 3 1 15 15 10 0"), ".5#"},
    {BYTES("P3 3 1 255 255 0 0 0 255 0 0 0 255"), "b6d"}, /* 0.701, 0.413 and 0.886 of 15 */
    {BYTES("P4 9 1\n\x80\x80"), "#.......#"},
    {BYTES("P5 2 1 3\n\1\2"), "a5"},
    {BYTES("P5 2 1 65535\n\xFF\0\0\xFF"), ".#"},
    {BYTES("P6 1 1 255\n\x0A\x0A\x0A"), "e"},
    {BYTES("#define a_width 9\n#define a_height 1\nstatic char a_bits[] = {0x03, 0x01};"),
     "##......#"},
    {BYTES("#define a_width 3\n#define a_height 2\nstatic short a_bits[] = {1, 4};"), "#../..#"},
    {BYTES(BMP("\x3E", "\2\0\0\0", "\2\0\0\0", "\1", "\0") WHITE_BLACK "\x80\0\0\0\xC0\0\0\0"),
     "##/#."},
    {BYTES(BMP("\x3E", "\2\0\0\0", "\xFE\xFF\xFF\xFF", "\1", "\0") WHITE_BLACK "\x80\0\0\0\xC0"),
     "#./##"},
    {BYTES(BMP("\x36", "\1\0\0\0", "\1\0\0\0", "\x18", "\0") "\0\0\xFF\0"), "b"},
    {BYTES(BMP("\x36", "\1\0\0\0", "\1\0\0\0", "\x20", "\0") "\0\0\0\0"), "#"},
    {BYTES(BMP("\x36", "\2\0\0\0", "\1\0\0\0", "\x20", "\0") "\0\0\0\0\0\0\0\xFF"), ".#"},
    {BYTES(BMP("\x3E", "\4\0\0\0", "\2\0\0\0", "\x08", "\1") WHITE_BLACK
           "\0\3\1\0\1\0\0\0\0\2\2\0\2\1\0\1"),
     "..##/#.#."},
    {BYTES(BMP("\x3E", "\5\0\0\0", "\1\0\0\0", "\4", "\2") WHITE_BLACK "\5\x10\0\1"), "#.#.#"},
    {BYTES(TGA("\3", "\0") "\0\xFF\0\0"), "##/#."},
    {BYTES(TGA("\3", "\x30") "\0\xFF\0\0"), ".#/##"},
    {BYTES(TGA("\x0B", "\x20") "\x82\0\0\xFF"), "##/#."},
    {BYTES(GIF GIF_FRAME("\0", "\0", "\1") ";"), ".#"},
    /* 3x1, from the codes clear, 1, 6 and end. Code 6 is used as it is made, and stands for 1 1. */
    {BYTES(GIF "\x2C\0\0\0\0\3\0\1\0\0\2\2\x8C\x0B\0;"), "###"},
};

static bool read_bytes(const void *bytes, size_t size, const Settings *settings, AssetList *assets)
{
    /* On the heap and of the exact size, so that reading past the end is caught. */
    uint8_t *copy = mem_copy(bytes, size, 1);
    collect_messages();
    const bool ok = read_assets(&(Source){"picture", copy, size}, settings, assets);
    free(copy);
    return ok;
}

static void reads_each_format(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(pictures); i++) {
        AssetList assets = {0};
        const bool ok = read_bytes(pictures[i].bytes, pictures[i].size, &(Settings){0}, &assets);
        assert_string_equal(collected_messages(), "");
        assert_true(ok);
        assert_image(&assets.items->frames->image, pictures[i].expected);
        assets_free(&assets);
    }
}

static void refuses_with_the_cause(void **state)
{
    (void)state;
    static const Case refusals[] = {
        {BYTES("P1 2 2\n1 0\n1"), "picture:3: error: damaged PNM: the file ends too early"},
        {BYTES("P1 2 1\n1 0 1"), "more pixels than"},
        {BYTES("P2 1 1 15\n16"), "above the maximum"},
        {BYTES("P5 40000 1 255\n"), "the width is 40000, past the limit of 32767"},
        {BYTES("P5 20000 20000 255\n"), "pixels is 400000000, past the limit of 134217728"},
        {BYTES(BMP("\x36", "\2\0\0\0", "\1\0\0\0", "\x18", "\0") "\0\0\0"), "ends too early"},
        {BYTES(BMP("\x3E", "\4\0\0\0", "\2\0\0\0", "\x08", "\1") WHITE_BLACK "\4\1"),
         "ends too early"},
        {BYTES(BMP("\x36", "\1\0\0\0", "\1\0\0\0", "\0", "\4") "\0"), "compression 4"},
        {BYTES(TGA("\3", "\0") "\0\0\0"), "ends too early"},
        {BYTES(TGA("\x0B", "\0") "\x82\0"), "ends too early"},
        {BYTES(GIF GIF_FRAME("\0", "\0", "\0") "\x2C\0\0\0\0\1\0\1\0\0\2\2"), "ends too early"},
        {BYTES("\xFF\xD8\xFF\xE0\0\x10JFIF"), "ends too early"},
        {BYTES(GIF "\x2C\0\0\0\0\2\0\1\0\0\2\1\x3C\0;"), "frame 0 has a wrong code"},
        {BYTES("\xFF\xD8\xFF\xC9\0\7\x08\0\1\0\1"), "arithmetic-coded"},
        {BYTES("\xFF\xD8\xFF\xD9"), "holds no pixels"},
        {BYTES("\x89PNG\r\n\x1A\n\0\0\0\x0DIHDR"), "ends too early"},
        {BYTES("\0\0\0\x18"
               "ftypheic"),
         "a HEIC file, which lcdbmp does not read; export it as a PNG"},
        {BYTES("%!PS-Adobe-3.0 EPSF-3.0\n"), "an EPS file"},
        {BYTES("#define a_width 8\n#define a_height 2\nchar a_bits[] = {1};"),
         "do not make pictures of 8x2"},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        AssetList assets = {0};
        assert_false(read_bytes(refusals[i].bytes, refusals[i].size, &(Settings){0}, &assets));
        assert_message(refusals[i].expected);
        assets_free(&assets);
    }
}

static void plays_each_gif_disposal(void **state)
{
    (void)state;
    static const Case second_frames[] = {
        {BYTES(GIF GIF_FRAME("\4", "\5", "\0") GIF_FRAME("\0", "\7", "\1") ";"), "##"},
        {BYTES(GIF GIF_FRAME("\x08", "\5", "\0") GIF_FRAME("\0", "\7", "\1") ";"), ".#"},
        {BYTES(GIF GIF_FRAME("\x0C", "\5", "\0") GIF_FRAME("\0", "\7", "\1") ";"), ".#"},
    };
    for (size_t i = 0; i < COUNT_OF(second_frames); i++) {
        AssetList assets = {0};
        assert_true(
            read_bytes(second_frames[i].bytes, second_frames[i].size, &(Settings){0}, &assets));
        assert_int_equal(assets.items->frame_count, 2);
        assert_image(&assets.items->frames[0].image, "#.");
        assert_image(&assets.items->frames[1].image, second_frames[i].expected);
        assert_int_equal(assets.items->frames[0].delay_ms, 50);
        assert_int_equal(assets.items->frames[1].delay_ms, 70);
        assets_free(&assets);
    }
}

static void png_levels_follow_the_formula(void **state)
{
    (void)state;
    enum {
        SIDE = 64
    };
    static uint8_t samples[SIDE * SIDE][4];
    uint32_t seed = 3;
    for (size_t i = 0; i < sizeof samples; i++)
        samples[i / 4][i % 4] = (uint8_t)random_below(&seed, 256);
    Buffer png = {0};
    assert_true(png_encode(
        &(PngPicture){.size = {SIDE, SIDE}, .channels = 4, .samples = samples[0]}, &png));
    /* A colour key that no pixel has takes the general path instead of the quick one. */
    static const Settings paths[] = {{0}, {.transparent = {{1, 2, 3}, true}}};
    for (size_t path = 0; path < COUNT_OF(paths); path++) {
        AssetList assets = {0};
        assert_true(read_bytes(png.bytes, png.size, &paths[path], &assets));
        for (uint32_t i = 0; i < SIDE * SIDE; i++) {
            const uint8_t *pixel = samples[i];
            const double luma = 0.299 * pixel[0] + 0.587 * pixel[1] + 0.114 * pixel[2];
            const double ink = (255 - luma) * pixel[3] / 255;
            for (unsigned bpp = 1; bpp <= 8; bpp *= 2)
                assert_float_equal(
                    image_level(&assets.items->frames->image, i % SIDE, i / SIDE, bpp),
                    (ink * top_level(bpp) / 255), 0.50001);
        }
        assets_free(&assets);
    }
    buffer_free(&png);
}

static void reduces_while_reading(void **state)
{
    (void)state;
    static const char picture[] = "P2 4 2 15  15 13 9 7  15 13 9 7";
    AssetList assets = {0};
    assert_true(
        read_bytes(BYTES(picture), &(Settings){.resize = {1, 0}, .rotate = ROTATE_90}, &assets));
    assert_int_equal(assets.items->full_size.width, 4);
    assert_image(&assets.items->frames->image, "17");
    assets_free(&assets);
}

static void turns_by_exif(void **state)
{
    (void)state;
    /* Orientation n puts the stored first row and column at: top left, top right, bottom right,
     * bottom left, left top, right top, right bottom, left bottom. */
    static const char *const upright[] = {"123/456",  "321/654",  "654/321",  "456/123",
                                          "14/25/36", "41/52/63", "63/52/41", "36/25/14"};
    uint8_t big[] = "MM\0*\0\0\0\x08\0\1\x01\x12\0\3\0\0\0\1\0?\0";
    uint8_t little[] = "II*\0\x08\0\0\0\1\0\x12\x01\3\0\1\0\0\0?\0\0";
    for (size_t i = 0; i < 2 * COUNT_OF(upright); i++) {
        big[19] = little[18] = (uint8_t)(i / 2 + 1);
        Image image = image_from_art("123/456");
        image_orient(&image, exif_orientation(i % 2 == 0 ? big : little, sizeof big));
        assert_image(&image, upright[i / 2]);
        image_free(&image);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_format),       cmocka_unit_test(refuses_with_the_cause),
        cmocka_unit_test(plays_each_gif_disposal), cmocka_unit_test(png_levels_follow_the_formula),
        cmocka_unit_test(reduces_while_reading),   cmocka_unit_test(turns_by_exif),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
