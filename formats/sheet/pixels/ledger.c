#include "formats/sheet/pixels/ledger.h"

#include <stdlib.h>

#include "core/memory.h"
#include "formats/sheet/grid/line_checks.h"
#include "formats/sheet/grid/token.h"
#include "formats/sheet/pixels/alphabet.h"
#include "formats/sheet/pixels/ledger_fills.h"

enum {
    /* A picture has a total or two for each byte of a row, and a few besides. */
    PIXELS_A_SIDE_TOTAL = 4,
    SPARE_TOTALS = 4,
    /* A caption has no more than this many other values, within this many cells of it. */
    CAPTION_NEIGHBOURS = 1,
    CAPTION_ROOM = 2,
    /* Cells that are left out are named as one range, unless this many blanks divide them. */
    NAMED_APART = 2
};

typedef struct {
    const Tab *tab;
    Cells open;      /* the values that are not settled yet */
    const Cell *pen; /* the commonest ink; NULL where none was painted */
    bool has_grays;
} Audit;

Ledger ledger_of_sheet(const Sheet *sheet)
{
    return (Ledger){.is_settled = mem_alloc(sheet->cells.count + 1, sizeof(bool))};
}

void ledger_settle(const Tab *tab, const Cell *cell)
{
    tab->ledger->is_settled[cell->id] = true;
}

void ledger_settle_all(const Tab *tab, Cells cells)
{
    FOR_CELLS (cell, cells)
        ledger_settle(tab, cell);
}

void ledger_enter(const Tab *tab, Cells pixels, Box box)
{
    Ledger *ledger = tab->ledger;
    *APPEND(ledger->frames, ledger->frame_count) = box;
    FOR_CELLS (cell, pixels) {
        ledger_settle(tab, cell);
        if (cell_is_paper(cell))
            ledger->paper_count++;
        else
            cells_add(&ledger->ink, *cell);
    }
}

void ledger_free(Ledger *ledger)
{
    free(ledger->is_settled);
    free(ledger->frames);
    cells_free(&ledger->ink);
    *ledger = (Ledger){0};
}

static bool is_open(const void *tab, const Cell *cell)
{
    return !((const Tab *)tab)->ledger->is_settled[cell->id];
}

/* Whether the cell would be ink if it stood in one of the tab's pictures. */
static bool is_like_ink(const Audit *audit, const Cell *cell)
{
    if (!cell_is_ink(cell))
        return false;
    if (audit->pen != NULL && cell->number == audit->pen->number)
        return true;
    return cell_is_level(cell) ? cell->number <= (audit->has_grays ? audit->tab->top : 1)
                               : token_is_usual_mark(cell->number);
}

static bool is_no_word(const void *tab, const Cell *cell)
{
    return cell_may_be_pixel(cell) ||
           (cell->kind == CELL_TEXT &&
            token_is_pixel_row(book_text(((const Tab *)tab)->book, cell)));
}

/* Reason 1: it is words or code, or a formula whose pixels are typed elsewhere. */
static void settle_words(const Audit *audit)
{
    const Tab *tab = audit->tab;
    const bool has_drawing = tab->ledger->ink.count + tab->ledger->paper_count > MOST_STRAYS;
    FOR_CELLS (cell, audit->open) {
        const bool may_be_ink = is_like_ink(audit, cell) || cell->kind == CELL_UNCOMPUTED;
        const bool is_word =
            cell->kind == CELL_SIGN ? !alphabet_may_be_typo(tab, cell) : !is_no_word(tab, cell);
        if (cell->is_formula ? has_drawing || !may_be_ink : is_word && !may_be_ink)
            ledger_settle(tab, cell);
    }
}

static bool is_repeated_below(Cells cells, const Cell *cell)
{
    const Cell *next = cells_at(cells, cell->x, cell->y + 1);
    const Cell *last = cells_at(cells, cell->x, cell->y + 2);
    return next != NULL && last != NULL && next->number == cell->number &&
           last->number == cell->number;
}

/* Whether the painted row `step` rows from the ruler has all of its levels too. */
static bool is_painted_beside(Cells ink, Cells ruler, int32_t step)
{
    FOR_CELLS (cell, ruler) {
        const Cell *pixel = cells_at(ink, cell->x, cell->y + step);
        if (cell->number != (pixel != NULL ? pixel->number : 0))
            return false;
    }
    return true;
}

/* Reason 2: it is part of a row that counts. A ramp of grays counts too, but row after row. */
static void settle_rulers(const Tab *tab, Cells cells, Cells ink)
{
    Cells row;
    Cells ruler;
    for (Cells rest = cells; cells_take_row(&rest, &row);)
        while (line_take_ruler(&row, &ruler))
            if (!is_repeated_below(cells, &ruler.items[1]) && !is_painted_beside(ink, ruler, 1) &&
                !is_painted_beside(ink, ruler, -1))
                ledger_settle_all(tab, ruler);
}

/* The values that lie nearest to the frame in each of its rows, to the left and to the right. */
static Cells values_beside(Cells values, Box frame)
{
    const size_t most = frame.width / PIXELS_A_SIDE_TOTAL + SPARE_TOTALS;
    Cells beside = {0};
    for (int32_t y = frame.y; y < box_bottom(frame); y++) {
        const size_t middle = cells_index(values, frame.x, y);
        for (size_t i = middle - MIN(middle, most); i < MIN(middle + most, values.count); i++)
            if (values.items[i].y == y && !box_holds(frame, &values.items[i]))
                cells_add(&beside, values.items[i]);
    }
    return beside;
}

/* Reason 3: it is in a column beside a frame whose every number equals the total of its row.
 * `turned_ink` is transposed, since lines are checked as rows. */
static void settle_totals(const Tab *tab, Cells values, Box frame, Cells turned_ink)
{
    Cells beside = values_beside(values, frame);
    bool has_bytes = false;
    FOR_CELLS (cell, beside)
        has_bytes |= cell->number > 1;
    Cells columns = cells_transposed(beside);
    Cells column;
    for (Cells rest = columns; cells_take_row(&rest, &column);)
        if (line_adds_up(tab->book, column, turned_ink, box_transposed(frame), has_bytes))
            ledger_settle_all(tab, column);
    cells_free(&beside);
    cells_free(&columns);
}

/* Rulers and totals, both as rows and as columns. */
static void settle_lines(const Tab *tab, Cells values)
{
    const Ledger *ledger = tab->ledger;
    Cells turned = cells_transposed(values);
    Cells turned_ink = cells_transposed(ledger->ink);
    settle_rulers(tab, values, ledger->ink);
    settle_rulers(tab, turned, turned_ink);
    for (size_t i = 0; i < ledger->frame_count; i++) {
        settle_totals(tab, values, ledger->frames[i], turned_ink);
        settle_totals(tab, turned, box_transposed(ledger->frames[i]), ledger->ink);
    }
    cells_free(&turned);
    cells_free(&turned_ink);
}

/* Reason 4: it is a typed blank, which holds no ink. */
static bool is_open_ink(const void *tab, const Cell *cell)
{
    return is_open(tab, cell) && !cell_is_paper(cell);
}

static bool stands_alone(Cells values, const Cell *cell)
{
    const uint32_t side = CAPTION_ROOM * 2 + 1;
    const Box room = {cell->x - CAPTION_ROOM, cell->y - CAPTION_ROOM, side, side};
    return cells_count_within(values, room) <= 1 + CAPTION_NEIGHBOURS;
}

/* Reason 5: it is a caption. That is a number after a word, or a lone value that could be no pixel.
 * Where nothing shows the size of the picture, or next to it, the latter may be a typo instead. */
static void settle_captions(const Audit *audit)
{
    const Tab *tab = audit->tab;
    const Ledger *ledger = tab->ledger;
    const bool is_one_picture = ledger->frame_count == 1;
    const bool is_open_ended = is_one_picture && ledger->paper_count == 0 && audit->pen != NULL &&
                               audit->pen->kind != CELL_FILL;
    FOR_CELLS (cell, audit->open) {
        const Cell *before = cells_at(tab->sheet->cells, cell->x - 1, cell->y);
        const bool follows_word = cell_is_gray(cell) && before != NULL && before->kind == CELL_TEXT;
        const bool may_be_typo =
            alphabet_may_be_typo(tab, cell) &&
            (is_open_ended || (is_one_picture && box_holds(box_grown(ledger->frames[0]), cell)));
        const bool is_caption =
            follows_word || (cell_may_be_pixel(cell) && !is_like_ink(audit, cell) && !may_be_typo);
        if (is_caption && stands_alone(audit->open, cell))
            ledger_settle(tab, cell);
    }
}

/* The picture in whose rows the cells lie, or the tab's only one; or else an empty box. */
static Box frame_beside(const Ledger *ledger, Box cells)
{
    for (size_t i = ledger->frame_count; i-- > 0;) {
        const Box frame = ledger->frames[i];
        if (ledger->frame_count == 1 ||
            (frame.x <= cells.x && frame.y <= cells.y && cells.y < box_bottom(frame)))
            return frame;
    }
    return (Box){0};
}

/* Whether --cells could read every value in the box as a pixel. */
static bool is_readable(const Tab *tab, Box box)
{
    Cells cells = cells_within(tab->sheet->cells, box);
    const bool is_all_pixels = box.width <= CELLS_FAR_APART && box.height <= CELLS_FAR_APART &&
                               alphabet_has_all(tab, cells);
    cells_free(&cells);
    return is_all_pixels;
}

/* The hints read the cells as part of the picture beside them, or alone; and then without them. */
static void report(const Audit *audit, Cells left, const char *what)
{
    const Tab *tab = audit->tab;
    const Parts parts = cells_parts(left, NAMED_APART);
    const Box first = parts.items[0].box;
    char *names = parts_named(parts);
    Entry *entry =
        account_warning(AT_BOX(tab, first), "%s in %s %s left out, as part of no picture", what,
                        names, left.count > 1 ? "are" : "is");
    const Box frame = frame_beside(tab->ledger, first);
    const Box joined = box_union(frame, tab->ledger->frame_count == 1 ? cells_box(left) : first);
    const bool are_fills = left.items[0].kind == CELL_FILL;
    bool is_same_medium = audit->pen == NULL || (audit->pen->kind == CELL_FILL) == are_fills;
    FOR_CELLS (cell, left)
        is_same_medium &= are_fills || is_like_ink(audit, cell);
    const bool may_pick = tab->settings->grid.width == 0 && tab->settings->cells == NULL &&
                          box_overlap(first, frame).width == 0;
    if (may_pick && is_same_medium && is_readable(tab, joined))
        tab_suggest_cells(tab, entry, joined);
    else if (may_pick && parts.items[0].count > MOST_STRAYS && is_readable(tab, first))
        tab_suggest_cells(tab, entry, first);
    if (may_pick && tab->ledger->frame_count == 1)
        tab_suggest_cells(tab, entry, frame);
    free(names);
    free(parts.items);
}

void ledger_audit(const Tab *tab, Box area)
{
    Cells *ink = &tab->ledger->ink;
    cells_sort(ink);
    Audit audit = {tab, cells_where(tab->sheet->cells, is_open, tab), cells_majority(*ink), false};
    FOR_CELLS (cell, *ink)
        audit.has_grays |= cell_is_level(cell) && cell->number != audit.pen->number;
    cells_crop(&audit.open, area);

    /* Lines are checked whole: with their zeros, their formulas, and words such as "fe". */
    Cells lines = cells_where(audit.open, is_no_word, tab);
    settle_words(&audit);
    cells_keep(&audit.open, is_open_ink, tab);
    if (audit.open.count > 0) {
        settle_lines(tab, lines);
        cells_keep(&audit.open, is_open, tab);
        settle_captions(&audit);
        cells_keep(&audit.open, is_open, tab);
    }
    if (audit.open.count > 0)
        report(&audit, audit.open, audit.open.count > 1 ? "the values" : "the value");

    Cells fills = ledger_fills_left(tab, area);
    if (fills.count > 0)
        report(&audit, fills, fills.count > 1 ? "the fills" : "the fill");
    cells_free(&fills);
    cells_free(&lines);
    cells_free(&audit.open);
}
