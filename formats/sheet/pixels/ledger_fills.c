#include "formats/sheet/pixels/ledger_fills.h"

#include <stdlib.h>

#include "core/memory.h"
#include "formats/sheet/grid/shown_fills.h"

/* Reason 1: it was painted, or is the shade of a cell that holds a value. */
static bool is_bare_and_unused(const void *context, const Cell *fill)
{
    const Tab *tab = context;
    return cells_at(tab->sheet->cells, fill->x, fill->y) == NULL &&
           cells_at(tab->ledger->ink, fill->x, fill->y) == NULL;
}

/* Reason 2: among typed pixels, it is pale, or is a canvas: its colour and the values fill a
 * rectangle between them. Others may be pixels that were filled and not typed. */
static void add_inside(const Tab *tab, Cells fills, Box frame, Cells *left)
{
    Cells inside = cells_within(fills, frame);
    Cells both = inside.count > 0 ? cells_within(tab->sheet->cells, frame) : (Cells){0};
    cells_add_all(&both, inside);
    cells_sort(&both);
    const Parts parts = cells_parts(both, 1);
    for (size_t i = 0; i < parts.count; i++) {
        const Part *part = &parts.items[i];
        Cells own = cells_within(inside, part->box);
        bool is_canvas =
            part->count == box_area(part->box) && part->box.width > 1 && part->box.height > 1;
        FOR_CELLS (fill, own)
            is_canvas &= fill->number == own.items[0].number;
        FOR_CELLS (fill, own)
            if (!is_canvas && !fill_is_pale(fill->number))
                cells_add(left, *fill);
        cells_free(&own);
    }
    free(parts.items);
    cells_free(&inside);
    cells_free(&both);
}

/* Reason 3: it is part of a plain rectangle, or decorates the values or painted cells within its
 * reach: as their canvas, as a frame around them, or in pale colours. Any other shape may be a
 * drawing. */
static void add_shapes(const Tab *tab, Cells fills, Cells *left)
{
    const Parts parts = cells_parts(fills, 1);
    for (size_t i = 0; i < parts.count; i++) {
        const Part *part = &parts.items[i];
        const Box box = part->box;
        Cells own = cells_within(fills, box);
        const size_t held =
            cells_count_within(tab->sheet->cells, box) +
            (ledger_has_fills(tab->ledger) ? cells_count_within(tab->ledger->ink, box) : 0);
        bool is_dark_inside = false;
        FOR_CELLS (fill, own)
            is_dark_inside |=
                !fill_is_pale(fill->number) && box_covers(box, box_grown(cell_box(fill)));
        if (shown_fills_have_shape(own) &&
            (held == 0 || (is_dark_inside && own.count + held < box_area(box))))
            cells_add_all(left, own);
        cells_free(&own);
    }
    free(parts.items);
}

/* No reason holds for a colour that the pictures are drawn in, unless it is their background: the
 * commonest colour of frames that are filled all over. */
static void add_ink_colours(const Ledger *ledger, Cells fills, Cells *left)
{
    uint8_t *is_painted = mem_alloc(WHITE / 8 + 1, 1);
    uint64_t area = 0;
    for (size_t i = 0; i < ledger->frame_count; i++)
        area += box_area(ledger->frames[i]);
    const uint32_t background = area == ledger->ink.count && ledger->frame_count > 1
                                    ? cells_majority(ledger->ink)->number
                                    : WHITE;
    FOR_CELLS (cell, ledger->ink)
        if (cell->kind == CELL_FILL && cell->number != background)
            is_painted[cell->number / 8] |= (uint8_t)(1U << cell->number % 8);
    FOR_CELLS (fill, fills)
        if (is_painted[fill->number / 8] >> fill->number % 8 & 1)
            cells_add(left, *fill);
    free(is_painted);
}

Cells ledger_fills_left(const Tab *tab, Box area)
{
    const Ledger *ledger = tab->ledger;
    Cells fills = tab_read_fills(tab, area, false).cells;
    cells_keep(&fills, is_bare_and_unused, tab);
    Cells left = {0};
    if (fills.count > 0 && ledger_has_fills(ledger))
        add_ink_colours(ledger, fills, &left);
    else
        for (size_t i = 0; i < ledger->frame_count; i++)
            add_inside(tab, fills, ledger->frames[i], &left);
    add_shapes(tab, fills, &left);
    cells_tidy(&left);
    cells_free(&fills);
    return left;
}
