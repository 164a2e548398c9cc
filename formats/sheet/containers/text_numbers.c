#include "formats/sheet/containers/text_numbers.h"

#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/memory.h"
#include "formats/sheet/grid/line_checks.h"
#include "formats/sheet/grid/token.h"

static const char *const end_names[ROW_END_COUNT] = {"before", "after"};

static Span beside_body(const Line *line, Span body, RowEnd end)
{
    return end == BEFORE_ROW ? (Span){line->text, body.start}
                             : (Span){body.end, line_span(line).end};
}

static void add_numbers(Book *book, Span span, int32_t y, Cells *numbers)
{
    int32_t x = 0;
    for (Span word = span_next_word(span.start); word.start < span.end;
         word = span_next_word(word.end)) {
        char *text = mem_substring(word.start, span_size(word));
        text[strcspn(text, ":,.)")] = '\0';
        Cell cell = book_make_cell(book, text);
        cell.x = x++;
        cell.y = y;
        cells_add(numbers, cell);
        free(text);
    }
}

/* Numbers are not pixels where every row has some at that end, and one of them has a character
 * that the pen never draws. */
static bool have_numbers(Lines rows, Pen pen, RowEnd end, bool *may_be_grays)
{
    bool is_foreign = false;
    size_t count = 0;
    *may_be_grays = pen == DIGITS;
    for (size_t i = 0; i < rows.count; i++) {
        const Span body = line_body(&rows.items[i], pen);
        if (body.start == NULL)
            continue;
        const Span numbers = beside_body(&rows.items[i], body, end);
        if (span_signs(numbers) == 0)
            return false;
        is_foreign |= span_has_any(numbers, pen == DIGITS ? "23456789x:" : "123456789x:");
        *may_be_grays &= span_signs(numbers) == span_size(span_next_word(body.start)) &&
                         span_signs(numbers) == span_size(span_next_word(numbers.start)) &&
                         !span_has_any(numbers, "x:,.)");
        count++;
    }
    return is_foreign && count > 1;
}

static void strip_end(Lines rows, Pen pen, RowEnd end, Book *book, Cells *numbers)
{
    bool may_be_grays;
    if (!have_numbers(rows, pen, end, &may_be_grays))
        return;
    if (may_be_grays)
        account_warning(AT_LINE(book->path, (size_t)rows.items[0].y + 1),
                        "the digits %s each row from here on are left out as numbers; if they "
                        "are pixels, remove the spaces between them and the row",
                        end_names[end]);
    for (Line *row = rows.items; row < rows.items + rows.count; row++) {
        const Span body = line_body(row, pen);
        if (body.start == NULL) {
            /* A short number by itself is that of a blank row, or at an end a short ruler. */
            if (pen != DIGITS && row->signs < FEWEST_BITS) {
                if (row > rows.items && row + 1 < rows.items + rows.count)
                    add_numbers(book, line_span(row), row->y, numbers);
                line_cut_at(row, row->text);
            }
            continue;
        }
        if (!may_be_grays)
            add_numbers(book, beside_body(row, body, end), row->y, numbers);
        if (end == BEFORE_ROW)
            memset(row->text, ' ', (size_t)(body.start - row->text));
        line_cut_at(row, end == BEFORE_ROW ? line_span(row).end : body.end);
    }
}

static bool may_be_row(const Line *line, Pen pen)
{
    const Span body = line_body(line, pen);
    return line->signs > 0 && !line_is_label(line) &&
           (body.start == NULL || span_is_drawn(body, pen));
}

/* The rows from line i on that have no blank line between them. */
static Lines rows_from(Lines lines, size_t i, Pen pen)
{
    Lines rows = {&lines.items[i], 0};
    for (const Line *line = rows.items; i + rows.count < lines.count && may_be_row(line, pen);
         line++) {
        if (rows.count > 0 && !lines_touch(&line[-1], line))
            break;
        rows.count++;
    }
    return rows;
}

void text_numbers_strip(Lines lines, Pen pen, Book *book, RowNumbers *numbers)
{
    for (size_t i = 0; i < lines.count;) {
        const Lines rows = rows_from(lines, i, pen);
        for (RowEnd end = BEFORE_ROW; end < ROW_END_COUNT; end++)
            strip_end(rows, pen, end, book, &numbers->at[end]);
        i += MAX(rows.count, 1);
    }
}

/* Whether the numbers go up or down by one step a line, as row numbers and addresses do. Too few
 * for a ruler must go by 1. Numbers of one digit may start again at 0. */
static bool count_in_base(const Book *book, Cells line, int base)
{
    int64_t step = 0;
    for (size_t i = 1; i < line.count; i++) {
        const Cell *cell = &line.items[i];
        const int64_t before = (uint32_t)strtoul(book_text(book, &cell[-1]), NULL, base);
        const int64_t value = (uint32_t)strtoul(book_text(book, cell), NULL, base);
        const int64_t rows = cell->x - cell[-1].x;
        const bool starts_again =
            value < before && before < base && value == (before + rows) % base;
        const int64_t change = starts_again && step >= 0 ? rows : value - before;
        step = step == 0 ? change / rows : step;
        if (step == 0 || change != step * rows)
            return false;
    }
    return line.count >= SHORTEST_RULER || step == 1 || step == -1;
}

static bool are_zeros(Cells line)
{
    FOR_CELLS (cell, line)
        if (!cell_is_paper(cell))
            return false;
    return true;
}

/* Beside a usual mark, a sign such as O is a blank. */
static bool is_no_hollow(const void *pen, const Cell *cell)
{
    return cell->kind != CELL_SIGN || !token_is_usual_mark(*(const Pen *)pen) ||
           !token_is_hollow(cell->number);
}

/* Columns are judged transposed. */
static bool are_explained(const Book *book, Pen pen, Cells numbers)
{
    const Box rows = cells_box(numbers);
    Cells drawn =
        cells_within(book_last_sheet(book)->cells, (Box){0, rows.y, BOOK_EDGE, rows.height});
    const Box box = box_transposed(cells_box(drawn));
    cells_keep(&drawn, is_no_hollow, &pen);
    Cells pixels = cells_transposed(drawn);
    Cells columns = cells_transposed(numbers);
    bool ok = true;
    Cells line;
    for (Cells rest = columns; ok && cells_take_row(&rest, &line);)
        ok = are_zeros(line) || count_in_base(book, line, 10) || count_in_base(book, line, 16) ||
             line_ruled_count(line) == line.count || line_adds_up(book, line, pixels, box, true);
    cells_free(&drawn);
    cells_free(&pixels);
    cells_free(&columns);
    return ok;
}

void text_numbers_check(const Book *book, Pen pen, const RowNumbers *numbers)
{
    for (RowEnd end = BEFORE_ROW; end < ROW_END_COUNT; end++) {
        Cells band;
        for (Cells rest = numbers->at[end]; cells_take_band(&rest, 1, &band);)
            if (!are_explained(book, pen, band))
                account_warning(
                    AT_LINE(book->path, (size_t)band.items[0].y + 1),
                    "the numbers %s each row from here on are left out, though they "
                    "neither count the rows nor add them up; correct them, or move them behind //",
                    end_names[end]);
    }
}

void text_numbers_free(RowNumbers *numbers)
{
    for (RowEnd end = BEFORE_ROW; end < ROW_END_COUNT; end++)
        cells_free(&numbers->at[end]);
}
