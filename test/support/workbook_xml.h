/* The XML of small xlsx and ods workbooks, as input for assert_archives_read(). */
#ifndef TEST_SUPPORT_WORKBOOK_XML_H
#define TEST_SUPPORT_WORKBOOK_XML_H

#define TABS(list)                                                                                 \
    "@xl/workbook.xml\n<workbook><sheets>" list "</sheets></workbook>\n"                           \
    "@xl/_rels/workbook.xml.rels\n<Relationships>"                                                 \
    "<Relationship Id='a' Type='x/worksheet' Target='tabs/a.xml'/>"                                \
    "<Relationship Id='b' Type='x/worksheet' Target='/xl/tabs/b.xml'/></Relationships>\n"
#define TAB(id, rows)                                                                              \
    "@xl/tabs/" id ".xml\n<worksheet><sheetData>" rows "</sheetData></worksheet>\n"
#define XLSX(rows) TABS("<sheet name='One' r:id='a'/>") TAB("a", rows)
#define XLSX2(one, two)                                                                            \
    TABS("<sheet name='One' r:id='a'/><sheet name='Two' r:id='b'/>") TAB("a", one) TAB("b", two)
#define ROW(cells) "<row>" cells "</row>"
#define N(number)  "<c><v>" #number "</v></c>"
#define T(text)    "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define F(result)  "<c><f>A1</f><v>" #result "</v></c>"
#define S(style)   "<c s='" #style "'/>"
#define SOLID(colour)                                                                              \
    "<fill><patternFill patternType='solid'><fgColor " colour "/></patternFill></fill>"

/* Styles: 0 plain, 1 black, 2 to 7 other colours, 8 boxed. */
/* clang-format off */
#define STYLES \
    "@xl/styles.xml\n<styleSheet><fills><fill><patternFill patternType='none'/></fill>" \
    SOLID("rgb='FF000000'") SOLID("theme='0' tint='-0.2'") SOLID("theme='1' tint='0.4'") \
    SOLID("theme='4'") SOLID("indexed='23'") SOLID("indexed='0'") SOLID("theme='0'") "</fills>" \
    "<borders><border/><border><left style='thin'/><right style='thin'/><top style='thin'/>" \
    "<bottom style='thin'/></border></borders>" \
    "<cellXfs><xf/><xf fillId='1'/><xf fillId='2'/><xf fillId='3'/><xf fillId='4'/>" \
    "<xf fillId='5'/><xf fillId='6'/><xf fillId='7'/><xf borderId='1'/></cellXfs>" \
    "<colors><indexedColors><rgbColor rgb='00111111'/></indexedColors></colors></styleSheet>\n" \
    "@xl/theme/theme1.xml\n<a:theme><a:themeElements><a:clrScheme>" \
    "<a:dk1><a:sysClr lastClr='000000'/></a:dk1><a:lt1><a:sysClr lastClr='FFFFFF'/></a:lt1>" \
    "<a:accent1><a:srgbClr val='FF0000'/></a:accent1></a:clrScheme></a:themeElements></a:theme>\n"
/* clang-format on */

#define ODS_BODY(rows)                                                                             \
    "<office:automatic-styles><style:style style:name='ink' style:family='table-cell'>"            \
    "<style:table-cell-properties fo:background-color='#000000'/></style:style>"                   \
    "<style:style style:name='heir' style:family='table-cell' style:parent-style-name='ink'/>"     \
    "</office:automatic-styles><office:body><office:spreadsheet><table:table "                     \
    "table:name='One'>" rows "</table:table></office:spreadsheet></office:body>"
#define ODS(rows)                                                                                  \
    "@content.xml\n<office:document-content>" ODS_BODY(rows) "</office:document-content>"
#define ROWS(count, cells)                                                                         \
    "<table:table-row table:number-rows-repeated='" #count "'>" cells "</table:table-row>"
#define CELLS(count, rest)                                                                         \
    "<table:table-cell table:number-columns-repeated='" #count "' " rest "</table:table-cell>"
#define BLANKS(count) CELLS(count, ">")
#define MARKS(count)  CELLS(count, "><text:p>x</text:p>")

#endif
