#include <ctype.h>
#include <string.h>

#include "core/cell_name.h"
#include "core/limits.h"
#include "core/memory.h"
#include "formats/art/art.h"
#include "formats/art/outline.h"
#include "formats/art/pixel_text.h"
#include "formats/art/xlsx_shading.h"
#include "formats/zip/zip_write.h"

#define PROLOGUE  "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
#define SCHEMAS   "http://schemas.openxmlformats.org/"
#define MAIN      SCHEMAS "spreadsheetml/2006/main"
#define RELATIONS SCHEMAS "officeDocument/2006/relationships"
#define OVERRIDE(part, type)                                                                       \
    "<Override PartName=\"/xl/" part "\" ContentType=\"application/vnd.openxmlformats-"            \
    "officedocument.spreadsheetml." type "+xml\"/>"
#define LINKS(list)                                                                                \
    PROLOGUE "<Relationships xmlns=\"" SCHEMAS "package/2006/relationships\">" list                \
             "</Relationships>"
#define LINK(id, type, target)                                                                     \
    "<Relationship Id=\"" id "\" Type=\"" RELATIONS "/" type "\" Target=\"" target "\"/>"
#define SIDE(name) "<" name " style=\"thin\"><color rgb=\"FFBFBFBF\"/></" name ">"

enum {
    EXCEL_COLUMNS = 1 << 14,
    EXCEL_ROWS = 1 << 20,
    /* Cells are shaded this far right of an asset too, for drawing it wider. */
    SPARE_COLUMNS = 32
};

/* The order of <cellXfs> below. */
typedef enum {
    STYLE_PLAIN,
    STYLE_KEYWORD,
    STYLE_TEXT,
    STYLE_PIXEL
} Style;

static const char content_types[] = PROLOGUE
    "<Types xmlns=\"" SCHEMAS "package/2006/content-types\">"
    "<Default Extension=\"rels\" "
    "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
    "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" OVERRIDE("workbook.xml",
                                                                            "sheet.main")
        OVERRIDE("worksheets/sheet1.xml", "worksheet") OVERRIDE("styles.xml", "styles") "</Types>";
static const char root_links[] = LINKS(LINK("rId1", "officeDocument", "xl/workbook.xml"));
static const char workbook_links[] =
    LINKS(LINK("rId1", "worksheet", "worksheets/sheet1.xml") LINK("rId2", "styles", "styles.xml"));
static const char workbook[] =
    PROLOGUE "<workbook xmlns=\"" MAIN "\" xmlns:r=\"" RELATIONS "\"><sheets>"
             "<sheet name=\"Art\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>";

static const char styles_start[] = PROLOGUE
    "<styleSheet xmlns=\"" MAIN "\"><fonts count=\"3\">"
    "<font><sz val=\"10\"/><name val=\"Arial\"/></font>"
    "<font><b/><sz val=\"10\"/><name val=\"Arial\"/></font>"
    "<font><sz val=\"7\"/><name val=\"Arial\"/></font></fonts>"
    "<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill>"
    "<fill><patternFill patternType=\"gray125\"/></fill></fills>"
    "<borders count=\"2\"><border><left/><right/><top/><bottom/><diagonal/></border>"
    "<border>" SIDE("left") SIDE("right") SIDE("top") SIDE(
        "bottom") "<diagonal/></border></borders><cellStyleXfs count=\"1\">"
                  "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>"
                  "<cellXfs count=\"4\">"
                  "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>"
                  "<xf numFmtId=\"49\" fontId=\"1\" fillId=\"0\" borderId=\"0\" xfId=\"0\" "
                  "applyNumberFormat=\"1\" applyFont=\"1\"/>"
                  "<xf numFmtId=\"49\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\" "
                  "applyNumberFormat=\"1\"/>"
                  "<xf numFmtId=\"0\" fontId=\"2\" fillId=\"0\" borderId=\"1\" xfId=\"0\" "
                  "applyFont=\"1\" applyBorder=\"1\" applyAlignment=\"1\">"
                  "<alignment horizontal=\"center\" vertical=\"center\" shrinkToFit=\"1\"/></xf>"
                  "</cellXfs><cellStyles count=\"1\">"
                  "<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

/* At 96 dpi, 15 points and 2.86 digits of 10-point Arial are both 20 pixels. */
static const char sheet_start[] =
    PROLOGUE "<worksheet xmlns=\"" MAIN "\"><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>"
             "<sheetFormatPr defaultColWidth=\"2.85546875\" defaultRowHeight=\"15\" "
             "customHeight=\"1\"/><cols><col min=\"1\" max=\"1\" width=\"13\" customWidth=\"1\"/>"
             "<col min=\"2\" max=\"16384\" width=\"2.85546875\" customWidth=\"1\"/></cols>"
             "<sheetData>";

typedef struct {
    Buffer xml;
    Buffer rules;
    unsigned rule_count;
    int32_t y;
    Box shaded; /* the drawings so far at the depth below */
    uint32_t bpp;
} Tab;

static void start_row(Tab *tab)
{
    buffer_printf(&tab->xml, "<row r=\"%d\" ht=\"15\" customHeight=\"1\">", (int)tab->y + 1);
}

static void end_row(Tab *tab)
{
    buffer_add_text(&tab->xml, "</row>");
    tab->y++;
}

/* An inline string is never a formula. */
static void add_cell(Tab *tab, int32_t x, Style style, const char *text)
{
    Buffer *xml = &tab->xml;
    buffer_printf(xml, "<c r=\"%s\" s=\"%d\"", cell_name(x, tab->y).text, (int)style);
    if (style == STYLE_PIXEL && isdigit((uint8_t)*text)) {
        buffer_printf(xml, "><v>%s</v></c>", text);
        return;
    }
    buffer_add_text(xml, " t=\"inlineStr\"><is><t>");
    for (; *text != '\0'; text++) {
        const char *entity = *text == '&' ? "&amp;" : *text == '<' ? "&lt;" : "&gt;";
        if (strchr("&<>", *text) != NULL)
            buffer_add_text(xml, entity);
        else
            buffer_add_byte(xml, (uint8_t)*text);
    }
    buffer_add_text(xml, "</t></is></c>");
}

static void finish_shading(Tab *tab)
{
    if (tab->shaded.width > 0) {
        tab->shaded.width = MIN(tab->shaded.width + SPARE_COLUMNS, EXCEL_COLUMNS - 1);
        shading_add_rules(&tab->rules, tab->shaded, tab->bpp, &tab->rule_count);
    }
    tab->shaded = (Box){0};
}

static void add_drawing(Tab *tab, const ArtEntry *entry)
{
    Image image = image_cut(entry->image, entry->box);
    if (entry->packing->bpp != tab->bpp)
        finish_shading(tab);
    tab->bpp = entry->packing->bpp;
    tab->shaded = box_union(tab->shaded, (Box){1, tab->y, image.width, image.height});
    for (uint32_t y = 0; y < image.height; y++) {
        start_row(tab);
        for (uint32_t x = 0; x < image.width; x++)
            add_cell(tab, (int32_t)x + 1, STYLE_PIXEL,
                     pixel_text(entry->packing, &image, (size_t)y * image.width + x).text);
        end_row(tab);
    }
    image_free(&image);
}

static void add_tab(Tab *tab, const Outline *outline)
{
    buffer_add_text(&tab->xml, sheet_start);
    for (size_t i = 0; i < outline->count; i++) {
        const ArtEntry *entry = &outline->items[i];
        tab->y += entry->starts_block;
        start_row(tab);
        add_cell(tab, 0, STYLE_KEYWORD, keyword_name(entry->keyword));
        add_cell(tab, 1, STYLE_TEXT, entry->text);
        end_row(tab);
        if (entry->image != NULL)
            add_drawing(tab, entry);
    }
    finish_shading(tab);
    buffer_printf(&tab->xml, "</sheetData>%s<pageSetup fitToHeight=\"0\"/></worksheet>",
                  buffer_text(&tab->rules));
}

static bool zip_workbook(const Buffer *tab, const char *path, Buffer *out)
{
    Buffer styles = {0};
    buffer_add_text(&styles, styles_start);
    shading_add_styles(&styles);
    buffer_add_text(&styles, "</styleSheet>");
    const ZipPart parts[] = {
        {"[Content_Types].xml", content_types, sizeof content_types - 1},
        {"_rels/.rels", root_links, sizeof root_links - 1},
        {"xl/workbook.xml", workbook, sizeof workbook - 1},
        {"xl/_rels/workbook.xml.rels", workbook_links, sizeof workbook_links - 1},
        {"xl/styles.xml", buffer_text(&styles), styles.size},
        {"xl/worksheets/sheet1.xml", buffer_text(tab), tab->size},
    };
    uint64_t size = 0;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        size += parts[i].size;
    const bool ok = limit_holds(IN_FILE(path), "the workbook's unpacked size in bytes", size,
                                LIMIT_WORKBOOK_BYTES) &&
                    zip_write(parts, COUNT_OF(parts), out);
    buffer_free(&styles);
    return ok;
}

bool write_art_xlsx(const WriteJob *job, Buffer *out)
{
    Outline outline = outline_of(job, GLYPHS_OWN_SIZE);
    Tab tab = {0};
    bool ok = outline_fits_sheet(&outline, job->path, EXCEL_COLUMNS);
    if (ok)
        add_tab(&tab, &outline);
    ok = ok && limit_holds(IN_FILE(job->path), "the number of rows", (uint64_t)tab.y, EXCEL_ROWS) &&
         zip_workbook(&tab.xml, job->path, out);
    buffer_free(&tab.xml);
    buffer_free(&tab.rules);
    outline_free(&outline);
    return ok;
}
