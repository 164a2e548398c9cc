#include "formats/sheet/unlabelled/captions.h"

#include <stdio.h>
#include <string.h>

#include "core/memory.h"
#include "core/name_table.h"
#include "core/utf8.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/pixels/alphabet.h"
#include "formats/sheet/unlabelled/caption_text.h"

enum {
    /* Captions leave room for a glyph this wide or high. Closer values are rulers or totals. */
    SMALLEST_PITCH = 3,
    /* Captions that could be pixels or totals must count, and two don't show that. */
    SHORTEST_COUNT = 3
};

/* Lines are rows here; for columns, the values are transposed. */
typedef struct {
    const Book *book;
    const Cell *pen;
    Cells values;
    bool has_grays; /* they outnumber the cells of the pen */
} Search;

static uint32_t code_of(const Book *book, const Cell *cell)
{
    return cell != NULL ? caption_code(book_text(book, cell)) : CODE_INVALID;
}

/* A twin names the caption's character in another way, as 65 does beside A. */
static bool is_twin(const Book *book, const Cell *caption, const Cell *other)
{
    return code_of(book, other) == caption->number &&
           strcmp(book_text(book, other), book_text(book, caption)) != 0;
}

static bool is_pixel(const Search *search, const Cell *cell)
{
    return search->pen != NULL &&
           (cell_is_paper(cell) || (cell_is_ink(cell) && cell->number == search->pen->number));
}

static Cell caption_of(const Search *search, const Cell *cell)
{
    Cell caption = *cell;
    caption.number = code_of(search->book, cell);
    return caption;
}

/* The line's captions that are no pixels; none if two are too close, or one is an index. */
static Cells plain_captions(const Search *search, Cells line, int32_t *pitch)
{
    Cells captions = {0};
    *pitch = INT32_MAX;
    FOR_CELLS (cell, line) {
        if (is_pixel(search, cell))
            continue;
        const Cell caption = caption_of(search, cell);
        if (caption.number == CODE_INVALID)
            continue;
        if (captions.count > 0)
            *pitch = MIN(*pitch, cell->x - captions.items[captions.count - 1].x);
        if (*pitch < SMALLEST_PITCH || caption.number == CAPTION_IS_INDEX) {
            cells_free(&captions);
            break;
        }
        cells_add(&captions, caption);
    }
    return captions;
}

/* Captions such as 0, 1 and x look like pixels, and are known by standing in step with others. */
static void add_in_step(const Search *search, Cells line, int32_t pitch, Cells *captions)
{
    const size_t count = captions->count;
    for (size_t i = 0; i <= count; i++) {
        const int32_t step = i == 0 ? -pitch : pitch;
        const int32_t end = i > 0 && i < count ? captions->items[i].x - pitch : BOOK_EDGE;
        const int32_t from = captions->items[i == 0 ? 0 : i - 1].x;
        /* The space has a blank caption, so one may be missing between two others. */
        int misses = end == BOOK_EDGE;
        for (int32_t x = from + step; x <= end && misses <= 1; x += step) {
            const Cell *cell = cells_at(line, x, line.items[0].y);
            if (code_of(search->book, cell) <= CODE_MAX)
                cells_add(captions, caption_of(search, cell));
            else
                misses++;
        }
    }
    cells_sort(captions);
}

/* Keeps those whose code is not in `seen`, and enters them. False unless nearly all are new. */
static bool keep_new(Cells *captions, NameTable *seen)
{
    size_t kept = 0;
    FOR_CELLS (caption, *captions) {
        char key[16];
        snprintf(key, sizeof key, "%x", (unsigned)caption->number);
        if ((*name_table_at(seen, key, strlen(key)))++ == 0)
            captions->items[kept++] = *caption;
    }
    const bool are_new = is_nearly_all(kept, captions->count);
    captions->count = kept;
    return are_new;
}

/* A number may be a pixel or a total if it is small, or above a byte, or next to another that is
 * not its twin. A letter may be a pixel among grays, or next to the same letter. */
static bool is_weak(const Search *search, const Cell *caption)
{
    const Cell *cell = cells_at(search->values, caption->x, caption->y);
    bool is_crowded = false;
    for (int32_t side = -1; side <= 1; side += 2) {
        const Cell *next = cells_at(search->values, cell->x, cell->y + side);
        is_crowded |=
            next != NULL && !is_pixel(search, next) && !is_twin(search->book, caption, next) &&
            (cell->kind == CELL_NUMBER ? cell_is_gray(next) : next->number == cell->number);
    }
    return is_crowded || (cell->kind == CELL_LETTER && search->has_grays) ||
           (cell->kind == CELL_NUMBER && (cell->number <= GRAY_TOP || cell->number > UINT8_MAX));
}

/* Where half of the captions are weak, most must follow the one before, as in 0 1 2. */
static bool is_believable(const Search *search, Cells captions)
{
    size_t weak = 0;
    size_t steps = 0;
    FOR_CELLS (caption, captions) {
        weak += is_weak(search, caption);
        steps += caption > captions.items && caption->number == caption[-1].number + 1;
    }
    return !is_half_or_more(weak, captions.count) ||
           (captions.count >= SHORTEST_COUNT && is_half_or_more(steps, captions.count));
}

static Cells line_captions(const Search *search, Cells line)
{
    int32_t pitch;
    Cells captions = plain_captions(search, line, &pitch);
    if (captions.count < 2 || pitch > LARGEST_PITCH) {
        cells_free(&captions);
        return captions;
    }
    /* A line that holds nothing closer than its captions has no pixels, whatever they look like. */
    int32_t closest;
    Cells all =
        plain_captions(&(Search){search->book, NULL, search->values, false}, line, &closest);
    if (closest == pitch && all.count > 0) {
        cells_free(&captions);
        captions = all;
    } else {
        cells_free(&all);
        add_in_step(search, line, pitch, &captions);
    }
    NameTable seen = {0};
    if (!keep_new(&captions, &seen) || !is_believable(search, captions))
        cells_free(&captions);
    name_table_free(&seen);
    return captions;
}

static Cells fullest_line(const Search *search)
{
    Cells fullest = {0};
    Cells line;
    for (Cells rest = search->values; cells_take_row(&rest, &line);) {
        Cells captions = line_captions(search, line);
        if (captions.count > fullest.count) {
            cells_free(&fullest);
            fullest = captions;
        } else {
            cells_free(&captions);
        }
    }
    return fullest;
}

/* In a table of glyphs, the other lines have their captions in the columns of the fullest one. */
static Cells with_other_lines(const Search *search, Cells fullest)
{
    const int32_t own_y = fullest.items[0].y;
    Cells all = cells_copy(fullest);
    NameTable seen = {0};
    keep_new(&all, &seen);
    int32_t last_y = -SMALLEST_PITCH;
    Cells line;
    for (Cells rest = search->values; cells_take_row(&rest, &line);) {
        const int32_t y = line.items[0].y;
        if (y - last_y < SMALLEST_PITCH ||
            (y > own_y - SMALLEST_PITCH && y < own_y + SMALLEST_PITCH))
            continue;
        Cells captions = {0};
        bool has_plain = false;
        bool is_aligned = true;
        FOR_CELLS (cell, line) {
            const bool is_in_column = cells_at(fullest, cell->x, own_y) != NULL;
            const bool is_plain =
                !is_pixel(search, cell) && code_of(search->book, cell) <= CODE_MAX;
            has_plain |= is_plain;
            is_aligned &= is_in_column || !is_plain;
            if (is_in_column && code_of(search->book, cell) <= CODE_MAX)
                cells_add(&captions, caption_of(search, cell));
        }
        /* One number by itself is more likely a total than the last line of the table,
         * unless it is the next code. */
        const bool is_lone_number = captions.count == 1 && captions.items[0].kind == CELL_NUMBER &&
                                    captions.items[0].number != cells_end(all)[-1].number + 1;
        if (has_plain && is_aligned && !is_lone_number && is_believable(search, captions) &&
            keep_new(&captions, &seen)) {
            cells_add_all(&all, captions);
            last_y = y;
        }
        cells_free(&captions);
    }
    name_table_free(&seen);
    cells_sort(&all);
    return all;
}

Cells captions_find(const Tab *tab, Cells values, bool are_fills)
{
    const Cell *pen = are_fills ? NULL : alphabet_commonest_pen(values);
    size_t levels = 0;
    size_t own = 0;
    FOR_CELLS (cell, values) {
        levels += cell_is_gray(cell) && cell->number <= tab->top && !cell->is_formula;
        own += pen != NULL && cell->number == pen->number;
    }
    const bool has_grays = !are_fills && levels > own;
    const Search rows = {tab->book, pen, values, has_grays};
    Search columns = {tab->book, pen, cells_transposed(values), has_grays};
    Cells across = fullest_line(&rows);
    Cells down = fullest_line(&columns);
    Cells captions = {0};
    if (down.count > 1 && down.count >= across.count) {
        Cells turned = with_other_lines(&columns, down);
        captions = cells_transposed(turned);
        cells_free(&turned);
    } else if (across.count > 1) {
        captions = with_other_lines(&rows, across);
    }
    cells_free(&across);
    cells_free(&down);
    cells_free(&columns.values);
    return captions;
}

/* Twins count on a side where half of the captions or more have one. */
Cells captions_with_twins(const Tab *tab, Cells captions, Cells values)
{
    static const int32_t sides[][2] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    Cells taken = cells_copy(captions);
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        const size_t before = taken.count;
        FOR_CELLS (caption, captions) {
            const Cell *next = cells_at(values, caption->x + sides[i][0], caption->y + sides[i][1]);
            if (is_twin(tab->book, caption, next))
                cells_add(&taken, *next);
        }
        if (!is_half_or_more(taken.count - before, captions.count))
            taken.count = before;
    }
    cells_sort(&taken);
    return taken;
}
