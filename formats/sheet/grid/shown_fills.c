#include "formats/sheet/grid/shown_fills.h"

#include "core/memory.h"

enum {
    /* Each fill is compared with no more lines than this. */
    MOST_LINES = 64
};

/* A later layer hides an earlier one. While they are laid, it is a cell's `text`. */
typedef enum {
    LAYER_COLUMN,
    LAYER_ROW_CLEARED,
    LAYER_ROW,
    LAYER_CLEARED,
    LAYER_OWN,
    LAYER_MERGED
} Layer;

typedef struct {
    const Sheet *sheet;
    ShownFills found;
    uint64_t budget;
    uint32_t backdrop; /* the fill of the whole sheet, or WHITE */
} Painter;

static bool is_row(Box box)
{
    return box.width > LONGEST_PATCH;
}

/* An ods file names a line only from where the other cells of its row or column end. */
static Box whole_line(Box line)
{
    return is_row(line) ? (Box){0, line.y, BOOK_EDGE, line.height}
                        : (Box){line.x, 0, line.width, BOOK_EDGE};
}

static void lay(Painter *painter, Box box, uint32_t fill, Layer layer)
{
    painter->found.cost += box_area(box);
    const Cell cell = {.kind = CELL_FILL, .number = fill, .text = layer};
    if (painter->found.cost <= painter->budget)
        cells_add_box(&painter->found.cells, cell, box);
}

/* Keeps the top layer of each cell, unless that is white. */
static void flatten(Cells *cells)
{
    cells_sort(cells);
    size_t kept = 0;
    for (size_t i = 0; i < cells->count;) {
        Cell top = cells->items[i];
        for (; i < cells->count && box_holds(cell_box(&top), &cells->items[i]); i++)
            top = cells->items[i].text > top.text ? cells->items[i] : top;
        top.text = 0;
        if (top.number != WHITE)
            cells->items[kept++] = top;
    }
    cells->count = kept;
}

/* Files spell out some cells of a filled row or column, and those don't show a drawing's size. */
static bool is_part_of_line(const Painter *painter, const Patch *patch)
{
    const Patches lines = painter->sheet->lines;
    for (size_t i = 0; i < MIN(lines.count, MOST_LINES); i++) {
        const Box whole = whole_line(lines.items[i].box);
        if (lines.items[i].fill == patch->fill && patch->fill != painter->backdrop &&
            box_area(box_overlap(whole, patch->box)) == box_area(patch->box))
            return true;
    }
    return false;
}

/* The box of the cells' own fills, and of the lines in their ink that run along its edge. */
static Box drawn_box(const Painter *painter, Box area)
{
    const Sheet *sheet = painter->sheet;
    Box own = {0};
    uint32_t ink = WHITE;
    for (size_t i = 0; i < sheet->fills.count; i++) {
        const Patch *patch = &sheet->fills.items[i];
        const Box box = box_overlap(patch->box, area);
        if (box.width > 0 && !is_part_of_line(painter, patch)) {
            own = box_union(own, box);
            ink = patch->fill;
        }
    }
    Box drawn = own;
    for (size_t i = 0; i < sheet->lines.count && own.width > 0; i++) {
        const Box line = sheet->lines.items[i].box;
        const Box strip = is_row(line) ? (Box){own.x, line.y, own.width, line.height}
                                       : (Box){line.x, own.y, line.width, own.height};
        if (sheet->lines.items[i].fill == ink && ink != painter->backdrop &&
            box_overlap(strip, box_grown(own)).width > 0)
            drawn = box_union(drawn, box_overlap(strip, area));
    }
    return drawn;
}

static void lay_lines(Painter *painter, Box drawn)
{
    const Sheet *sheet = painter->sheet;
    Box *crossing = &painter->found.crossing;
    for (size_t i = 0; i < sheet->lines.count; i++) {
        const Patch *line = &sheet->lines.items[i];
        if (line->fill == painter->backdrop)
            continue;
        const Box box = box_overlap(line->box, drawn);
        lay(painter, box, line->fill, is_row(line->box) ? LAYER_ROW : LAYER_COLUMN);
        *crossing = box_union(*crossing, box_overlap(whole_line(line->box), drawn));
    }
    for (size_t i = 0; i < sheet->clears.count; i++) {
        const Box box = sheet->clears.items[i].box;
        lay(painter, box_overlap(box, *crossing), WHITE,
            box.width == BOOK_EDGE ? LAYER_ROW_CLEARED : LAYER_CLEARED);
    }
}

/* A merged range that holds a value is a title, and its fill is left out. */
static void lay_merges(Painter *painter, Box area)
{
    const Sheet *sheet = painter->sheet;
    const size_t count = painter->found.cells.count;
    const Box filled = cells_box(painter->found.cells);
    for (size_t i = 0; i < sheet->merges.count; i++) {
        const Box box = sheet->merges.items[i].box;
        const Cell *first = cells_at(cells_view(painter->found.cells.items, count), box.x, box.y);
        const uint32_t fill = first != NULL ? first->number : WHITE;
        if (fill != WHITE && cells_at(sheet->cells, box.x, box.y) == NULL)
            lay(painter, box_overlap(box, area), fill, LAYER_MERGED);
        else if (box_holds(area, &(Cell){.x = box.x, .y = box.y}))
            lay(painter, box_overlap(box, filled), WHITE, LAYER_MERGED);
    }
}

ShownFills shown_fills_read(const Sheet *sheet, Box area, bool is_exact, uint64_t budget)
{
    Painter painter = {.sheet = sheet, .budget = budget, .backdrop = WHITE};
    for (size_t i = 0; i < sheet->lines.count; i++)
        if (is_row(sheet->lines.items[i].box) && sheet->lines.items[i].box.height > LONGEST_PATCH)
            painter.backdrop = sheet->lines.items[i].fill;
    const Box drawn = is_exact ? area : drawn_box(&painter, area);
    lay_lines(&painter, drawn);
    for (size_t i = 0; i < sheet->fills.count; i++)
        lay(&painter, box_overlap(sheet->fills.items[i].box, drawn.width > 0 ? drawn : area),
            sheet->fills.items[i].fill, LAYER_OWN);
    flatten(&painter.found.cells);
    if (sheet->merges.count > 0) {
        lay_merges(&painter, area);
        flatten(&painter.found.cells);
    }
    painter.found.is_too_large = painter.found.cost > budget;
    if (painter.found.is_too_large)
        cells_free(&painter.found.cells);
    if (is_exact)
        painter.found.crossing = (Box){0};
    return painter.found;
}

bool shown_fills_have_shape(Cells fills)
{
    for (size_t i = 1; i < fills.count; i++)
        if (fills.items[i].y == fills.items[i - 1].y &&
            fills.items[i].number != fills.items[i - 1].number)
            return true;
    return !cells_are_rectangle(fills);
}
