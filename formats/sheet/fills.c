#include "formats/sheet/fills.h"

#include "formats/core/limits.h"
#include "formats/sheet/alphabet.h"

enum {
    /* Fills must outnumber the values beside them like this, for those to be mere remarks. */
    REMARK_RATIO = 8
};

bool fills_are_drawing(const Reading *reading, Cells values, Box area)
{
    const Patches *fills = &reading->sheet->fills;
    uint64_t count = 0;
    Box box = {0};
    for (size_t i = 0; i < fills->count; i++) {
        const Box patch = box_overlap(fills->items[i].box, area);
        count += box_area(patch);
        box = box_union(box, patch);
    }
    if (count == 0)
        return false;
    const Alphabet alphabet = alphabet_of(values, reading->settings);
    uint64_t pixels = 0;
    FOR_CELLS (cell, values) {
        if (!alphabet_has(&alphabet, cell))
            continue;
        if (box_holds(box, cell))
            return false;
        pixels += !cell->is_formula;
    }
    return count >= pixels * REMARK_RATIO;
}

/* A title's own fill is not part of the drawing. */
static void drop_occupied(Cells *fills, Cells values)
{
    size_t kept = 0;
    size_t next = 0;
    FOR_CELLS (fill, *fills) {
        while (next < values.count &&
               (values.items[next].y < fill->y ||
                (values.items[next].y == fill->y && values.items[next].x < fill->x)))
            next++;
        if (next == values.count || !box_holds(cell_box(fill), &values.items[next]))
            fills->items[kept++] = *fill;
    }
    fills->count = kept;
}

bool fills_as_cells(const Reading *reading, Box area, Cells *fills)
{
    const Patches *patches = &reading->sheet->fills;
    *fills = (Cells){0};
    uint64_t count = 0;
    for (size_t i = 0; i < patches->count; i++)
        count += box_area(box_overlap(patches->items[i].box, area));
    *reading->fill_count += count;
    if (!limit_holds(IN_FILE(reading->book->path), "the number of filled cells",
                     *reading->fill_count, LIMIT_SHEET_CELLS))
        return false;
    for (size_t i = 0; i < patches->count; i++) {
        const Box box = box_overlap(patches->items[i].box, area);
        Cell cell = {.kind = CELL_FILL, .number = patches->items[i].fill};
        for (cell.y = box.y; cell.y < box_bottom(box); cell.y++)
            for (cell.x = box.x; cell.x < box_right(box); cell.x++)
                cells_add(fills, cell);
    }
    cells_sort(fills);
    drop_occupied(fills, reading->sheet->cells);
    return true;
}
