#include "formats/sheet/worksheet/code_check.h"

#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/pack/layout.h"
#include "formats/sheet/grid/shares.h"

/* Guesses are ranked by their matching rows. Two tie-breakers together never outweigh one row. */
enum {
    WEIGHT_OF_ROW = 4,
    WEIGHT_OF_FIRST_TIE = 2,
    WEIGHT_OF_SECOND_TIE = 1
};

static const uint32_t depths[] = {1, 2, 4, 8};

/* One way in which the code may have been made. */
typedef struct {
    Layout layout;
    uint32_t bpp;
    uint32_t margin; /* blank columns at the side where the code's bits start */
} Guess;

typedef struct {
    Guess guess;
    size_t inked_rows; /* with code */
    size_t matches;    /* among those */
    bool fills_bytes;  /* the code has as many bytes as a row takes */
    bool holds_levels;
} Fitness;

static bool starts_at_right(const Guess *guess)
{
    return guess->layout == LAYOUT_CLASSIC && guess->bpp == 1;
}

static Box widened(const Block *block, const Guess *guess)
{
    Box box = block->box;
    box.width += guess->margin;
    box.x -= starts_at_right(guess) ? 0 : (int32_t)guess->margin;
    return box;
}

/* Moves the pixels of row y, if it has any, out of `rest`. */
static Cells take_row_at(Cells *rest, int32_t y)
{
    Cells row = {0};
    while (rest->count > 0 && rest->items[0].y <= y)
        cells_take_row(rest, &row);
    return row.count > 0 && row.items[0].y == y ? row : (Cells){0};
}

/* At 1 bpp, a letter such as B against blanks is a mark and not the level 11. */
static uint32_t level_of(const Cell *cell, const Block *block, uint32_t bpp)
{
    if (cell_is_paper(cell))
        return 0;
    const bool is_mark =
        !cell_is_level(cell) || (bpp == 1 && cell->kind == CELL_LETTER && !block->is_solid &&
                                 cell->number == block->pixels.items[0].number);
    return is_mark ? top_level(bpp) : cell->number;
}

/* The code's row as pixels. */
static Image decode_row(const Block *block, const CodeRow *row, const Guess *guess, uint32_t width)
{
    const Shape shape = shape_of(guess->layout, guess->bpp, width, 1, (uint32_t)row->size);
    uint8_t *bytes = mem_alloc(shape.row_bytes, 1);
    memcpy(bytes, block->code.bytes.bytes + row->start, row->size);
    Image image = image_new(width, 1);
    layout_unpack(&shape, bytes, &image, PLANE_INK);
    free(bytes);
    return image;
}

/* Zero bytes after the row are padding, which the course's formulas add. */
static bool row_matches(const Block *block, const CodeRow *row, Cells pixels, const Guess *guess)
{
    const Box box = widened(block, guess);
    const Shape shape = shape_of(guess->layout, guess->bpp, box.width, 1, (uint32_t)row->size);
    if (shape.row_bytes > row->size)
        return false;
    Image image = image_new(box.width, 1);
    bool fits = true;
    FOR_CELLS (cell, pixels) {
        const uint32_t level = level_of(cell, block, guess->bpp);
        fits &= level <= top_level(guess->bpp);
        image.planes[PLANE_INK][cell->x - box.x] = fits ? ink_of_level(level, guess->bpp) : 0;
    }
    uint8_t *bytes = mem_alloc(row->size, 1);
    layout_pack(&shape, &image, PLANE_INK, bytes);
    const bool same = fits && memcmp(bytes, block->code.bytes.bytes + row->start, row->size) == 0;
    free(bytes);
    image_free(&image);
    return same;
}

static Box ink_of_row(Cells pixels)
{
    Box ink = {0};
    FOR_CELLS (cell, pixels)
        if (!cell_is_paper(cell))
            ink = box_union(ink, cell_box(cell));
    return ink;
}

/* The margin that the block's first row of ink asks for; 0 where there can be none. */
static uint32_t margin_of(const Block *block, const Guess *guess)
{
    Cells rest = block->pixels;
    for (size_t i = 0; i < block->code.count && !block_shows_size(block); i++) {
        const CodeRow *row = &block->code.rows[i];
        const Box drawn = ink_of_row(take_row_at(&rest, row->cell->y));
        if (drawn.width == 0)
            continue;
        Image image = decode_row(block, row, guess, (uint32_t)row->size * 8 / guess->bpp);
        const Box coded = image_ink_box(&image, PLANE_INK, guess->bpp);
        const int32_t margin = starts_at_right(guess)
                                   ? (int32_t)image.width - box_right(coded) -
                                         (box_right(block->box) - box_right(drawn))
                                   : coded.x - (drawn.x - block->box.x);
        image_free(&image);
        const bool has_room = starts_at_right(guess) || block->box.x - margin >= block->label.x;
        return coded.width > 0 && margin > 0 && has_room ? (uint32_t)margin : 0;
    }
    return 0;
}

static Fitness try_guess(const Group *group, Guess guess)
{
    Fitness fitness = {.guess = guess, .holds_levels = true};
    for (size_t i = 0; i < group->count; i++) {
        const Block *block = group->members[i].block;
        const size_t bits = (size_t)widened(block, &guess).width * guess.bpp;
        const size_t bytes = block->code.widest;
        fitness.fills_bytes |= bytes > 0 && (bytes == (bits + 7) / 8 || bytes == bits / 8 + 1);
        FOR_CELLS (cell, block->pixels)
            fitness.holds_levels &= level_of(cell, block, guess.bpp) <= top_level(guess.bpp);
        Cells rest = block->pixels;
        for (size_t k = 0; k < block->code.count; k++) {
            const Cells row = take_row_at(&rest, block->code.rows[k].cell->y);
            if (ink_of_row(row).width > 0) {
                fitness.inked_rows++;
                fitness.matches += row_matches(block, &block->code.rows[k], row, &guess);
            }
        }
    }
    return fitness;
}

/* A margin counts only where it makes every row match: stale code must not shift a picture. */
static Fitness fitness_at(const Group *group, Layout layout, uint32_t bpp)
{
    Guess guess = {layout, bpp, 0};
    const Fitness plain = try_guess(group, guess);
    if (plain.matches == plain.inked_rows)
        return plain;
    for (size_t i = 0; i < group->count && guess.margin == 0; i++)
        guess.margin = margin_of(group->members[i].block, &guess);
    const Fitness wider = guess.margin > 0 ? try_guess(group, guess) : plain;
    return wider.matches == wider.inked_rows ? wider : plain;
}

static size_t weight_of(size_t matches, bool wins_first_tie, bool wins_second_tie)
{
    return matches * WEIGHT_OF_ROW + (wins_first_tie ? WEIGHT_OF_FIRST_TIE : 0) +
           (wins_second_tie ? WEIGHT_OF_SECOND_TIE : 0);
}

/* Between equals, a depth that holds the levels is better, and better still if the code also has
 * its number of bytes. */
static size_t rank(const Fitness *fitness)
{
    return weight_of(fitness->matches, fitness->holds_levels && fitness->fills_bytes,
                     fitness->holds_levels);
}

static Fitness best_fitness(const Group *group, Layout layout)
{
    Fitness best = fitness_at(group, layout, depths[0]);
    const bool is_bits = best.holds_levels;
    for (size_t i = 1; i < COUNT_OF(depths); i++) {
        if (best.matches > 0 && best.matches == best.inked_rows && best.fills_bytes)
            break;
        const Fitness fitness = fitness_at(group, layout, depths[i]);
        /* A deeper code must match most rows. Only 4 bpp, the worksheet's own gray, may also be
         * taken unmatched, and then not for a grid of 0 and 1, which it would make faint. */
        const bool is_borne_out = is_most(fitness.matches, fitness.inked_rows) ||
                                  (depths[i] == GRAY_BPP && (!is_bits || fitness.inked_rows == 0));
        if (is_borne_out && rank(&fitness) > rank(&best))
            best = fitness;
    }
    return best;
}

static bool has_code(const Group *group)
{
    for (size_t i = 0; i < group->count; i++)
        if (group->members[i].block->code.count > 0)
            return true;
    return false;
}

void code_check_vote(const Group *group, LayoutPoll *poll)
{
    for (Layout layout = LAYOUT_CLASSIC; layout < LAYOUT_PAGE && has_code(group); layout++) {
        const Fitness fitness = best_fitness(group, layout);
        if (fitness.matches > 0)
            poll->votes[layout] +=
                weight_of(fitness.matches, fitness.guess.bpp == 1, fitness.guess.margin == 0);
    }
}

Layout code_check_winner(const LayoutPoll *poll)
{
    Layout winner = LAYOUT_UNSET;
    for (Layout layout = LAYOUT_CLASSIC; layout < LAYOUT_PAGE; layout++)
        winner = poll->votes[layout] > poll->votes[winner] ? layout : winner;
    return winner;
}

/* The first row whose code is missing, or is not what its pixels give; or an empty box. */
static Box first_disagreement(const Block *block, const Guess *guess)
{
    const Code *code = &block->code;
    const Box drawn = box_union(cells_box(block->pixels), code->span);
    Cells rest = block->pixels;
    size_t i = 0;
    for (int32_t y = drawn.y; y < box_bottom(drawn); y++, i++)
        if (i == code->count || code->rows[i].cell->y != y ||
            !row_matches(block, &code->rows[i], take_row_at(&rest, y), guess))
            return (Box){code->span.x, y, 1, 1};
    return (Box){0};
}

static void warn_of_disagreement(const Tab *tab, const Block *block, const Guess *guess)
{
    const Box stale = first_disagreement(block, guess);
    if (stale.width > 0)
        diag_warning(AT_BOX(tab, stale),
                     "the sheet's code for '%s' disagrees with its picture; the picture is used, "
                     "so check the formulas if anyone still pastes that code",
                     block->name);
}

/* The code shows the margin at one side of a drawing without zeros, and bounds the other: by its
 * count of bytes, or by the worksheet's habit of starting one column right of the label. */
static uint32_t far_margin(const Group *group, const Guess *guess)
{
    size_t bytes = 0;
    for (size_t i = 0; i < group->count; i++) {
        const Block *block = group->members[i].block;
        if (block_shows_size(block))
            return 0;
        bytes = MAX(bytes, block->code.widest);
    }
    const Block *first = group->members[0].block;
    const uint32_t width = first->box.width + guess->margin;
    const uint32_t most = (uint32_t)bytes * 8 / guess->bpp;
    const uint32_t least = most - 8 / guess->bpp;
    const int32_t indent = first->box.x - first->label.x - 1;
    if (starts_at_right(guess) && guess->margin > 0 && indent > 0 &&
        width + (uint32_t)indent <= most)
        return (uint32_t)indent;
    return width < least ? least + 1 - width : 0;
}

uint32_t code_check_settle(const Tab *tab, Group *group, Layout layout)
{
    if (!has_code(group))
        return 0;
    const Fitness fitness = best_fitness(group, layout != LAYOUT_UNSET ? layout : LAYOUT_CLASSIC);
    const Guess settled = {fitness.guess.layout, fitness.guess.bpp, 0};
    const bool is_exact = fitness.matches > 0 && fitness.matches == fitness.inked_rows;
    const uint32_t extra = is_exact ? far_margin(group, &fitness.guess) : 0;
    for (size_t i = 0; i < group->count; i++) {
        Block *block = group->members[i].block;
        block->box = widened(block, &fitness.guess);
        block->box.width += extra;
        block->box.x -= starts_at_right(&settled) ? (int32_t)extra : 0;
        if (block->code.count > 0 && block->code.failed == NULL)
            warn_of_disagreement(tab, block, &settled);
    }
    const bool is_shown = fitness.matches > 0 || (fitness.fills_bytes && fitness.holds_levels);
    return is_shown ? settled.bpp : 0;
}
