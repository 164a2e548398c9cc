/* The values and the tabs of xlsx and ods workbooks. */
#include "core/memory.h"
#include "test/support/sheets.h"
#include "test/support/workbook_xml.h"

static void xlsx_values_are_read(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {XLSX(ROW(N(1) N(0)) ROW("<c t='b'><v>1</v></c>" T(" 1 "))), "t #./##", NULL, {0}},
        {XLSX("<x:row r='3'><x:c r='C3'><x:v>5</x:v></x:c></x:row><row r='2'><c "
              "r='B2'><v>9.0</v></c></row>"),
         "t 9./.5",
         NULL,
         {0}},
        {XLSX(ROW("<c t='s'><v>1</v></c><c t='s'><v>0</v></c>") ROW(N(1) N(
             0))) "@xl/sharedStrings.xml\n<sst><si><t>a_x005F_b_x000D_</t></si>"
                  "<si><r><t>Image </t></r><r><t>Name</t></r><rPh><t>aid</t></rPh></si></sst>",
         "a_b #.",
         NULL,
         {0}},
        {XLSX(ROW(N(1) N(0) "<c/>" F(1)) ROW(N(0) N(0) "<c/>" F(0)) ROW("") ROW(F(1) F(0))),
         "t #./..",
         NULL,
         {0}},
        {XLSX(ROW(N(1) N(0) F(0) F(1)) ROW(F(1) F(0) F(0) F(1))), "t #..#/#..#", NULL, {0}},
        {XLSX(ROW(F(1) F(0))), "t #.", NULL, {0}},
        {XLSX(ROW(N(1) N(0)) ROW("<c><f>A1</f></c>" N(1))),
         NULL,
         "One!A2: error: this formula was saved without",
         {0}},
        {XLSX(ROW(N(1) N(0)) ROW("<c t='e'><f>A0</f><v>#REF!</v></c>" N(1))),
         NULL,
         "One!A2: error: '#REF!'",
         {0}},
    };
    assert_archives_read(cases, COUNT_OF(cases));
}

static void tabs_are_chosen(void **state)
{
    (void)state;
    static const char plain[] = XLSX2(ROW(N(1) N(0)), ROW(N(0) N(1)));
    static const char labelled[] =
        XLSX2(ROW(N(1) N(0)), ROW(T("Image Name") T("Dot")) ROW(N(1) N(0) T("{0x01}")));
    static const SheetCase cases[] = {
        {plain, "One #.; Two .#", NULL, {0}},
        {plain, "Two .#", NULL, {.sheet = "two"}},
        {plain, "Two #", NULL, {.sheet = "Two", .cells = "B1"}},
        {plain, NULL, "no tab 'Three'; --sheet takes one of 'One', 'Two'", {.sheet = "Three"}},
        {plain, NULL, "several tabs", {.cells = "B1"}},
        {labelled, "Dot [1 lsb] #.", "that tab is left out; try: --sheet One", {0}},
        {labelled, "One [0 lsb] #.", NULL, {.sheet = "One"}},
        {XLSX2(ROW(T("Only notes here")), ROW(N(0) N(1))), "t .#", NULL, {0}},
    };
    assert_archives_read(cases, COUNT_OF(cases));
}

#define WITH_UNIT CELLS(1, "office:value='5'><text:p>5,00 kg</text:p>")
#define WITH_COMMENT                                                                               \
    CELLS(1, "><office:annotation><text:p>hm</text:p></office:annotation>"                         \
             "<text:p><text:span>a</text:span></text:p>")

static void ods_is_read(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {ODS(ROWS(3, BLANKS(9)) ROWS(2, BLANKS(1) MARKS(2)) ROWS(1, MARKS(1))),
         "t .##/.##/#..",
         NULL,
         {0}},
        {ODS(ROWS(1, WITH_UNIT "<table:covered-table-cell/>" WITH_COMMENT)), "t 5.a", NULL, {0}},
        {ODS(ROWS(1, CELLS(1, "table:style-name='heir'>") BLANKS(1)
                         CELLS(2, "table:style-name='ink'>"))),
         "t #.##",
         NULL,
         {0}},
        {ODS("<table:table-column/><table:table-column table:number-columns-repeated='2' "
             "table:default-cell-style-name='ink'/>" ROWS(1, BLANKS(1024)) ROWS(
                 1, BLANKS(2) CELLS(1, "table:style-name='Default'>")) ROWS(1048574, BLANKS(1024))),
         "t ##/#.",
         NULL,
         {0}},
    };
    assert_archives_read(cases, COUNT_OF(cases));
    assert_texts_read(
        &(SheetCase){.input = "<office:document>" ODS_BODY(ROWS(1, MARKS(2))) "</office:document>",
                     .assets = "t ##"},
        1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(xlsx_values_are_read),
        cmocka_unit_test(tabs_are_chosen),
        cmocka_unit_test(ods_is_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
