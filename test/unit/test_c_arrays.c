/* Small C inputs, each with the bytes and the message that it must give. */
#include <stdlib.h>

#include "core/memory.h"
#include "test/support/check.h"
#include "test/support/run.h"

typedef struct {
    const char *text;
    const char *options;
    const char *bytes;   /* NULL: the run fails */
    const char *message; /* NULL: there is none */
} Case;

#define FL "uint8_t a[] = {0x7F, 0x09, 0x01, 0x7F, 0x40, 0x40};"

static const Case cases[] = {
    /* Tables */
    {"char a[2][4] = {{0x18,0x24,0x42,0x81}, {0xF0,0x80,0xC0,0x80}};", "--width 8 -l msb",
     "18 24 42 81 f0 80 c0 80", NULL},
    {"byte a[2][2] = {{B00100, B01110}, {B11111, B10000}};", "--width 5 -l classic", "04 0e 1f 10",
     NULL},
    {"char a[2][4] = {{0xFF,0x01,0xFF,0x80}, {0x01,0x02,0x10,0x20}};",
     "--width 2 --height 16 -l page", "ff 01 ff 80 01 02 10 20", NULL},
    {"char a[3][2] = {{0}, {0x18, 0x24}, {}};", "--width 8 --height 2 -l msb", "00 00 18 24 00 00",
     NULL},
    {"int a[2][3] = {{0,1,2}, {3,2,1}};", "--width 3 -b 2 -l msb", "18 e4", NULL},
    {"char a[] = {0x01, 0x02, 0x03};", "--width 3 --height 8 -l msb", NULL,
     "try: --input-layout page"},
    /* Words and colours */
    {"uint16_t a[] = {0xF800, 0x8000, 0xE000, 0x8800};", "--width 5 --height 2 -l msb",
     "f8 80 e0 88", NULL},
    {"uint32_t a[] = {0x80100280, 0x10000000};", "--width 12 --height 3 -l msb",
     "80 10 00 20 80 10", NULL},
    {"// 'dots', 2x2px\n0xf800, 0x07e0, 0x001f, 0xffff", "--width 2 -b 16",
     "00 f8 e0 07 1f 00 ff ff", NULL},
    {"// 'dots', 2x1px\n0x00ff0000, 0x000000ff", "-b 16", "00 f8 1f 00", NULL},
    {"0xff0000, 0x00ff00", "--width 2 -b 24 --byte-order big", "ff 00 00 00 ff 00", NULL},
    {"uint32_t a[] = {0xFFFF0000, 0xFF0000FF};", "--width 2 -b 16", "00 f8 1f 00", NULL},
    {"uint32_t a[] = {0x7FFF0000, 0xFF0000FF};", "--width 2 -b 16", "00 f8 1f 00",
     "set bits outside"},
    {"char a[1][2][3] = {{{0,0,255}, {255,0,0}}};", "--width 2 --input-bpp 24 -b 16", "00 f8 1f 00",
     NULL},
    {"uint16_t a[] = {0xF800, 0, 0x001F, 0};", "--width 1 --row-bytes 4 -l msb",
     "00 f8 00 00 1f 00 00 00", NULL},
    /* Numbers */
    {"#define ON 0x81\nchar a[] = {ON, ~ON, 1 << 4 | 1, -1, 'A', (char)0x123};", "--width 8 -l msb",
     "81 7e 11 ff 41 23", NULL},
    {"#ifdef A\n#define N 1\n#else\n#define N 2\n#endif\nchar a[] = {N, 3};", "--width 8 -l msb",
     NULL, "'N' is not a number"},
    {"#ifdef A\n#define A_W 8\n#else\n#define A_W 16\n#endif\n#define A_H 1\nchar a[] = {1, 3};",
     "-l msb", NULL, "it needs --width"},
    {"uint16_t a[] = {(uint8_t)~0x0F, (uint16_t)~0x0F};", "--width 2 -b 16", "f0 00 f0 ff", NULL},
    {"#define N 1 + 2\nchar a[] = {N * 2, 3};", "--width 8 -l msb", NULL, "'N' is not a number"},
    {"char a[] = {1,\n#ifdef ELSEWHERE\n2,\n#endif\n};", "--width 8 -l msb", NULL,
     "needs the preprocessor"},
    {"char a[] = {0x18, 256};", "--width 8 -l msb", NULL, "'256' does not fit a byte"},
    {"char a[] = {0x18, 1 / 0};", "--width 8 -l msb", NULL, "is not a number"},
    {"18 24 4A 81\n", "--width 8 -l msb", "18 24 4a 81", NULL},
    {"24, 36, 66, 129\n", "--width 8 -l msb", "18 24 42 81", NULL},
    {FL, "--width 3 -l page --skip 0", "7f 09 01 7f 40 40", NULL},
    {FL, "--width 3 -l page --skip -1", NULL, "--skip takes a whole number from 0 to "},
    {FL, "--width 3 -l page --skip 6", NULL, "--skip leaves none of its 6 bytes"},
    /* Every array of a file */
    {"char a[] = {0x18};\nint melody[] = {262, 294, 330, 349, 392, 440, 494, 523};",
     "--width 8 -l msb", "18", "try: --array melody"},
    {"char a[] = {0x18, 0x24};\nchar b[] PROGMEM {0x42, 0x81};", "--width 8 -l msb", "18 24 42 81",
     NULL},
    {"char a[] = {0x18};\nchar *all[] = {a, NULL};\nchar t[][3] = {\"on\"};\nchar m[] = \"hi\";\n"
     "void f(char x[]) { if (x[0]) { x[1] = 2; } }",
     "--width 8 -l msb", "18", NULL},
    {"char a[] = {0x18};\nchar b[] = {LEFT, RIGHT};", "--width 8 -l msb", "18",
     "skipped the array b"},
    {"char a[] = {0x18};\nchar b[] = \"\\x42\";", "--width 8 -l msb", "18", "try: --array b"},
    {"char a[] = {0x18};\nchar b[] = \"\\x42\";", "--width 8 -l msb --array b", "42", NULL},
    {"char a[] = {0x18};\nImage b = {8, 2, {0x42, 0x81}};", "--width 8 -l msb --array b --skip 2",
     "42 81", NULL},
    {"char a[] = {\n// 'dot', 8x1px\n0x18,\n// 'bar', 2x2px\n0x80, 0x40};", "-l msb", "18 80 40",
     NULL},
    /* Frames as a font: the glyphs, and then its table of codes */
    {FL, "--width 3 --height 8 -l page --chars FL", "7f 09 01 7f 40 40  46 00 4c 01", NULL},
    {FL, "--width 3 -l page --chars BA", "7f 40 40 7f 09 01", NULL},
    {FL, "--width 3 --height 8 -l page --chars AB --flip horizontal", "01 09 7f 40 40 7f", NULL},
    {FL, "--width 3 --height 8 -l page --chars A", "7f 09 01", "leaving out 1 with ink"},
};

static void check_case(const Case *test)
{
    char *arguments = string_printf("a.inc %s -o out.bin", test->options);
    RunResult result =
        run_in_memory((Source[]){source_of_text("a.inc", test->text), {0}}, arguments);
    if ((result.status == 0) != (test->bytes != NULL) ||
        (test->message == NULL && *collected_messages() != '\0'))
        fail_msg("%s\nwith %s\ngave %s", test->text, test->options, collected_messages());
    if (test->message != NULL)
        assert_message(test->message);
    if (test->bytes != NULL)
        assert_bytes(run_output(&result, "out.bin")->bytes, run_output(&result, "out.bin")->size,
                     test->bytes);
    run_result_free(&result);
    free(arguments);
}

static void gives_the_right_bytes_and_messages(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_case(&cases[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(gives_the_right_bytes_and_messages)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
