/* Unlabelled pictures in CSV, TSV and text art. */
#include <string.h>

#include "core/cell_name.h"
#include "core/memory.h"
#include "test/support/sheets.h"

#define FLAG "t ##./#../..#"

static void every_way_of_saving_gives_the_same(void **state)
{
    (void)state;
    static const char *const inputs[] = {
        "1,1,0\n1,0,0\n0,0,1\n",
        "1,1,0\r\n1,0,0\r\n0,0,1",
        "1,1,0\r1,0,0\r0,0,1\r",
        "1,1,0\r\r\n1,0,0\r\r\n0,0,1\r\r\n",
        "1,1,0\n\n1,0,0\n\n0,0,1\n\n",
        "1,1,0\r\n\r\n1,0,0\r\n\r\n0,0,1\r\n",
        "\357\273\2771;1;0\n1;0;0\n0;0;1\n",
        "1\t1\t0\n1\t0\t0\n0\t0\t1\n",
        "sep=|\n1|1|0\n1|0|0\n0|0|1\n",
        "\"sep=:\"\n1:1:0\n1:0:0\n0:0:1\n",
        "\"1\",\"1\",\"0\"\n \"1\" , 0 ,0\xC2\xA0\n=\"0\",'0,+1\n",
        "1,00;1,00;0,00\n1,00;0,00;0,00\n0,00;0,00;1,00\n",
        "\"1,00\",1.0,0.0\n1.00E+00,0,0\n0,0,0x1\n",
        "TRUE,true,FALSE\n1,0,0\n0,0,1\n",
        "1,1\n1\n,,1\n",
        "Flag \xE9t\xE9,,,\n,,,\n,1,1,0,,\n,1,0,0,,\n,0,0,1,,\n,,,\n\n",
        "\"A title,\non two lines\"\n1,1,0\n1,0,0\n0,0,1\nthe end\n",
        "width,3\nheight,3\n\n1,1,0\n1,0,0\n0,0,1\n",
        "1,1,0,,top\n1,0,0\n0,0,1,,bottom row\n",
        "1,1,0,\"0b110,\"\n1,0,0,\"0b100,\"\n0,0,1,0b001\n",
        "```\n1,1,0\n1,0,0\n0,0,1\n```\n",
        "B,B,\nb ,,\n,,B\n",
        "x,X,0\nx,0,0\n0,0,x\n",
        "o,o,.\no,.,.\n.,.,o\n",
        "on,on,\non,,\n,,on\n",
        "f,F,0\n15,0,0\n0,0,0xF\n",
        "##.\n#..\n..#\n",
        "XX_\nX__\n__X\n",
        "* * -\n* - -\n- - *\n",
        "##\n#\n  #\n",
        "  ##.  \n   #..\n\t..#\n",
        "A flag, small\n=============\n\n##.\n#..\n..#\n",
        "Flag\n----\n##.\n#..\n..#\n",
        "Flag\n\n\n\n1,1,0\n\n1,0,0\n\n0,0,1\n\n",
        "# a flag\n##.\n#..\n..#\n",
        "██·\n█··\n··█\n",
        "XXO\nXOO\nOOX\n",
        "☑,☑,☐\n☑,☐,☐\n☐,☐,☑\n",
        "VRAI;VRAI;FAUX\nVRAI;FAUX;FAUX\nFAUX;FAUX;VRAI\n",
        "1.0e+00 1.0e+00 0.0e+00\n1.0e+00 0.0e+00 0.0e+00\n0.0e+00 0.0e+00 1.0e+00\n",
        "1.0E0,0.9999999999999999,0\n1,0,0\n0,0,1\n",
        "110\n100\n001\n",
        "1 1 0\n1 0 0\n0 0 1\n",
        "15 15  0\n15  0  0\n 0  0 15\n",
    };
    for (size_t i = 0; i < COUNT_OF(inputs); i++)
        assert_texts_read(&(SheetCase){.input = inputs[i], .assets = FLAG}, 1);
}

static void utf16_is_read_with_or_without_a_mark(void **state)
{
    (void)state;
    static const char bytes[] = "\xFF\xFE"
                                "1\0\t\0"
                                "0\0\r\0\n\0"
                                "0\0\t\0"
                                "1\0\r\0\n\0";
    for (size_t skip = 0; skip <= 2; skip += 2)
        assert_source_reads(
            &(Source){"t.txt", (const uint8_t *)bytes + skip, sizeof bytes - 1 - skip},
            &(SheetCase){.input = "UTF-16", .assets = "t #./.#"});
}

static void one_column_needs_the_name_of_a_csv(void **state)
{
    (void)state;
    const Source csv = source_of_text("t.csv", "12\n10\n");
    assert_source_reads(&csv, &(SheetCase){.input = "CSV", .assets = "t c/a"});
    assert_texts_read(&(SheetCase){.input = "12\n10\n", .assets = "t 12/1."}, 1);
}

static void levels_follow_the_depth(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {"0,5,A\nf,12,0x3\n", "t .5a/#c3", NULL, {0}},
        {"05af\n93c0\n", "t .5a#/93c.", NULL, {0}},
        {"0,1,2,3,4,5,6,7\n0,1,2,3,4,5,6,7\n0,1,2,3,4,5,6,7\n",
         "t .1234567/.1234567/.1234567",
         NULL,
         {0}},
        {"b,0\n0,b\n", "t b./.b", NULL, {0}},
        {"8,8\n8,8\n", "t 88/88", NULL, {0}},
        {"8,\n,8\n", "t #./.#", "note: 8 is the only value", {0}},
        {"1,0\n0,1\n", "t #./.#", NULL, {.packing.bpp = 4}},
        {"B,\n,B\n", "t #./.#", NULL, {.packing.bpp = 8}},
        {"f,0\n0,f\n", "t #./.#", NULL, {.packing.bpp = 1}},
        {"0,1,2,3\n", "t .5a#", NULL, {.packing.bpp = 2}},
        {"0,1\n9,3\n", NULL, "A2: error: level 9 does not fit 2 bpp", {.packing.bpp = 2}},
        {"0,1\n9,3\n", "t .1/93", NULL, {.packing.bpp = 1, .dither = DITHER_BAYER}},
        {"0,1\n9,3\n", "t .1/93", NULL, {.packing.bpp = 1, .threshold = 128}},
        {"0,17,0x88,255\n", "t .18#", NULL, {.packing.bpp = 8}},
        {"0,1,8,f\n", "t .18#", NULL, {.packing.bpp = 8}},
        {"0,1,8,15\n", "t ...1", "is faint", {.packing.bpp = 8}},
        {"0,17\n200,1\n", NULL, "B1: error: '17' is not a gray level (0-f); try: --bpp 8", {0}},
        {"20,17\n200,99\n", NULL, "--bpp 8", {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

/* Wherever it stands, corners included. */
static void a_typo_is_an_error_that_names_its_cell(void **state)
{
    (void)state;
    static const struct {
        const char *cells;
        const char *separator;
        const char *typo;
    } kinds[] = {
        {"101101101011", ",", "O"}, {"101101101011", ",", "l"},   {"101101101011", ",", "11"},
        {"101101101011", ",", "x"}, {"101101101011", ";", "0.5"}, {"101101101011", ",", "-1"},
        {"101101101011", "", "O"},  {"101101101011", " ", "O"},   {"#.##.##.#.##", "", "o"},
        {"#.##.##.#.##", " ", "$"}, {"X XX XX X XX", ",", "Z"},   {"B BB BB B BB", ",", "C"},
        {"059bf3a7c1e2", ",", "g"}, {"059bf3a7c1e2", ",", "16"}};
    enum {
        WIDTH = 4,
        CELLS = 12
    };
    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++) {
        for (int32_t wrong = 0; wrong < CELLS; wrong++) {
            Buffer text = {0};
            for (int32_t i = 0; i < CELLS; i++)
                buffer_printf(&text, "%.*s%s", i == wrong ? 9 : 1,
                              i == wrong ? kinds[kind].typo : &kinds[kind].cells[i],
                              i % WIDTH == WIDTH - 1 ? "\n" : kinds[kind].separator);
            Buffer message = {0};
            buffer_printf(&message, ":%s: error: '%s'",
                          cell_name(wrong % WIDTH, wrong / WIDTH).text, kinds[kind].typo);
            assert_texts_read(
                &(SheetCase){.input = buffer_text(&text), .message = buffer_text(&message)}, 1);
            buffer_free(&text);
            buffer_free(&message);
        }
    }
}

static void a_typo_never_shortens_a_picture(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {"1,0,1,O\n", NULL, "D1: error: 'O'", {0}},
        {"1,0,16\n", NULL, "C1: error: '16'", {0}},
        {"1,0,1\n0,1,0\nO,O,O\n", NULL, "A3: error: 'O'", {0}},
        {"0,0\n0,O\n", NULL, "B2: error: 'O'", {0}},
        {"oops,1\n1,0\n", NULL, "A1: error: 'oops'", {0}},
        {"1,0\n#REF!,1\n", NULL, "A2: error: '#REF!'", {0}},
        {"1,0\n=A1,1\n", NULL, "A2: error: this formula was saved without its result", {0}},
        {"#.#\n.#.\n\n%%%%%\n", "t #.#/.#.", "the value in A4 is left out", {0}},
        {"x,,o\n,o,\nx,,x\n", NULL, "error: 'o'", {0}},
        {"x,x,,z\nx,,,\n", "t ##/#.", "D1: warning: the value in D1 is left out", {0}},
        {"#..#\n#.#\n#..#\n", "t #..#/#.#./#..#", "2: warning: this row has 3 pixels", {0}},
        {"1,0\n0,\"1\n", NULL, "B2: error: a quote opens here", {0}},
        {"Some words\nand no more\n", NULL, "no picture was found", {0}},
        {",,\n,,\n", NULL, "no picture was found", {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void a_doubtful_reading_is_named(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {",1,2,3\n1,1,1,0\n2,1,0,0\n3,0,0,1\n", FLAG, NULL, {0}},
        {"0,1,2\n1,1,0\n1,0,0\n0,0,1\n", FLAG, "A1:C1: note: these cells count", {0}},
        {"A,B,C\nx,x,\nx,,\n,,x\n", FLAG, NULL, {0}},
        {"x,x,\nx,,\n,,x\n4,2,1\n", FLAG, NULL, {0}},
        {"0,1,2\n1,1,0\n1,0,0\n", "t .5a/55./5..", NULL, {.packing.bpp = 2}},
        {"1,1,0,,6\n1,0,0,,4\n0,0,1,,1\n", FLAG, NULL, {0}},
        {"1,0\n,\n0,1\n", "t #./../.#", "A2:B2: warning: this empty row", {0}},
        {"1,0,,0,1\n0,1,,1,1\n",
         "t #...#/.#.##",
         "2 drawings (A1:B2, D1:E2); try: --cells A1:E2 --grid 2x2 --pitch 3x2; or try: --cells "
         "A1:B2",
         {0}},
        {"1,0,,0,1,,1,1\n0,1,,1,1,,0,0\n", NULL, "--grid 2x2 --pitch 3x2", {0}},
        {"x,,,x\n\nx,,,x\n\n\nx,x,x,x\n", "t #..#/..../#..#/..../..../####", NULL, {0}},
        {"1,0\n0,1,,,,1\n", "t #...../.#...#", "F2: warning: the picture takes in F2", {0}},
        {"###\n\n###\n", "t ###/.../###", NULL, {0}},
        {"# # #\n#   #\n", "t ###/#.#", "note: every other column is empty", {0}},
        {",x,0b010\n,x,0b010\n,,0b000\n",
         "t #/#",
         "note: read as one picture without margins",
         {0}},
        {"1,1,1,1\n1,5,0,1\n1,6,7,1\n",
         "t 1111/15.1/1671",
         "B2: warning: this cell makes a grid",
         {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void what_stands_beside_text_art_is_left_out(void **state)
{
    (void)state;
    static const char *const inputs[] = {
        "0 ##.\n1 #..\n2 ..#\n",
        " 9: oo.\n10: o..\n11: ..o\n",
        "1 ##\n2 #\n3   #\n",
        "1  # # .\n2  # . .\n3  . . #\n",
        "  012\n0 ##.\n1 #..\n2 ..#\n",
        "001\n890\n##.\n#..\n..#\n",
        "##. 6\n#.. 4\n..# 1\n",
        "0 ##. 6 0x06\n1 #.. 4 0x04\n2 ..# 1 0x01\n",
        "##.\n#..\n..#  // the foot, 1 # wide\n",
        "##.  <- top\n#..\n..#\n",
        "##.\n#../* pole */\n..#\n",
        "##.\n#..\n..# foot\n",
        "##. a row of 2 at the top\n#..\n..#\n",
        "##.\n#..\n..# # the very foot\n",
        "1. ##.\n2. #..\n3. ..#\n",
        "##.  top\n#..  pole\n..#  foot\n",
        "##\n#\n  #   foot\n",
        "110 ; top\n100\n001\n",
        "110\n100\n001 last row\n",
        "|##.|\n|#..|\n|..#|\n",
        "+---+\n|## |\n|#  |\n|  #|\n+---+\n",
        "\"##.\",\n\"#..\",\n\"..#\"\n",
        "A\n##.\n#..\n..#\n",
        "7\n\n##\n#\n  #\n",
        "Flag\n---\n##.\n#..\n..#\n",
    };
    for (size_t i = 0; i < COUNT_OF(inputs); i++)
        assert_texts_read(&(SheetCase){.input = inputs[i], .assets = FLAG}, 1);
    static const SheetCase cases[] = {
        {"1 0110\n2 1000\n", "t .##./#...", NULL, {0}},
        {"0110 6\n1000 8\n", "t .##./#...", NULL, {0}},
        {"0110 0100\n1000 1000\n", "t .##..#../#...#...", NULL, {0}},
        {"B0110\nB1000\n", "t .##./#...", NULL, {0}},
        {"0b0110\n0b1000\n", "t .##./#...", NULL, {0}},
        {"B0110\n5a3c0\n", "t b.11./5a3c.", NULL, {0}},
        {"//.\n.//\n", "t ##./.##", NULL, {0}},
        {"|1|0|\n|0|1|\n", "t #./.#", NULL, {0}},
        {"##.\n#..\n..# 4\n", FLAG, "3: warning: this row has 4 pixels", {0}},
        {"# . #\n# . 1\n", NULL, "C2: error: '1'", {0}},
        {"##\n#\n  # the foot\n", "t ##/#.", "3: warning: this line is taken as words", {0}},
        {"### Title\n#.#\n", "t ###/#.#", "1: note: this line is taken as a row", {0}},
        {"### the top row\n #\n #\n", "t #/#", "1: warning: this line is taken as words", {0}},
        {"1  #\n2\n3 ###\n", "t .#./.../###", NULL, {0}},
        {"#.\n.\n", "t #./..", "has 1 pixel and", {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void margins_of_spaces_are_named(void **state)
{
    (void)state;
    static const char padded[] = "    \n ## \n #  \n    \n    \n";
    static const SheetCase cases[] = {
        {padded,
         "t ##/#.",
         "note: read as 2x2, though spaces mark out 4x5 cells; try: --cells A1:D5",
         {0}},
        {padded, "t ..../.##./.#../..../....", NULL, {.cells = "A1:D5"}},
        {"| # |\n|   |\n", "t #", "try: --cells A1:C2", {0}},
        {"  ##\n   #\n", "t ##/.#", NULL, {0}},
        {"## \n  #\n", "t ##./..#", NULL, {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void typed_totals_are_not_grays(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {"1,1,0,6\n1,0,0,4\n0,0,1,1\n", FLAG, NULL, {0}},
        {"1,1,0,3\n1,0,0,1\n0,0,1,4\n", FLAG, NULL, {0}},
        {"x,x,,6,0x06\nx,,,4,0x04\n,,x,1,0x01\n", FLAG, NULL, {0}},
        {"4,2,1\n1,1,0,6\n1,0,0,4\n0,0,1,1\n", FLAG, "note: these cells count", {0}},
        {"1,0,0,7\n0,1,0,7\n0,0,0,9\n", "t 1..7/.1.7/...9", NULL, {0}},
        /* Rulers and totals count the blank columns and rows too. */
        {",8,4,2,1,dec,hex\nrow0,,1,1,,6,0x06\nrow1,,1,,,4,0x04\nrow2,,,,,0,0x00\n",
         "t .##./.#../....",
         NULL,
         {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void cells_and_grids_are_exact(void **state)
{
    (void)state;
    static const char run[] = ",1,0,\"0x01, 0x02\",1,1\n,0,1,,0,0\n,17,a note\n,0,0\n,1,1\n";
    static const SheetCase cases[] = {
        {"x\n", "t #../...", NULL, {.cells = "A1:C2"}},
        {run, "t #./.#", NULL, {.cells = "$c$2:b1"}},
        {run, "t #", NULL, {.cells = "B1", .sheet = "any"}},
        {run, NULL, "D1: error: '0x01, 0x02'", {.cells = "B1:D2"}},
        {run, NULL, "not a range", {.cells = "B0:C"}},
        {run, NULL, "the height is 1048576, past the limit", {.cells = "G1:XFD1048576"}},
        {run, "t #./.# ##/.. ../##", NULL, {.grid = {2, 2}, .pitch = {3, 3}}},
        {run,
         "t #./.# ##/.. ../## ../..",
         NULL,
         {.grid = {2, 2}, .pitch = {3, 3}, .cells = "B1:F5"}},
        {run, NULL, "--pitch is smaller", {.grid = {2, 2}, .pitch = {1, 3}}},
        {"1,0,1\n0,1,0\n", NULL, "not a whole number of 2x2 frames", {.grid = {2, 2}}},
        {"1,0,1,1,1\n",
         "t #. ##",
         "C1: warning: the value in C1 is left out",
         {.grid = {2, 1}, .pitch = {3, 1}}},

        {",,x,,x,x\n", "t .# ##", NULL, {.grid = {2, 1}, .pitch = {3, 1}}},
        {",x,x,,,,x\n", "t ## .. .#", NULL, {.grid = {2, 1}}},
        {",x,,,x\n", "t .#. .#.", "note: the frames are taken to lie here", {.grid = {3, 1}}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void cell_names_are_those_of_spreadsheets(void **state)
{
    (void)state;
    assert_string_equal(range_name((Box){25, 0, 2, 10}).text, "Z1:AA10");
    assert_string_equal(cell_name(16383, 1048575).text, "XFD1048576");
    Box box;
    assert_true(range_name_parse("ZZ3:AAA4", &box));
    assert_memory_equal(&box, (&(Box){701, 2, 2, 2}), sizeof box);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_saving_gives_the_same),
        cmocka_unit_test(utf16_is_read_with_or_without_a_mark),
        cmocka_unit_test(one_column_needs_the_name_of_a_csv),
        cmocka_unit_test(levels_follow_the_depth),
        cmocka_unit_test(a_typo_is_an_error_that_names_its_cell),
        cmocka_unit_test(a_typo_never_shortens_a_picture),
        cmocka_unit_test(a_doubtful_reading_is_named),
        cmocka_unit_test(what_stands_beside_text_art_is_left_out),
        cmocka_unit_test(margins_of_spaces_are_named),
        cmocka_unit_test(typed_totals_are_not_grays),
        cmocka_unit_test(cells_and_grids_are_exact),
        cmocka_unit_test(cell_names_are_those_of_spreadsheets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
