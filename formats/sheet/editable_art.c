#include "formats/sheet/editable_art.h"

#include "core/memory.h"
#include "core/text.h"
#include "core/utf8.h"
#include "formats/art/assemble.h"
#include "formats/art/pixel_text.h"
#include "formats/sheet/grid/token.h"
#include "formats/sheet/pixels/alphabet.h"
#include "formats/sheet/pixels/ledger.h"

/* A keyword's row, and the rows from there to the next keyword. */
typedef struct {
    const Tab *tab;
    const Cell *keyword;
    Cells below;
} Section;

static const Cell *find_marker(const Tab *tab)
{
    FOR_CELLS (cell, tab->sheet->cells)
        if (cell->kind == CELL_TEXT && keyword_named(book_text(tab->book, cell)) == KEYWORD_FORMAT)
            return cell;
    return NULL;
}

bool editable_is_present(const Tab *tab)
{
    return find_marker(tab) != NULL;
}

static bool paint_cell(const Tab *tab, const Packing *packing, const Cell *cell, Image *image,
                       size_t at)
{
    const char *text = book_text(tab->book, cell);
    if (cell->kind == CELL_SIGN && token_is_usual_mark(cell->number))
        return pixel_set_level(packing, image, at, top_level(MIN(packing->bpp, 8)));
    if (cell_is_level(cell) || cell->kind == CELL_PAPER
            ? pixel_set_level(packing, image, at, cell->number)
            : pixel_parse(packing, image, at, text))
        return true;
    return diag_error(AT_CELL(tab, cell), "'%.40s' is not a pixel at bpp=%u; type %s%s", text,
                      (unsigned)packing->bpp, pixel_hint(packing),
                      packing->mask ? ", or t for transparent" : "");
}

/* The stated size keeps a picture whole when its cells are cleared; drawing past it enlarges it. */
static bool draw_section(void *user, const Packing *packing, Size stated, Image *image)
{
    Section *section = user;
    const Tab *tab = section->tab;
    const Box drawn = cells_box(section->below);
    Box box = {section->keyword->x + 1, section->keyword->y + 1, stated.width, stated.height};
    if (drawn.width > 0) {
        box.width = MAX(box.width, (uint32_t)(box_right(drawn) - box.x));
        box.height = MAX(box.height, (uint32_t)(box_bottom(drawn) - box.y));
    }
    if (!tab_reserve(tab, box, 1))
        return false;
    if (box_area(box) > box_area(drawn) && pixels_are_solid(section->below))
        diag_note(AT_CELL(tab, section->keyword),
                  "the drawing is padded to %ux%u; change size= to make it smaller",
                  (unsigned)box.width, (unsigned)box.height);
    *image = pixel_canvas(packing, (Size){box.width, box.height});
    FOR_CELLS (cell, section->below) {
        const size_t at = (size_t)(cell->y - box.y) * box.width + (size_t)(cell->x - box.x);
        if (!paint_cell(tab, packing, cell, image, at))
            return false;
    }
    section->below.count = 0;
    return true;
}

/* Moves the first section out of `rest`, which starts at a keyword. Gives the keyword's text. */
static const char *take_section(Cells *rest, Section *section)
{
    Cells row;
    cells_take_row(rest, &row);
    section->keyword = row.items;
    size_t count = 0;
    while (count < rest->count && rest->items[count].x != section->keyword->x)
        count++;
    section->below = cells_view(rest->items, count);
    *rest = cells_view(rest->items + count, rest->count - count);
    if (row.count > 2 && keyword_named(book_text(section->tab->book, row.items)) != KEYWORD_NOTE)
        account_warning(AT_BOX(section->tab, cells_box(cells_view(row.items + 2, row.count - 2))),
                        "this is left out, since a keyword has one cell of text; put facts into "
                        "that cell, pixels below it, and a remark into a Note row");
    return row.count > 1 ? book_text(section->tab->book, &row.items[1]) : "";
}

bool editable_add_assets(const Tab *tab)
{
    const Cell *marker = find_marker(tab);
    Cells cells =
        cells_within(tab->sheet->cells, (Box){marker->x, marker->y, BOOK_EDGE, BOOK_EDGE});
    Section section = {.tab = tab};
    Assembly assembly = {.assets = tab->assets, .draw = draw_section, .user = &section};
    bool ok = true;
    for (Cells rest = cells; ok && rest.count > 0;) {
        const char *text = take_section(&rest, &section);
        if (tab->book->is_guess && !utf8_is_ascii(text))
            text_warn_of_guess(AT_CELL(tab, section.keyword));
        ok = assembly_take(&assembly, AT_CELL(tab, section.keyword),
                           book_text(tab->book, section.keyword), text);
        if (ok && section.below.count > 0)
            ok = diag_error(AT_CELL(tab, section.below.items),
                            "this cell belongs to no picture; put it under a Pixels, Frame or "
                            "Glyph row, or clear it");
    }
    ok = ok && assembly_finish(&assembly);
    ledger_settle_all(tab, cells);
    cells_free(&cells);
    return ok;
}
