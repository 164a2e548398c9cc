/* Labelled blocks: their extent, their code, and the fonts that they make. */
#include "core/memory.h"
#include "test/support/sheets.h"

#define GLYPH "Character / Symbol name"
/* A glyph of two pixels, as text art. */
#define DRAWN(name, row) GLYPH ": " name "\n" row "\n\n"
#define HOOK             "Image Name,,,Hook\n"

static void totals_and_code_are_not_pixels(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {HOOK ",,,,,,Byte 0,const u8 aau8Hook[2][1] = "
              "{\n,1,1,0,,,3,\"{0x03},\"\n,1,0,0,,,1,{0x01}\n,,,,,,0,};\n",
         "Hook [1 lsb] ##./#..",
         "note: using layout lsb",
         {0}},
        {HOOK ",1,1,0,,,6,\"{0x06},\"\n,1,0,0,,,4,\"{0x04},\"\n",
         "Hook [1 classic] ##./#..",
         NULL,
         {0}},
        {HOOK ",1,1,0,\"{0xC0},\"\n,1,0,0,\"{0x80},\"\n", "Hook [1 msb] ##./#..", NULL, {0}},
        {HOOK ",1,1,0,3,\"{3},\"\n,1,0,0,1,\"{1},\"\n", "Hook [1 lsb] ##./#..", NULL, {0}},
        /* Totals that touch the pixels: of 0 and 1, without one for the padding, and in a blank
           glyph. */
        {HOOK ",1,0,0,1,{0x01}\n,0,0,0,0,{0x00}\n,1,0,0,1,{0x01}\n",
         "Hook [1 lsb] #../.../#..",
         NULL,
         {0}},
        {HOOK ",1,1,0,0,0,0,0,0,3,\"{0x03, 0x00}\"\n,0,0,0,0,0,0,0,0,0,\"{0x00, 0x00}\"\n",
         "Hook [1 lsb] ##....../........",
         NULL,
         {0}},
        {GLYPH ",T U+0020\n,0,0,0,0,{0x00}\n" GLYPH ",TA\n,1,1,0,3,{0x03}\n",
         "T [1 lsb] 20:... 41:##.",
         NULL,
         {0}},
        {HOOK ",1,1,0,,,3\n,1,0,0,,,1\n", "Hook ##./#..", NULL, {0}},
        {HOOK ",1,0,0,,,1\n,0,0,0,,,0\n", "Hook #../...", NULL, {0}},
        {HOOK ",1,,,1\n,1,,,1\n", "Hook #..#/#..#", NULL, {0}},
        {HOOK ",1,,1,0\n,1,,0,0\n", "Hook #.#./#...", NULL, {0}},
        {HOOK ",1,1,0,,,#REF!,#REF!\n,1,0,0,,,#REF!,#REF!\n",
         "Hook ##./#..",
         "H3: warning: the sheet's code for 'Hook' is broken",
         {0}},
        {HOOK "\n,1,1,0,,,=B3+2*C3\n,1,0,0,,,=B4+2*C4\n",
         "Hook ##./#..",
         "cannot show the layout",
         {0}},
        {HOOK ",1,1,0,,<- top row\n,1,0,0\n\nDrawn in 2 minutes\n", "Hook ##./#..", NULL, {0}},
        {"," HOOK "1,1,0\n1,0,0\n", "Hook ##./#..", NULL, {0}},
        {"IMAGE  NAME:,Hook\n1,1\n", "Hook ##", NULL, {0}},
        {HOOK ",1,O,,,1,{0x01}\n,1,0,,,1,{0x01}\n", NULL, "C2: error: 'O'", {0}},
        {HOOK ",1,,,,1,{0x01}\n,1,O,,,1,{0x01}\n", NULL, "C3: error: 'O'", {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void code_shows_depth_and_margins(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {HOOK ",5,9,b,,\"{0x95, 0x0b},\"\n", "Hook [4 classic] 59b", NULL, {0}},
        {HOOK ",5,9,b,,\"{0x59, 0xb0},\"\n", "Hook [4 msb] 59b", NULL, {0}},
        {HOOK ",1,0,1,,\"{0x01, 0x01},\"\n", "Hook [4 classic] 1.1", NULL, {0}},
        {HOOK ",f,0,f,,\"{0x0f, 0x0f},\"\n", "Hook [4 classic] #.#", NULL, {0}},
        {HOOK ",3,0,1,,{0x13}\n", "Hook [2 classic] #.5", NULL, {0}},
        {HOOK ",5,9,b,,\"{0x95, 0x0b},\"\n", "Hook [4 classic] 59b", NULL, {.packing.bpp = 8}},
        /* The course pads a row of 8 with a byte. */
        {HOOK ",1,1,0,0,0,0,0,0,,\"{0xC0, 0x00},\"\n", "Hook [1 classic] ##......", NULL, {0}},
        {HOOK ",,,,,,{0x00}\n,,1,1,,,{0x06}\n,,1,,,,{0x02}\n,,,,,,{0x00}\n",
         "Hook [1 lsb] .../.##/.#./...",
         NULL,
         {0}},
        {HOOK ",,1,1,,,{0x06}\n,,1,,,,{0x04}\n", "Hook [1 classic] .##./.#..", NULL, {0}},
        {HOOK ",1,1,0,,{0x03}\n,2,0,0,,{0x01}\n",
         NULL,
         "B3: error: level 2 does not fit the 1 bpp",
         {0}},
        /* The layout is the whole file's. */
        {HOOK ",1,1,0,,{0x03}\nImage Name,Bare\n,1,0\n",
         "Hook [1 lsb] ##.; Bare [0 lsb] #.",
         NULL,
         {0}},
        {HOOK ",1,1,0,,{0x03}\n", "t [0 lsb] ##", NULL, {.cells = "B2:C2"}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void the_pixels_are_the_truth(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {HOOK ",1,1,0,,3,{0x03}\n,1,0,1,,1,{0x01}\n",
         "Hook [1 lsb] ##./#.#",
         "G3: warning: the sheet's code for 'Hook' disagrees",
         {0}},
        {HOOK ",1,1,0,,{0x03}\n,,,,,\n,1,0,0,,{0x01}\n",
         "Hook [1 lsb] ##./.../#..",
         "F3: warning: the sheet's code",
         {0}},
        {HOOK ",1,1,0,,{0x03}\n,1,0,0,,};\n,0,0,1\n", "Hook [1 lsb] ##./#../..#", "disagrees", {0}},
        {HOOK ",1,1,0,0,0,0,0,0,0,1,,{0x03}\n", "Hook ##.......#", "disagrees", {0}},
        {HOOK ",1,1,0,,{0x03}\n,,,,,};\n,,\n,1,1\n",
         "Hook [1 lsb] ##.",
         "the values in B5:C5 are left out",
         {0}},
        {HOOK ",1,0\n,,\nImgae Name,Next\n,0,1\n", "Hook #.", "the value in C5 is left out", {0}},
        {"1,0,1\n0,1,0\n" HOOK ",1,0\n",
         "Hook #.",
         "the values in A1:C2 are left out, as part of no picture; try: --cells A1:C2",
         {0}},
        {"Image Name,Empty\n" HOOK ",1,0\n", "Hook #.", "there are no pixels under 'Empty'", {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void blocks_may_stand_anywhere(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {"Image Name,A,,,Image Name,B\n,1,0,,,0,1\n,0,0,,,1,1\n", "A #./..; B .#/##", NULL, {0}},
        {"Image Name,A,,,Image Name,Tall\n,1,0,,,0,1\n,,,,,1,1\nImage Name,B,,,,1,0\n,0,1,,,0,0\n",
         "A #.; Tall .#/##/#./..; B .#",
         NULL,
         {0}},
        {"Image Name,Tall\n,1,0,,Image Name,B\n,0,0,,,1,1\n,0,1\n",
         "Tall #./../.#; B ##",
         NULL,
         {0}},
        {",,Image Name,A\n,,,1,0\n,,\nImage Name,Wide\n,1,0,0,0,1\n",
         "A #.; Wide #...#",
         NULL,
         {0}},
        {"Image Name,A\n,1,0,1\n,Image Name,B\n,,0,1\n", "A #.#; B .#", NULL, {0}},
        {"Image Name,A,,,Image Name,B\n,1,0,,,0,1\n", "B .#", NULL, {.cells = "E1:H9"}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void names_give_codes_and_fonts(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {DRAWN("TinyPeriod", "..") DRAWN("TinySlash", ".#") DRAWN("Tiny0", "#.")
             DRAWN("TinyOne", "##") DRAWN("Tiny", ".."),
         "Tiny 2e:.. 2f:.# 30:#. 31:##",
         NULL,
         {0}},
        {DRAWN("TinyAt", "..") DRAWN("TinyA", "#.") DRAWN("Tinya", ".#"),
         "Tiny 40:.. 41:#. 61:.#",
         NULL,
         {0}},
        {DRAWN("Tinyb", "#.") DRAWN("Tinya", ".#"), "Tiny 61:.# 62:#.", NULL, {0}},
        {DRAWN("f_5x7 U+0041", "#.") DRAWN("f_5x7 u+1f600", ".#"),
         "f_5x7 41:#. 1f600:.#",
         NULL,
         {0}},
        {DRAWN("Tiny °", "#.") DRAWN("Tiny_", ".#") DRAWN("Tiny{", "##"),
         "Tiny 5f:.# 7b:## b0:#.",
         NULL,
         {0}},
        {DRAWN("A", "#.") DRAWN("", "..") DRAWN("heart", ".#"), "t 41:#. 42:.#", NULL, {0}},
        {DRAWN("TinyA", "#.") DRAWN("Huge0", "###") DRAWN("TinyB", ".#"),
         "Tiny 41:#. 42:.#; Huge 30:###",
         NULL,
         {0}},
        {DRAWN("TinyA", "#.") DRAWN("TinyB", "#.") DRAWN("TinyC", "#.") DRAWN("TinyArrow1", ".#")
             DRAWN("TinyArrow2", "##"),
         "Tiny 41:#. 42:#. 43:#. 44:.# 45:##",
         NULL,
         {0}},
        {DRAWN("IconHeart", "#.") DRAWN("IconHouse", ".#"), "Icon 20:#. 21:.#", "taken as 32", {0}},
        {DRAWN("TinyA", "#.") DRAWN("TinyBee", ".#") DRAWN("TinyD", "##"),
         "Tiny 41:#. 42:.# 44:##",
         "do not match the codes",
         {0}},
        {DRAWN("TinyA", "#.") DRAWN("TinyExtra", ".#") DRAWN("TinyB", "##"),
         NULL,
         "'TinyExtra' is U+0042, but so is 'TinyB'",
         {0}},
        {DRAWN("TinyEarly", "#.") DRAWN("Tiny U+0000", ".#"), NULL, "no valid code", {0}},
        {DRAWN("TinyA", "#.") DRAWN("TinyA", ".#"),
         "Tiny 41:#.; Tiny_2 41:.#",
         "becomes 'Tiny_2'",
         {0}},
        {"Image Name: a b\n#.\nImage Name: AB\n.#\nImage Name: a-b\n##\nImage Name: a_b_2\n..\n",
         "a b #.; AB .#; a-b_3 ##; a_b_2 ..",
         "A5: warning: the name 'a-b' is used at A1",
         {0}},
        {"Image Name,caf\xE9\n1,0\n", "café #.", "--encoding", {0}},
        {"Image Name,\xC6\n1,0\n", "Ж #.", NULL, {.encoding = "cp1251"}},
        /* Across, and then down. */
        {GLYPH ",TA,," GLYPH ",TBee\n1,0,,0,1\n" GLYPH ",TC,," GLYPH ",TD\n1,1,,0,0\n",
         "T 41:#. 42:.# 43:## 44:..",
         NULL,
         {0}},
        {GLYPH ",TA,," GLYPH ",TCee\n1,0,,0,1\n" GLYPH ",TB,," GLYPH ",TD\n1,1,,0,0\n",
         "T 41:#. 42:## 43:.# 44:..",
         NULL,
         {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void glyphs_share_one_cell(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {GLYPH ",T-\n,,\n,1,1,1\n,,\n" GLYPH ",T.\n,,\n,,\n,,1\n" GLYPH ",T'\n,,1\n" GLYPH
               ",T U+0020\n",
         "T 20:.../.../... 27:.#./.../... 2d:.../###/... 2e:.../.../.#.",
         NULL,
         {0}},
        {GLYPH ",TA\n,1,0\n" GLYPH ",TB\n,,\n,,,0,1\n", "T 41:#. 42:.#", NULL, {0}},
        {GLYPH ",TA\n,1,,,{0x02}\n" GLYPH ",TB\n,,\n,,1,,{0x01}\n",
         "T [1 classic] 41:#. 42:.#",
         NULL,
         {0}},
        {DRAWN("TA", "#.") DRAWN("TB", "#.") DRAWN("TC", "#.#"),
         "T 41:#.. 42:#.. 43:#.#",
         "'TC' differs in size",
         {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(totals_and_code_are_not_pixels),
        cmocka_unit_test(code_shows_depth_and_margins),
        cmocka_unit_test(the_pixels_are_the_truth),
        cmocka_unit_test(blocks_may_stand_anywhere),
        cmocka_unit_test(names_give_codes_and_fonts),
        cmocka_unit_test(glyphs_share_one_cell),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
