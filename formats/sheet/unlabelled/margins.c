#include "formats/sheet/unlabelled/margins.h"

#include "core/memory.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/pixels/total_columns.h"

enum {
    /* More columns than this, of nearly all 0 and 1, are another drawing and not totals. */
    WIDEST_BIT_TOTALS = 2
};

static size_t count_values(Cells cells)
{
    size_t count = 0;
    FOR_CELLS (cell, cells)
        count += cell_may_be_pixel(cell);
    return count;
}

/* The rows of the band, among those far apart, that has the most values. */
static Box busiest_band(Cells cells)
{
    Box busiest = EVERYWHERE;
    size_t most = 0;
    Cells band;
    while (cells_take_band(&cells, CELLS_FAR_APART, &band)) {
        const size_t count = count_values(band);
        busiest = count > most ? cells_box(band) : busiest;
        most = MAX(most, count);
    }
    return busiest;
}

void margins_drop_far(Cells *cells)
{
    const Box all = cells_box(*cells);
    if (all.width <= CELLS_FAR_APART && all.height <= CELLS_FAR_APART)
        return;
    cells_crop(cells, busiest_band(*cells));
    Cells columns = cells_transposed(*cells);
    cells_crop(cells, box_transposed(busiest_band(columns)));
    cells_free(&columns);
}

/* Each row starts with words, and no more than half of the rest are values. */
static bool is_title(Cells band)
{
    Cells row;
    while (cells_take_row(&band, &row))
        if (row.items[0].kind != CELL_TEXT || is_most(count_values(row), row.count + 1))
            return false;
    return true;
}

void margins_drop_titles(Cells *cells)
{
    Box drawn = {0};
    Cells rest = *cells;
    Cells band;
    while (cells_take_band(&rest, 1, &band))
        if (!is_title(band))
            drawn = box_union(drawn, cells_box(band));
    if (drawn.width > 0)
        cells_crop(cells, (Box){0, drawn.y, BOOK_EDGE, drawn.height});
}

void margins_drop_totals(const Tab *tab, Cells *cells, Rulers *rulers)
{
    const Box box = cells_box(*cells);
    const int32_t start = totals_start(tab, *cells, NULL, &(Code){0});
    Box totals = {0};
    Box numbers = {0};
    size_t values = 0;
    size_t bits = 0;
    FOR_CELLS (cell, *cells) {
        if (cell->x < start || !cell_may_be_pixel(cell) || cell->is_formula)
            continue;
        totals = box_union(totals, cell_box(cell));
        /* Their rows end at the first gap. */
        if (cell->kind == CELL_NUMBER && (numbers.height == 0 || cell->y <= box_bottom(numbers)))
            numbers = box_union(numbers, cell_box(cell));
        values++;
        bits += cell->kind != CELL_NUMBER || cell->number <= 1;
    }
    /* What is half as wide as the pixels, or wide and nearly all bits, is more drawings. */
    if (start >= box_right(box) ||
        totals.width > (uint32_t)(start - box.x) / FEWEST_PIXELS_A_TOTAL + 1 ||
        (totals.width > WIDEST_BIT_TOTALS && is_nearly_all(bits, values)))
        return;
    rulers->has_totals = true;
    if (numbers.height > 1)
        *APPEND(rulers->lines, rulers->count) = (Box){start, numbers.y, 1, numbers.height};
    cells_crop(cells, (Box){0, 0, (uint32_t)start, BOOK_EDGE});
}
