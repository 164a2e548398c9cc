/* Drawings made of fills, and the other formatting that a workbook may have. */
#include "core/memory.h"
#include "test/support/sheets.h"
#include "test/support/workbook_xml.h"

static void fills_count_only_without_values(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        /* Black; CCCCCC; 666666; red, of luma 76; 808080; 111111; white. */
        {XLSX(ROW(S(1) S(2) S(3) S(4) S(5) S(7) S(6) S(7))) STYLES,
         "t #39b7.e",
         "fills mark out 8x1 cells; try: --cells A1:H1",
         {0}},
        {XLSX(ROW(S(2) S(0)) ROW(S(0) S(2))) STYLES,
         "t #./.#",
         "note: #CCCCCC is the only fill, so it is taken as full ink, and loses its shade; try: "
         "--bpp 4",
         {0}},
        {XLSX(ROW(S(2) S(0)) ROW(S(0) S(2))) STYLES, "t 3./.3", NULL, {.packing.bpp = 4}},
        {XLSX(ROW("<c s='4' t='str'><v>A title</v></c>") ROW(S(1) S(0) S(1))) STYLES,
         "t #.#",
         NULL,
         {0}},
        {XLSX(ROW("<c s='1'><v>1</v></c>" S(1) "<c s='1'><v>1</v></c>" S(1))) STYLES,
         "t #.#",
         "the fill in B1 is left out",
         {0}},
        {XLSX(ROW(N(1) N(2) N(3)) ROW(S(1) S(0) S(1)) ROW(S(1))) STYLES, "t #.#/#..", NULL, {0}},
        {XLSX(ROW(S(0) S(1))) STYLES, "t .#./...", NULL, {.cells = "A1:C2"}},
        {XLSX(ROW(T("Image Name") T("Dot")) ROW(S(1) S(0) S(1))) STYLES, "Dot #.#", NULL, {0}},
        /* Borders show the canvas of a block without zeros. */
        {XLSX(ROW(T("Image Name") T("Dot")) ROW(S(2) S(8) S(8) S(8))
                  ROW(S(2) S(8) "<c s='8'><v>1</v></c>" S(8))) STYLES,
         "Dot .../.#.",
         NULL,
         {0}},
    };
    assert_archives_read(cases, COUNT_OF(cases));
}

#define INK               S(1)
#define GAP               S(0)
#define ON(style, number) "<c s='" #style "'><v>" #number "</v></c>"
#define HOOK              ROW(INK INK INK) ROW(INK GAP GAP) ROW(INK INK GAP)
#define HOOK_SHOWN        "###/#../##."

static void a_stray_value_does_not_replace_fills(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {XLSX(HOOK ROW("") ROW(T("Frame") N(1))) STYLES,
         "t " HOOK_SHOWN,
         "the value in B5 is left out",
         {0}},
        {XLSX(HOOK ROW("") ROW(T("Frame") N(1))) STYLES, "t #", NULL, {.cells = "B5"}},
        {XLSX(ROW(T("A")) HOOK) STYLES, "t " HOOK_SHOWN, "--cells A2:C4", {0}},
        {XLSX(ROW(INK INK INK N(7)) ROW(INK GAP GAP N(4)) ROW(INK INK GAP N(6))) STYLES,
         "t " HOOK_SHOWN,
         NULL,
         {0}},
        {XLSX(ROW(INK INK ON(1, 1)) ROW(INK) ROW(INK INK)) STYLES,
         "t " HOOK_SHOWN,
         "the value in C1 is left out",
         {0}},
        {XLSX(ROW(T("Image Name") T("Hook")) HOOK ROW(GAP N(1))) STYLES,
         "Hook " HOOK_SHOWN,
         "B5: warning",
         {0}},
        {XLSX2(ROW(T("Hook") T("draft") N(2)) HOOK, ROW(N(1) N(0))) STYLES,
         "One " HOOK_SHOWN "; Two #.",
         NULL,
         {0}},
        /* A heading, a canvas and a frame are no rivals to typed pixels, but a shape is. */
        {XLSX(ROW(S(2) S(2) S(2) S(2) S(2) S(2)) ROW(N(1) N(0)) ROW(N(0) N(5))) STYLES,
         "t 1./.5",
         NULL,
         {0}},
        {XLSX(ROW(S(2) S(2) S(2) S(2) S(2)) ROW(S(2) N(1) N(1) N(1) S(2))
                  ROW(S(2) S(2) S(2) S(2) S(2))) STYLES,
         "t ###",
         NULL,
         {0}},
        {XLSX(HOOK ROW(N(1) N(0)) ROW(N(0) N(1))) STYLES,
         "t #./.#",
         "the fills in A1:C3 are left out, as part of no picture; try: --cells A1:C3",
         {0}},
        /* The rulers' own shade is left out with them. */
        {XLSX(ROW(S(2) ON(2, 1) ON(2, 2) ON(2, 3) ON(2, 4)) ROW(ON(2, 1) INK INK) ROW(ON(2, 2) INK)
                  ROW(ON(2, 3))) STYLES,
         "t ##../#.../....",
         NULL,
         {0}},
    };
    assert_archives_read(cases, COUNT_OF(cases));
}

#define XLSX_AROUND(before, rows, after)                                                           \
    TABS("<sheet name='One' r:id='a'/>")                                                           \
    "@xl/tabs/a.xml\n<worksheet>" before "<sheetData>" rows "</sheetData>" after                   \
    "</worksheet>\n" STYLES
#define MERGE(range)   "<mergeCells><mergeCell ref='" range "'/></mergeCells>"
#define INK_COLUMN(n)  "<cols><col min='" #n "' max='" #n "' style='1'/></cols>"
#define INK_ROW(cells) "<row s='1' customFormat='1'>" cells "</row>"
#define INK_AT(name)   "<c r='" name "' s='1'/>"
#define INKS(count)    CELLS(count, "table:style-name='ink'>")
#define ODS_INK_COLUMN "<table:table-column table:default-cell-style-name='ink'/>"

static void merged_cells_show_their_first_fill(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {XLSX_AROUND("", ROW(INK) ROW(INK), MERGE("A2:C3")), "t #../###/###", NULL, {0}},
        {ODS(ROWS(1, INKS(1))
                 ROWS(1, CELLS(1, "table:style-name='ink' table:number-columns-spanned='3' "
                                  "table:number-rows-spanned='2'>"))),
         "t #../###/###",
         NULL,
         {0}},
        {XLSX_AROUND("", ROW(INK INK) ROW(GAP INK) ROW(INK), MERGE("A2:B2")),
         "t ##/../#.",
         NULL,
         {0}},
        {XLSX_AROUND("", ROW("<c s='4' t='str'><v>A title</v></c>" S(4) S(4)) HOOK, MERGE("A1:C1")),
         "t " HOOK_SHOWN,
         NULL,
         {0}},
    };
    assert_archives_read(cases, COUNT_OF(cases));
}

static void whole_rows_and_columns_cross_a_drawing(void **state)
{
    (void)state;
    static const char warning[] = "warning: whole rows or columns are filled here";
    static const SheetCase cases[] = {
        {XLSX_AROUND("", ROW(INK) INK_ROW("") ROW(GAP GAP INK), ""), "t #../###/..#", warning, {0}},
        {ODS(ROWS(1, INKS(1)) ROWS(1, INKS(1024)) ROWS(1, BLANKS(2) INKS(1))),
         "t #../###/..#",
         warning,
         {0}},
        {XLSX_AROUND(INK_COLUMN(2), ROW("") ROW(INK) ROW(GAP GAP) ROW(INK_AT("C4")), ""),
         "t ##./.../.##",
         warning,
         {0}},
        {ODS("<table:table-column/>" ODS_INK_COLUMN ROWS(1, BLANKS(3)) ROWS(1, INKS(1) BLANKS(2))
                 ROWS(1, CELLS(3, "table:style-name='Default'>")) ROWS(1, BLANKS(2) INKS(1))
                     ROWS(1048572, BLANKS(3))),
         "t ##./.../.##",
         warning,
         {0}},
        {XLSX_AROUND(INK_COLUMN(1), ROW(INK_AT("B1")) ROW(INK_AT("C2")), ""),
         "t ##./#.#",
         warning,
         {0}},
        {XLSX_AROUND(INK_COLUMN(1), ROW(INK_AT("B1")), ""), "t ##/#./#.", NULL, {.cells = "A1:B3"}},
        /* A shaded heading, and the fill of the whole sheet. */
        {XLSX_AROUND("", "<row s='2' customFormat='1'/>" HOOK, ""), "t " HOOK_SHOWN, NULL, {0}},
        {XLSX_AROUND("<cols><col min='1' max='16384' style='2'/></cols>",
                     ROW(INK) ROW(INK_AT("B2")), ""),
         "t #./.#",
         NULL,
         {0}},
    };
    assert_archives_read(cases, COUNT_OF(cases));
}

#define OUTLINE_STYLES                                                                             \
    "@xl/styles.xml\n<styleSheet><fills/><borders><border/><border><left style='thin'/><top "      \
    "style='thin'/></border>"                                                                      \
    "<border><right style='thin'/><bottom style='thin'/></border></borders>"                       \
    "<cellXfs><xf/><xf borderId='1'/><xf borderId='2'/></cellXfs></styleSheet>\n"
#define SIXTEEN_INKS                                                                               \
    ROW(INK INK INK INK INK INK INK INK) ROW(INK INK INK INK INK INK INK GAP) ROW(INK)

static void formatting_is_read_or_named(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {XLSX_AROUND("", ROW(N(1)) ROW(N(1) N(0) N(0)), MERGE("A1:C1")), "t ###/#..", NULL, {0}},
        {XLSX_AROUND("", ROW(T("Image Name") T("Bar")) ROW(N(1)) ROW(N(1) N(0)), MERGE("A2:B2")),
         "Bar ##/#.",
         NULL,
         {0}},
        {ODS(ROWS(1, CELLS(1, "office:value='1' table:number-columns-spanned='2'>"))
                 ROWS(1, CELLS(1, "office:value='1'>"))),
         "t ##/#.",
         NULL,
         {0}},
        {XLSX(ROW(S(1)) ROW(GAP N(1) N(1)) ROW(GAP N(1) GAP S(2))) OUTLINE_STYLES,
         "t ##/#.",
         "try: --cells A1:D3",
         {0}},
        {XLSX_AROUND("", ROW(T("LCD")) ROW("") ROW(N(1) N(0)), MERGE("A1:F1")), "t #.", NULL, {0}},
        /* White fills are ink with --ink light, unless they are a page around the drawing. */
        {XLSX(ROW(S(7) S(7)) ROW(S(7) INK)) STYLES, "t ../.#", NULL, {.ink = INK_LIGHT}},
        {XLSX(ROW(S(7) S(7) S(7)) ROW(S(7) INK S(7)) ROW(S(7) S(7) S(7))) STYLES,
         "t #",
         "try: --cells A1:C3",
         {.ink = INK_LIGHT}},
        /* A rule that colours typed pixels hides nothing. */
        {XLSX_AROUND("", ROW(N(1) N(0)), "<conditionalFormatting sqref='A1:B1'/>"),
         "t #.",
         NULL,
         {0}},
        {XLSX_AROUND("", ROW(T(" ")), "<conditionalFormatting sqref='A1 B2:C3'/>"),
         NULL,
         "A1:C3: warning: conditional formatting",
         {0}},
        {ODS(ROWS(1, INKS(2)) "<calcext:conditional-format "
                              "calcext:target-range-address='Tab1.B1:Tab1.C2'/>"),
         "t ##",
         "B1:C2: warning: conditional formatting",
         {0}},
        {"@content.xml\n<d><style name='h' family='table'><table-properties "
         "display='false'/></style><spreadsheet>"
         "<table name='Old' style-name='h'>" ROWS(1, MARKS(1)) "</table></spreadsheet></d>",
         "t #",
         "Old: note: this tab is hidden",
         {0}},
        /* REMARK_RATIO: 24 fills outweigh three values that are bits, and 23 do not. */
        {XLSX(SIXTEEN_INKS ROW(INK INK INK INK INK INK INK INK)
                  ROW("") "<row r='9'><c r='K9'><v>1</v></c>" N(0) N(1) "</row>") STYLES,
         "t ########/#######./#......./########",
         "K9:M9 are left out",
         {0}},
        {XLSX(SIXTEEN_INKS ROW(INK INK INK INK INK INK INK)
                  ROW("") "<row r='9'><c r='K9'><v>1</v></c>" N(0) N(1) "</row>") STYLES,
         "t #.#",
         "the fills in A1:H4 are left out",
         {0}},
        {XLSX2(ROW(N(1) N(0)), ROW(N(1) T("O")) ROW(N(0) N(1))),
         NULL,
         "One: note: this tab can be read by itself; try: --sheet One",
         {0}},
    };
    assert_archives_read(cases, COUNT_OF(cases));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fills_count_only_without_values),
        cmocka_unit_test(a_stray_value_does_not_replace_fills),
        cmocka_unit_test(merged_cells_show_their_first_fill),
        cmocka_unit_test(whole_rows_and_columns_cross_a_drawing),
        cmocka_unit_test(formatting_is_read_or_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
