/* Workbooks that are damaged, of another kind, or at a limit. */
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "test/support/sheets.h"
#include "test/support/workbook_xml.h"
#include "test/support/zip_parts.h"

static void far_cells_cost_nothing(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {XLSX(ROW(N(1) N(0)) "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>"),
         "t #.",
         "XFD1048576: warning: the value in XFD1048576 is left out",
         {0}},
        {XLSX(ROW(N(1) N(0)) "<row r='1048576'><c r='XFD1048576' s='1'/></row>") STYLES,
         "t #.",
         NULL,
         {0}},
        {XLSX(ROW(S(1) S(1)) "<row r='1048576'><c r='XFD1048576' s='1'/></row>") STYLES,
         "t ##",
         "the fill in XFD1048576 is left out",
         {0}},
        {XLSX(ROW(T("Image Name") T("Dot"))
                  ROW(N(1)) "<row r='1048576'><c r='A1048576'><v>1</v></c></row>"),
         "Dot #",
         "the value in A1048576 is left out",
         {0}},
        {ODS(ROWS(1000000, BLANKS(16384)) ROWS(1, MARKS(2))
                 ROWS(99999999999, CELLS(16384, "table:style-name='ink'>"))),
         "t ##",
         NULL,
         {0}},
        {ODS(ROWS(1048576, MARKS(16384))),
         NULL,
         "the number of cells is 17179869184, past the limit of 2097152",
         {0}},
        {ODS(ROWS(40000, MARKS(1))), NULL, "the height is 40000", {0}},
        {ODS(ROWS(99999999999, BLANKS(1)) ROWS(1, MARKS(1))), NULL, "no valid place", {0}},
    };
    assert_archives_read(cases, COUNT_OF(cases));
}

static void other_files_are_refused_with_a_remedy(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {"@", NULL, "error: ", {0}},
        {"@notes.txt\nhello", NULL, "not a workbook", {0}},
        {"@content.xml\n<office:document-content/>", NULL, "not a spreadsheet", {0}},
        {"@content.xml\n?\n@META-INF/manifest.xml\n<m><manifest:encryption-data/></m>",
         NULL,
         "without a password",
         {0}},
        {"@_rels/.rels\n<r><r Id='a' Type='officeDocument' "
         "Target='xl/workbook.bin'/></r>\n@xl/workbook.bin\n?",
         NULL,
         ".xlsb",
         {0}},
        {TABS("<sheet name='One' r:id='a'/>"), NULL, "it lacks the part xl/tabs/a.xml", {0}},
        {TABS("<sheet name='One' r:id='z'/>"), NULL, "One: error: the workbook is damaged", {0}},
        {XLSX("<row>"), NULL, "mismatched tag in xl/tabs/a.xml", {0}},
        {XLSX(ROW("<c r='7'/>")), NULL, "no valid place", {0}},
        {XLSX(ROW("<c t='s'><v>3</v></c>")), NULL, "text is missing", {0}},
        {"@content.xml\n<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>", NULL, "has a DTD", {0}},
    };
    assert_archives_read(cases, COUNT_OF(cases));
    assert_texts_read(
        &(SheetCase){.input = "<?xml version='1.0'?><Workbook/>", .message = "Excel 2003 XML"}, 1);

    uint8_t compound[1024] = {0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1};
    const Source source = {"t.xls", compound, sizeof compound};
    assert_source_reads(&source, &(SheetCase){.input = "xls", .message = "save it as .xlsx"});
    for (size_t i = 0; i < strlen("EncryptedPackage"); i++)
        compound[640 + 2 * i] = (uint8_t) "EncryptedPackage"[i];
    assert_source_reads(&source,
                        &(SheetCase){.input = "encrypted", .message = "without a password"});
}

static void a_damaged_archive_is_refused(void **state)
{
    (void)state;
    Buffer archive = zip_of_parts(ODS(ROWS(1, MARKS(2))));
    const Source source = {"t.ods", archive.bytes, archive.size};
    assert_source_reads(&(Source){"t.ods", archive.bytes, archive.size - 30},
                        &(SheetCase){.input = "cut short", .message = "ends too early"});
    /* The part's entry in the directory has its flags at 8, and its size at 24. */
    uint8_t *entry = archive.bytes + little_endian(archive.bytes + archive.size - 6, 4);
    entry[8] ^= 1;
    assert_source_reads(&source, &(SheetCase){.input = "encrypted", .message = "password"});
    entry[8] ^= 1;
    entry[27] = 0x40;
    assert_source_reads(&source,
                        &(SheetCase){.input = "bomb", .message = "past the limit of 134217728"});
    entry[27] = 0;
    entry[16] ^= 1;
    archive.bytes[14] ^= 1;
    assert_source_reads(&source, &(SheetCase){.input = "checksum", .message = "wrong bytes"});
    buffer_free(&archive);
}

static void xml_is_bounded(void **state)
{
    (void)state;
    static const struct {
        const char *start;
        const char *piece; /* NULL: a new name each time */
        size_t count;
        const char *message;
    } cases[] = {
        {"<a>", "<a>", 300, "the XML's depth"},
        {"<a b='", "0123456789abcdef", 1 << 18, "the size of an XML tag"},
        {"<a>", NULL, 1 << 17, "different XML names"},
        {"<spreadsheet>", "<table/>", LIMIT_SHEET_TABS + 1, "the number of tabs"},
        {"<spreadsheet><table><table-row><table-cell><p>", "0123456789abcdef", 1 << 17,
         "a cell's text"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer text = {0};
        buffer_printf(&text, "@content.xml\n%s", cases[i].start);
        for (size_t k = 0; k < cases[i].count; k++) {
            if (cases[i].piece != NULL)
                buffer_add_text(&text, cases[i].piece);
            else
                buffer_printf(&text, "<a b%zu=''/>", k);
        }
        assert_archives_read(&(SheetCase){.input = buffer_text(&text), .message = cases[i].message},
                             1);
        buffer_free(&text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(far_cells_cost_nothing),
        cmocka_unit_test(other_files_are_refused_with_a_remedy),
        cmocka_unit_test(a_damaged_archive_is_refused),
        cmocka_unit_test(xml_is_bounded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
