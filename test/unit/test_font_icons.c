/* --icons, the defines of icons, and merging. At 10 pixels, a pixel is 100 units. */
#include "core/memory.h"
#include "fonts/stylesheet.h"
#include "test/support/check.h"
#include "test/support/font_run.h"

#define HEADER "--size 10 --hinting none -n f -o - "
#define SHOWN  "--size 10 --hinting none --line-height tight --show "

/* Blank letters spell "go", which is U+E001. */
static const TestGlyph icon_glyphs[] = {
    {'g', NULL, 400, {{0}}},
    {'o', NULL, 400, {{0}}},
    {0xE001, NULL, 400, {{0, 0, 100, 100}}},
    {0xE002, "arrow-left", 400, {{0, 0, 200, 100}}},
    {0xE003, "i440", 400, {{0, 0, 300, 100}}},
};

/* clang-format off */
static const int gsub[] = {
    /*  0 */ 1, 0, 0, 0, 10,
    /* 10 */ 1, 4, 4, 0, 1, 8,
    /* 22 */ 1, 8, 1, 14, 1, 1, 1,
    /* 36 */ 1, 4, 3, 2, 2,
};
/* clang-format on */

static const TestFont icons = {
    "Icons", icon_glyphs, COUNT_OF(icon_glyphs), {TEST_TABLE("GSUB", gsub)}};

static const TestGlyph text_glyphs[] = {
    {',', "comma", 400, {{0, 0, 100, 100}}},
    {'a', "a", 400, {{0, 0, 400, 200}}},
    {0xE001, "leftover", 400, {{300, 0, 400, 100}}},
};

static const TestFont text = {"Text", text_glyphs, COUNT_OF(text_glyphs), {{0}}};

static void icons_are_found_by_ligature_and_by_name(void **state)
{
    (void)state;
    use_fonts(&icons, 1);
    assert_shown(font_run("f.ttf " SHOWN "--icons go --icons Arrow_Left"), "#... ##..");
    assert_string_equal(collected_messages(), "");
    assert_shown(font_run("f.ttf " SHOWN "--icons go, --range U+E002"), "#... ##..");
    const char *header = font_run("f.ttf " HEADER "--icons go");
    assert_holds(header, "#define LCD_F_ICON_GO \"\\xEE\\x80\\x81\"");
    assert_lacks(header, "LCD_F_ICON_E001");
    assert_holds(font_run("f.ttf --list"), "  icon   U+E001 go\n  icon   U+E002 arrow-left\n");
    assert_font_refused("f.ttf " HEADER "--icons go,arow-left",
                        "no icon 'arow-left'; the nearest are arrow-left;");
    assert_font_refused("f.ttf " HEADER "--icons umbrella", "no icon 'umbrella'; for icons that");
}

static void blank_letters_do_not_make_a_text_font(void **state)
{
    (void)state;
    use_fonts(&icons, 1);
    assert_shown(font_run("f.ttf " SHOWN), "#... ##.. ###.");
    assert_string_equal(collected_messages(), "");
}

static void assert_all_names(const char *header)
{
    assert_holds(header, "LCD_F_ICON_E001 \"\\xEE\\x80\\x81\"");
    assert_holds(header, "LCD_F_ICON_GO \"\\xEE\\x80\\x81\"");
    assert_holds(header, "LCD_F_ICON_I440 \"\\xEE\\x80\\x83\"");
    assert_holds(header, "LCD_F_ICON_E003 \"\\xEE\\x80\\x83\"");
}

static void released_defines_stay_and_all_names_read_back(void **state)
{
    (void)state;
    use_fonts(&icons, 1);
    const char *header = font_run("f.ttf " HEADER "--range U+E001-U+E003");
    assert_all_names(header);
    add_text_file("f.h", header);
    assert_all_names(font_run("f.h -o -"));
    assert_shown(font_run("f.h --show --line-height tight --icons go"), "#...");
}

static void a_name_that_was_asked_for_wins_its_define(void **state)
{
    (void)state;
    use_fonts(&icons, 1);
    add_text_file("f.css", ".x-arrow-left:before { content: '\\e003' }");
    const char *header =
        font_run("f.ttf " HEADER "--icon-css f.css --icons arrow-left --range U+E002");
    assert_holds(header, "LCD_F_ICON_ARROW_LEFT \"\\xEE\\x80\\x83\"");
    assert_holds(header, "LCD_F_ICON_ARROW_LEFT_E002 \"\\xEE\\x80\\x82\"");
}

static uint32_t code_named(const IconIndex *index, const char *name)
{
    const IconEntry *entry = icon_index_find(index, name);
    return entry != NULL ? entry->code : 0;
}

static void stylesheets_are_read_as_icon_sets_write_them(void **state)
{
    (void)state;
    IconIndex names = {0};
    stylesheet_read(
        "/* .fa-no { content: '\\f000' } */ @media print { .fa { color: red } }\n"
        ".fa-gear:before,\n.fa-cog::before {\n  content: \"\\f013\";\n}\n"
        ".fa-0{--fa:\"\\30 \"}.fa-a{--fa:\"A\"}.fa-brace{--fa:\"\\}\";--fa--fa:\"\\}\\}\"}"
        ".mdi-ab-testing::before { color: red; content: \"\\F01C9\" }"
        ":is(.bi-up, .bi-top)::before { content: '\\f148' }"
        ".fa-two { content: \"ab\" } .fa-open { content: \"\\",
        &names);
    assert_int_equal(code_named(&names, "gear"), 0xF013);
    assert_int_equal(code_named(&names, "cog"), 0xF013);
    assert_int_equal(code_named(&names, "0"), '0');
    assert_int_equal(code_named(&names, "a"), 'A');
    assert_int_equal(code_named(&names, "brace"), '}');
    assert_int_equal(code_named(&names, "ab_testing"), 0xF01C9);
    assert_int_equal(code_named(&names, "top"), 0xF148);
    assert_int_equal(code_named(&names, "fa-gear"), 0xF013);
    assert_int_equal(names.count, 2 * 8); /* each with and without its prefix */
    icon_index_free(&names);
}

static void a_whole_class_names_its_icon(void **state)
{
    (void)state;
    use_fonts(&icons, 1);
    add_text_file("f.css", ".arrow-up:before { content: '\\e001' } .x-no { content: '\\e009' }"
                           ".chevron-up:before { content: '\\e003' }");
    assert_shown(font_run("f.ttf " SHOWN "--icon-css f.css --icons chevron-up"), "###.");
    assert_holds(font_run("f.ttf " HEADER "--icon-css f.css --icons arrow-up"),
                 "LCD_F_ICON_ARROW_UP \"\\xEE\\x80\\x81\"");
    assert_lacks(font_run("f.ttf " HEADER "--icon-css f.css --range U+E001"), "ARROW_UP");
    assert_font_refused("f.ttf " SHOWN "--icon-css f.css --icons x-no", "puts at U+E009");
}

static void font_awesome_finds_its_stylesheet(void **state)
{
    (void)state;
    use_fonts(&icons, 1);
    add_font_file("webfonts/fa-solid.ttf", &icons);
    assert_font_refused("webfonts/fa-solid.ttf " SHOWN "--icons house", "--icon-css");
    add_text_file("webfonts/../css/all.css",
                  ".fa-house{--fa:\"\\e003\"}.fa-github{--fa:\"\\f09b\"}");
    assert_shown(font_run("webfonts/fa-solid.ttf " SHOWN "--icons house"), "###.");
    assert_font_refused("webfonts/fa-solid.ttf " SHOWN "--icons github",
                        "its stylesheet puts at U+F09B");
    add_text_file("empty.css", "p { color: red }");
    assert_font_refused("f.ttf " SHOWN "--icon-css empty.css", "names no icons");
}

static void a_merged_text_font_keeps_its_letters(void **state)
{
    (void)state;
    use_fonts(&text, 1);
    add_font_file("i.ttf", &icons);
    assert_shown(font_run("f.ttf i.ttf --merge m " SHOWN "--icons go"),
                 ".... #### ..../#... #### #...");
    assert_string_equal(collected_messages(), "");
    assert_shown(font_run("f.ttf i.ttf --merge m " SHOWN "--icons go --range U+E001"), "#...");
    assert_font_refused("f.ttf i.ttf --merge m " SHOWN "--icons leftover,go",
                        "the icon 'go' is at U+E001, which 'm' takes from an earlier source");
    /* A code page asks for the letters of the text font only, even if that comes second. */
    assert_shown(font_run("i.ttf f.ttf --merge m " SHOWN "--icons go --codepage CP1252"),
                 ".... #### ..../#... #### #...");
    assert_lacks(collected_messages(), "blank");
}

static void raise_moves_a_source(void **state)
{
    (void)state;
    use_fonts(&text, 1);
    add_font_file("i.ttf", &icons);
    assert_shown(font_run("f.ttf i.ttf --merge m " SHOWN "--chars a --icons go --raise 1"),
                 "#### #.../#### ....");
    add_text_file("dot.pbm", "P1 4 1 0 1 1 0");
    add_text_file("m.ini", "merge = m\n[dot]\nfile = dot.pbm\nchars = b\nraise = -1\n"
                           "[text]\nfile = f.ttf\nsize = 10\nhinting = none\nchars = a\n");
    assert_shown(font_run("m.ini --show --line-height tight"),
                 "####. ...../####. ...../..... .##..");
    font_run("f.ttf " SHOWN "--raise 1");
    assert_message("--raise has no effect here");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(icons_are_found_by_ligature_and_by_name),
        cmocka_unit_test(blank_letters_do_not_make_a_text_font),
        cmocka_unit_test(released_defines_stay_and_all_names_read_back),
        cmocka_unit_test(a_name_that_was_asked_for_wins_its_define),
        cmocka_unit_test(stylesheets_are_read_as_icon_sets_write_them),
        cmocka_unit_test(a_whole_class_names_its_icon),
        cmocka_unit_test(font_awesome_finds_its_stylesheet),
        cmocka_unit_test(a_merged_text_font_keeps_its_letters),
        cmocka_unit_test(raise_moves_a_source),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
