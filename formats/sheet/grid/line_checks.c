#include "formats/sheet/grid/line_checks.h"

#include <stdlib.h>

#include "core/memory.h"
#include "formats/sheet/grid/shares.h"

enum {

    /* Totals are worked out for pictures up to this size, which bounds the work for a line. */
    LONGEST_SUM = 512,
    BYTE_BITS = 8,
    WORD_BITS = 32
};

typedef enum {
    STEP_UP,
    STEP_DOWN,
    STEP_DOUBLE,
    STEP_HALVE,
    STEP_COUNT
} Step;

/* Letters count on from the hex digits, so that E F G is a run. -1 for anything else. */
static int64_t ruler_value(const Cell *cell)
{
    if (cell->kind == CELL_SIGN && cell->number >= 'g' && cell->number <= 'z')
        return cell->number - 'a' + 10;
    return cell_is_level(cell) ? (int64_t)cell->number : -1;
}

/* A ruler counts its own cells, or the columns between them. */
static bool is_step(Step step, const Cell *from, const Cell *to)
{
    const int64_t before = ruler_value(from);
    const int64_t value = ruler_value(to);
    if (before < 0 || value < 0 || before == value)
        return false;
    if (step == STEP_DOUBLE || step == STEP_HALVE)
        return step == STEP_DOUBLE ? value == before * 2 : before == value * 2;
    const int64_t change = step == STEP_UP ? value - before : before - value;
    return change == 1 || change == to->x - from->x;
}

/* Once it is long enough, a ruler may start again in the next cell: at its first value, or at 0
 * after 9. */
static size_t run_length(Cells line, Step step)
{
    size_t length = 1;
    for (size_t since_start = 1; length < line.count; length++) {
        const Cell *cell = &line.items[length];
        const bool starts_again = since_start >= SHORTEST_RULER && cell->x == cell[-1].x + 1 &&
                                  (ruler_value(cell) == ruler_value(line.items) ||
                                   (ruler_value(cell) == 0 && ruler_value(cell - 1) == 9));
        if (!starts_again && !is_step(step, cell - 1, cell))
            break;
        since_start = starts_again ? 1 : since_start + 1;
    }
    return length;
}

/* How many cells from the line's first make a ruler; or 0. */
static size_t ruler_length(Cells line)
{
    size_t longest = 0;
    for (Step step = STEP_UP; step < STEP_COUNT; step++) {
        const size_t length = run_length(line, step);
        longest = MAX(longest, length);
    }
    return longest >= SHORTEST_RULER ? longest : 0;
}

bool line_take_ruler(Cells *rest, Cells *ruler)
{
    for (size_t i = 0; i < rest->count; i++) {
        const size_t length = ruler_length(cells_view(rest->items + i, rest->count - i));
        if (length > 0) {
            *ruler = cells_view(rest->items + i, length);
            *rest = cells_view(rest->items + i + length, rest->count - i - length);
            return true;
        }
    }
    return false;
}

size_t line_ruled_count(Cells line)
{
    size_t count = 0;
    Cells ruler;
    while (line_take_ruler(&line, &ruler))
        count += ruler.count;
    return count;
}

/* One way in which totals may have been made. */
typedef struct {
    int32_t first; /* the row of bit 0 */
    int32_t step;  /* to the row of the next bit */
    int32_t count;
    bool is_sum; /* of levels, and not a number of bits */
} Formula;

static uint32_t level_at(Cells pixels, Box box, int32_t x, int32_t y)
{
    const Cell *cell = box_holds(box, &(Cell){.x = x, .y = y}) ? cells_at(pixels, x, y) : NULL;
    if (cell == NULL || !cell_is_ink(cell))
        return 0;
    return cell->kind == CELL_FILL     ? !fill_is_pale(cell->number)
           : cell->kind == CELL_NUMBER ? cell->number
                                       : 1;
}

static uint64_t result_of(const Formula *formula, Cells pixels, Box box, int32_t x)
{
    uint64_t result = 0;
    for (int32_t i = 0; i < formula->count; i++) {
        const uint64_t level = level_at(pixels, box, x, formula->first + i * formula->step);
        result += formula->is_sum ? level : (uint64_t)(level != 0) << i;
    }
    return result;
}

/* People also type totals in hex or in binary, without a prefix. */
static bool says(const Book *book, const Cell *cell, uint64_t total)
{
    static const int bases[] = {16, 2};
    bool is_same = cell_is_level(cell) && cell->number == total;
    for (size_t i = 0; i < COUNT_OF(bases) && !is_same; i++) {
        char *end;
        is_same = strtoull(book_text(book, cell), &end, bases[i]) == total && *end == '\0';
    }
    return is_same;
}

/* `largest` is one of the line's cells. It goes first, since most formulas fail on it. */
static bool gives_line(const Book *book, const Formula *formula, Cells line, const Cell *largest,
                       Cells pixels, Box box)
{
    if (!says(book, largest, result_of(formula, pixels, box, largest->x)))
        return false;
    FOR_CELLS (cell, line)
        if (!says(book, cell, result_of(formula, pixels, box, cell->x)))
            return false;
    return true;
}

bool line_adds_up(const Book *book, Cells line, Cells pixels, Box box, bool have_other_bytes)
{
    if (line.count == 0 || box.height > LONGEST_SUM)
        return false;
    const Cell *largest = line.items;
    uint32_t bits = 0;
    FOR_CELLS (cell, line) {
        largest = cell->number > largest->number ? cell : largest;
        bits |= cell->number;
    }
    /* Totals of 0 and 1 may as well be pixels that repeat a row, so it takes a whole line. */
    const bool is_bits = bits <= 1;
    if (is_bits ? line.count < 2 || box.height < 2 || !is_nearly_all(line.count, box.width)
                : line.count < MIN(box.width, 2))
        return false;
    const int32_t height = (int32_t)box.height;
    if (!is_bits &&
        gives_line(book, &(Formula){box.y, 1, height, true}, line, largest, pixels, box))
        return true;
    const bool may_be_byte = height > BYTE_BITS && (have_other_bytes || (bits & (bits - 1)) != 0);
    /* Bit 0 may lie outside the box, in a blank margin. */
    for (int32_t skip = 1 - BYTE_BITS; skip < (may_be_byte ? height : 1); skip++) {
        for (int32_t step = -1; step <= 1; step += 2) {
            const int32_t first = step > 0 ? box.y + skip : box_bottom(box) - 1 - skip;
            const Formula whole = {first, step, height - skip, false};
            const Formula byte = {first, step, BYTE_BITS, false};
            if ((skip <= 0 && whole.count <= WORD_BITS + BYTE_BITS &&
                 gives_line(book, &whole, line, largest, pixels, box)) ||
                (may_be_byte && gives_line(book, &byte, line, largest, pixels, box)))
                return true;
        }
    }
    return false;
}

bool line_is_band(Cells line, Cells next)
{
    const Cell *band = NULL;
    FOR_CELLS (cell, line) {
        if (cell_is_paper(cell))
            continue;
        if (band != NULL && cell->number != band->number)
            return false;
        band = cell;
    }
    FOR_CELLS (cell, next)
        if (cell_is_gray(cell))
            return true;
    return false;
}
