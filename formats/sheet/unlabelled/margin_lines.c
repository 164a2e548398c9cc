#include "formats/sheet/unlabelled/margin_lines.h"

#include <stdlib.h>

#include "core/memory.h"
#include "formats/sheet/grid/line_checks.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/pixels/alphabet.h"

enum {
    /* Unproven lines may hold this many cells for each of ink: a total in decimal, and in hex. */
    TOTALS_AN_INK = 2
};

/* A row, or a column of the transposed cells. */
typedef struct {
    Cells cells;
    bool is_column;
    size_t ink;
    size_t foreign; /* values that are no pixel of the drawing */
    size_t ruled;
    bool is_alien; /* not even a picture of grays could have them */
} Line;

/* One attempt to find the lines that are no pixels. */
typedef struct {
    const Tab *tab;
    const Cell *pen; /* the drawing's one ink; NULL where it is taken to have grays */
    LineRule rule;
    bool *is_dropped; /* by id */
    Line *dropped;    /* each owns the cells that went with it */
    size_t dropped_count;
} Peeling;

static bool is_foreign(const Peeling *peeling, const Cell *cell)
{
    if (!cell_is_ink(cell))
        return false;
    if (peeling->pen != NULL)
        return cell->number != peeling->pen->number;
    return !cell_is_level(cell) || cell->number > peeling->tab->top;
}

static bool is_kept(const void *peeling, const Cell *cell)
{
    return !((const Peeling *)peeling)->is_dropped[cell->id];
}

static Line measure(const Peeling *peeling, Cells cells, bool is_column)
{
    Line line = {.cells = cells, .is_column = is_column};
    const bool has_marks = peeling->pen != NULL && peeling->pen->kind == CELL_SIGN;
    const uint32_t bpp = peeling->tab->settings->packing.bpp;
    bool is_one_sign = true;
    uint32_t highest = 0;
    FOR_CELLS (cell, cells) {
        const bool is_other = is_foreign(peeling, cell);
        line.foreign += is_other;
        line.ink += !is_other && cell_is_ink(cell);
        line.is_alien |= is_other && (has_marks || cell->number > peeling->tab->top);
        is_one_sign &= cell->kind == CELL_SIGN && cell->number == cells.items[0].number;
        highest = MAX(highest, cell->number);
    }
    /* O O O is a row of typos. At a stated depth, 0 1 2 3 are levels. */
    line.foreign = is_one_sign ? 0 : line.foreign;
    const bool are_levels = !has_marks && bpp > 1 && highest <= top_level(MIN(bpp, 8));
    line.ruled = line.foreign > 0 && !are_levels ? line_ruled_count(cells) : 0;
    line.ruled = is_nearly_all(line.ruled, cells.count) ? line.ruled : 0;
    return line;
}

/* One foreign value is a typo. Small totals may be mostly 1, but then they must add up. */
static bool is_margin(const Peeling *peeling, const Line *line)
{
    const bool must_add_up = !line->is_alien && peeling->rule == LINES_PROVEN;
    return line->ruled > 0 || (line->foreign > 1 && (line->foreign > line->ink || must_add_up));
}

/* A row of pixels crosses the columns of totals, and may seem a margin until those are gone. So
 * rulers go first, and then the lines whose share of foreign values is largest. */
static int compare_lines(const void *left, const void *right)
{
    const Line *a = left;
    const Line *b = right;
    const uint64_t keys[][2] = {
        {(uint64_t)a->ruled * b->cells.count, (uint64_t)b->ruled * a->cells.count},
        {(uint64_t)a->foreign * b->ink, (uint64_t)b->foreign * a->ink},
        {a->foreign, b->foreign},
        {a->is_column, b->is_column},
        {(uint64_t)b->cells.items[0].y, (uint64_t)a->cells.items[0].y}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] > keys[i][1] ? -1 : 1;
    return 0;
}

static void peel(Peeling *peeling, Cells values)
{
    Cells both[2] = {values, cells_transposed(values)};
    Line *lines = NULL;
    size_t count = 0;
    for (size_t turn = 0; turn < COUNT_OF(both); turn++) {
        Cells row;
        for (Cells rest = both[turn]; cells_take_row(&rest, &row);) {
            const Line line = measure(peeling, row, turn == 1);
            if (line.foreign > 0)
                *APPEND(lines, count) = line;
        }
    }
    if (count > 0)
        qsort(lines, count, sizeof(Line), compare_lines);
    for (size_t i = 0; i < count; i++) {
        Line line =
            measure(peeling, cells_where(lines[i].cells, is_kept, peeling), lines[i].is_column);
        if (!is_margin(peeling, &line)) {
            cells_free(&line.cells);
            continue;
        }
        FOR_CELLS (cell, line.cells)
            peeling->is_dropped[cell->id] = true;
        *APPEND(peeling->dropped, peeling->dropped_count) = line;
    }
    free(lines);
    cells_free(&both[1]);
}

/* What is left must be a drawing of the kind that was supposed, and be larger than what went. */
static bool holds_up(const Peeling *peeling, Cells values)
{
    Cells pixels = {0};
    Cells grays = {0};
    FOR_CELLS (cell, values)
        if (is_kept(peeling, cell) && !is_foreign(peeling, cell))
            cells_add(&pixels, *cell);
        else if (is_kept(peeling, cell) && cell_is_level(cell) && !cell->is_formula)
            cells_add(&grays, *cell);
    const Box box = cells_box(pixels);
    bool ok = box.width > 1 && box.height > 1;
    if (peeling->pen != NULL && peeling->pen->kind != CELL_SIGN) {
        ok &= grays.count <= MOST_STRAYS;
        FOR_CELLS (cell, grays)
            ok &= !box_holds(box, cell) || cell->number > peeling->tab->top;
    }
    size_t ink = 0;
    FOR_CELLS (cell, pixels)
        ink += cell_is_ink(cell);
    Cells columns = cells_transposed(pixels);
    size_t unruled = 0;
    for (size_t i = 0; ok && i < peeling->dropped_count; i++) {
        const Line *line = &peeling->dropped[i];
        FOR_CELLS (cell, line->cells)
            unruled += line->ruled == 0 && !cell->is_formula;
        if (line->ruled == 0 && !line->is_alien && peeling->rule == LINES_PROVEN)
            ok = line_adds_up(peeling->tab->book, line->cells, line->is_column ? columns : pixels,
                              line->is_column ? box_transposed(box) : box, false);
    }
    cells_free(&pixels);
    cells_free(&grays);
    cells_free(&columns);
    return ok && unruled <= (peeling->rule == LINES_ALL ? ink * TOTALS_AN_INK : box_area(box));
}

/* First as if the drawing had one ink, and if that doesn't hold up, as if it had grays. */
void margin_lines_drop(const Tab *tab, Cells *cells, LineRule rule, Rulers *rulers)
{
    Cells values = cells_possible_pixels(*cells);
    const Cell *pens[] = {alphabet_commonest_pen(values), NULL};
    bool is_done = false;
    for (size_t i = pens[0] == NULL; i < COUNT_OF(pens) && !is_done; i++) {
        Peeling peeling = {tab, pens[i], rule, mem_alloc(tab->sheet->cells.count + 1, 1), NULL, 0};
        size_t foreign = 0;
        size_t grays = 0;
        FOR_CELLS (cell, values) {
            foreign += is_foreign(&peeling, cell);
            grays += is_foreign(&peeling, cell) && cell_is_level(cell) && cell->number <= tab->top;
        }
        /* Nearly all grays are a picture of grays, and too many to peel. */
        const bool is_hopeless = is_nearly_all(grays, values.count);
        if (foreign > 0 && !is_hopeless)
            peel(&peeling, values);
        is_done = !is_hopeless && (peeling.dropped_count == 0 || holds_up(&peeling, values));
        if (is_done)
            cells_keep(cells, is_kept, &peeling);
        for (size_t k = 0; k < peeling.dropped_count; k++) {
            Line *line = &peeling.dropped[k];
            if (is_done && line->ruled > 0 && rulers != NULL)
                rulers_add(rulers, line->cells, line->is_column);
            cells_free(&line->cells);
        }
        free(peeling.dropped);
        free(peeling.is_dropped);
    }
    cells_free(&values);
}
