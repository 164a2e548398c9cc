/* What a run says of its options, which inputs a pattern gives, and which files it may replace. */
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/names.h"
#include "test/support/check.h"
#include "test/support/run.h"

#define ROW(bits) "P1 4 1 " bits
/* Projects that join two sections, and end in the second. */
#define FONTS                                                                                      \
    "merge = m\n[a]\nfile = builtin:5x7\nchars = A\n[b]\nfile = builtin:10x14\nchars = B\n"
#define FRAMES "animation = m\n[a]\nfile = dot.pbm\n[b]\nfile = start.pbm\n"

static const Source files[] = {
    TEXT_FILE("dot.pbm", ROW("1 0 0 0")),
    TEXT_FILE("dot.csv", "1,0\n0,1\n"),
    TEXT_FILE("icons/10.pbm", ROW("0 0 1 0")),
    TEXT_FILE("icons/2.pbm", ROW("0 1 0 0")),
    TEXT_FILE("icons/._2.pbm", "junk"),
    TEXT_FILE("icons/é.pbm", ROW("0 0 0 1")),
    /* One pixel of C4D0DE, which the previews of every release start with. */
    TEXT_FILE("icons/sheet.png",
              "\x89\x50\x4E\x47\x0D\x0A\x1A\x0A\x00\x00\x00\x0D\x49\x48\x44\x52\x00\x00"
              "\x00\x01\x00\x00\x00\x01\x08\x02\x00\x00\x00\x90\x77\x53\xDE\x00\x00\x00"
              "\x0C\x49\x44\x41\x54\x78\x9C\x63\x38\x72\xE1\x1E\x00\x04\xCE\x02\x73\x89"
              "\xD9\x99\x93\x00\x00\x00\x00\x49\x45\x4E\x44\xAE\x42\x60\x82"),
    TEXT_FILE("star*.pbm", ROW("1 1 1 1")),
    TEXT_FILE("start.pbm", ROW("1 1 0 0")),
    TEXT_FILE("icons.ini", "preview = icons/sheet.png\n[all]\nfile = icons/*\n"),
    TEXT_FILE("none.ini", "[all]\nfile = icons/*.svg\n"),
    TEXT_FILE("turned.ini", "rotate = 90\n[a]\nfile = dot.pbm\n[b]\nfile = builtin:5x7\n"),
    TEXT_FILE("twice.ini", "[a]\nfile = dot.pbm\n[a]\nfile = dot.csv\n"),
    TEXT_FILE("renamed.ini", "[a]\nfile = dot.pbm\n[a]\nfile = dot.csv\nname = b\n"),
    TEXT_FILE("both.ini", "[a]\nfile = dot.pbm\nfile = dot.csv\n"),
    TEXT_FILE("bad.ini", "\n[a]\nfile = icons/._2.pbm\n"),
    TEXT_FILE("idle.ini", "[a]\nfile = dot.pbm\nkern = yes\n"),
    TEXT_FILE("strict.ini", "fatal-warnings = yes\n[caf\xE9]\nfile = dot.pbm\n"),
    TEXT_FILE("lcd.ini", "loader = st7528i\noutput = a.h\n[a]\nfile = dot.pbm\n"),
    TEXT_FILE("oled.ini", "output = a.h\nloader = ssd1306\n[b]\nfile = dot.pbm\n"),
    TEXT_FILE("other.ini", "output = c.h\n[c]\nfile = dot.pbm\n"),
    TEXT_FILE("layout.ini", FONTS "layout = page\n"),
    TEXT_FILE("prefix.ini", FONTS "prefix = ui\n"),
    TEXT_FILE("deeper.ini", FONTS "bpp = 2\n"),
    TEXT_FILE("shallower.ini", "bpp = 2\n" FONTS "bpp = 1\nlayout = classic\ncompress = yes\n"),
    TEXT_FILE("depth.ini", FRAMES "bpp = 2\n"),
    TEXT_FILE("compress.ini", FRAMES "compress = yes\n"),
    TEXT_FILE("mask.ini", FRAMES "mask = yes\n"),
    TEXT_FILE("mixed/1.pbm", ROW("1 0 0 1")),
    TEXT_FILE("mixed/2.cfg", "[b]\nfile = start.*\n"),
    TEXT_FILE("mixed/start.pbm", ROW("0 1 1 0")),
    TEXT_FILE("words.txt", "A\xE9"),
    TEXT_FILE("words.ini", "chars-from = words.txt\n[a]\nfile = builtin:5x7\nencoding = CP437\n"
                           "[b]\nfile = builtin:5x7\nencoding = CP1252\n"),
    TEXT_FILE("mine/lcd_loader.c", "int my_own_loader;\n"),
    TEXT_FILE("mine/dot.csv", "1,1\n"),
    TEXT_FILE("mine/dot.bin", "raw"),
    TEXT_FILE("mine/art.h", "const char lcd_dot_data[] = {1};\nconst char logo[] = {2};\n"),
    TEXT_FILE("mine/old.h", "const char lcd_dot_data[] = {1};\n"),
    TEXT_FILE("course.c",
              "const u8 aau8Flag[ROWS][BYTES] = {{0xFF, 0x03}, {0x01, 0x02}, {0xFF, 0x03},\n"
              "{0x01, 0x00}, {0x01, 0x00}, {0x01, 0x00}};\n"),
    TEXT_FILE("lcd_bitmaps.h", "#define MINE 1\n"),
    {NULL, NULL, 0},
};

typedef struct {
    const char *arguments;
    Status status;
    const char *message; /* NULL: the run is silent */
} Case;

static void check_cases(const Case *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        RunResult result = run_in_memory(files, cases[i].arguments);
        if (result.status != cases[i].status)
            fail_msg("%s: status %d\n%s", cases[i].arguments, result.status, collected_messages());
        if (cases[i].message != NULL)
            assert_message(cases[i].message);
        else
            assert_string_equal(collected_messages(), "");
        run_result_free(&result);
    }
}

static void reports_options_that_do_nothing(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"dot.pbm -b 1 start.pbm -b 2 -o a.h", STATUS_DONE,
         "warning: --bpp 1 is overridden by --bpp 2, which"},
        {"dot.pbm -b 1 -b 2 -o a.h", STATUS_DONE, "note: --bpp 1 is overridden by --bpp 2\n"},
        {"dot.pbm -b 2 --bpp=2 -o a.h -o a.bin --fatal-warnings", STATUS_DONE, NULL},
        {"dot.pbm --encoding CP1251 -o a.h", STATUS_DONE, "--encoding has no effect"},
        {"dot.csv --encoding CP1251 -o a.h", STATUS_DONE, NULL},
        {"renamed.ini --encoding CP1251 -o a.h", STATUS_DONE, NULL},
        {"dot.pbm --pitch 2x1 -o a.h", STATUS_DONE, "--pitch has no effect"},
        {"dot.pbm --pitch 2x1 --grid 1x1 -o a.h", STATUS_DONE, NULL},
        {"dot.pbm --fit pad -o a.h", STATUS_DONE, "--fit has no effect"},
        {"dot.pbm --background black -o a.h", STATUS_DONE, "--background has no effect"},
        {"dot.pbm --background black --byte-order big -b 16 -o a.h", STATUS_DONE, NULL},
        {"builtin:5x7 --compress --row-bytes 2 -q -o a.h", STATUS_DONE, "--row-bytes has no"},
        {"dot.pbm --progmem --loader ssd1306 -o a.h", STATUS_DONE, "--progmem is not needed"},
        {"dot.pbm --progmem -o a.bin", STATUS_DONE, "--progmem has no effect"},
        {"dot.pbm -b 4 --loader ssd1306 -o a.h", STATUS_DONE, "display shows 1; try: --bpp 1"},
        {"turned.ini -o a.h", STATUS_DONE, "turned.ini:1: note: rotate applies to pictures, so"},
        {"idle.ini -o a.h", STATUS_DONE, "idle.ini:3: warning: kern has no effect"},
        {"lcd.ini oled.ini", STATUS_DONE,
         "lcd.ini:1: warning: loader = st7528i is overridden by oled.ini"},
        {"lcd.ini oled.ini --loader sh1106", STATUS_DONE, NULL},
        {"lcd.ini other.ini", STATUS_DONE, "lcd.ini:2: warning: output = a.h is overridden by"},
        {"lcd.ini other.ini -o b.h", STATUS_DONE, NULL},
        {"dot.pbm --check --list", STATUS_DONE, "warning: --check has no file to check"},
        {"dot.pbm --check --list -o a.h", STATUS_DONE, NULL},
    };
    check_cases(cases, COUNT_OF(cases));
}

static void reports_options_that_a_first_source_overrules(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"layout.ini -o a.h", STATUS_DONE,
         "layout.ini:6: warning: 'm' takes its layout from its first source, builtin:5x7, so"},
        {"layout.ini -o a.h --layout page", STATUS_DONE, NULL},
        {"prefix.ini -o a.h", STATUS_DONE, "takes its prefix"},
        {"prefix.ini -o a.h --prefix ui", STATUS_DONE, NULL},
        {"deeper.ini -o a.h", STATUS_DONE, "takes its bpp"},
        {"shallower.ini -o a.h -q", STATUS_DONE, NULL},
        {"depth.ini -o a.h", STATUS_DONE, "takes its bpp"},
        {"depth.ini -o a.h --bpp 2", STATUS_DONE, NULL},
        {"compress.ini -o a.h", STATUS_DONE, "takes its compress"},
        {"mask.ini -o a.h", STATUS_DONE, "takes its mask"},
        {"mask.ini -o a.h --mask", STATUS_DONE, NULL},
    };
    check_cases(cases, COUNT_OF(cases));
}

static void reads_the_command_line(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"--pr x", STATUS_BAD_USAGE, "'--pr' is ambiguous: --prefix, --preview, --progmem"},
        {"dot.pbm --load st7528i --o a.h --l=x", STATUS_BAD_USAGE, "'--l' is ambiguous"},
        {"builtin:5x7 --si 7 -o a.h", STATUS_DONE, "--size has no effect"},
        {"-qb1 -oa.h -- dot.pbm", STATUS_DONE, NULL},
        {"-o a.h -- --list", STATUS_FAILED, "cannot read --list"},
        {"dot.pbm --trim=yes", STATUS_BAD_USAGE, "--trim takes no value"},
        {"dot.pbm -qb", STATUS_BAD_USAGE, "--bpp needs a value"},
    };
    check_cases(cases, COUNT_OF(cases));
}

static void places_a_projects_mistakes(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"twice.ini", STATUS_FAILED,
         "twice.ini:3: error: [a] is also the name of the section on line 1"},
        {"both.ini", STATUS_FAILED, "both.ini:3: error: [a] has several pictures"},
        {"bad.ini", STATUS_FAILED, "bad.ini:3: note: [a] names that file here"},
        {"none.ini", STATUS_FAILED, "none.ini:2: error: no file matches icons/*.svg"},
        {"strict.ini -o a.h", STATUS_FAILED, "strict.ini:2: error: the text is not Unicode"},
    };
    check_cases(cases, COUNT_OF(cases));
}

static void assert_packs(const char *inputs, const char *hex)
{
    char *arguments = string_printf("%s -l msb -o a.bin -o a.h", inputs);
    RunResult result = run_in_memory(files, arguments);
    const Buffer *bytes = run_output(&result, "a.bin");
    assert_bytes(bytes->bytes, bytes->size, hex);
    run_result_free(&result);
    free(arguments);
}

static void expands_patterns(void **state)
{
    (void)state;
    assert_packs("icons.ini", "40 20 10");
    assert_packs("icons/?.pbm", "40 10");
    assert_packs("icons/*0*.p*m", "20");
    assert_packs("star*.pbm", "F0");
    assert_packs("mixed/?.*", "90 60");
    RunResult result = run_in_memory(files, "icons.ini -o a.h");
    assert_non_null(strstr(buffer_text(run_output(&result, "a.h")), "LCD_10_XSIZE"));
    run_result_free(&result);
}

static void reads_a_shared_file_once(void **state)
{
    (void)state;
    RunResult result =
        run_in_memory(files, "builtin:5x7 builtin:10x14 --chars-from words.txt --list");
    assert_int_equal(result.status, STATUS_DONE);
    assert_string_equal(collected_messages(),
                        "lcdbmp: words.txt: warning: the text is not Unicode and was read as "
                        "Windows-1252; save it as UTF-8, or give --encoding\n");
    run_result_free(&result);

    /* But once for each encoding: E9 is a theta in CP437. */
    result = run_in_memory(files, "words.ini --list");
    assert_message("U+0398");
    assert_null(strstr(collected_messages(), "'b'"));
    run_result_free(&result);
}

static void orders_names_as_people_do(void **state)
{
    (void)state;
    static const char *const rising[] = {"",   "0",    "01",    "1",    "2.png", "10.png", "B", "a",
                                         "a2", "a2b9", "a2b10", "a010", "a10",   "a11x",   "ab"};
    for (size_t i = 0; i < COUNT_OF(rising); i++) {
        for (size_t k = 0; k < COUNT_OF(rising); k++) {
            const int order = name_compare(rising[i], rising[k]);
            assert_int_equal((order > 0) - (order < 0), (i > k) - (i < k));
        }
    }
}

static void destroys_no_ones_work(void **state)
{
    (void)state;
    static const char refusal[] = "an output goes here, but lcdbmp did not write this file";
    static const Case cases[] = {
        {"dot.pbm", STATUS_FAILED, refusal},
        {"dot.pbm -o lcd_bitmaps.h", STATUS_DONE, NULL},
        {"dot.pbm --loader st7528i -o mine/a.h", STATUS_FAILED, refusal},
        {"dot.pbm -o mine/%.csv", STATUS_FAILED, refusal},
        {"dot.pbm -o mine/dot.csv -o mine/%.bin", STATUS_DONE, NULL},
        {"dot.pbm -o mine/art.h", STATUS_FAILED, "mine/art.h:2: error: lcdbmp did not write"},
        {"dot.pbm -o mine/old.h", STATUS_DONE, NULL},
        {"--preview dot.csv dot.pbm", STATUS_FAILED, "dot.csv: error: the preview would replace"},
        {"--preview course.c dot.pbm", STATUS_FAILED, "course.c: error: the preview would replace"},
        {"--preview icons/sheet.png dot.pbm", STATUS_DONE, NULL},
    };
    check_cases(cases, COUNT_OF(cases));
}

static void rescues_an_array(void **state)
{
    (void)state;
    RunResult refused = run_in_memory(files, "dot.pbm --for eie -o course.c");
    assert_int_equal(refused.status, STATUS_FAILED);
    assert_message("inputs: lcdbmp course.c --array aau8Flag");
    const char *start = strstr(collected_messages(), "course.c --array");
    char *command = mem_substring(start, strcspn(start, "\n"));
    RunResult rescue = run_in_memory(files, command);
    const Buffer *art = run_output(&rescue, "Flag.png");

    const Source later[] = {
        {"Flag.png", art->bytes, art->size}, *source_find(files, "course.c"), {NULL, NULL, 0}};
    RunResult replaced = run_in_memory(later, "Flag.png --for eie -o course.c -o a.bin");
    const Buffer *bytes = run_output(&replaced, "a.bin");
    assert_bytes(bytes->bytes, bytes->size, "FF03 0102 FF03 0100 0100 0100");
    run_result_free(&replaced);
    run_result_free(&rescue);
    run_result_free(&refused);
    free(command);
}

static void writes_one_loader_for_a_pattern(void **state)
{
    (void)state;
    RunResult result = run_in_memory(files, "dot.pbm start.pbm --loader st7528i -o x/%.h");
    static const char *const paths[] = {"x/lcd_loader.h", "x/lcd_loader.c", "x/dot.h", "x/start.h"};
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        assert_int_not_equal(run_output(&result, paths[i])->size, 0);
    assert_int_equal(result.outputs.count, COUNT_OF(paths));
    run_result_free(&result);
}

static void replaces_its_own_files(void **state)
{
    (void)state;
    const char *command =
        "dot.pbm --loader st7528i --simulator -o x/%.c -o x/%.png -o x/%.csv -o x/%.xlsx";
    RunResult first = run_in_memory(files, command);
    Source *written = mem_alloc(first.outputs.count + 2, sizeof(Source));
    written[0] = files[0];
    for (size_t i = 0; i < first.outputs.count; i++) {
        const Output *output = &first.outputs.items[i];
        written[i + 1] = (Source){output->path, output->bytes.bytes, output->bytes.size};
    }
    RunResult second = run_in_memory(written, command);
    assert_int_not_equal(run_output(&second, "x/dot.xlsx")->size, 0);
    run_result_free(&second);
    run_result_free(&first);
    free(written);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reports_options_that_do_nothing),
        cmocka_unit_test(reports_options_that_a_first_source_overrules),
        cmocka_unit_test(reads_the_command_line),
        cmocka_unit_test(places_a_projects_mistakes),
        cmocka_unit_test(expands_patterns),
        cmocka_unit_test(reads_a_shared_file_once),
        cmocka_unit_test(orders_names_as_people_do),
        cmocka_unit_test(destroys_no_ones_work),
        cmocka_unit_test(rescues_an_array),
        cmocka_unit_test(writes_one_loader_for_a_pattern),
        cmocka_unit_test(replaces_its_own_files),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
