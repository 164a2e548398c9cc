/* What is said: hints that work as they stand, ink that is never lost silently, and no more. */
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "test/support/run.h"
#include "test/support/sheets.h"

static void hints_give_the_right_bytes(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        const char *options;
        const char *message;
        uint8_t bytes[8];
        size_t size;
    } cases[] = {
        {"1,0,1\n0,1,0\n", "--grid 2x2", "not a whole number", {0x80, 0x40, 0x80, 0x00}, 4},
        {"0,1,1,1,1,1,1,2\n", "", "stands out", {0x01, 0x11, 0x11, 0x12}, 4},
        {"0,1,1,1,1,1,1,2,3,4\n", "", "is faint", {0x01, 0x11, 0x11, 0x12, 0x34}, 5},
        {"Image "
         "Name,a\n,1,1,0,0,,\"{0xC0},\"\n,1,0,0,0,,\"{0x80},\"\n,1,0,1,0,,\"{0xA0},\"\n,1,2,0,0,,"
         "\"{0x80},\"\n",
         "",
         "does not fit the 1 bpp",
         {0x11, 0x00, 0x10, 0x00, 0x10, 0x10, 0x12, 0x00},
         8},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Source files[] = {source_of_text("t.csv", cases[i].text), {0}};
        char *first = string_printf("t.csv --layout msb -o t.bin %s", cases[i].options);
        RunResult result = run_in_memory(files, first);
        run_result_free(&result);
        assert_non_null(strstr(collected_messages(), cases[i].message));
        char *options = suggested_options();
        char *command = string_printf("%s %s", first, options);
        result = run_in_memory(files, command);
        const Buffer *output = run_output(&result, "t.bin");
        assert_int_equal(output->size, cases[i].size);
        assert_memory_equal(output->bytes, cases[i].bytes, cases[i].size);
        assert_null(strstr(collected_messages(), cases[i].message));
        run_result_free(&result);
        free(command);
        free(options);
        free(first);
    }
}

static void margins_that_look_like_pixels_are_reported(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {"#..#\n#..# ## eyes\n#..#\n", "t #..#/#..#/#..#", "2: warning: '##' looks like", {0}},
        {"##..##  ##ab\n#....#\n", "t ##..##/#....#", "1: warning: '##ab' looks like", {0}},
        {"0110 0110 left\n1001\n", "t .##./#..#", "1: warning: '0110' looks like", {0}},
        {"0000 2222\n1111 4884\n", "t ..../####", "1: warning: the digits after each", {0}},
        {"2222 0000\n4884 1111\n", "t ..../####", "1: warning: the digits before each", {0}},
        {".##.\n#..#\n8888\n", "t .##./#..#", "3: warning: this line is left out", {0}},
        {"8888\n.##.\n#..#\n", "t .##./#..#", "1: warning: this line is left out", {0}},
        {".##.\n#..#\n5831\n", "t .##./#..#", "3: warning: this line is left out", {0}},
        {"#..# 5\n.##. 77\n#..# 3\n",
         "t #..#/.##./#..#",
         "1: warning: the numbers after each",
         {0}},
        {"#..# 9\n.##. 7\n#..# 9\n", "t #..#/.##./#..#", "1: warning: the numbers after each", {0}},
        {"7 0110\n3 1001\n9 0110\n",
         "t .##./#..#/.##.",
         "1: warning: the numbers before each",
         {0}},
        {"0110 f8\n1001 3a\n", "t .##./#..#", "1: warning: the numbers after each", {0}},
        {"0110 6 2\n1001 9 7\n", "t .##./#..#", "1: warning: the numbers after each", {0}},
        /* A word in its corner makes the row of a ramp look like a ruler. */
        {"NaN,1,2,3,4\n0,1,2,3,4\n0,1,2,3,4\n", "t .1234/.1234", "B1:E1 are left out", {0}},
        {"NaN,0,0\n1,1,1\n2,2,2\n3,3,3\n4,4,4\n", "t ../11/22/33/44", "A2:A5 are left out", {0}},
        {"1  #\n7\n3 ###\n", "t .#./.../###", "1: warning: the numbers before each", {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void plain_margins_stay_quiet(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {"#..#\n#..# # eyes\n#..#\n", "t #..#/#..#/#..#", NULL, {0}},
        {"#..#\n#..# -- eyes\n#..#\n", "t #..#/#..#/#..#", NULL, {0}},
        {"#..#\n#..# // ## eyes\n#..#\n", "t #..#/#..#/#..#", NULL, {0}},
        {"0110 0x06\n1001 0x09\n", "t .##./#..#", NULL, {0}},
        {"0110 6\n1001 9\n", "t .##./#..#", NULL, {0}},
        {".##.\n#..#\n0123\n", "t .##./#..#", NULL, {0}},
        {"8421\n.##.\n#..#\n", "t .##./#..#", NULL, {0}},
        {".##.\n#..#\n1122\n8901\n", "t .##./#..#", NULL, {0}},
        {"8 #..\n9 .#.\n0 ##.\n", "t #../.#./##.", NULL, {0}},
        {"0F #..\n10 .#.\n11 ##.\n", "t #../.#./##.", NULL, {0}},
        {"0x00: #..\n0x04: .#.\n0x08: ##.\n", "t #../.#./##.", NULL, {0}},
        {"2 #..\n1 .#.\n0 ##.\n", "t #../.#./##.", NULL, {0}},
        {"#.. 0x01\n.#. 0x02\n##. 0x03\n", "t #../.#./##.", NULL, {0}},
        {"XOO 0x80\nOXO 0x40\nXXO 0xC0\n", "t #../.#./##.", NULL, {0}},
        {"..#.. 0x04,\n.###. 0x0E,\n", "t ..#../.###.", NULL, {0}},
        {"  01234\n0 ..#.. 0x04,\n1 .###. 0x0E,\n", "t ..#../.###.", NULL, {0}},
        {"00100 0x04,\n01110 0x0E,\n", "t ..#../.###.", NULL, {0}},
        {"#.# 2\n.#. 1\n### 3\n", "t #.#/.#./###", NULL, {0}},
        {"#........# 0x80, 0x40\n.#......#. 0x40, 0x80\n", "t #........#/.#......#.", NULL, {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void smooth_grays_stay_whole_and_quiet(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {"0,1,2,3,4,5,6,7,8\n0,1,2,3,4,5,6,7,8\n", "t .12345678/.12345678", NULL, {0}},
        {"0000\n0aa0\n5ff5\n0aa0\n0000\n", "t ..../.aa./5##5/.aa./....", NULL, {0}},
        {"0000c90000\n0000ba0000\n0000ab0000\n00009c0000\n",
         "t ....c9..../....ba..../....ab..../....9c....",
         NULL,
         {0}},
        {"0,0,0,0\n8,8,8,8\nf,f,f,f\n", "t ..../8888/####", NULL, {0}},
        {"24677642\n369aa963\n47adda74\n47adda74\n369aa963\n24677642\n",
         "t 24677642/369aa963/47adda74/47adda74/369aa963/24677642",
         NULL,
         {0}},
        /* The 2 is also its row's bits, so this one is in doubt; but it keeps its column. */
        {"0,1,2\n0,1,2\n0,1,2\n0,1,2\n", "t .12/.12/.12/.12", "may be rulers or totals", {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hints_give_the_right_bytes),
        cmocka_unit_test(margins_that_look_like_pixels_are_reported),
        cmocka_unit_test(plain_margins_stay_quiet),
        cmocka_unit_test(smooth_grays_stay_whole_and_quiet),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
