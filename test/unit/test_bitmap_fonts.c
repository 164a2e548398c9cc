/* PSF, .hex and the built-in fonts; the characters of source files; code pages. */
#include <stdlib.h>
#include <string.h>

#include "compiler/readers.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "fonts/used_characters.h"
#include "test/support/check.h"
#include "test/support/run.h"

/* Two glyphs of 10x2. The first is 'A' and 'Ж', and the second 'B' and the sequence 'C' + accent.
 */
#define PSF2_HEAD "\x72\xB5\x4A\x86\0\0\0\0\x20\0\0\0\1\0\0\0\2\0\0\0\4\0\0\0\2\0\0\0\x0A\0\0\0"
#define PSF2_GLYPHS                                                                                \
    "\x80\x40\x01\x80"                                                                             \
    "\xFF\xC0\x00\x00"
#define EIGHT_ROWS "0102040810204080"

static const Source files[] = {
    TEXT_FILE("wide.psf", PSF2_HEAD PSF2_GLYPHS "AЖ\xFF"
                                                "B\xFE"
                                                "C\xCC\x81\xFF"),
    TEXT_FILE("no-end.psf", PSF2_HEAD PSF2_GLYPHS "A\xFF"
                                                  "B"),
    TEXT_FILE("short.psf", PSF2_HEAD "\x80"),
    TEXT_FILE("small.hex", "# a remark\r\n0041:" EIGHT_ROWS
                           "\r\n0416:FF00000000000081\r\n20AC:0000000000000018\r\n"),
    TEXT_FILE("tall.hex", "0041:" EIGHT_ROWS EIGHT_ROWS
                          "\n4E00:" EIGHT_ROWS EIGHT_ROWS EIGHT_ROWS EIGHT_ROWS "\n"),
    TEXT_FILE("bad.hex", "0041:" EIGHT_ROWS "\n\n0042:" EIGHT_ROWS "0\n"),
    TEXT_FILE("twice.hex", "0041:" EIGHT_ROWS "\n0041:FF00000000000081\n"),
    TEXT_FILE("old.pfb", "\x80\1\0\0\0\0%!PS-AdobeFont-1.0"),
    TEXT_FILE("game.fnt", "info face=\"x\" size=8\n"),
    TEXT_FILE("star.pbm", "P1 2 1 1 1"),
    TEXT_FILE("icons.ini", "codepage = CP1251\n[text]\nfile = small.hex\nchars = AЖ€\nmerge = "
                           "ui\n[star]\nfile = star.pbm\nrange = U+E000\nmerge = ui\n"),
    TEXT_FILE("nfd.txt", "U\xCC\x88"
                         "ber"),
    {NULL, NULL, 0},
};

static RunResult result;

static const char *run(const Source *inputs, const char *arguments, const char *output)
{
    run_result_free(&result);
    result = run_in_memory(inputs, arguments);
    return buffer_text(run_output(&result, output));
}

static void assert_packs(const Source *inputs, const char *options, const char *hex)
{
    char *arguments = string_printf("%s -l msb -o a.bin", options);
    run(inputs, arguments, "a.bin");
    assert_bytes(result.outputs.items->bytes.bytes, result.outputs.items->bytes.size, hex);
    free(arguments);
}

static void assert_refused(const char *arguments, const char *message)
{
    run_result_free(&result);
    result = run_in_memory(files, arguments);
    assert_int_equal(result.status, STATUS_FAILED);
    assert_message(message);
}

static void reads_psf_2(void **state)
{
    (void)state;
    assert_packs(files, "wide.psf", "8040 0180 FFC0 0000");
    assert_packs(files, "wide.psf --chars Ж", "8040 0180");
    assert_string_equal(collected_messages(), "");
    assert_refused("wide.psf --chars C", "none of the characters");
    assert_refused("no-end.psf", "ends within its table");
    assert_refused("short.psf", "ends before its last glyph");
}

/* Each glyph is one row, which holds its own number. */
static Buffer numbered_psf_1(uint8_t mode)
{
    Buffer psf = {0};
    buffer_add(&psf, (uint8_t[]){0x36, 0x04, mode, 1}, 4);
    for (unsigned i = 0; i < 256; i++)
        buffer_add_byte(&psf, (uint8_t)i);
    return psf;
}

static void reads_psf_1(void **state)
{
    (void)state;
    Buffer bare = numbered_psf_1(0);
    Buffer mapped = numbered_psf_1(2);
    for (unsigned i = 0; i < 256; i++) {
        buffer_add_number(&mapped, 0x400 + i, 2);
        buffer_add_number(&mapped, 0xFFFF, 2);
    }
    const Source fonts[] = {{"bare.psf", bare.bytes, bare.size},
                            {"mapped.psf", mapped.bytes, mapped.size},
                            {NULL, NULL, 0}};
    assert_packs(fonts, "mapped.psf --chars Ж", "16");
    assert_packs(fonts, "bare.psf --chars °", "B0");
    char *hint = suggested_options();
    char *arguments = string_printf("bare.psf --chars ° %s", hint);
    assert_packs(fonts, arguments, "F8");
    assert_string_equal(collected_messages(), "");
    free(arguments);
    free(hint);
    buffer_free(&bare);
    buffer_free(&mapped);
}

/* In JIS X 0208, 0x2422 is the hiragana A, and 0x2F21 is no character. */
static void maps_codes_of_two_bytes(void **state)
{
    (void)state;
    const Source fonts[] = {
        TEXT_FILE("jis.bdf", "STARTFONT 2.1\nFONT jis\nSIZE 1 75 75\nFONTBOUNDINGBOX 8 1 0 0\n"
                             "STARTPROPERTIES 2\nCHARSET_REGISTRY \"JISX0208.1983\"\n"
                             "CHARSET_ENCODING \"0\"\nENDPROPERTIES\nCHARS 2\n"
                             "STARTCHAR a\nENCODING 9250\nBBX 8 1 0 0\nBITMAP\nA5\nENDCHAR\n"
                             "STARTCHAR b\nENCODING 12065\nBBX 8 1 0 0\nBITMAP\nFF\nENDCHAR\n"
                             "ENDFONT\n"),
        {NULL, NULL, 0},
    };
    assert_packs(fonts, "jis.bdf --range U+3042", "A5");
    assert_packs(fonts, "jis.bdf", "A5");
}

/* A version 2 .fnt with one glyph of 3x2 pixels, at 0xC6 of the Cyrillic character set. */
static void reads_a_windows_font(void **state)
{
    (void)state;
    enum {
        TABLE_AT = 118,
        BITS_AT = 126,
        NAME_AT = 128,
        SIZE = 160
    };
    const uint8_t font[SIZE] = {[1] = 2,
                                [2] = SIZE,
                                [68] = 2,
                                [70] = 72,
                                [72] = 72, /* points, and dots an inch */
                                [74] = 2,
                                [85] = 204,
                                [88] = 2, /* ascent, character set, height */
                                [95] = 0xC6,
                                [96] = 0xC6,
                                [105] = NAME_AT,
                                [TABLE_AT] = 3,
                                [TABLE_AT + 2] = BITS_AT,
                                [BITS_AT] = 0xA0,
                                0x40,
                                'x'};
    const Source fonts[] = {{"tiny.fnt", font, SIZE}, {NULL, NULL, 0}};
    assert_packs(fonts, "tiny.fnt --chars Ж", "A0 40");
    assert_string_equal(collected_messages(), "");
}

static void reads_hex(void **state)
{
    (void)state;
    assert_packs(files, "small.hex", EIGHT_ROWS);
    assert_packs(files, "small.hex --chars Ж", "FF00000000000081");
    assert_packs(files, "tall.hex --chars 一", EIGHT_ROWS EIGHT_ROWS EIGHT_ROWS EIGHT_ROWS);
    assert_holds(run(files, "tall.hex --chars 一 --list", "-"), "16x16");
    assert_packs(files, "twice.hex", EIGHT_ROWS);
    assert_message("twice.hex:2: warning: a second glyph for U+0041");
    assert_refused("bad.hex", "bad.hex:3: error: expected a code");
}

static void names_other_formats(void **state)
{
    (void)state;
    assert_refused("old.pfb", "a PostScript Type 1 font");
    assert_refused("game.fnt", "a BMFont font");
}

static void scales_a_font(void **state)
{
    (void)state;
    assert_packs(files, "wide.psf --chars A --scale 2", "C00030 C00030 0003C0 0003C0");
    assert_string_equal(collected_messages(), "");
}

static void stores_a_code_page(void **state)
{
    (void)state;
    const char *header = run(files, "icons.ini --for adafruit -o a.h", "a.h");
    assert_holds(header, "LCD_UI_ICON_STAR \"\\x80\"");
    assert_holds(header, "LCD_UI_COUNT      134\n"); /* 'A' to 0xC6, which is 'Ж' */
    assert_string_equal(collected_messages(), "");

    char *copy = mem_string(header);
    const Source stored[] = {source_of_text("old.h", copy), {NULL, NULL, 0}};
    assert_holds(run(stored, "old.h -o a.h", "a.h"), "LCD_UI_BYTE_CODES");
    free(copy);

    assert_holds(run(files, "small.hex --chars € --codepage 1251 -o a.h", "a.h"), " FIRST=136 ");
    assert_holds(run(files, "small.hex --chars €Ж --codepage ISO-8859-15 -o a.h", "a.h"),
                 " FIRST=164 ");
    assert_message(
        "ISO-8859-15 has no code for 1 of the characters of 'small', which are left out: U+0416");
    assert_holds(run(files, "small.hex --codepage KOI8-R --for adafruit -o a.h", "a.h"),
                 " COUNT=182");
    assert_refused("small.hex --codepage Klingon", "unknown code page");
    assert_refused("small.hex --codepage UTF-8", "take several bytes");
    assert_refused("small.hex --codepage CP437 --loader ssd1306", "the loader draws UTF-8");
}

static void draws_more_than_ascii_when_asked(void **state)
{
    (void)state;
    static const char *const fonts[] = {"builtin:5x7", "builtin:10x14"};
    for (size_t i = 0; i < COUNT_OF(fonts); i++) {
        AssetList plain = {0};
        AssetList full = {0};
        assert_true(read_builtin(fonts[i], NOWHERE, &(CodeList){0}, &plain));
        assert_true(
            read_builtin(fonts[i], NOWHERE, &(CodeList){&(CodeRange){0xB0, 0xB0}, 1}, &full));
        assert_int_equal(plain.items->font.glyph_count, 95);
        const Font *font = &full.items->font;
        for (const char *text = "°±µ²×…€←↑→↓ÄÖÜäöüßéèêçñåøæÉÑ"; *text != '\0';) {
            const Glyph *glyph = font_find(font, utf8_next(&text));
            assert_non_null(glyph);
            size_t alike = 0;
            for (size_t k = 0; glyph != NULL && k < font->glyph_count; k++)
                alike +=
                    memcmp(glyph->image.planes[PLANE_INK], font->glyphs[k].image.planes[PLANE_INK],
                           image_area(&glyph->image) * sizeof(uint16_t)) == 0;
            assert_int_equal(alike, 1);
        }
        assets_free(&plain);
        assets_free(&full);
    }
    assert_packs(files, "builtin:5x7 --chars °", "60 90 90 60 00 00 00");
}

static void finds_the_characters_of_a_file(void **state)
{
    (void)state;
    static const struct {
        Source file;
        const char *encoding;
        const char *past_ascii;
    } cases[] = {
        {TEXT_FILE("a.c", "\"21\\u00B0C\", \"5\\xC2\\xB5s\", \"\\342\\202\\254\""), NULL, "°µ€"},
        {TEXT_FILE("a.c", "\"\\xC2\"\n  \"\\xB0\" \"C\\n\\0\\x1B\""), NULL, "°"},
        {TEXT_FILE("a.c", "L\"\\x0416\" \"\\xC2\\xB0\" U\"\\U0001F600\""), NULL, "Ж°😀"},
        {TEXT_FILE("a.c", "\"C:\\\\u00B0 \\users \\xyz\" é"), NULL, "é"},
        {TEXT_FILE("a.c", "\"\\xC6\""), "CP1251", "Ж"},
        {TEXT_FILE("a.json", "\"\\u6e29\\uD83D\\uDE00\\uD83D\""), NULL, "温😀"},
        {TEXT_FILE("a.po", "\"Content-Type: text/plain; charset=KOI8-R\\n\"\nmsgstr \"\xF6\\326\""),
         NULL, "Жж"},
        {TEXT_FILE("a.txt", "\x1F\4\x40\4"), "UTF-16LE", "Пр"},
        {TEXT_FILE("a.txt", "\x29\x6E"), "UTF-16LE", "温"},
        {TEXT_FILE("a.txt", "\033$B29\033(B\n"), "ISO-2022-JP", "温"},
        {TEXT_FILE("a.txt", "é\n"), "UTF-16LE", "é"},
        {TEXT_FILE("a.txt", "é"), "CP1251", "é"},
        {TEXT_FILE("a.txt", "abc\xE0"), "CP1255", "א"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        collect_messages();
        CodeList list = {0};
        assert_true(characters_add_from(&list, &cases[i].file, cases[i].encoding));
        Buffer found = {0};
        for (size_t k = 0; k < list.count; k++)
            if (list.ranges[k].first > '~')
                utf8_add(&found, list.ranges[k].first);
        assert_string_equal(buffer_text(&found), cases[i].past_ascii);
        assert_string_equal(collected_messages(), "");
        buffer_free(&found);
        free(list.ranges);
    }
}

static void warns_of_text_that_needs_shaping(void **state)
{
    (void)state;
    run(files, "builtin:5x7 --chars-from nfd.txt --list", "-");
    assert_message("nfd.txt: warning: U+0308 is an accent");
    run(files, "builtin:5x7 --chars aשלוםकि --list", "-");
    assert_message("U+05E9 is written from right to left");
    assert_message("U+0915 is of a script");
    run(files, "builtin:5x7 --chars a\u00ADb --list", "-");
    assert_message("note: U+00AD is a soft hyphen");
}

static int free_result(void **state)
{
    (void)state;
    run_result_free(&result);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_psf_2),
        cmocka_unit_test(reads_psf_1),
        cmocka_unit_test(maps_codes_of_two_bytes),
        cmocka_unit_test(reads_a_windows_font),
        cmocka_unit_test(reads_hex),
        cmocka_unit_test(names_other_formats),
        cmocka_unit_test(scales_a_font),
        cmocka_unit_test(stores_a_code_page),
        cmocka_unit_test(draws_more_than_ascii_when_asked),
        cmocka_unit_test(finds_the_characters_of_a_file),
        cmocka_unit_test(warns_of_text_that_needs_shaping),
    };
    return cmocka_run_group_tests(tests, NULL, free_result);
}
