#include "formats/sheet/pixels/paint.h"

#include "core/memory.h"
#include "core/pack/colour.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/pixels/alphabet.h"
#include "formats/sheet/pixels/ledger.h"

enum {
    /* Where most of the ink is 1, and in this many cells, the grays among it are likely slips. */
    FEWEST_FAINT = 6,
    /* One level is the ink, and the others are typos, where it outnumbers them like this: six
     * times for strays, and fifty times for more. */
    FEW_TYPOS_RATIO = 6,
    MANY_TYPOS_RATIO = 50
};

typedef struct {
    size_t counts[UINT8_MAX + 1];
    size_t inked; /* cells with a level above 0 */
    uint32_t commonest;
    uint32_t highest;
    const Cell *first; /* of those cells */
    const Cell *first_gray;
    bool has_letters;
    bool has_blanks;
    const Cell *fills[2]; /* the first of each of the first two colours */
    size_t fill_counts[2];
    bool has_more_fills;
} Tally;

typedef struct {
    uint32_t bpp;
    uint32_t only_ink; /* if not 0, this level is full ink and there is no other */
    bool fill_is_ink;  /* whatever its colour */
} Scale;

static void count_cell(Tally *tally, const Cell *cell)
{
    if (cell->kind == CELL_FILL) {
        const size_t i = tally->fills[0] != NULL && tally->fills[0]->number != cell->number;
        tally->fills[i] = tally->fills[i] == NULL ? cell : tally->fills[i];
        tally->fill_counts[i]++;
        tally->has_more_fills |= cell->number != tally->fills[i]->number;
    }
    tally->has_blanks |= cell->kind == CELL_PAPER;
    if (!cell_is_level(cell))
        return;
    tally->counts[cell->number]++;
    if (cell->number == 0)
        return;
    if (tally->inked++ == 0)
        tally->first = cell;
    if (tally->commonest == 0 || tally->counts[cell->number] > tally->counts[tally->commonest])
        tally->commonest = cell->number;
    if (tally->first_gray == NULL && cell->number > 1)
        tally->first_gray = cell;
    tally->highest = MAX(tally->highest, cell->number);
    tally->has_letters |= cell->kind == CELL_LETTER;
}

static bool has_typos(const Tally *tally)
{
    const size_t usual = tally->counts[tally->commonest];
    const size_t others = tally->inked - usual;
    return others > 0 &&
           usual >= others * (others <= MOST_STRAYS ? FEW_TYPOS_RATIO : MANY_TYPOS_RATIO);
}

/* The depth at which levels that are neither bits nor marks are meant. */
static uint32_t gray_depth(const Tab *tab, const Tally *tally, uint32_t stated_bpp)
{
    const Settings *settings = tab->settings;
    const uint32_t own = stated_bpp != 0 ? stated_bpp : GRAY_BPP;
    if (tally->highest > GRAY_TOP)
        return 8;
    if (settings->packing.bpp == 0 || (settings->packing.bpp < own && levels_are_reduced(settings)))
        return own;
    if (settings->packing.bpp < 8)
        return settings->packing.bpp;
    /* A hex digit is one of 16 grays at any depth: f is black. */
    if (stated_bpp != 0 || tally->has_letters || settings->packing.bpp > 8)
        return own;
    diag_note(AT_CELL(tab, tally->first),
              "at --bpp 8 numbers are levels of 0-255, so this picture, whose highest is %u, is "
              "faint; for 16 grays, type levels 10-15 as a-f",
              (unsigned)tally->highest);
    return 8;
}

static void suggest_grays(Entry *entry, uint32_t level)
{
    if (level <= GRAY_TOP)
        entry_suggest(entry, "bpp", "%d", GRAY_BPP);
}

static Scale scale_of_levels(const Tab *tab, const Tally *tally, uint32_t stated_bpp)
{
    const uint32_t bpp = tab->settings->packing.bpp;
    const Scale two_tones = {1, MAX(tally->commonest, 1), false};
    const bool is_one_level = tally->inked == tally->counts[tally->commonest];
    const bool is_against_blanks = tally->has_blanks && tally->counts[0] == 0;
    if (tally->first == NULL || (is_one_level && tally->commonest == GRAY_TOP && bpp < 8))
        return two_tones;
    if (stated_bpp <= 1 && is_one_level && (tally->commonest == 1 || is_against_blanks)) {
        if (tally->commonest > 1 && !tally->has_letters)
            diag_note(AT_CELL(tab, tally->first),
                      "%u is the only value, so it is taken as a mark for full ink; type a 0 in "
                      "a blank cell to make it a gray level",
                      (unsigned)tally->commonest);
        return two_tones;
    }
    const bool is_open = bpp == 0 && stated_bpp == 0;
    const bool may_be_mark = tally->commonest == 1 || (is_against_blanks && tally->has_letters);
    if (is_open && may_be_mark && has_typos(tally))
        return two_tones;
    if (is_open && tally->first_gray != NULL && is_most(tally->counts[1], tally->inked) &&
        tally->counts[1] >= FEWEST_FAINT)
        suggest_grays(
            account_warning(
                AT_CELL(tab, tally->first_gray),
                "this cell makes a grid of mostly 0 and 1 a picture of 16 grays, in which 1 "
                "is faint; clear it, unless that is meant"),
            tally->highest);
    return (Scale){gray_depth(tab, tally, stated_bpp), 0, false};
}

static uint16_t ink_of_fill(uint32_t colour)
{
    return (uint16_t)((INK_FULL * 1000 - fill_luma_x1000(colour) * (INK_FULL / UINT8_MAX)) / 1000);
}

/* A drawing in two colours is lost if both come out as one level. The rarer colour is its ink. */
static void warn_of_equal_fills(const Tab *tab, const Tally *tally)
{
    const Settings *settings = tab->settings;
    const uint32_t bpp = settings->packing.bpp != 0 ? settings->packing.bpp : GRAY_BPP;
    if (tally->fills[1] == NULL || tally->has_more_fills || bpp > 8 || settings->auto_contrast ||
        settings->gamma > 0 || levels_are_reduced(settings))
        return;
    const size_t rare = tally->fill_counts[1] < tally->fill_counts[0];
    const uint16_t ink = ink_of_fill(tally->fills[rare]->number);
    const uint16_t ground = ink_of_fill(tally->fills[!rare]->number);
    /* Two dark colours on blank cells are both meant as ink. */
    if (level_of_ink(ink, bpp) != level_of_ink(ground, bpp) ||
        (tally->has_blanks && level_of_ink(ink, bpp) == top_level(bpp)))
        return;
    Entry *entry = account_warning(AT_CELL(tab, tally->fills[rare]),
                                   "the fills #%06X and #%06X both become level %u",
                                   (unsigned)tally->fills[rare]->number,
                                   (unsigned)tally->fills[!rare]->number, level_of_ink(ink, bpp));
    if (tally->has_blanks || MAX(ink, ground) - MIN(ink, ground) < ink_of_level(1, 8))
        return;
    entry_suggest_flag(entry, "auto-contrast");
    if ((ink < ground) != (settings->ink == INK_LIGHT))
        entry_suggest_flag(entry, "invert");
}

static Scale scale_of(const Tab *tab, const Painting *paintings, size_t count, uint32_t stated_bpp)
{
    Tally tally = {0};
    for (size_t i = 0; i < count; i++) {
        tally.has_blanks |= paintings[i].pixels.count < box_area(paintings[i].box);
        FOR_CELLS (cell, paintings[i].pixels)
            count_cell(&tally, cell);
    }
    Scale scale = scale_of_levels(tab, &tally, stated_bpp);
    const Cell *fill = tally.fills[0];
    scale.fill_is_ink = fill != NULL && tally.fills[1] == NULL && tally.has_blanks &&
                        tab->settings->packing.bpp <= 1 && !levels_are_reduced(tab->settings);
    if (scale.fill_is_ink && fill->number != 0 && tab->settings->packing.bpp == 0)
        suggest_grays(
            account_note(AT_CELL(tab, fill),
                         "#%06X is the only fill, so it is taken as full ink, and loses its shade",
                         (unsigned)fill->number),
            GRAY_TOP);
    warn_of_equal_fills(tab, &tally);
    return scale;
}

static bool report_level(const Tab *tab, const Scale *scale, const Cell *cell)
{
    const char *text = book_text(tab->book, cell);
    if (scale->only_ink != 0) {
        suggest_grays(
            account_error(AT_CELL(tab, cell),
                          "'%s' stands out in a picture of one kind of ink; correct it, unless "
                          "these are gray levels",
                          text),
            cell->number);
        return false;
    }
    if (tab->settings->packing.bpp == 0) {
        suggest_grays(
            account_error(AT_CELL(tab, cell),
                          "level %s does not fit the %u bpp of the sheet's code column; correct "
                          "it, unless it is meant",
                          text, (unsigned)scale->bpp),
            cell->number);
        return false;
    }
    return diag_error(AT_CELL(tab, cell),
                      "level %s does not fit %u bpp; levels up to 15 need --bpp 4, or --dither or "
                      "--threshold to reduce them",
                      text, (unsigned)scale->bpp);
}

static void paint_fill(const Scale *scale, uint32_t colour, Image *image, size_t at)
{
    const uint32_t rgb[] = {colour >> 16, colour >> 8 & UINT8_MAX, colour & UINT8_MAX};
    image->planes[PLANE_INK][at] = scale->fill_is_ink ? INK_FULL : ink_of_fill(colour);
    for (Plane plane = PLANE_RED; plane <= PLANE_BLUE && image->planes[plane] != NULL; plane++)
        image->planes[plane][at] = ink_of_level(rgb[plane - PLANE_RED], 8);
}

static bool paint(const Tab *tab, const Scale *scale, Painting *painting)
{
    const Box box = painting->box;
    Image *image = &painting->image;
    *image = image_new(box.width, box.height);
    if ((is_colour_depth(tab->settings->packing.bpp) || tab->settings->keeps_colour) &&
        painting->pixels.count > 0 && painting->pixels.items[0].kind == CELL_FILL)
        for (Plane plane = PLANE_RED; plane <= PLANE_BLUE; plane++)
            image_add_plane(image, plane, INK_FULL);
    FOR_CELLS (cell, painting->pixels) {
        const size_t at = (size_t)(cell->y - box.y) * box.width + (size_t)(cell->x - box.x);
        if (cell_is_paper(cell))
            continue;
        if (cell->kind == CELL_FILL)
            paint_fill(scale, cell->number, image, at);
        else if (cell->kind == CELL_SIGN || cell->number == scale->only_ink)
            image->planes[PLANE_INK][at] = INK_FULL;
        else if (scale->only_ink == 0 && cell->number <= top_level(scale->bpp))
            image->planes[PLANE_INK][at] = ink_of_level(cell->number, scale->bpp);
        else
            return report_level(tab, scale, cell);
    }
    return true;
}

bool paint_all(const Tab *tab, Painting *paintings, size_t count, uint32_t stated_bpp)
{
    const Scale scale = scale_of(tab, paintings, count, stated_bpp);
    for (size_t i = 0; i < count; i++) {
        if (!paint(tab, &scale, &paintings[i])) {
            for (size_t k = 0; k <= i; k++)
                image_free(&paintings[k].image);
            return false;
        }
        ledger_enter(tab, paintings[i].pixels, paintings[i].box);
    }
    return true;
}

bool paint_unless_typos(const Tab *tab, Painting *paintings, size_t count)
{
    Cells all = {0};
    for (size_t i = 0; i < count; i++)
        cells_add_all(&all, paintings[i].pixels);
    const Alphabet alphabet = alphabet_of(tab, all);
    const bool ok = alphabet_check_inside(tab, &alphabet, all, EVERYWHERE);
    cells_free(&all);
    return ok && paint_all(tab, paintings, count, 0);
}
