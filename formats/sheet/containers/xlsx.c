#include "formats/sheet/containers/xlsx.h"

#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/name_table.h"
#include "core/path.h"
#include "formats/sheet/containers/xlsx_cells.h"
#include "formats/sheet/containers/xml.h"

enum {
    MOST_LINKS = 4 * LIMIT_SHEET_TABS
};

typedef struct {
    char *type; /* the last word of its address: "worksheet" */
    char *part;
} Link;

/* The parts that one part refers to. */
typedef struct {
    const char *owner;
    Link *items;
    size_t count;
    NameTable ids; /* each link's index, from 1 */
} Links;

typedef struct {
    char *name;
    const Link *link;
    bool is_hidden;
} TabEntry;

typedef struct {
    const Links *links;
    TabEntry *items;
    size_t count;
} TabList;

static char *resolve(const char *owner, const char *target)
{
    if (*target == '/')
        return mem_string(target + 1);
    size_t folder = (size_t)(path_base(owner) - owner);
    for (; strncmp(target, "../", 3) == 0 && folder > 0; target += 3)
        for (folder--; folder > 0 && owner[folder - 1] != '/';)
            folder--;
    target += strncmp(target, "./", 2) == 0 ? 2 : 0;
    return string_printf("%.*s%s", (int)folder, owner, target);
}

static bool start_link(Xml *xml)
{
    Links *links = xml->user;
    const char *id = xml_attribute(xml, "Id");
    const char *type = xml_attribute(xml, "Type");
    const char *target = xml_attribute(xml, "Target");
    if (id == NULL || type == NULL || target == NULL)
        return true;
    *APPEND(links->items, links->count) =
        (Link){mem_string(path_base(type)), resolve(links->owner, target)};
    *name_table_at(&links->ids, id, strlen(id)) = links->count;
    return limit_holds(IN_FILE(xml->path), "the number of parts", links->count, MOST_LINKS);
}

static bool read_links(Zip *zip, const char *path, const char *owner, Links *links)
{
    const char *base = path_base(owner);
    char *part = string_printf("%.*s_rels/%s.rels", (int)(base - owner), owner, base);
    links->owner = owner;
    const bool ok = !zip_has(zip, part) ||
                    xml_parse_part(zip, path, part, &(XmlHandlers){start_link, NULL}, links);
    free(part);
    return ok;
}

static void links_free(Links *links)
{
    for (size_t i = 0; i < links->count; i++) {
        free(links->items[i].type);
        free(links->items[i].part);
    }
    free(links->items);
    name_table_free(&links->ids);
}

/* The part that is linked as this type, or else the usual one; NULL where it is not there. */
static const char *part_of_type(const Zip *zip, const Links *links, const char *type,
                                const char *usual)
{
    for (size_t i = 0; i < links->count; i++)
        if (strcmp(links->items[i].type, type) == 0 && zip_has(zip, links->items[i].part))
            return links->items[i].part;
    return zip_has(zip, usual) ? usual : NULL;
}

static bool start_tab_entry(Xml *xml)
{
    TabList *tabs = xml->user;
    if (!xml_is(xml, "sheet"))
        return true;
    const char *name = xml_attribute(xml, "name");
    const char *id = xml_attribute(xml, "id");
    const size_t index = id != NULL ? name_table_get(&tabs->links->ids, id, strlen(id)) : 0;
    if (name == NULL || index == 0)
        return id != NULL && *id == '\0' ? true /* a macro module */
                                         : diag_error(AT_SPOT(xml->path, name),
                                                      "the workbook is damaged: this tab's cells "
                                                      "are missing; save or copy it again");
    *APPEND(tabs->items, tabs->count) = (TabEntry){mem_string(name), &tabs->links->items[index - 1],
                                                   xml_attribute(xml, "state") != NULL &&
                                                       !xml_attribute_is(xml, "state", "visible")};
    return limit_holds(IN_FILE(xml->path), "the number of tabs", tabs->count, LIMIT_SHEET_TABS);
}

static bool has_cells(const TabEntry *tab)
{
    return strcmp(tab->link->type, "chartsheet") != 0;
}

/* Parsing up to the limit on cells would take seconds, so a large workbook is counted first. */
static bool cell_count_holds(Zip *zip, const char *path, const TabList *tabs)
{
    if (zip_size(zip) < (uint64_t)LIMIT_SHEET_CELLS * strlen("<c><v>1</v></c>"))
        return true;
    uint64_t count = 0;
    for (size_t i = 0; i < tabs->count; i++)
        if (has_cells(&tabs->items[i]) &&
            !xlsx_count_values(zip, tabs->items[i].link->part, &count))
            return false;
    zip_restart(zip);
    return limit_holds(IN_FILE(path), "the number of cells", count, LIMIT_SHEET_CELLS);
}

static bool read_tabs(Zip *zip, Book *book, const TabList *tabs)
{
    const Links *links = tabs->links;
    const char *shared = part_of_type(zip, links, "sharedStrings", "xl/sharedStrings.xml");
    Cells strings = {0};
    Looks looks;
    bool ok = xlsx_read_looks(zip, book->path, part_of_type(zip, links, "styles", "xl/styles.xml"),
                              part_of_type(zip, links, "theme", "xl/theme/theme1.xml"), &looks) &&
              (shared == NULL || xlsx_read_strings(zip, shared, book, &strings));
    for (size_t i = 0; ok && i < tabs->count; i++) {
        const TabEntry *tab = &tabs->items[i];
        diag_progress(book->path, i, tabs->count);
        if (!has_cells(tab))
            continue;
        ok = book_add_sheet(book, tab->name) &&
             xlsx_read_tab(zip, tab->link->part, book, strings, looks);
        book_last_sheet(book)->is_hidden = tab->is_hidden;
    }
    cells_free(&strings);
    free(looks.items);
    return ok;
}

static bool read_workbook(Zip *zip, Book *book, const char *part)
{
    if (part != NULL && strcmp(path_extension(part), ".bin") == 0)
        return diag_error(IN_FILE(book->path), "this is a binary .xlsb workbook, which lcdbmp "
                                               "does not read; save it as .xlsx");
    Links links = {0};
    TabList tabs = {.links = &links};
    bool ok = part == NULL ||
              (read_links(zip, book->path, part, &links) &&
               xml_parse_part(zip, book->path, part, &(XmlHandlers){start_tab_entry, NULL}, &tabs));
    if (ok && tabs.count == 0)
        ok = diag_error(IN_FILE(book->path), "this zip archive is not a workbook; unpack it, or "
                                             "save it as .xlsx or .ods");
    ok = ok && cell_count_holds(zip, book->path, &tabs) && read_tabs(zip, book, &tabs);
    for (size_t i = 0; i < tabs.count; i++)
        free(tabs.items[i].name);
    free(tabs.items);
    links_free(&links);
    return ok;
}

bool xlsx_read(Zip *zip, Book *book)
{
    Links root = {0};
    const bool ok =
        read_links(zip, book->path, "", &root) &&
        read_workbook(zip, book, part_of_type(zip, &root, "officeDocument", "xl/workbook.xml"));
    links_free(&root);
    return ok;
}
