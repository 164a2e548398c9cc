#include "formats/sheet/pixels/doubts.h"

#include <stdlib.h>

#include "core/cell_name.h"
#include "core/memory.h"
#include "formats/sheet/grid/line_checks.h"
#include "formats/sheet/grid/shares.h"

enum {
    /* Three grays at an edge count or add up by chance too often. */
    SHORTEST_EDGE = 4,
    /* An edge is in doubt only where this many rows would be left without it. */
    FEWEST_ROWS_LEFT = 2,
    /* Two lines that rise and fall together this often are a gradient, and not chance. */
    GRADIENT_STEPS = 4,
    /* A dot may well stand apart in a drawing, but hardly so far that it doubles both sides. */
    FAR_STRAY_AREA = 4
};

/* From the first to the last row that is more than half as full as the fullest. */
static Box full_rows(Cells cells)
{
    size_t most = 0;
    Box rows = {0};
    Cells row;
    for (Cells rest = cells; cells_take_row(&rest, &row);)
        most = MAX(most, row.count);
    for (Cells rest = cells; cells_take_row(&rest, &row);)
        if (is_most(row.count, most))
            rows = box_union(rows, (Box){0, row.items[0].y, BOOK_EDGE, 1});
    return rows;
}

/* The part that has most of the cells, among those that such gaps divide; or an empty one. */
static Part fullest_part(Cells pixels, int32_t gap)
{
    const Parts parts = cells_parts(pixels, gap);
    Part fullest = {0};
    for (size_t i = 0; i < parts.count; i++)
        fullest = parts.items[i].count > fullest.count ? parts.items[i] : fullest;
    free(parts.items);
    return fullest.count > MOST_STRAYS && is_most(fullest.count, pixels.count) ? fullest
                                                                               : (Part){0};
}

/* Where blanks are typed, the drawing is the grid that its full rows and columns make. */
static Box full_grid(Cells all)
{
    Cells pixels = cells_within(all, fullest_part(all, 1).box);
    Cells columns = cells_transposed(pixels);
    const Box box = box_overlap(full_rows(pixels), box_transposed(full_rows(columns)));
    Cells grid = cells_within(pixels, box);
    const bool is_grid = box.width > 1 && box.height > 1 && grid.count == box_area(box) &&
                         is_nearly_all(pixels.count, all.count) && cells_have_paper(grid);
    cells_free(&grid);
    cells_free(&columns);
    cells_free(&pixels);
    return is_grid ? box : (Box){0};
}

static bool is_outside(const void *box, const Cell *cell)
{
    return !box_holds(*(const Box *)box, cell);
}

/* Among rows that spell out every blank, an empty one is likely a slip. */
static void doubt_empty_row(const Tab *tab, Cells pixels)
{
    const Box all = cells_box(pixels);
    const size_t rows = cells_count_rows(pixels);
    if (rows == all.height || rows * all.width != pixels.count || !cells_have_paper(pixels))
        return;
    Cells part;
    cells_take_band(&pixels, 1, &part);
    account_warning(AT_BOX(tab, ((Box){all.x, box_bottom(cells_box(part)), all.width, 1})),
                    "this empty row is read as a blank row of the picture; fill it with 0 or '.', "
                    "or delete it");
}

bool doubt_strays(const Tab *tab, Cells pixels)
{
    const Box all = cells_box(pixels);
    if (box_area(all) == pixels.count)
        return false;
    const Box grid = full_grid(pixels);
    const Box core = grid.width > 0 ? grid : fullest_part(pixels, WIDE_GAP).box;
    Cells outside = core.width > 0 ? cells_where(pixels, is_outside, &core) : (Cells){0};
    if (outside.count == 0) {
        doubt_empty_row(tab, pixels);
        return false;
    }
    const bool is_likely =
        grid.width > 0 || (outside.count <= MOST_STRAYS &&
                           box_area(all) > box_area(box_grown(core)) * FAR_STRAY_AREA);
    const Parts parts = cells_parts(outside, 1);
    char *names = parts_named(parts);
    Entry *entry = (is_likely ? account_warning : account_note)(
        AT_BOX(tab, parts.items[0].box), "the picture takes in %s, apart from the drawing in %s",
        names, range_name(core).text);
    tab_suggest_cells(tab, entry, core);
    free(names);
    free(parts.items);
    cells_free(&outside);
    return true;
}

/* A heading is one pale colour that the rest of the drawing does not have. */
static bool is_shaded(Cells line, Cells rest)
{
    /* Its corner may have the colour of the other heading. */
    const Cell *shade = cells_majority(line);
    size_t others = 0;
    FOR_CELLS (fill, line)
        others += fill->number != shade->number;
    bool is_own = others <= 1 && fill_is_pale(shade->number);
    FOR_CELLS (fill, rest)
        is_own &= fill->number != shade->number;
    return is_own;
}

/* In a gradient, the next line never falls where this one rises, or the other way round, and takes
 * enough of its steps with it. A ruler has no such tie to the picture. */
static bool shades_into(Cells line, Cells next)
{
    size_t steps = 0;
    for (size_t i = 1; i < line.count && next.count > 0; i++) {
        const Cell *cell = &line.items[i];
        const Cell *from = cells_at(next, cell[-1].x, next.items[0].y);
        const Cell *to = cells_at(next, cell->x, next.items[0].y);
        if (from == NULL || to == NULL || from->number == to->number ||
            cell[-1].number == cell->number)
            continue;
        if ((from->number < to->number) != (cell[-1].number < cell->number))
            return false;
        steps++;
    }
    return steps >= GRADIENT_STEPS;
}

/* Whether the top or bottom row of the box may be no part of the drawing. A ramp of grays counts
 * too, but so does the row next to it. Columns are judged transposed. */
static bool is_margin(const Tab *tab, Cells pixels, Box box, bool is_top)
{
    if (box.height <= FEWEST_ROWS_LEFT || box.width < SHORTEST_EDGE)
        return false;
    const int32_t y = is_top ? box.y : box_bottom(box) - 1;
    Cells line = cells_within(pixels, (Box){box.x, y, box.width, 1});
    Cells next = cells_within(pixels, (Box){box.x, is_top ? y + 1 : y - 1, box.width, 1});
    const Box others = {box.x, box.y + is_top, box.width, box.height - 1};
    bool has_grays = false;
    FOR_CELLS (cell, line)
        has_grays |= cell_is_gray(cell);
    bool is_doubtful = false;
    if (line.count + 1 >= box.width && line.items[0].kind == CELL_FILL) {
        /* The other heading may have the same colour. */
        Cells rest =
            cells_within(pixels, (Box){box.x + 1, others.y, box.width - 2, others.height - 1});
        is_doubtful = is_top && rest.count > 0 && is_shaded(line, rest);
        cells_free(&rest);
    } else if (has_grays && line.count >= SHORTEST_EDGE) {
        const size_t ruled = line_ruled_count(line);
        is_doubtful =
            (ruled >= SHORTEST_EDGE && ruled + 1 >= line.count &&
             line_ruled_count(next) + 1 < ruled && !shades_into(line, next)) ||
            (!line_is_band(line, next) && line_adds_up(tab->book, line, pixels, others, false));
    }
    cells_free(&line);
    cells_free(&next);
    return is_doubtful;
}

void doubt_edges(const Tab *tab, Cells pixels, Box box)
{
    Cells columns = cells_transposed(pixels);
    const bool top = is_margin(tab, pixels, box, true);
    const bool bottom = is_margin(tab, pixels, box, false);
    const bool left = is_margin(tab, columns, box_transposed(box), true);
    const bool right = is_margin(tab, columns, box_transposed(box), false);
    cells_free(&columns);
    if (!(top || bottom || left || right))
        return;
    const Box inside = {box.x + left, box.y + top, box.width - left - right,
                        box.height - top - bottom};
    const bool are_fills = pixels.items[0].kind == CELL_FILL;
    Cells drawn = cells_within(pixels, inside);
    Entry *entry = account_warning(
        AT_BOX(tab, box), "the cells around %s are read as pixels, but may be %s",
        range_name(inside).text, are_fills ? "shaded headings" : "rulers or totals");
    tab_suggest_cells(tab, entry, are_fills && drawn.count > 0 ? cells_box(drawn) : inside);
    tab_suggest_cells(tab, entry, box);
    cells_free(&drawn);
}

void doubt_canvas(const Tab *tab, Box box, Box canvas)
{
    if (box_area(canvas) <= box_area(box))
        return;
    Entry *entry = account_note(AT_BOX(tab, box), "read as %ux%u, though %s mark out %ux%u cells",
                                (unsigned)box.width, (unsigned)box.height,
                                tab->sheet->name == NULL ? "spaces" : "borders or fills",
                                (unsigned)canvas.width, (unsigned)canvas.height);
    tab_suggest_cells(tab, entry, canvas);
}
