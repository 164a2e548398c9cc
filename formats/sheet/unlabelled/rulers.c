#include "formats/sheet/unlabelled/rulers.h"

#include "core/memory.h"
#include "formats/sheet/grid/line_checks.h"
#include "formats/sheet/grid/shares.h"

void rulers_add(Rulers *rulers, Cells line, bool is_column)
{
    Cells ruler;
    while (line_take_ruler(&line, &ruler)) {
        const Box box = cells_box(ruler);
        *APPEND(rulers->lines, rulers->count) = is_column ? box_transposed(box) : box;
    }
}

void rulers_find(Cells cells, Rulers *rulers)
{
    Cells both[2] = {cells_possible_pixels(cells)};
    both[1] = cells_transposed(both[0]);
    for (size_t turn = 0; turn < COUNT_OF(both); turn++) {
        Cells row;
        for (Cells rest = both[turn]; cells_take_row(&rest, &row);)
            if (is_nearly_all(line_ruled_count(row), row.count))
                rulers_add(rulers, row, turn == 1);
        cells_free(&both[turn]);
    }
}

/* A ruler along the top or bottom widens the box, and bounds it. Others are judged transposed. */
static void follow_ruler(Box ruler, Box drawn, Box *canvas, Box *bounds)
{
    const bool is_above = ruler.y < drawn.y;
    if (ruler.height != 1 || (!is_above && ruler.y < box_bottom(drawn)) ||
        ruler.x >= box_right(drawn) || box_right(ruler) <= drawn.x)
        return;
    *canvas = box_union(*canvas, (Box){ruler.x, drawn.y, ruler.width, 1});
    *bounds = box_overlap(*bounds, is_above ? (Box){0, ruler.y + 1, BOOK_EDGE, BOOK_EDGE}
                                            : (Box){0, 0, BOOK_EDGE, (uint32_t)ruler.y});
}

Box rulers_canvas(Rulers rulers, Box drawn)
{
    Box canvas[2] = {drawn, box_transposed(drawn)};
    Box bounds[2] = {EVERYWHERE, EVERYWHERE};
    for (size_t i = 0; i < rulers.count; i++) {
        follow_ruler(rulers.lines[i], drawn, &canvas[0], &bounds[0]);
        follow_ruler(box_transposed(rulers.lines[i]), box_transposed(drawn), &canvas[1],
                     &bounds[1]);
    }
    return box_overlap(box_union(canvas[0], box_transposed(canvas[1])),
                       box_overlap(bounds[0], box_transposed(bounds[1])));
}
