#include "formats/sheet/pixels/fills_or_values.h"

#include "core/limits.h"
#include "core/memory.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/grid/token.h"
#include "formats/sheet/pixels/alphabet.h"

enum {
    /* Where fills outnumber the values beside them like this, those are mere remarks. */
    REMARK_RATIO = 8,
    /* A value or two are strays beside more than this many fills for each. */
    FILLS_A_STRAY = 2
};

typedef struct {
    Cells values; /* all that the sheet has */
    Box bare;     /* of the fills without one */
    uint32_t ink; /* the colour of one of those */
} Occupancy;

/* A title's own fill is not part of the drawing, but that under a stray value is. */
static bool is_drawn_fill(const void *context, const Cell *fill)
{
    const Occupancy *occupancy = context;
    const Cell *value = cells_at(occupancy->values, fill->x, fill->y);
    return value == NULL || box_holds(occupancy->bare, fill) ||
           (cell_may_be_pixel(value) && fill->number == occupancy->ink &&
            box_holds(box_grown(occupancy->bare), fill));
}

static bool has_value(const void *values, const Cell *fill)
{
    return cells_at(*(const Cells *)values, fill->x, fill->y) != NULL;
}

static bool is_other_colour(const void *colour, const Cell *fill)
{
    return fill->number != *(const uint32_t *)colour;
}

/* A colour that lies under values half the time, and under more than strays, shades headings or
 * totals. */
static void drop_heading_colour(const Sheet *sheet, ShownFills *shown)
{
    Cells *fills = &shown->cells;
    const Cells values = sheet->cells;
    Cells covered = cells_where(*fills, has_value, &values);
    const uint32_t colour = covered.count > 0 ? cells_majority(covered)->number : WHITE;
    size_t under = 0;
    size_t all = 0;
    FOR_CELLS (fill, covered)
        under += fill->number == colour;
    FOR_CELLS (fill, *fills)
        all += fill->number == colour;
    cells_free(&covered);
    if (under <= MOST_STRAYS || !is_half_or_more(under, all))
        return;
    cells_keep(fills, is_other_colour, &colour);
    bool has_other_lines = false;
    for (size_t i = 0; i < sheet->lines.count; i++)
        has_other_lines |= sheet->lines.items[i].fill != colour;
    shown->crossing = has_other_lines ? shown->crossing : (Box){0};
}

/* Totals may outnumber the marks, and so keep them out of the alphabet. */
static bool is_rival(const void *alphabet, const Cell *cell)
{
    return alphabet_has(alphabet, cell) ||
           (cell->kind == CELL_SIGN && token_is_usual_mark(cell->number));
}

/* `bare` are the fills that have no value, and a value is among them if its row and its column have
 * some. Fills that make a shape win over numbers that stand in lines, as rulers and totals do. They
 * also win over values beside them that are strays, mere remarks, or numbers that are fewer. */
static bool fills_win(Cells fills, Cells bare, Cells pixels)
{
    Cells columns = cells_transposed(bare);
    size_t among = 0;
    size_t count = 0;
    size_t grays = 0;
    size_t others = 0;
    FOR_CELLS (cell, pixels) {
        const bool is_among = cells_have_row(bare, cell->y) && cells_have_row(columns, cell->x);
        among += is_among;
        count += is_among || !cell->is_formula;
        grays += cell_is_gray(cell) && !cell->is_formula;
        others += cell_is_ink(cell) && !cell_is_gray(cell) && !cell->is_formula;
    }
    cells_free(&columns);
    const bool has_grays = grays > others;
    const bool are_strays = count <= MOST_STRAYS && bare.count > count * FILLS_A_STRAY;
    if (cells_box(fills).height == 1 || !shown_fills_have_shape(fills))
        return among == 0 && (count == 0 || are_strays);
    if (has_grays && bare.count > MOST_STRAYS && !cells_have_square(pixels))
        return among <= MOST_STRAYS || bare.count > count;
    return among <= MOST_STRAYS &&
           (are_strays || (has_grays && bare.count > count) || bare.count >= count * REMARK_RATIO);
}

bool fills_choose(const Tab *tab, Cells values, Box area, bool is_exact, ShownFills *fills)
{
    *fills = tab_read_fills(tab, area, is_exact);
    if (fills->cost == 0)
        return true;
    const Cells all = tab->sheet->cells;
    drop_heading_colour(tab->sheet, fills);
    Cells bare = cells_without(fills->cells, all);
    const Occupancy occupancy = {all, cells_box(bare),
                                 bare.count > 0 ? bare.items[bare.count - 1].number : WHITE};
    cells_keep(&fills->cells, is_drawn_fill, &occupancy);

    const Alphabet alphabet = alphabet_of(tab, values);
    Cells pixels = cells_where(values, is_rival, &alphabet);
    const bool has_pixels = pixels.count > 0;
    if (bare.count == 0 || !fills_win(fills->cells, bare, pixels))
        cells_free(&fills->cells);
    cells_free(&pixels);
    cells_free(&bare);
    return has_pixels || !fills->is_too_large ||
           limit_holds(IN_FILE(tab->book->path), "the number of filled cells",
                       MAX(fills->cost, *tab->fill_count), LIMIT_SHEET_CELLS);
}

void fills_warn_of_lines(const Tab *tab, const ShownFills *fills)
{
    if (fills->cells.count > 0 && fills->crossing.width > 0)
        tab_suggest_cells(tab,
                          account_warning(AT_BOX(tab, fills->crossing),
                                          "whole rows or columns are filled here, and are read "
                                          "only as far as the drawing's other cells reach"),
                          cells_box(fills->cells));
}
