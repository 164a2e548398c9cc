#include "formats/sheet/pixels/alphabet.h"

#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/utf8.h"
#include "formats/sheet/grid/token.h"

enum {
    /* A slip of the finger adds a digit or two. A longer number is a year or an address. */
    LARGEST_TYPO = 999
};

/* Most of the ink is 16 to 255, which no caption or total outnumbers. */
static bool has_8_bit_levels(Cells cells)
{
    size_t deep = 0;
    size_t others = 0;
    FOR_CELLS (cell, cells) {
        const bool is_deep =
            cell->kind == CELL_NUMBER && cell->number > GRAY_TOP && cell->number <= top_level(8);
        deep += is_deep;
        others += !is_deep && cell_is_ink(cell);
    }
    return deep > others;
}

uint32_t alphabet_top(const Sheet *sheet, const Settings *settings)
{
    const bool is_deep = settings->packing.bpp >= 8 ||
                         (levels_are_reduced(settings) && has_8_bit_levels(sheet->cells));
    return top_level(is_deep ? 8 : GRAY_BPP);
}

static bool is_sign(const void *unused, const Cell *cell)
{
    (void)unused;
    return cell->kind == CELL_SIGN;
}

Alphabet alphabet_of(const Tab *tab, Cells cells)
{
    Alphabet alphabet = {.top = tab->top};
    Cells signs = cells_where(cells, is_sign, NULL);
    if (signs.count == 0)
        return alphabet;
    const Cell *sign = cells_majority(signs);
    size_t marks = 0;
    size_t levels = 0;
    size_t zeros = 0;
    size_t dots = 0;
    FOR_CELLS (cell, cells) {
        marks += cell->kind == CELL_SIGN && cell->number == sign->number;
        levels += cell_is_level(cell) && cell->number > 0 && cell->number <= alphabet.top;
        zeros += cell->kind == CELL_NUMBER && cell->number == 0;
        dots += cell->kind == CELL_PAPER;
    }
    /* The letter O among zeros is a typo, and so is a lone word. */
    const bool is_mark = token_is_usual_mark(sign->number) || (zeros == 0 && marks + dots > 1);
    if (is_mark && marks > levels) {
        alphabet.mark = sign->number;
        alphabet.mark_text = sign->text;
    }
    cells_free(&signs);
    return alphabet;
}

const Cell *alphabet_commonest_pen(Cells cells)
{
    Cells signs = cells_where(cells, is_sign, NULL);
    const uint32_t sign = signs.count > 0 ? cells_majority(signs)->number : 0;
    cells_free(&signs);
    size_t counts[GRAY_TOP + 1] = {0}; /* that of the sign is at 0 */
    const Cell *pen = NULL;
    size_t most = 0;
    FOR_CELLS (cell, cells) {
        const bool is_mark = cell->kind == CELL_SIGN && cell->number == sign;
        if (!is_mark && cell->kind != CELL_LETTER &&
            (cell->kind != CELL_NUMBER || cell->number != 1))
            continue;
        const size_t count = ++counts[is_mark ? 0 : cell->number];
        pen = count > most ? cell : pen;
        most = MAX(most, count);
    }
    return pen;
}

bool alphabet_has(const Alphabet *alphabet, const Cell *cell)
{
    if (cell_is_paper(cell) || cell->kind == CELL_FILL)
        return true;
    if (alphabet->mark != 0)
        return cell->kind == CELL_SIGN && cell->number == alphabet->mark;
    return cell_is_level(cell) && cell->number <= alphabet->top;
}

bool alphabet_has_all(const Tab *tab, Cells cells)
{
    const Alphabet alphabet = alphabet_of(tab, cells);
    FOR_CELLS (cell, cells)
        if (!alphabet_has(&alphabet, cell))
            return false;
    return true;
}

static bool is_in_alphabet(const void *alphabet, const Cell *cell)
{
    return alphabet_has(alphabet, cell);
}

Cells alphabet_pixels(const Alphabet *alphabet, Cells cells)
{
    return cells_where(cells, is_in_alphabet, alphabet);
}

bool pixels_are_solid(Cells pixels)
{
    return cells_are_rectangle(pixels) && cells_have_paper(pixels);
}

static bool report_typo(const Tab *tab, const Alphabet *alphabet, Cells cells, const Cell *cell)
{
    const char *text = book_text(tab->book, cell);
    const char *mark = book_text(tab->book, &(Cell){.text = alphabet->mark_text});
    if (cell->kind == CELL_UNCOMPUTED)
        return alphabet_refuse_uncomputed(tab, cell);
    if (alphabet->mark != 0)
        return diag_error(AT_CELL(tab, cell),
                          "'%.40s' is not a pixel in a picture drawn with '%s'; correct it, or "
                          "pick the picture with --cells",
                          text, mark);
    Entry *entry = account_error(AT_CELL(tab, cell), "'%.40s' is not a gray level (%s)", text,
                                 alphabet->top == UINT8_MAX ? "0-255" : "0-f");
    bool are_all_levels = has_8_bit_levels(cells) && has_8_bit_levels(tab->sheet->cells);
    FOR_CELLS (other, cells)
        are_all_levels &= other->kind == CELL_TEXT || other->number <= UINT8_MAX;
    if (are_all_levels && cell->kind == CELL_NUMBER && tab->settings->packing.bpp == 0)
        entry_suggest(entry, "bpp", "8");
    else if (are_all_levels && cell->kind == CELL_NUMBER)
        entry_suggest(entry, "dither", "none");
    return false;
}

bool alphabet_refuse_uncomputed(const Tab *tab, const Cell *cell)
{
    return diag_error(AT_CELL(tab, cell), "this formula was saved without its result; open the "
                                          "file in a spreadsheet program and save it again");
}

bool alphabet_check_inside(const Tab *tab, const Alphabet *alphabet, Cells cells, Box box)
{
    FOR_CELLS (cell, cells)
        if (box_holds(box, cell) && !alphabet_has(alphabet, cell))
            return report_typo(tab, alphabet, cells, cell);
    return true;
}

bool alphabet_may_be_typo(const Tab *tab, const Cell *cell)
{
    const char *text = book_text(tab->book, cell);
    if (cell_is_level(cell))
        return cell->number <= LARGEST_TYPO;
    const char *rest = text;
    return cell->kind == CELL_SIGN &&
           (cell->number <= CODE_MAX || strspn(text, "0123456789OolI.,-' ") == strlen(text) ||
            token_is_usual_mark(utf8_next(&rest)));
}

bool alphabet_check_around(const Tab *tab, const Alphabet *alphabet, Cells cells, Box box)
{
    FOR_CELLS (cell, cells)
        if (box_holds(box_grown(box), cell) && !cell->is_formula && !alphabet_has(alphabet, cell) &&
            alphabet_may_be_typo(tab, cell))
            return report_typo(tab, alphabet, cells, cell);
    return true;
}
