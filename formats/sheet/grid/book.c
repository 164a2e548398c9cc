#include "formats/sheet/grid/book.h"

#include <stdlib.h>
#include <string.h>

#include "core/cell_name.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/text.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/grid/token.h"

bool book_add_sheet(Book *book, const char *name)
{
    APPEND(book->sheets, book->sheet_count)->name = mem_string(name);
    return limit_holds(IN_FILE(book->path), "the number of tabs", book->sheet_count,
                       LIMIT_SHEET_TABS);
}

static bool is_visible_ascii(char character)
{
    return character > ' ' && character <= '~';
}

Cell book_make_cell(Book *book, char *text)
{
    if (!is_visible_ascii(text[0]) || text[1] != '\0')
        text = text_trim(text);
    Cell cell = token_classify(text);
    if (book->text.size == 0)
        buffer_add_byte(&book->text, 0);
    if (cell.kind != CELL_BLANK) {
        cell.text = (uint32_t)book->text.size;
        buffer_add(&book->text, text, strlen(text) + 1);
    }
    return cell;
}

const char *book_text(const Book *book, const Cell *cell)
{
    return buffer_text(&book->text) + cell->text;
}

bool book_place(Book *book, Cell cell, Box box)
{
    if (cell.kind == CELL_BLANK)
        return true;
    const Place place = IN_FILE(book->path);
    book->cell_count += box_area(box);
    if (!limit_holds(place, "the number of cells", book->cell_count, LIMIT_SHEET_CELLS))
        return false;
    book->text_bytes += box_area(box) * strlen(book_text(book, &cell));
    if (!limit_holds(place, "the size of the cells' text in bytes", book->text_bytes,
                     LIMIT_WORKBOOK_BYTES))
        return false;
    cells_add_box(&book_last_sheet(book)->cells, cell, box);
    return true;
}

/* False where the box only made the last patch longer. */
static bool join_patch(Patches *patches, Box box, uint32_t fill)
{
    Patch *last = patches->count > 0 ? &patches->items[patches->count - 1] : NULL;
    if (last != NULL && last->fill == fill && last->box.y == box.y &&
        last->box.height == box.height && box_right(last->box) == box.x) {
        last->box.width += box.width;
        return false;
    }
    *APPEND(patches->items, patches->count) = (Patch){box, fill};
    return true;
}

static void add_patch(Book *book, Patches *patches, Box box, uint32_t fill)
{
    book->patch_count += join_patch(patches, box, fill);
}

static bool patches_fit(const Book *book)
{
    return limit_holds(IN_FILE(book->path), "the number of styled cells", book->patch_count,
                       LIMIT_SHEET_CELLS);
}

bool book_place_line(Book *book, Look look, Box box)
{
    if (look.fill != WHITE)
        add_patch(book, &book_last_sheet(book)->lines, box, look.fill);
    return patches_fit(book);
}

bool book_merge(Book *book, Box box)
{
    Patches *merges = &book_last_sheet(book)->merges;
    *APPEND(merges->items, merges->count) = (Patch){box, WHITE};
    book->patch_count++;
    return patches_fit(book);
}

bool book_place_look(Book *book, Look look, Box box)
{
    Sheet *sheet = book_last_sheet(book);
    if (look.fill != WHITE)
        add_patch(book, &sheet->fills, box, look.fill);
    else if (sheet->lines.count > 0)
        add_patch(book, &sheet->clears, box, WHITE);
    /* These are never more than the fills and the white cells, so only the latter count. */
    if (look.is_filled)
        book->patch_count += join_patch(&sheet->grounds, box, WHITE) && look.fill == WHITE;
    if (look.sides == ALL_SIDES)
        add_patch(book, &sheet->boxes, box, WHITE);
    if (look.sides == (SIDE_LEFT | SIDE_TOP) || look.sides == (SIDE_RIGHT | SIDE_BOTTOM))
        add_patch(book, &sheet->corners, box, look.sides);
    return book->patch_count <= LIMIT_SHEET_CELLS || patches_fit(book);
}

void book_add_conditional(Book *book, const char *ranges)
{
    Box *all = &book_last_sheet(book)->conditional;
    while (ranges != NULL && *ranges != '\0') {
        Box cell = {0, 0, 1, 1};
        const char *end = cell_name_parse(ranges, &cell.x, &cell.y);
        if (end != NULL && strchr(" :", *end) != NULL)
            *all = box_union(*all, cell);
        ranges += strcspn(ranges, " :.");
        ranges += *ranges != '\0';
    }
}

static bool is_mark_or_hollow(const void *unused, const Cell *cell)
{
    (void)unused;
    return cell->kind == CELL_SIGN &&
           (token_is_usual_mark(cell->number) || token_is_hollow(cell->number));
}

/* An O is ink against blanks, and a typo among zeros. It is paper where it and a mark such as X
 * fill whole rectangles between them. A part of one cell may be a caption, and doesn't count. */
static void read_hollow_signs(Cells *cells)
{
    bool has_hollow = false;
    bool has_mark = false;
    FOR_CELLS (cell, *cells) {
        has_hollow |= cell->kind == CELL_SIGN && token_is_hollow(cell->number);
        has_mark |= cell->kind == CELL_SIGN && token_is_usual_mark(cell->number);
    }
    if (!has_hollow || !has_mark)
        return;
    Cells signs = cells_where(*cells, is_mark_or_hollow, NULL);
    const Parts parts = cells_parts(signs, 1);
    size_t solid = 0;
    for (size_t i = 0; i < parts.count; i++) {
        const Part *part = &parts.items[i];
        solid += part->count > 1 && part->count == box_area(part->box) ? part->count : 0;
    }
    for (size_t i = 0; is_most(solid, signs.count) && i < cells->count; i++)
        if (cells->items[i].kind == CELL_SIGN && token_is_hollow(cells->items[i].number)) {
            cells->items[i].kind = CELL_PAPER;
            cells->items[i].number = 0;
        }
    free(parts.items);
    cells_free(&signs);
}

void book_finish(Book *book)
{
    for (size_t i = 0; i < book->sheet_count; i++) {
        Cells *cells = &book->sheets[i].cells;
        cells_tidy(cells);
        read_hollow_signs(cells);
        for (size_t k = 0; k < cells->count; k++)
            cells->items[k].id = (uint32_t)k + 1;
    }
}

void book_free(Book *book)
{
    for (size_t i = 0; i < book->sheet_count; i++) {
        Sheet *sheet = &book->sheets[i];
        free(sheet->name);
        cells_free(&sheet->cells);
        free(sheet->fills.items);
        free(sheet->boxes.items);
        free(sheet->corners.items);
        free(sheet->grounds.items);
        free(sheet->lines.items);
        free(sheet->clears.items);
        free(sheet->merges.items);
    }
    free(book->sheets);
    buffer_free(&book->text);
    *book = (Book){0};
}
