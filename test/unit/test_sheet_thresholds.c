/* The thresholds of formats/sheet/, from both sides. REMARK_RATIO is in test_sheet_fills.c. */
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "test/support/sheets.h"
#include "test/support/zip_parts.h"

/* A text that has `count` times `piece` in its middle, and another that has it once more.
 * Without a piece, the count itself stands there. A text that starts with @ is a workbook. */
typedef struct {
    const char *threshold;
    const char *before;
    const char *piece;
    size_t count;
    const char *after;
    const char *change; /* is in what is read or said for just one of the two */
    bool is_in_longer;
} Edge;

#define FULL  "1,0,1\n0,1,0\n1,1,1\n"
#define BLOCK "Image Name,a\n"
#define TYPED BLOCK ",1,0\n,0,1\n,\n,\n,\n"

#define GLYPH(name)          "Character / Symbol name: " name "\n#.\n\n"
#define THREE(stem, a, b, c) GLYPH(#stem #a) GLYPH(#stem #b) GLYPH(#stem #c)
#define LETTERS              THREE(Tiny, A, B, C) THREE(Tiny, D, E, F) THREE(Tiny, G, H, I) THREE(Tiny, J, K, L)
#define ARROWS               THREE(TinyArrow, 0, 1, 2) THREE(TinyArrow, 3, 4, 5) THREE(TinyArrow, 6, 7, 8)
#define TIMES_4(text)        text text text text

#define ODS                                                                                        \
    "@content.xml\n<d><style name='ink' family='table-cell'><table-cell-properties "               \
    "background-color='#000000'/></style><style name='box' "                                       \
    "family='table-cell'><table-cell-properties border='1pt solid "                                \
    "#000000'/></style><spreadsheet><table name='One'>"
#define END        "</table></spreadsheet></d>"
#define ROW(cells) "<table-row>" cells "</table-row>"
#define CELL(text) "<table-cell><p>" text "</p></table-cell>"
#define BLANK      "<table-cell/>"
#define INK        "<table-cell style-name='ink'/>"
#define BOX        "<table-cell style-name='box'/>"
#define BOXED_MARK "<table-cell style-name='box'><p>x</p></table-cell>"

static const Edge edges[] = {
    {"CELLS_FAR_APART", FULL, "\n", 999, "1\n", "is left out", true},
    {"WIDE_GAP", "x,x\nx,x\n", ",\n", 2, "x\n", "takes in A6", true},
    {"MOST_STRAYS", "x,x\nx,x\nx,x\n,\n,\n,\n", ",,,,,,,,,,,,,,,,,,,,x\n", 2, "", "warning", false},
    {"LARGEST_PITCH", "L,1\n,1,1\n", ",\n", 254, "T,1,1\n,,1\n", "4c:", false},
    {"SMALLEST_PITCH", "L,1\n,1,1\n", ",\n", 0, "T,1,1\n,,1\n", "4c:", true},
    {"SHORTEST_COUNT", "2,x\n,x,x\n,\n3,x,x\n,x\n,\n", "4,x\n,,x\n", 0, "", "32:", true},
    {"SHORTEST_RULER", "x,x,x\nx,,x\n2,3", ",4", 0, "\n", "left out", false},
    {"SHORTEST_EDGE", "9,5,9,2\n4,c,3,8\n2,3,4", ",5", 0, "\n", "may be rulers", true},
    {"SHORTEST_RUN", FULL, ",\n" FULL, 1, "", "error", true},
    {"SMALLEST_SIDE", "x,x,x,,,,x,x,x\n", "x,,,,,,x\n", 1, "", "2 drawings", true},
    {"LONGEST_SIGN", "1,0\n0,1\n1,0\n", "O", 3, "\n", "error", false},
    {"LONGEST_NUMBER", "0,1.", "0", 30, "\n1,0\n", "error", true},
    {"LARGEST_TYPO", "1,0\n0,1\n", "9", 3, "\n", "error", false},
    {"FEW_TYPOS_RATIO", "0,2", ",1", 5, "\n", "stands out", true},
    {"MANY_TYPOS_RATIO", "0,2,2,2", ",1", 149, "\n", "stands out", true},
    {"LONGEST_SUM", "", "1,", 511, "1,,,512\n", "left out", true},
    {"SPARE_TOTALS", BLOCK ",,,,hex\n,1,1,", ",3", 4, "\n", "left out", true},
    {"CAPTION_ROOM", FULL ",\nG,H", ",", 2, "K\n", "left out", false},
    {"FEWEST_BITS", "B1", "0", 2, "\nB1000\n", "t #.../#...", true},
    {"SOLID_GAP", BLOCK ",1,0\n,0,1\n", ",\n", 2, ",1,1\n", "left out", true},
    {"LABEL_REACH", BLOCK, ",", 2, "0\n", "no pixels", true},
    {"LONG_SILENCE", BLOCK ",x,x\n,x\n", ",\n", 64, ",,,,,Image Name,b\n,x,,,,,x\n", "left out",
     true},
    {"ALL_DIGITS", LETTERS ARROWS, GLYPH("TinyArrow9"), 0, "", "; TinyArrow 30:", true},
    {"NAMED_APART", TYPED ",1,", ",", 1, "1\n", "B7, E7", true},
    {"PARTS_NAMED", TYPED, ",1,,", 4, "\n", "and more", true},
    {"FAR_STRAY_AREA", "x,x\nx,x\n", ",\n", 29, "x\n", "warning", true},
    {"BITS_A_TOTAL", BLOCK "1,0,1,0,1,1,0,1,", ",5", 2, "\n", "a #.#.##.#", false},
    {"FEWEST_PIXELS_A_TOTAL", BLOCK "1,0,1,0,1,1,0,1,", ",5", 4, ",200\n", "error", true},
    {"PIXELS_A_SIDE_TOTAL", BLOCK ",,,,,,hex\n,1,1,1,1,", ",15", 5, "\n", "left out", true},
    {"BORDER_REACH", ODS ROW(CELL("Image Name") CELL("a")), ROW(BLANK), 2,
     ROW(BLANK BOXED_MARK BOX BOX) ROW(BLANK BOX BOX BOX) END, "a #../...", false},
    {"MOST_IN_NOTES",
     ODS ROW(CELL("1") CELL("0")) "</table><table name='Two'>" TIMES_4(
         TIMES_4(ROW(CELL("Some words") CELL("More words")))) ROW(BLANK) "<table-row>",
     CELL("1"), 16, "</table-row>" END, "; Two", true},
    {"FEWEST_FAINT", "0,9,2,7", ",1", 5, "\n", "is faint", true},
    {"FEWEST_ROWS_LEFT", "2,3,4,5\n9,5,9,2\n", "4,c,3,8\n", 0, "", "may be rulers", true},
    {"GRADIENT_STEPS", "1,2,3,4,5\n2,4,6,8,", NULL, 8, "\n9,3,c,5,7\n", "may be rulers", false},
    {"FEWEST_TOTALLED_ROWS", BLOCK "1,0,99\n0,1,77\n", "1,1,88\n", 0, "", "error", false},
    {"CAPTION_NEIGHBOURS", FULL ",\nG", ",K", 1, "\n", "left out", true},
    {"FEWEST_CODE_DIGITS", "Character name: T U+", "0", 0, "9\n#.\n", "T 9:", true},
    {"MOST_CODE_DIGITS", "Character name: T U+", "0", 4, "41\n#.\n", "T 41:", false},
    {"FEWEST_LETTERS", GLYPH("Tinya"), GLYPH("Tinyb"), 0, "", "Tiny 61:", true},
    {"unseen_error", "0,1\n1,1.", "0", 12, "1\n", "error", false},
    {"PALE_PERCENT",
     "@content.xml\n<d><style name='ink' family='table-cell'><table-cell-properties "
     "background-color='#ff",
     NULL, 92,
     "ff'/></style><spreadsheet><table name='One'>" ROW(CELL("x") INK BLANK CELL("x"))
         ROW(TIMES_4(CELL("x"))) END,
     "left out", false},
    {"FILLS_A_STRAY", ODS "<table-row>", INK, 2,
     "</table-row>" ROW(BLANK) ROW(TIMES_4(BLANK) BLANK CELL("1")) END, "t ##", true},
    {"MERGED_A_VALUE",
     ODS "<table-row><table-cell number-rows-spanned='1' number-columns-spanned='", NULL, 1024,
     "'><p>x</p></table-cell></table-row>" END, "t ##", false},
    {"LONGEST_PATCH", ODS "<table-row><table-cell style-name='ink' number-columns-repeated='", NULL,
     900, "'/></table-row>" END, "t ##", false},
};

static Buffer file_of(const Edge *edge, size_t count)
{
    Buffer text = {0};
    buffer_add_text(&text, edge->before);
    if (edge->piece == NULL)
        buffer_printf(&text, "%zu", count);
    for (size_t i = 0; edge->piece != NULL && i < count; i++)
        buffer_add_text(&text, edge->piece);
    buffer_add_text(&text, edge->after);
    if (*edge->before != '@')
        return text;
    const Buffer archive = zip_of_parts(buffer_text(&text));
    buffer_free(&text);
    return archive;
}

static bool shows_change(const Edge *edge, size_t count)
{
    Buffer text = file_of(edge, count);
    char *found = described_assets(&(Source){"t.txt", text.bytes, text.size}, &(Settings){0});
    const bool shows = strstr(collected_messages(), edge->change) != NULL ||
                       (found != NULL && strstr(found, edge->change) != NULL);
    if (shows != (edge->is_in_longer == (count > edge->count)))
        print_error("%s at %zu is read as: %.200s\n%s", edge->threshold, count,
                    found != NULL ? found : "", collected_messages());
    free(found);
    buffer_free(&text);
    return shows;
}

static void each_threshold_is_where_its_rule_says(void **state)
{
    (void)state;
    size_t wrong = 0;
    for (const Edge *edge = edges; edge < edges + COUNT_OF(edges); edge++) {
        wrong += shows_change(edge, edge->count) == edge->is_in_longer;
        wrong += shows_change(edge, edge->count + 1) != edge->is_in_longer;
    }
    assert_int_equal(wrong, 0);
}

/* Those that take a change in every row: each pair of cases lies on the two sides of one. */
static void thresholds_of_whole_columns_hold(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        /* BIT_TOTALS_GAP */
        {BLOCK ",1,0,0,,1\n,0,0,0,,0\n", "a #...#/.....", "takes in F2:F3", {0}},
        {BLOCK ",1,0,0,,,1\n,0,0,0,,,0\n", "a #../...", NULL, {0}},
        /* WIDEST_BIT_TOTALS */
        {"1,0,1,0,1,1,,hex\n1,0,1,0,1,1,,1,1\n1,0,1,0,1,1,,1,0\n",
         "t #.#.##/#.#.##/#.#.##",
         "H2:I3 are left out",
         {0}},
        {"1,0,1,0,1,1,,hex\n1,0,1,0,1,1,,1,1,1\n1,0,1,0,1,1,,1,0,1\n",
         NULL,
         "may be 2 drawings",
         {0}},
        /* TOTALS_AN_INK */
        {"L,1,,5,9\n,,1,7,3\n,\nT,1,,2,6\n,,1,8,4\n",
         "t 4c:#./.# 54:#./.#",
         "D1:E5 are left out",
         {0}},
        {"L,1,,5,9,3\n,,1,7,3,6\n,\nT,1,,2,6,9\n,,1,8,4,2\n",
         "t 4c:1.593/.1736 54:1.269/.1842",
         NULL,
         {0}},
        /* LONGEST_BARE_HEX */
        {"e8 #.#\ne9 .#.\n", "t #.#/.#.", NULL, {0}},
        {"e88 #.#\ne89 .#.\n", "t #.#/.#.", "A1:C2 are left out", {0}},
        /* FEWEST_MARKS */
        {"A\n#.\n##\n\n#\n.#\n##\n", "t #./##/../#./.#/##", "may be 2 drawings", {0}},
        {"A\n#..\n###\n\n#\n.#.\n###\n", "t 23:.#./### 41:#../###", NULL, {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

/* LONGEST_STEM: a symbol finds its font by a name of 127 bytes, and else joins the last font. */
static void a_long_font_name_is_not_looked_for(void **state)
{
    (void)state;
    char stem[128];
    memset(stem, 'a', sizeof stem);
    for (int length = 127; length <= 128; length++) {
        char *text = string_printf(GLYPH("%.*sA") GLYPH("%.*sB") GLYPH("BigA") GLYPH("BigB")
                                       GLYPH("%.*sStar"),
                                   length, stem, length, stem, length, stem);
        const Source source = source_of_text("t.txt", text);
        char *found = described_assets(&source, &(Settings){0});
        assert_non_null(found);
        assert_int_equal(strstr(found, "Big 41:#. 42:#. 43:#.") != NULL, length == 128);
        free(found);
        free(text);
    }
}

static void a_message_names_twenty_tabs(void **state)
{
    (void)state;
    static const Edge tabs = {"TABS_NAMED", ODS, "</table><table name='More'>", 19, END,
                              ", ...",      true};
    for (size_t count = tabs.count; count <= tabs.count + 1; count++) {
        Buffer file = file_of(&tabs, count);
        assert_null(described_assets(&(Source){"t.ods", file.bytes, file.size},
                                     &(Settings){.sheet = "None"}));
        assert_int_equal(strstr(collected_messages(), tabs.change) != NULL, count > tabs.count);
        buffer_free(&file);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_threshold_is_where_its_rule_says),
        cmocka_unit_test(thresholds_of_whole_columns_hold),
        cmocka_unit_test(a_long_font_name_is_not_looked_for),
        cmocka_unit_test(a_message_names_twenty_tabs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
