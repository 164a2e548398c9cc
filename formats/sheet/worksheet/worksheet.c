#include "formats/sheet/worksheet/worksheet.h"

#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/text.h"
#include "core/utf8.h"
#include "formats/sheet/grid/canvas.h"
#include "formats/sheet/grid/merges.h"
#include "formats/sheet/pixels/doubts.h"
#include "formats/sheet/pixels/ledger.h"
#include "formats/sheet/pixels/paint.h"

static bool measure_blocks(const Tab *tab, Cells cells, Blocks *blocks)
{
    uint64_t labels = 0;
    FOR_CELLS (cell, cells)
        labels += cell_is_label(cell);
    if (!limit_holds(IN_FILE(tab->book->path), "the number of blocks", labels, LIMIT_GLYPHS))
        return false;
    *blocks = labels > 0 ? blocks_find(tab->book, cells) : (Blocks){0};
    for (size_t i = 0; i < blocks->count; i++)
        block_measure(tab, &blocks->items[i]);
    return true;
}

static bool has_code(Blocks blocks)
{
    for (size_t i = 0; i < blocks.count; i++)
        if (blocks.items[i].code.last_y > 0)
            return true;
    return false;
}

/* Measures the blocks again with the fills for pixels, where those are the drawing. */
static bool try_fills(const Tab *tab, Cells cells, Box area, Worksheet *worksheet)
{
    Cells pixels = {0};
    for (size_t i = 0; i < worksheet->blocks.count; i++)
        cells_add_all(&pixels, worksheet->blocks.items[i].pixels);
    cells_sort(&pixels);
    bool ok = fills_choose(tab, pixels, area, false, &worksheet->fills);
    const Cells fills = worksheet->fills.cells;
    if (fills.count > 0) {
        Cells all = cells_without(cells, pixels);
        Cells shown = cells_without(fills, all);
        cells_add_all(&all, shown);
        cells_free(&shown);
        cells_sort(&all);
        blocks_free(&worksheet->blocks);
        ok = measure_blocks(tab, all, &worksheet->blocks);
        cells_free(&all);
    }
    cells_free(&pixels);
    return ok;
}

bool worksheet_survey(const Tab *tab, Box area, Worksheet *worksheet, LayoutPoll *poll)
{
    Cells cells = cells_within(tab->sheet->cells, area);
    worksheet->fills = (ShownFills){0};
    merges_spread(tab->sheet, &cells);
    bool ok = measure_blocks(tab, cells, &worksheet->blocks);
    if (ok && worksheet->blocks.count > 0 && tab->sheet->fills.count > 0 &&
        !has_code(worksheet->blocks))
        ok = try_fills(tab, cells, area, worksheet);
    cells_free(&cells);
    worksheet->groups = groups_find(worksheet->blocks);
    for (size_t i = 0; ok && i < worksheet->groups.count; i++)
        code_check_vote(&worksheet->groups.items[i], poll);
    return ok;
}

static void warn_of_surroundings(const Tab *tab, const Block *block)
{
    const Cell *failed = block->code.failed;
    if (failed != NULL && failed->kind == CELL_BROKEN)
        diag_warning(AT_CELL(tab, failed),
                     "the sheet's code for '%s' is broken (%s); the picture is used", block->name,
                     book_text(tab->book, failed));
    if (tab->book->is_guess && !utf8_is_ascii(block->name))
        text_warn_of_guess(AT_CELL(tab, &block->label));
}

/* A number that equals a byte of its row's code is a total. The code itself is checked against the
 * pixels, and has its own warning. */
static void settle_totals(const Tab *tab, const Block *block)
{
    for (size_t i = 0; i < block->code.count; i++) {
        const CodeRow *row = &block->code.rows[i];
        const uint8_t *bytes = block->code.bytes.bytes + row->start;
        const Cell *cell =
            &block->cells.items[cells_index(block->cells, box_right(block->box), row->cell->y)];
        for (; cell < row->cell; cell++)
            if (cell->kind == CELL_NUMBER && cell->number <= UINT8_MAX &&
                memchr(bytes, (int)cell->number, row->size) != NULL)
                ledger_settle(tab, cell);
    }
}

static bool check_block(const Tab *tab, const Block *block, bool is_picture)
{
    warn_of_surroundings(tab, block);
    settle_totals(tab, block);
    if (block->code.count == 0 && !block->is_bordered && is_picture) {
        doubt_edges(tab, block->pixels, block->box);
        if (tab->sheet->name == NULL)
            doubt_canvas(tab, block->box, canvas_of_ground(tab->sheet, block->box));
    }
    if (block->code.count == 0 && !block->is_bordered &&
        (is_picture || cells_have_paper(block->pixels)))
        doubt_strays(tab, block->pixels);
    return alphabet_check_inside(tab, &block->alphabet, block->drawing, block->box) &&
           alphabet_check_around(tab, &block->alphabet, block->drawing, block->box);
}

static void add_asset(const Tab *tab, const Group *group, Painting *paintings, uint32_t bpp)
{
    const Block *first = group->members[0].block;
    const char *tab_name = tab->book->sheet_count > 1 ? tab->sheet->name : NULL;
    Asset *asset = tab_add_asset(tab, group->kind, *group->label != '\0' ? group->label : tab_name,
                                 cell_box(&first->label));
    asset->packing.bpp = bpp;
    if (group->kind == ASSET_PICTURE) {
        asset_add_frame(asset, paintings[0].image);
        return;
    }
    asset->font.gap = 1;
    for (size_t i = 0; i < group->count; i++)
        font_add_cell(&asset->font, group->members[i].code, paintings[i].image);
    font_sort(&asset->font);
    if (group->misfit != NULL)
        diag_warning(
            AT_CELL(tab, &group->misfit->label),
            "'%s' differs in size or place from other glyphs of its font, so all are padded to "
            "%ux%u; make the blocks one size",
            group->misfit->name, (unsigned)first->box.width, (unsigned)first->box.height);
}

static bool skip_empty(const Tab *tab, const Block *block)
{
    if (!alphabet_check_around(tab, &block->alphabet, block->drawing,
                               (Box){0, 0, BOOK_EDGE, BOOK_EDGE}))
        return false;
    diag_warning(
        AT_CELL(tab, &block->label),
        "there are no pixels under '%s', so it is left out; draw them, or remove the label",
        block->name);
    return true;
}

static bool add_group(const Tab *tab, Group *group, Layout layout)
{
    if (box_area(group->members[0].block->box) == 0)
        return skip_empty(tab, group->members[0].block);
    if (group->kind == ASSET_FONT && !group_number_glyphs(tab, group))
        return false;
    const uint32_t bpp = code_check_settle(tab, group, layout);
    Painting *paintings = mem_alloc(group->count, sizeof(Painting));
    bool ok = true;
    for (size_t i = 0; ok && i < group->count; i++) {
        const Block *block = group->members[i].block;
        paintings[i] = (Painting){.pixels = block->pixels, .box = block->box};
        ok = check_block(tab, block, group->kind == ASSET_PICTURE);
    }
    ok = ok && tab_reserve(tab, paintings[0].box, group->count) &&
         paint_all(tab, paintings, group->count, bpp);
    if (ok)
        add_asset(tab, group, paintings, bpp);
    free(paintings);
    return ok;
}

bool worksheet_add_assets(const Tab *tab, Worksheet *worksheet, Layout layout)
{
    fills_warn_of_lines(tab, &worksheet->fills);
    for (size_t i = 0; i < worksheet->blocks.count; i++)
        ledger_settle(tab, &worksheet->blocks.items[i].name_cell);
    for (size_t i = 0; i < worksheet->groups.count; i++)
        if (!add_group(tab, &worksheet->groups.items[i], layout))
            return false;
    return true;
}

void worksheet_free(Worksheet *worksheet)
{
    groups_free(&worksheet->groups);
    blocks_free(&worksheet->blocks);
    cells_free(&worksheet->fills.cells);
}
