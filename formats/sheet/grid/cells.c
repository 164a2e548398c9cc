#include "formats/sheet/grid/cells.h"

#include <stdlib.h>

#include "core/memory.h"

Box box_overlap(Box a, Box b)
{
    const int32_t x = MAX(a.x, b.x);
    const int32_t y = MAX(a.y, b.y);
    const int32_t right = MIN(box_right(a), box_right(b));
    const int32_t bottom = MIN(box_bottom(a), box_bottom(b));
    if (right <= x || bottom <= y)
        return (Box){0};
    return (Box){x, y, (uint32_t)(right - x), (uint32_t)(bottom - y)};
}

static bool owns_items(const Cells *cells)
{
    return cells->capacity > 0 || cells->count == 0;
}

void cells_add(Cells *cells, Cell cell)
{
    assert(owns_items(cells));
    if (cells->count == cells->capacity) {
        cells->capacity = MAX(cells->capacity * 2, 1);
        cells->items = mem_resize(cells->items, cells->capacity, sizeof(Cell));
    }
    cells->items[cells->count++] = cell;
}

void cells_add_all(Cells *cells, Cells more)
{
    FOR_CELLS (cell, more)
        cells_add(cells, *cell);
}

void cells_add_box(Cells *cells, Cell cell, Box box)
{
    for (cell.y = box.y; cell.y < box_bottom(box); cell.y++)
        for (cell.x = box.x; cell.x < box_right(box); cell.x++)
            cells_add(cells, cell);
}

void cells_free(Cells *cells)
{
    assert(owns_items(cells));
    free(cells->items);
    *cells = (Cells){0};
}

static int compare_places(const void *left, const void *right)
{
    const Cell *a = left;
    const Cell *b = right;
    return a->y != b->y ? (a->y > b->y) - (a->y < b->y) : (a->x > b->x) - (a->x < b->x);
}

/* Two cells in one place would otherwise come out in an order that depends on the C library. */
static int compare_cells(const void *left, const void *right)
{
    const Cell *a = left;
    const Cell *b = right;
    const int order = compare_places(a, b);
    if (order != 0)
        return order;
    if (a->text != b->text)
        return a->text > b->text ? 1 : -1;
    return a->number != b->number ? (a->number > b->number ? 1 : -1) : a->kind - b->kind;
}

void cells_sort(Cells *cells)
{
    for (size_t i = 1; i < cells->count; i++) {
        if (compare_places(&cells->items[i - 1], &cells->items[i]) > 0) {
            qsort(cells->items, cells->count, sizeof(Cell), compare_cells);
            return;
        }
    }
}

void cells_tidy(Cells *cells)
{
    cells_sort(cells);
    size_t kept = 0;
    FOR_CELLS (cell, *cells)
        if (kept == 0 || compare_places(&cells->items[kept - 1], cell) != 0)
            cells->items[kept++] = *cell;
    cells->count = kept;
}

size_t cells_index(Cells cells, int32_t x, int32_t y)
{
    const Cell place = {.x = x, .y = y};
    size_t low = 0;
    size_t high = cells.count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (compare_places(&cells.items[middle], &place) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const Cell *cells_at(Cells cells, int32_t x, int32_t y)
{
    const size_t i = cells_index(cells, x, y);
    const bool found = i < cells.count && cells.items[i].x == x && cells.items[i].y == y;
    return found ? &cells.items[i] : NULL;
}

size_t cells_count_within(Cells cells, Box box)
{
    Cells within = cells_within(cells, box);
    const size_t count = within.count;
    cells_free(&within);
    return count;
}

size_t cells_count_rows(Cells cells)
{
    size_t count = 0;
    Cells row;
    while (cells_take_row(&cells, &row))
        count++;
    return count;
}

bool cells_are_rectangle(Cells cells)
{
    return box_area(cells_box(cells)) == cells.count;
}

bool cells_have_row(Cells cells, int32_t y)
{
    const size_t i = cells_index(cells, 0, y);
    return i < cells.count && cells.items[i].y == y;
}

bool cells_have_square(Cells cells)
{
    FOR_CELLS (cell, cells)
        if (cells_at(cells, cell->x + 1, cell->y) && cells_at(cells, cell->x, cell->y + 1) &&
            cells_at(cells, cell->x + 1, cell->y + 1))
            return true;
    return false;
}

/* Boyer and Moore's vote. */
const Cell *cells_majority(Cells cells)
{
    const Cell *leader = NULL;
    size_t lead = 0;
    FOR_CELLS (cell, cells) {
        leader = lead == 0 ? cell : leader;
        lead = cell->number == leader->number ? lead + 1 : lead - 1;
    }
    return leader;
}

Box cells_box(Cells cells)
{
    Box box = {0};
    Cells row;
    while (cells_take_row(&cells, &row))
        box = box_union(box, box_union(cell_box(row.items), cell_box(&row.items[row.count - 1])));
    return box;
}

bool cells_have_paper(Cells cells)
{
    FOR_CELLS (cell, cells)
        if (cell_is_paper(cell))
            return true;
    return false;
}

void cells_keep(Cells *cells, CellTest *test, const void *context)
{
    assert(owns_items(cells));
    size_t kept = 0;
    FOR_CELLS (cell, *cells)
        if (test(context, cell))
            cells->items[kept++] = *cell;
    cells->count = kept;
}

Cells cells_copy(Cells cells)
{
    return (Cells){mem_copy(cells.items, cells.count, sizeof(Cell)), cells.count, cells.count};
}

Cells cells_where(Cells cells, CellTest *test, const void *context)
{
    Cells passed = {0};
    FOR_CELLS (cell, cells)
        if (test(context, cell))
            cells_add(&passed, *cell);
    return passed;
}

Cells cells_without(Cells cells, Cells others)
{
    Cells left = {0};
    size_t i = 0;
    FOR_CELLS (cell, cells) {
        while (i < others.count && compare_places(&others.items[i], cell) < 0)
            i++;
        if (i == others.count || compare_places(&others.items[i], cell) != 0)
            cells_add(&left, *cell);
    }
    return left;
}

static bool may_be_pixel(const void *unused, const Cell *cell)
{
    (void)unused;
    return cell_may_be_pixel(cell);
}

Cells cells_possible_pixels(Cells cells)
{
    return cells_where(cells, may_be_pixel, NULL);
}

static bool is_in_box(const void *box, const Cell *cell)
{
    return box_holds(*(const Box *)box, cell);
}

/* It leaps over the cells outside, so that a small box of a large tab costs little. */
Cells cells_within(Cells cells, Box box)
{
    Cells within = {0};
    size_t i = cells_index(cells, box.x, box.y);
    while (i < cells.count && cells.items[i].y < box_bottom(box)) {
        const Cell *cell = &cells.items[i];
        if (box_holds(box, cell))
            cells_add(&within, cells.items[i++]);
        else
            i = cells_index(cells, box.x, cell->x < box.x ? cell->y : cell->y + 1);
    }
    return within;
}

void cells_crop(Cells *cells, Box box)
{
    cells_keep(cells, is_in_box, &box);
}

/* Copies the cells to `sorted` in a stable counting sort, by one byte of their distance from the
 * column `left`. */
static void sort_by_byte(Cells cells, int32_t left, unsigned shift, Cell *sorted)
{
    size_t starts[UINT8_MAX + 2] = {0};
    FOR_CELLS (cell, cells)
        starts[((cell->x - left) >> shift & UINT8_MAX) + 1]++;
    for (size_t i = 1; i < COUNT_OF(starts); i++)
        starts[i] += starts[i - 1];
    FOR_CELLS (cell, cells)
        sorted[starts[(cell->x - left) >> shift & UINT8_MAX]++] = *cell;
}

Cells cells_transposed(Cells cells)
{
    const Box box = cells_box(cells);
    Cells turned = {0};
    for (unsigned shift = 0; shift < 32 && box.width >> shift != 0; shift += 8) {
        Cell *sorted = mem_resize(NULL, cells.count, sizeof(Cell));
        sort_by_byte(shift == 0 ? cells : turned, box.x, shift, sorted);
        free(turned.items);
        turned = (Cells){sorted, cells.count, cells.count};
    }
    for (size_t i = 0; i < turned.count; i++) {
        const int32_t x = turned.items[i].x;
        turned.items[i].x = turned.items[i].y;
        turned.items[i].y = x;
    }
    return turned;
}

bool cells_take_band(Cells *rest, int32_t gap, Cells *part)
{
    if (rest->count == 0)
        return false;
    size_t count = 1;
    while (count < rest->count && rest->items[count].y - rest->items[count - 1].y <= gap)
        count++;
    *part = cells_view(rest->items, count);
    *rest = cells_view(rest->items + count, rest->count - count);
    return true;
}

bool cells_take_row(Cells *rest, Cells *part)
{
    return cells_take_band(rest, 0, part);
}

Parts cells_parts(Cells cells, int32_t gap)
{
    Parts parts = {0};
    Cells band;
    while (cells_take_band(&cells, gap, &band)) {
        Cells columns = cells_transposed(band);
        Cells part;
        for (Cells rest = columns; cells_take_band(&rest, gap, &part);)
            *APPEND(parts.items, parts.count) = (Part){box_transposed(cells_box(part)), part.count};
        cells_free(&columns);
    }
    return parts;
}
