#include "formats/sheet/pixels/total_columns.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/memory.h"
#include "formats/sheet/grid/line_checks.h"
#include "formats/sheet/grid/shares.h"

enum {
    /* A total usually stands for a byte of pixels. */
    BITS_A_TOTAL = 8,
    /* Totals of 0 and 1 look like pixels, so this many blank columns must come before them. */
    BIT_TOTALS_GAP = 2,
    /* In fewer rows than this, large numbers next to bits may all be typos. */
    FEWEST_TOTALLED_ROWS = 3
};

/* The cells of a column, or of several, counted by what they are. */
typedef struct {
    size_t values; /* that may be pixels */
    size_t numbers;
    size_t papers;
    size_t grays; /* levels above 1 */
    size_t large; /* numbers above every level */
    size_t formulas;
} Census;

typedef struct {
    int32_t x;
    Cells cells; /* transposed */
    Census own;
    Census before; /* of all columns to its left */
} Column;

typedef struct {
    const Book *book;
    Cells cells;
    Cells transposed;
    const Cell *label;
    const Code *code;
    size_t rows;     /* that hold values */
    Column *columns; /* that hold values */
    size_t count;
    bool found_totals;
} Survey;

static Census census_sum(Census a, Census b)
{
    return (Census){a.values + b.values, a.numbers + b.numbers, a.papers + b.papers,
                    a.grays + b.grays,   a.large + b.large,     a.formulas + b.formulas};
}

static Census census_of(Cells cells, uint32_t top)
{
    Census census = {0};
    FOR_CELLS (cell, cells) {
        census.values += cell_may_be_pixel(cell);
        census.numbers += cell->kind == CELL_NUMBER;
        census.papers += cell_is_paper(cell);
        census.grays += cell_is_gray(cell);
        census.large += cell->kind == CELL_NUMBER && cell->number > top;
        census.formulas += cell_may_be_pixel(cell) && cell->is_formula;
    }
    return census;
}

static size_t count_rows(Cells cells)
{
    size_t rows = 0;
    Cells row;
    while (cells_take_row(&cells, &row))
        rows += census_of(row, 0).values > 0;
    return rows;
}

static bool is_heading(const Book *book, const Cell *cell)
{
    static const char *const words[] = {"byte", "total", "sum", "hex", "dec", "code"};
    const char *text = book_text(book, cell);
    for (size_t i = 0; i < COUNT_OF(words) && !cell_is_level(cell); i++) {
        const size_t length = strlen(words[i]);
        if (strncasecmp(text, words[i], length) == 0 &&
            strchr(" s0123456789", text[length]) != NULL)
            return true;
    }
    return false;
}

/* Whether the column is past the pixels whatever else there is: it is far off, has a heading such
 * as "hex", or is mostly code, failed formulas or words. */
static bool ends_pixels(Survey *survey, Cells column)
{
    size_t code = 0;
    size_t failed = 0;
    size_t words = 0;
    FOR_CELLS (cell, column) {
        code += cell->kind == CELL_CODE;
        failed += cell_has_failed(cell);
        words += cell->kind == CELL_TEXT;
    }
    const int32_t x = column.items[0].y;
    const bool has_left = survey->count > 0;
    if (!has_left && (survey->label == NULL || x <= survey->label->x + 1))
        return false;
    if (has_left && x - survey->columns[survey->count - 1].x > CELLS_FAR_APART)
        return true;
    if (code > 0 && is_half_or_more(code + failed, column.count))
        return true;
    const bool is_apart = !has_left || x > survey->columns[survey->count - 1].x + 1;
    survey->found_totals = is_heading(survey->book, column.items) ||
                           (is_most(failed, column.count) && (failed > 1 || is_apart));
    return survey->found_totals || (has_left && words > 1 && is_most(words, survey->rows));
}

static bool stands_apart(const Survey *survey, size_t first)
{
    const int32_t x = survey->columns[first].x;
    if (first > 0)
        return x > survey->columns[first - 1].x + 1;
    return survey->label != NULL && x > survey->label->x + LABEL_REACH;
}

static Census census_from(const Survey *survey, size_t first)
{
    Census census = {0};
    for (size_t i = first; i < survey->count; i++)
        census = census_sum(census, survey->columns[i].own);
    return census;
}

/* The cells of the last columns that hold their byte of the code, where that is `least` or more. */
static size_t count_repeats(const Survey *survey, size_t first, uint32_t least)
{
    const Code *code = survey->code;
    const int32_t left = survey->columns[first].x;
    size_t same = 0;
    size_t row = 0;
    FOR_CELLS (cell, survey->cells) {
        while (row + 1 < code->count && code->rows[row].cell->y < cell->y)
            row++;
        const CodeRow *bytes = &code->rows[row];
        const size_t i = (size_t)(cell->x - left);
        same += bytes->cell->y == cell->y && cell->x >= left && i < bytes->size &&
                cell->kind == CELL_NUMBER && cell->number >= least &&
                cell->number == code->bytes.bytes[bytes->start + i];
    }
    return same;
}

/* Whether the last columns hold the same numbers as the code, nearly everywhere. */
static bool repeats_code(const Survey *survey, size_t first)
{
    const Code *code = survey->code;
    const size_t same = count_repeats(survey, first, 0);
    const size_t size = MIN(code->bytes.size, code->count * (survey->count - first));
    const Census own = census_from(survey, first);
    const Census before = survey->columns[first].before;
    const bool can_be_sum =
        own.grays > 0 || own.papers == own.values || before.values > before.papers;
    /* Totals of 0 and 1 look like pixels, but each 1 must come from a pixel before it. */
    const size_t ink = own.values - own.papers;
    if (same == size && ink > 0 && ink == before.values - before.papers &&
        own.grays + before.grays == 0)
        return true;
    return is_nearly_all(same, size) && can_be_sum &&
           (stands_apart(survey, first) || (first > 0 && own.grays > 0));
}

/* Whether the last columns each equal their rows, as worked out from the columns before `end`. */
static bool add_up(const Survey *survey, size_t first, size_t end)
{
    const int32_t left = survey->columns[0].x;
    const Box rows = cells_box(survey->cells);
    const Box pixels = {rows.y, left, rows.height,
                        (uint32_t)(survey->columns[end - 1].x + 1 - left)};
    bool is_equal = true;
    for (size_t i = first; i < survey->count && is_equal; i++) {
        Cells totals = cells_possible_pixels(survey->columns[i].cells);
        is_equal = line_adds_up(survey->book, totals, survey->transposed, pixels,
                                survey->count - first > 1);
        cells_free(&totals);
    }
    return is_equal;
}

/* Totals are a few full columns of numbers that stand apart, and that are unlike the pixels: too
 * large, or computed beside typed ones, or grays beside bits. Those of 0 and 1 look like pixels, so
 * they must stand further off, beside typed blanks, and add up. */
static bool look_like_totals(const Survey *survey, size_t first)
{
    const Column *column = &survey->columns[first];
    const Census own = census_from(survey, first);
    const size_t width = survey->count - first;
    const int32_t left = survey->label != NULL ? survey->label->x : survey->columns[0].x;
    const size_t room = (size_t)MAX(column->x - left, 0);
    if (!stands_apart(survey, first) || !is_nearly_all(own.numbers, width * survey->rows) ||
        width > room / FEWEST_PIXELS_A_TOTAL + 1)
        return false;
    const bool follows_bits = column->before.grays * BITS_A_TOTAL <= column->before.values;
    if (own.large > 0 && (follows_bits || !is_nearly_all(own.values - own.large, own.values)))
        return true;
    if (width > room / BITS_A_TOTAL + 1)
        return false;
    if ((is_most(own.formulas, own.values) && column->before.formulas == 0) ||
        (own.grays > 0 && follows_bits))
        return true;
    if (survey->found_totals || survey->code->count > 0 || own.papers + column->before.papers == 0)
        return false;
    return first == 0 ? own.papers == own.values
                      : column->x > column[-1].x + BIT_TOTALS_GAP && add_up(survey, first, first);
}

/* In a ramp such as 0 1 2, every row counts from end to end, and its last gray is no total. */
static bool is_ramp(const Survey *survey)
{
    Cells row;
    Cells ruler;
    for (Cells rest = survey->cells; cells_take_row(&rest, &row);) {
        const size_t count = row.count;
        if (!line_take_ruler(&row, &ruler) || ruler.count < count)
            return false;
    }
    return true;
}

/* Whether a last column that touches bits, or their other totals, equals its rows. */
static bool last_adds_up(const Survey *survey)
{
    size_t end = 0;
    while (end < survey->count && survey->columns[end].own.grays == 0)
        end++;
    const Column *last = &survey->columns[survey->count - 1];
    if (end < FEWEST_PIXELS_A_TOTAL || last->own.grays <= 1 || survey->count - end > BITS_A_TOTAL)
        return false;
    /* After a band of gray, it takes all the other grays to be totals too. */
    const size_t first = line_is_band(last->cells, last[-1].cells) ? end : survey->count - 1;
    return add_up(survey, first, end) && !is_ramp(survey);
}

/* How many of the last columns are totals. */
static size_t count_totals(const Survey *survey)
{
    const size_t count = survey->count;
    size_t first = count - 1;
    while (first > 0 && !stands_apart(survey, first))
        first--;
    size_t bytes = survey->code->widest;
    /* A byte of padding may have no total. */
    if (bytes > 1 && bytes <= count &&
        count_repeats(survey, count - bytes + 1, 1) > count_repeats(survey, count - bytes, 1))
        bytes--;
    if (!survey->found_totals && bytes > 0 && bytes <= count - first &&
        repeats_code(survey, count - bytes))
        return bytes;
    if (look_like_totals(survey, first))
        return count - first;
    if (last_adds_up(survey))
        return 1;
    /* Next to bits, a column of large numbers or of computed grays is no typo. */
    const Column *last = &survey->columns[count - 1];
    return count > 1 && survey->rows >= FEWEST_TOTALLED_ROWS && last->before.grays == 0 &&
           (is_most(last->own.large, survey->rows) ||
            (last->own.formulas == survey->rows && last->own.grays > 0));
}

int32_t totals_start(const Tab *tab, Cells cells, const Cell *label, const Code *code)
{
    Survey survey = {.book = tab->book,
                     .cells = cells,
                     .transposed = cells_transposed(cells),
                     .label = label,
                     .code = code,
                     .rows = count_rows(cells)};
    int32_t start = BOOK_EDGE;
    Census before = {0};
    Cells rest = survey.transposed;
    Cells column;
    while (start == BOOK_EDGE && cells_take_row(&rest, &column)) {
        const Census own = census_of(column, tab->top);
        if (ends_pixels(&survey, column))
            start = column.items[0].y;
        else if (own.values > 0)
            *APPEND(survey.columns, survey.count) =
                (Column){column.items[0].y, column, own, before};
        before = census_sum(before, own);
    }
    for (size_t totals; survey.count > 0 && (totals = count_totals(&survey)) > 0;) {
        survey.count -= totals;
        survey.found_totals = true;
        start = survey.columns[survey.count].x;
    }
    free(survey.columns);
    cells_free(&survey.transposed);
    return start;
}
