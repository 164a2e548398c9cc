#include "formats/sheet/grid/merges.h"

#include "core/limits.h"
#include "core/memory.h"
#include "formats/sheet/grid/token.h"

enum {
    /* Merged ranges may add this many cells for each value of the tab, which bounds the work. */
    MERGED_A_VALUE = 1024
};

/* A short title such as "LCD" is often merged too, and could pass for a mark. */
static bool is_plain_pixel(const Cell *cell)
{
    return cell_is_paper(cell) || (cell_is_level(cell) && cell->number <= UINT8_MAX) ||
           (cell->kind == CELL_SIGN && token_is_usual_mark(cell->number));
}

void merges_spread(const Sheet *sheet, Cells *cells)
{
    const size_t count = cells->count;
    uint64_t budget = MIN((uint64_t)count * MERGED_A_VALUE, LIMIT_SHEET_CELLS);
    for (size_t i = 0; i < sheet->merges.count; i++) {
        const Box box = sheet->merges.items[i].box;
        const Cell *first = cells_at(cells_view(cells->items, count), box.x, box.y);
        if (first == NULL || !is_plain_pixel(first) || box_area(box) > budget)
            continue;
        budget -= box_area(box);
        Cell cell = *first;
        for (cell.y = box.y; cell.y < box_bottom(box); cell.y++)
            for (cell.x = box.x; cell.x < box_right(box); cell.x++)
                if (cells_at(sheet->cells, cell.x, cell.y) == NULL)
                    cells_add(cells, cell);
    }
    if (cells->count > count)
        cells_tidy(cells);
}
