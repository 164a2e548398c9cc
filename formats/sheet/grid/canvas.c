#include "formats/sheet/grid/canvas.h"

static size_t first_patch_from(Patches patches, int32_t x, int32_t y)
{
    size_t low = 0;
    size_t high = patches.count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        const Box box = patches.items[middle].box;
        if (box.y < y || (box.y == y && box_right(box) <= x))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Box patch_from(Patches patches, int32_t x, int32_t y)
{
    const size_t i = first_patch_from(patches, x, y);
    return i < patches.count && patches.items[i].box.y == y ? patches.items[i].box : (Box){0};
}

/* The patch that holds this cell, or an empty box. One that is several rows high starts in the
 * last row before y that has any. */
static Box patch_at(Patches patches, int32_t x, int32_t y)
{
    const size_t after = first_patch_from(patches, 0, y + 1);
    const Box box = after > 0 ? patch_from(patches, x, patches.items[after - 1].box.y) : (Box){0};
    return box_holds(box, &(Cell){.x = x, .y = y}) ? box : (Box){0};
}

/* Patches of one width, each on top of the next, that hold all of `ink`. */
static Box stack_around(Patches patches, Box ink)
{
    Box stack = patch_at(patches, ink.x, ink.y);
    for (int side = 0; side < 2 && stack.width > 0; side++) {
        for (;;) {
            const Box next = patch_at(patches, ink.x, side == 0 ? stack.y - 1 : box_bottom(stack));
            if (next.x != stack.x || next.width != stack.width)
                break;
            stack = box_union(stack, next);
        }
    }
    return box_covers(stack, ink) ? stack : ink;
}

/* From the nearest top left corner of an outline to the nearest bottom right one. */
static Box outline_around(Patches corners, Box ink)
{
    Box first = {0};
    for (size_t i = 0; i < corners.count; i++) {
        const Box box = corners.items[i].box;
        if (corners.items[i].fill == (SIDE_LEFT | SIDE_TOP))
            first = box.x <= ink.x && box.y <= ink.y ? box : first;
        else if (first.width > 0 && box_covers(box_union(first, box), ink))
            return box_union(first, box);
    }
    return ink;
}

Box canvas_of_ground(const Sheet *sheet, Box ink)
{
    return stack_around(sheet->grounds, ink);
}

Box canvas_around(const Sheet *sheet, Box ink)
{
    const Box bordered =
        box_union(stack_around(sheet->boxes, ink), outline_around(sheet->corners, ink));
    return box_area(bordered) > box_area(ink) ? bordered : canvas_of_ground(sheet, ink);
}
