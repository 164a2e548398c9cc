#include "formats/sheet/unlabelled/drawing.h"

#include <stdlib.h>
#include <string.h>

#include "core/cell_name.h"
#include "formats/sheet/grid/canvas.h"
#include "formats/sheet/grid/merges.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/pixels/alphabet.h"
#include "formats/sheet/pixels/doubts.h"
#include "formats/sheet/pixels/fills_or_values.h"
#include "formats/sheet/pixels/ledger.h"
#include "formats/sheet/pixels/paint.h"
#include "formats/sheet/unlabelled/captions.h"
#include "formats/sheet/unlabelled/frames.h"
#include "formats/sheet/unlabelled/glyph_sheet.h"
#include "formats/sheet/unlabelled/margin_lines.h"
#include "formats/sheet/unlabelled/margins.h"
#include "formats/sheet/unlabelled/several_drawings.h"

enum {
    /* A tab that is mostly words is one of notes, unless it has more values than this. */
    MOST_IN_NOTES = 16
};

/* A tab's cells on the way to a picture. */
typedef struct {
    const Tab *tab;
    const char *label;
    Cells values;
    Cells fills; /* none unless they are the drawing */
} Drawing;

bool drawing_is_present(const Tab *tab)
{
    const Cells cells = tab->sheet->cells;
    const Alphabet alphabet = alphabet_of(tab, cells);
    const bool is_alone = tab->book->sheet_count == 1;
    uint64_t values = 0;
    uint64_t pixels = 0;
    FOR_CELLS (cell, cells) {
        values += alphabet_has(&alphabet, cell) || cell->kind == CELL_NUMBER;
        pixels += alphabet_has(&alphabet, cell);
    }
    const bool is_notes = !is_half_or_more(values, cells.count) && values <= MOST_IN_NOTES;
    if (is_alone ? values > 0 : pixels > 0 && !is_notes)
        return true;
    uint64_t fills = 0;
    for (size_t i = 0; i < tab->sheet->fills.count; i++)
        fills += box_area(tab->sheet->fills.items[i].box);
    return fills > cells.count;
}

static bool add_picture(const Tab *tab, Cells pixels, Box box, const char *label)
{
    Painting painting = {.pixels = pixels, .box = box};
    if (!tab_reserve(tab, box, 1) || !paint_all(tab, &painting, 1, 0))
        return false;
    asset_add_frame(tab_add_asset(tab, ASSET_PICTURE, label, box), painting.image);
    return true;
}

/* Formulas around typed pixels are totals, but a picture may also be computed, whole or in part:
 * those count that lie in the rows of the typed ones, and touch them. */
static Cells drawn_pixels(const Alphabet *alphabet, Cells cells)
{
    Cells typed = {0};
    bool follows_pixel = false;
    FOR_CELLS (cell, cells) {
        const bool touches = follows_pixel && cell[-1].y == cell->y && cell[-1].x + 1 == cell->x;
        follows_pixel = alphabet_has(alphabet, cell) && (!cell->is_formula || touches);
        if (follows_pixel)
            cells_add(&typed, *cell);
    }
    return typed.count > 0 ? typed : alphabet_pixels(alphabet, cells);
}

/* Computed pixels are part of the picture where they make one full grid with the typed ones, and
 * none is higher than those. Otherwise the picture is `box`. */
static Box with_computed_edges(const Alphabet *alphabet, Cells cells, Box box)
{
    Cells pixels = alphabet_pixels(alphabet, cells);
    const Box all = cells_box(pixels);
    uint32_t highest[2] = {1, 0}; /* typed, and computed */
    FOR_CELLS (cell, pixels)
        if (cell_is_level(cell) && cell->number > highest[cell->is_formula])
            highest[cell->is_formula] = cell->number;
    const bool is_part = box_area(all) == pixels.count && highest[1] <= highest[0];
    cells_free(&pixels);
    return is_part ? all : box;
}

/* Marks alone do not show a picture's margins, but a row of code for each row hints at them. */
static void note_code_rows(const Tab *tab, Box box)
{
    Box rows = {0};
    FOR_CELLS (cell, tab->sheet->cells)
        if (cell->kind == CELL_CODE && cell->x >= box_right(box) &&
            strpbrk(book_text(tab->book, cell), "[;") == NULL &&
            strchr(book_text(tab->book, cell), '0') != NULL)
            rows = box_union(rows, cell_box(cell));
    if (rows.height > box.height)
        account_note(AT_BOX(tab, box),
                     "read as one picture without margins, but the code in %s covers more rows; "
                     "--cells gives the exact place, and --grid cuts frames",
                     range_name(rows).text);
}

/* The pixels among `values` once every line of captions, rulers or totals is gone. */
static Cells bare_pixels(const Tab *tab, Cells values, Rulers *rulers)
{
    Cells cells = cells_copy(values);
    margin_lines_drop(tab, &cells, LINES_ALL, rulers);
    const Alphabet alphabet = alphabet_of(tab, cells);
    Cells pixels = drawn_pixels(&alphabet, cells);
    merges_spread(tab->sheet, &pixels);
    cells_free(&cells);
    return pixels;
}

/* Whether some value that is no pixel has pixels on both sides, in a line that has none. */
static bool is_divided(Cells pixels, Cells values)
{
    if (pixels.count == values.count)
        return false;
    const Box box = cells_box(pixels);
    Cells columns = cells_transposed(pixels);
    bool found = false;
    FOR_CELLS (cell, values)
        found |= box_holds(box, cell) && !cell->is_formula &&
                 !(cells_have_row(pixels, cell->y) && cells_have_row(columns, cell->x));
    cells_free(&columns);
    return found;
}

static bool check_for_several(const Drawing *drawing, Cells drawn, bool has_canvas,
                              bool *are_several)
{
    const Tab *tab = drawing->tab;
    Cells bare =
        drawing->fills.count > 0 ? cells_copy(drawn) : bare_pixels(tab, drawing->values, NULL);
    const bool has_dividers = is_divided(bare, drawing->values);
    /* Marks with gaps between them are one picture where a canvas holds them all. */
    const bool is_one = has_canvas && !has_dividers && !cells_have_paper(drawn);
    const bool ok = is_one || several_drawings_check(tab, has_dividers ? bare : drawn, has_dividers,
                                                     are_several);
    cells_free(&bare);
    return ok;
}

/* One ruler of levels along a grid of bits might as well be a ramp that is part of the picture. */
static void note_lone_ruler(const Tab *tab, Rulers rulers, Box box)
{
    const Box both =
        rulers.count == 1 && !rulers.has_totals ? box_union(box, rulers.lines[0]) : box;
    Cells cells = cells_within(tab->sheet->cells, both);
    bool is_close = box_area(both) > box_area(box) && cells.count == box_area(both);
    FOR_CELLS (cell, cells)
        is_close &= cell_is_level(cell) && cell->number <= tab->top;
    if (is_close) {
        Entry *entry =
            account_note(AT_BOX(tab, rulers.lines[0]),
                         "these cells count, so they are taken as a ruler and not as grays");
        tab_suggest_cells(tab, entry, box);
        tab_suggest_cells(tab, entry, both);
        if (tab->settings->packing.bpp == 0)
            entry_suggest(entry, "bpp", "%d", GRAY_BPP);
    }
    cells_free(&cells);
}

/* Where every cell of the box is a typed pixel, nothing divides the picture or sticks out of it,
 * unless there are a few grays among bits: those may be lines of totals. */
static bool is_one_grid(const Alphabet *alphabet, Cells inside, Box box)
{
    size_t grays = 0;
    size_t ones = 0;
    FOR_CELLS (cell, inside) {
        if (cell->is_formula || !alphabet_has(alphabet, cell))
            return false;
        grays += cell_is_gray(cell);
        ones += cell->kind == CELL_NUMBER && cell->number == 1;
    }
    return inside.count == box_area(box) && (grays == 0 || grays > ones);
}

static bool add_one(const Drawing *drawing, Cells cells, Cells drawn, Box box)
{
    const Tab *tab = drawing->tab;
    const Box canvas = pixels_are_solid(drawn) ? box : canvas_around(tab->sheet, box);
    Cells inside = cells_within(cells, box);
    const Alphabet alphabet = alphabet_of(tab, inside);
    const bool is_whole = is_one_grid(&alphabet, inside, box);
    const bool has_canvas = box_area(canvas) > box_area(box);
    bool are_several = false;
    const bool ok = (is_whole || check_for_several(drawing, drawn, has_canvas, &are_several)) &&
                    alphabet_check_inside(tab, &alphabet, inside, box) &&
                    alphabet_check_around(tab, &alphabet, cells, box) &&
                    add_picture(tab, inside, box, drawing->label);
    if (ok && !are_several) {
        doubt_canvas(tab, box, canvas);
        const bool may_have_strays = !is_whole && (!has_canvas || cells_have_paper(drawn));
        if (!may_have_strays || !doubt_strays(tab, drawn))
            doubt_edges(tab, inside, box);
    }
    if (ok)
        note_code_rows(tab, box);
    cells_free(&inside);
    return ok;
}

static bool refuse_empty(const Tab *tab, Cells cells)
{
    const Alphabet alphabet = alphabet_of(tab, cells);
    Cells values = cells_possible_pixels(cells);
    if (alphabet_check_inside(tab, &alphabet, values, EVERYWHERE))
        diag_error(AT_SPOT(tab->book->path, tab->sheet->name),
                   "no pixels were found; give the picture's place with --cells");
    cells_free(&values);
    return false;
}

/* With --ink light a white fill is ink, and so part of the picture, unless it is a page that
 * surrounds the other fills. */
static Box with_white_ink(const Tab *tab, Box box)
{
    const Box ground = canvas_of_ground(tab->sheet, box);
    return tab->settings->ink == INK_LIGHT && !box_covers(ground, box_grown(box)) ? ground : box;
}

/* The drawing's cells without their margins. */
static Cells without_margins(const Drawing *drawing, Rulers *rulers)
{
    const Tab *tab = drawing->tab;
    if (drawing->fills.count > 0) {
        rulers_find(drawing->values, rulers);
        return cells_copy(drawing->fills);
    }
    Cells cells = cells_copy(drawing->values);
    margins_drop_titles(&cells);
    /* Totals may hide a ruler, and a ruler may hide totals. */
    const bool is_one = tab->settings->grid.width == 0;
    if (is_one)
        margins_drop_totals(tab, &cells, rulers);
    const size_t count = cells.count;
    margin_lines_drop(tab, &cells, LINES_PROVEN, rulers);
    if (is_one && cells.count < count)
        margins_drop_totals(tab, &cells, rulers);
    merges_spread(tab->sheet, &cells);
    return cells;
}

/* What lies between pixels is no margin. */
static void restore_inside(Cells values, Box box, Cells *cells)
{
    Cells dropped = cells_without(values, *cells);
    cells_crop(&dropped, box);
    cells_add_all(cells, dropped);
    cells_free(&dropped);
    cells_sort(cells);
}

static bool add_found(const Drawing *drawing)
{
    const Tab *tab = drawing->tab;
    Rulers rulers = {0};
    Cells cells = without_margins(drawing, &rulers);
    const Alphabet alphabet = alphabet_of(tab, cells);
    Cells drawn = drawn_pixels(&alphabet, cells);
    Box box = with_computed_edges(&alphabet, cells, cells_box(drawn));
    if (drawing->fills.count == 0)
        restore_inside(drawing->values, box, &cells);
    bool ok;
    if (drawn.count == 0) {
        ok = refuse_empty(tab, cells);
    } else if (tab->settings->grid.width > 0) {
        ok = frames_cut(tab, cells, box, false, drawing->label);
    } else {
        box = drawing->fills.count > 0 ? with_white_ink(tab, box) : box;
        note_lone_ruler(tab, rulers, box);
        ok = add_one(drawing, cells, drawn,
                     cells_have_paper(drawn) ? box : rulers_canvas(rulers, box));
    }
    free(rulers.lines);
    cells_free(&drawn);
    cells_free(&cells);
    return ok;
}

/* A font where captions name the glyphs. With --grid they are only left out. */
static bool add_captioned_or_found(Drawing *drawing)
{
    const Tab *tab = drawing->tab;
    const bool has_fills = drawing->fills.count > 0;
    Cells captions = captions_find(tab, drawing->values, has_fills);
    if (captions.count == 0) {
        cells_free(&captions);
        return add_found(drawing);
    }
    Cells taken = captions_with_twins(tab, captions, drawing->values);
    Cells rest = cells_without(drawing->values, taken);
    Rulers rulers = {0};
    if (has_fills)
        rulers_find(rest, &rulers);
    Cells pixels = has_fills ? cells_copy(drawing->fills) : bare_pixels(tab, rest, &rulers);
    const Box first = glyph_sheet_fit(tab, captions, pixels, rulers);
    free(rulers.lines);
    bool ok;
    if (first.width == 0) {
        ok = add_found(drawing);
    } else {
        ledger_settle_all(tab, taken);
        merges_spread(tab->sheet, &rest);
        ok = tab->settings->grid.width > 0
                 ? add_found(&(Drawing){tab, drawing->label, rest, drawing->fills})
                 : glyph_sheet_add(tab, captions, first, has_fills ? pixels : rest, drawing->label);
    }
    cells_free(&captions);
    cells_free(&rest);
    cells_free(&taken);
    cells_free(&pixels);
    return ok;
}

static bool add_exact(Drawing *drawing, Box range)
{
    const Tab *tab = drawing->tab;
    merges_spread(tab->sheet, &drawing->values);
    cells_crop(&drawing->values, range);
    const Cells cells = drawing->fills.count > 0 ? drawing->fills : drawing->values;
    if (tab->settings->grid.width > 0)
        return frames_cut(tab, cells, range, true, drawing->label);
    const Alphabet alphabet = alphabet_of(tab, cells);
    return alphabet_check_inside(tab, &alphabet, cells, range) &&
           add_picture(tab, cells, range, drawing->label);
}

bool drawing_add_asset(const Tab *tab, const Box *range, const char *label)
{
    const Box area = range != NULL ? *range : EVERYWHERE;
    Drawing drawing = {tab, label, cells_within(tab->sheet->cells, area), {0}};
    if (range == NULL)
        margins_drop_far(&drawing.values);
    ShownFills fills;
    bool ok = fills_choose(tab, drawing.values, area, range != NULL, &fills);
    fills_warn_of_lines(tab, &fills);
    drawing.fills = fills.cells;
    if (range == NULL)
        margins_drop_far(&drawing.fills);
    ok = ok && (range != NULL ? add_exact(&drawing, *range) : add_captioned_or_found(&drawing));
    cells_free(&drawing.values);
    cells_free(&drawing.fills);
    return ok;
}
