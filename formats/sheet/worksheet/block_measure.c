#include "core/memory.h"
#include "formats/sheet/grid/canvas.h"
#include "formats/sheet/pixels/total_columns.h"
#include "formats/sheet/worksheet/block.h"

enum {
    /* Blank rows that end a drawing which has typed all its zeros so far. */
    SOLID_GAP = 3,
    /* Rows from a label within which the borders of its canvas start. */
    BORDER_REACH = 3
};

/* The rows above the first remark that has a blank row before it and pixels above. */
static Cells before_remarks(const Block *block)
{
    Cells rest = block->cells;
    Cells band;
    bool has_pixels = false;
    while (cells_take_band(&rest, 1, &band)) {
        const Cell *first = band.items;
        bool row_has_pixels = false;
        FOR_CELLS (cell, band)
            row_has_pixels |= cell->y == first->y && cell > first + 1 && cell_may_be_pixel(cell);
        if (has_pixels && first->kind == CELL_TEXT && first->x <= block->label.x + 1 &&
            !row_has_pixels)
            return cells_view(block->cells.items, (size_t)(first - block->cells.items));
        FOR_CELLS (cell, band)
            has_pixels |= cell_may_be_pixel(cell);
    }
    return block->cells;
}

/* A drawing may stick out to the left of its label, if it runs on under it. */
static int32_t first_column(Cells cells, int32_t label_x)
{
    Cells before = cells_within(cells, (Box){0, 0, (uint32_t)label_x + 1, BOOK_EDGE});
    Cells columns = cells_transposed(before);
    int32_t first = label_x + 1;
    for (size_t i = columns.count; i-- > 0 && columns.items[i].y >= first - 1;)
        if (cell_may_be_pixel(&columns.items[i]))
            first = columns.items[i].y;
    cells_free(&before);
    cells_free(&columns);
    return MIN(first, label_x);
}

/* The first row that is no longer the block's. */
static int32_t end_row(const Block *block, Cells pixels)
{
    const int32_t code_end = block->code.last_y + 1;
    int32_t end = block->label.y + 1;
    bool is_solid = true;
    Cells rest = pixels;
    Cells band;
    while (cells_take_band(&rest, 1, &band)) {
        const int32_t gap = band.items[0].y - MAX(end, code_end);
        const bool is_first = band.items == pixels.items;
        if (gap > CELLS_FAR_APART || (gap > 0 && block->code.last_y > 0) ||
            (gap >= SOLID_GAP && is_solid && !is_first))
            return band.items[0].y;
        is_solid = is_first && pixels_are_solid(band);
        end = band.items[band.count - 1].y + 1;
    }
    return BOOK_EDGE;
}

/* The run of boxed cells that starts in this row, in or next to column x; or an empty box. */
static Box boxed_run(Patches patches, int32_t x, int32_t y)
{
    const Box run = patch_from(patches, x, y);
    return run.x <= x + LABEL_REACH ? run : (Box){0};
}

/* The rectangle of boxed cells under the label: the canvas, where zeros were not typed. */
static Box bordered_canvas(const Sheet *sheet, const Cell *label)
{
    Box canvas = {0};
    if (boxed_run(sheet->boxes, label->x, label->y).width > 0)
        return canvas;
    for (int32_t down = 1; down <= BORDER_REACH && canvas.width == 0; down++)
        canvas = boxed_run(sheet->boxes, label->x, label->y + down);
    while (canvas.width > 0 && canvas.height < CELLS_FAR_APART) {
        const Box next = boxed_run(sheet->boxes, canvas.x, box_bottom(canvas));
        if (next.x != canvas.x || next.width != canvas.width)
            break;
        canvas.height += next.height;
    }
    return canvas;
}

static void find_box(const Sheet *sheet, Block *block, int32_t totals)
{
    block->box = cells_box(block->pixels);
    block->is_solid = pixels_are_solid(block->pixels);
    const Box canvas = block->is_solid ? (Box){0} : bordered_canvas(sheet, &block->label);
    block->is_bordered =
        canvas.width > 0 && canvas.x >= block->label.x && box_right(canvas) <= totals;
    /* Fills outside the bordered canvas only decorate it. */
    if (block->is_bordered && block->pixels.count > 0 && block->pixels.items[0].kind == CELL_FILL) {
        cells_crop(&block->pixels, canvas);
        block->box = canvas;
    }
    if (block->is_bordered)
        block->box = box_union(block->box, canvas);
    const Box rows = block->code.span;
    if (rows.height > 0) {
        const int32_t top = block->box.height > 0 ? MIN(rows.y, block->box.y) : rows.y;
        const int32_t bottom = MAX(box_bottom(rows), box_bottom(block->box));
        block->box.y = top;
        block->box.height = (uint32_t)(bottom - top);
    }
}

void block_measure(const Tab *tab, Block *block)
{
    const Cells own = before_remarks(block);
    block->code = code_read(tab->book, own, block->label.y);
    const int32_t left = first_column(own, block->label.x);
    Box area = {left, 0, (uint32_t)(BOOK_EDGE - left), BOOK_EDGE};

    Cells coded = cells_within(
        own, (Box){left, 0, area.width,
                   block->code.last_y > 0 ? (uint32_t)block->code.last_y + 1 : BOOK_EDGE});
    const int32_t totals = totals_start(tab, coded, &block->label, &block->code);
    cells_free(&coded);
    area.width = (uint32_t)MAX(totals - left, 0);

    block->drawing = cells_within(own, area);
    block->alphabet = alphabet_of(tab, block->drawing);
    Cells pixels = alphabet_pixels(&block->alphabet, block->drawing);
    area.height = (uint32_t)end_row(block, pixels);
    cells_free(&pixels);
    cells_crop(&block->drawing, area);
    block->pixels = alphabet_pixels(&block->alphabet, block->drawing);

    find_box(tab->sheet, block, totals);
    FOR_CELLS (cell, block->pixels)
        block->has_ink |= !cell_is_paper(cell);
}
