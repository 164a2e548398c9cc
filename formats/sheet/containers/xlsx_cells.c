#include "formats/sheet/containers/xlsx_cells.h"

#include <stdlib.h>
#include <string.h>

#include "core/cell_name.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "formats/sheet/containers/xml.h"

typedef struct {
    Book *book;
    Cells *strings;
    Looks looks;
    bool in_reading_aid; /* the phonetic text that Japanese strings carry */

    Box at; /* the cell that is being read */
    bool is_shared;
    bool is_formula;
    bool is_text;
} Scanner;

/* A control character is stored as _x000D_; here any of them is a space. */
static char *unescaped(char *text)
{
    char *to = strchr(text, '_');
    if (to == NULL)
        return text;
    for (const char *from = to; *from != '\0'; to++) {
        const bool is_escape =
            strncmp(from, "_x00", 4) == 0 && strspn(from + 4, HEX_DIGITS) == 2 && from[6] == '_';
        const long code = is_escape ? strtol(from + 4, NULL, 16) : 0;
        *to = (char)(!is_escape ? *from : code > ' ' && code <= '~' ? code : ' ');
        from += is_escape ? 7 : 1;
    }
    *to = '\0';
    return text;
}

static void start_text(Xml *xml, Scanner *scanner)
{
    scanner->in_reading_aid |= xml_is(xml, "rPh");
    xml->is_gathering = xml_is(xml, "v") || (xml_is(xml, "t") && !scanner->in_reading_aid);
}

static void end_text(Xml *xml, Scanner *scanner)
{
    scanner->in_reading_aid &= !xml_is(xml, "rPh");
    xml->is_gathering = false;
}

static bool start_string_element(Xml *xml)
{
    start_text(xml, xml->user);
    return true;
}

static bool end_string_element(Xml *xml)
{
    Scanner *scanner = xml->user;
    end_text(xml, scanner);
    if (!xml_is(xml, "si"))
        return true;
    cells_add(scanner->strings, book_make_cell(scanner->book, unescaped(xml_text(xml))));
    buffer_truncate(&xml->text, 0);
    return xml_count_holds(xml, scanner->strings->count);
}

bool xlsx_read_strings(Zip *zip, const char *part, Book *book, Cells *strings)
{
    static const XmlHandlers handlers = {start_string_element, end_string_element};
    Scanner scanner = {.book = book, .strings = strings};
    return xml_parse_part(zip, book->path, part, &handlers, &scanner);
}

static bool report_damage(const Scanner *scanner, const char *cause)
{
    const Book *book = scanner->book;
    return diag_error(AT_SPOT(book->path, book_last_sheet(book)->name),
                      "the workbook is damaged: %s; save or copy it again", cause);
}

static Look look_of(const Xml *xml, const Scanner *scanner, const char *attribute)
{
    const uint32_t style = xml_number(xml, attribute, 0);
    return style < scanner->looks.count ? scanner->looks.items[style] : PLAIN_LOOK;
}

static bool start_columns(const Xml *xml, Scanner *scanner)
{
    const uint32_t first = xml_number(xml, "min", 0);
    const uint32_t last = xml_number(xml, "max", 0);
    return first == 0 || last < first ||
           book_place_line(scanner->book, look_of(xml, scanner, "style"),
                           (Box){(int32_t)first - 1, 0, last - first + 1, BOOK_EDGE});
}

/* A row's own look, even a plain one, hides those of the columns. */
static bool start_row(const Xml *xml, Scanner *scanner)
{
    const int32_t y = (int32_t)xml_number(xml, "r", (uint32_t)(scanner->at.y + 2)) - 1;
    scanner->at = (Box){-1, y, 1, 1};
    const bool has_look =
        xml_attribute_is(xml, "customFormat", "1") || xml_attribute_is(xml, "customFormat", "true");
    if (!has_look || y < 0 || y >= BOOK_EDGE)
        return true;
    const Look look = look_of(xml, scanner, "s");
    const Box row = {0, y, BOOK_EDGE, 1};
    return look.fill != WHITE ? book_place_line(scanner->book, look, row)
                              : book_place_look(scanner->book, PLAIN_LOOK, row);
}

static bool start_merge(const Xml *xml, Scanner *scanner)
{
    const char *range = xml_attribute(xml, "ref");
    Box box;
    return range == NULL || !range_name_parse(range, &box) || book_merge(scanner->book, box);
}

/* A cell that does not say where it is follows the one before. */
static bool start_cell(Xml *xml, Scanner *scanner)
{
    Box *at = &scanner->at;
    const char *name = xml_attribute(xml, "r");
    if (name == NULL)
        at->x++;
    if ((name != NULL && cell_name_parse(name, &at->x, &at->y) == NULL) || at->y < 0 ||
        at->y >= BOOK_EDGE)
        return report_damage(scanner, "a cell has no valid place");
    const char *type = xml_attribute(xml, "t");
    scanner->is_shared = type != NULL && strcmp(type, "s") == 0;
    scanner->is_text = type != NULL && strcmp(type, "str") == 0;
    scanner->is_formula = false;
    buffer_truncate(&xml->text, 0);
    return book_place_look(scanner->book, look_of(xml, scanner, "s"), *at);
}

static bool start_tab_element(Xml *xml)
{
    Scanner *scanner = xml->user;
    if (xml_is(xml, "c"))
        return start_cell(xml, scanner);
    if (xml_is(xml, "row"))
        return start_row(xml, scanner);
    if (xml_is(xml, "col"))
        return start_columns(xml, scanner);
    if (xml_is(xml, "mergeCell"))
        return start_merge(xml, scanner);
    if (xml_is(xml, "conditionalFormatting"))
        book_add_conditional(scanner->book, xml_attribute(xml, "sqref"));
    scanner->is_formula |= xml_is(xml, "f");
    start_text(xml, scanner);
    return true;
}

static bool end_tab_element(Xml *xml)
{
    Scanner *scanner = xml->user;
    end_text(xml, scanner);
    if (!xml_is(xml, "c") || scanner->at.x < 0 || scanner->at.y < 0)
        return true;
    Cell cell = {.kind = scanner->is_formula && !scanner->is_text ? CELL_UNCOMPUTED : CELL_BLANK};
    if (xml->text.size > 0 && scanner->is_shared) {
        const unsigned long index = strtoul(xml_text(xml), NULL, 10);
        if (index >= scanner->strings->count)
            return report_damage(scanner, "a cell's text is missing");
        cell = scanner->strings->items[index];
    } else if (xml->text.size > 0) {
        cell = book_make_cell(scanner->book, unescaped(xml_text(xml)));
    }
    cell.is_formula = scanner->is_formula;
    return book_place(scanner->book, cell, scanner->at);
}

bool xlsx_read_tab(Zip *zip, const char *part, Book *book, Cells strings, Looks looks)
{
    static const XmlHandlers handlers = {start_tab_element, end_tab_element};
    Scanner scanner = {.book = book, .strings = &strings, .looks = looks, .at = {-1, -1, 1, 1}};
    return xml_parse_part(zip, book->path, part, &handlers, &scanner);
}

typedef struct {
    uint64_t count;
    uint32_t recent; /* the last four bytes */
} Counter;

/* Each value ends in </v> or </is>. */
static bool count_values(void *user, const uint8_t *bytes, size_t size)
{
    Counter *counter = user;
    uint32_t recent = counter->recent;
    uint64_t count = 0;
    for (size_t i = 0; i < size; i++) {
        recent = recent << 8 | bytes[i];
        count += recent == ('<' << 24 | '/' << 16 | 'v' << 8 | '>') ||
                 recent == ('/' << 24 | 'i' << 16 | 's' << 8 | '>');
    }
    *counter = (Counter){counter->count + count, recent};
    return true;
}

bool xlsx_count_values(Zip *zip, const char *part, uint64_t *count)
{
    Counter counter = {*count, 0};
    const bool ok = zip_stream(zip, part, count_values, &counter);
    *count = counter.count;
    return ok;
}
