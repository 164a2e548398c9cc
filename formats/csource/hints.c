#include "formats/csource/hints.h"

#include <inttypes.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/colour.h"
#include "formats/csource/roughness.h"

/* The search goes in rounds, from what the user gave, through what the file states, to every shape
 * that the numbers make. The rules are tested in test/unit/test_c_hints.c. */
enum {
    /* A later round wins only with at most this share of an earlier one's edges. */
    CLEARLY_SMOOTHER_PERCENT = 75,
    /* A reading that loses nothing is doubted only where another has at most this share, */
    FAR_SMOOTHER_PERCENT = 70,
    /* and where it has so many edges that this is not chance. Past that many, a shape that nothing
     * states must also be clearly smoother than shuffled bits, or the array is no picture. */
    FEWEST_EDGES_DOUBTED = 150,
    /* Shapes that nothing states are tried up to the width of a large display. */
    WIDEST_GUESS = 1024
};

typedef struct {
    const CArray *array;
    const StatedSizes *sizes;
    const Settings *given;
    size_t stride; /* of the array's remarks */
    uint64_t *budget;
    Hints best;
    Hints round;
} Search;

/* A size to try. */
typedef struct {
    StatedSize stated;
    bool is_loose;    /* it may include padding, so it is cut to the ink */
    bool is_unstated; /* by the options, the file, its braces and its remarks */
} Guess;

static bool is_by_columns(Layout layout)
{
    return layout == LAYOUT_PAGE || layout == LAYOUT_COLUMN;
}

/* The side along which a number's bits run. */
static uint32_t *packed_side(Settings *settings, const Storage *storage)
{
    return is_by_columns(storage->layout) ? &settings->height : &settings->width;
}

static uint32_t ink_reach(const Storage *storage, Box ink)
{
    if (is_by_columns(storage->layout))
        return (uint32_t)ink.y + ink.height;
    if (storage->layout == LAYOUT_CLASSIC && storage->bpp == 1)
        return storage->width - (uint32_t)ink.x;
    return (uint32_t)ink.x + ink.width;
}

/* Sets the packed side to hold all the ink, and no less than `least`, in as many numbers. */
static Reading read_to_ink(const CArray *array, Settings *settings, const Storage *storage,
                           uint32_t least)
{
    const uint32_t pixels =
        storage->layout == LAYOUT_PAGE ? storage->unit : MAX(storage->unit / storage->bpp, 1);
    settings->height = storage->height;
    uint32_t *side = packed_side(settings, storage);
    const uint32_t whole = *side = (*side + pixels - 1) / pixels * pixels;
    const Reading padded = reading_of(array, settings);
    if (!reading_is_clean(&padded) || padded.storage.layout != storage->layout)
        return padded;
    const uint32_t reach =
        MAX(ink_reach(&padded.storage, roughness_of(array, &padded.storage).ink), least);
    *side = reach > whole - pixels ? reach : whole;
    return reading_of(array, settings);
}

/* A font starts where its header says, or at the space or code 0 if it then looks like one. */
static void find_codes(const Search *search, const StatedSize *stated, Hint *hint)
{
    const Storage *storage = &hint->storage;
    const uint32_t firsts[] = {stated->first_code, ' ', 0};
    const bool is_stated = stated->first_code >= ' ' && storage->frames > 1 &&
                           (stated->frames == 0 || stated->frames == storage->frames);
    for (size_t i = is_stated ? 0 : 1; i < COUNT_OF(firsts) && !hint->is_upright; i++) {
        const uint32_t first = firsts[i];
        hint->is_upright = first <= ' ' && first + storage->frames > 'Z' &&
                           is_blank_frame(search->array, storage, ' ' - first) &&
                           looks_upright(search->array, storage, first);
        if (hint->is_upright || i == 0)
            hint->codes = (CodeRange){first, first + (uint32_t)storage->frames - 1};
    }
}

/* Whether the two layouts put the pixels of this size and depth in the same places. `a` was tried
 * first, in the order of layout_at(). */
static bool has_same_order(const Storage *a, Layout b)
{
    if (a->layout == b)
        return true;
    if (is_by_columns(a->layout) || is_by_columns(b))
        return is_by_columns(a->layout) && is_by_columns(b) && a->height <= a->unit;
    if (a->bpp >= a->unit)
        return true;
    const bool row_is_one_number = a->width * a->bpp == a->unit;
    return b == LAYOUT_CLASSIC && (a->layout == LAYOUT_MSB ? row_is_one_number : a->bpp > 1);
}

static bool is_same_picture(const Storage *a, const Storage *b)
{
    return a->width == b->width && a->height == b->height && a->bpp == b->bpp &&
           a->start == b->start && has_same_order(a, b->layout);
}

static uint64_t area_of(const Hint *hint)
{
    return (uint64_t)hint->storage.width * hint->storage.height * hint->storage.frames;
}

/* Of two that are as smooth: an upright font, or the one that its ink fills better, or the one
 * that is in fewer pieces. */
static bool comes_before(const Hint *hint, const Hint *other)
{
    if (hint->is_upright != other->is_upright)
        return hint->is_upright;
    if (area_of(hint) != area_of(other))
        return area_of(hint) < area_of(other);
    return hint->storage.frames < other->storage.frames;
}

static void add_to_round(Hints *round, const Hint *hint)
{
    if (round->count != 0 && hint->edges > round->items[0].edges)
        return;
    if (round->count != 0 && hint->edges < round->items[0].edges)
        round->count = 0;
    for (size_t i = 0; i < round->count; i++)
        if (is_same_picture(&round->items[i].storage, &hint->storage))
            return;
    size_t at = round->count;
    for (; at > 0 && comes_before(hint, &round->items[at - 1]); at--)
        if (at < MOST_HINTS)
            round->items[at] = round->items[at - 1];
    if (at < MOST_HINTS)
        round->items[at] = *hint;
    round->count = round->items[0].is_upright ? 1 : MIN(round->count + 1, MOST_HINTS);
}

static bool beats(const Hint *later, const Hint *earlier)
{
    if (earlier->is_upright || later->edges > earlier->edges)
        return false;
    return later->is_upright || (later->edges != earlier->edges &&
                                 later->edges * 100 <= earlier->edges * CLEARLY_SMOOTHER_PERCENT);
}

static void end_round(Search *search)
{
    if (search->round.count != 0 &&
        (search->best.count == 0 || beats(search->round.items, search->best.items)))
        search->best = search->round;
    search->round.count = 0;
}

static bool is_within_limits(const Storage *storage)
{
    return storage->width <= LIMIT_SIDE && storage->height <= LIMIT_SIDE &&
           storage->frames <= LIMIT_FRAMES;
}

static void try_options(Search *search, const Guess *guess, Layout layout, uint32_t bpp)
{
    const CArray *array = search->array;
    const uint64_t cost = (uint64_t)array->count * c_array_unit(array) / bpp;
    if (*search->budget < cost || (guess->stated.skip == 0 && search->given->skip != 0))
        return;
    Hint hint = {.settings = *search->given};
    Settings *settings = &hint.settings;
    settings->width = guess->stated.size.width;
    settings->height = guess->stated.size.height;
    settings->skip = guess->stated.skip;
    settings->input_layout = layout;
    settings->input_bpp = bpp;
    Reading reading = reading_of(array, settings);
    if (!reading.fits)
        return;
    *search->budget -= cost;
    if (reading.lost != 0 || guess->is_loose)
        reading = read_to_ink(array, settings, &reading.storage,
                              guess->is_loose ? 0 : *packed_side(settings, &reading.storage));
    hint.storage = reading.storage;
    const bool splits_remarks = search->stride != 0 && hint.storage.frames > 1 &&
                                hint.storage.frame_numbers % search->stride != 0;
    if (!reading_is_clean(&reading) || splits_remarks || !is_within_limits(&hint.storage))
        return;
    settings->height = hint.storage.height;
    const Roughness roughness = roughness_of(array, &hint.storage);
    if (guess->is_unstated && roughness.edges >= FEWEST_EDGES_DOUBTED &&
        roughness.edges * 100 > roughness.edges_by_chance * CLEARLY_SMOOTHER_PERCENT)
        return;
    hint.edges = roughness.edges;
    if (bpp == 16 && hint.storage.unit == 8 && settings->packing.byte_order == BYTE_ORDER_UNSET)
        settings->packing.byte_order = likelier_byte_order(array, settings->skip);
    find_codes(search, &guess->stated, &hint);
    add_to_round(&search->round, &hint);
}

/* Of readings that are as smooth, the first is suggested first. Binary numbers are written to be
 * looked at, so their left is the picture's. */
static Layout layout_at(const CArray *array, size_t index)
{
    static const Layout orders[2][5] = {
        {LAYOUT_MSB, LAYOUT_PAGE, LAYOUT_LSB, LAYOUT_CLASSIC, LAYOUT_COLUMN},
        {LAYOUT_MSB, LAYOUT_CLASSIC, LAYOUT_PAGE, LAYOUT_LSB, LAYOUT_COLUMN}};
    return index < COUNT_OF(orders[0]) ? orders[array->is_binary][index] : LAYOUT_UNSET;
}

/* In `layout`, or where that is LAYOUT_UNSET, in each. */
static void try_size(Search *search, const StatedSize *stated, Layout layout, uint32_t bpp)
{
    const Guess guess = {.stated = *stated};
    if (layout != LAYOUT_UNSET || stated->layout != LAYOUT_UNSET)
        try_options(search, &guess, layout != LAYOUT_UNSET ? layout : stated->layout, bpp);
    for (size_t i = 0; layout == LAYOUT_UNSET && layout_at(search->array, i) != LAYOUT_UNSET; i++)
        try_options(search, &guess, layout_at(search->array, i), bpp);
}

/* Frames of `span` numbers, in lines of `line` numbers. */
static void try_shape(Search *search, size_t span, size_t line, size_t skip, Layout layout,
                      uint32_t bpp)
{
    const CArray *array = search->array;
    const uint32_t unit =
        is_colour_depth(bpp) && c_array_unit(array) > 8 ? bpp : c_array_unit(array);
    for (size_t i = 0; layout_at(array, i) != LAYOUT_UNSET; i++) {
        const Layout tried = layout_at(array, i);
        const bool is_page = tried == LAYOUT_PAGE;
        const uint64_t width = is_page ? line / bpp : line * unit / bpp;
        const uint64_t height = span / line * (is_page ? unit : 1);
        /* Columns are the rows of the lsb layout turned, so only a user can tell them apart. */
        const bool is_asked = layout != LAYOUT_UNSET
                                  ? tried == layout
                                  : tried != LAYOUT_COLUMN && (bpp == 1 || tried == LAYOUT_MSB);
        if (!is_asked || width == 0 || width > WIDEST_GUESS || height > LIMIT_SIDE)
            continue;
        Guess guess = {{.size = {(uint32_t)width, (uint32_t)height}, .skip = (uint32_t)skip},
                       .is_loose = (array->rank > 1 || span == search->stride) &&
                                   (!is_page || span < array->count),
                       .is_unstated = array->rank == 1 && span != search->stride};
        if (tried == LAYOUT_COLUMN)
            guess.stated.size = (Size){(uint32_t)height, (uint32_t)width};
        try_options(search, &guess, tried, bpp);
    }
}

static void try_shapes(Search *search, size_t span, size_t skip, Layout layout, uint32_t bpp)
{
    for (size_t line = 1; line <= MIN(span, (size_t)WIDEST_GUESS * 3); line++)
        if (span % line == 0)
            try_shape(search, span, line, skip, layout, bpp);
}

static void try_given_size(Search *search, Layout layout, uint32_t bpp)
{
    const Settings *given = search->given;
    try_size(search, &(StatedSize){.size = {given->width, given->height}, .skip = given->skip},
             layout, bpp);
}

static void try_stated_sizes(Search *search, Layout layout, uint32_t bpp)
{
    for (size_t i = 0; i < search->sizes->count; i++) {
        StatedSize stated = search->sizes->items[i];
        stated.skip = stated.skip != 0 ? stated.skip : search->given->skip;
        try_size(search, &stated, layout, bpp);
    }
}

/* The shapes that braces or remarks mark out. */
static void try_groups(Search *search, Layout layout, uint32_t bpp)
{
    const CArray *array = search->array;
    if (array->rank >= 2 && array->row_length != 0) {
        const size_t span =
            array->row_count != 0 ? array->row_count * array->row_length : array->count;
        if (array->rank == 2)
            try_shapes(search, array->row_length, 0, layout, bpp);
        /* Glyphs that stand one under another as rows are smooth too, but labels mean frames. */
        if (search->stride == array->row_length ||
            (search->round.count != 0 && search->round.items[0].is_upright))
            end_round(search);
        try_shape(search, span, array->row_length, 0, layout, bpp);
    } else if (search->stride != 0) {
        try_shapes(search, search->stride, array->count % search->stride, layout, bpp);
    }
}

static void try_any_shape(Search *search, Layout layout, uint32_t bpp)
{
    const CArray *array = search->array;
    if (array->rank == 1 && search->given->skip < array->count)
        try_shapes(search, array->count - search->given->skip, search->given->skip, layout, bpp);
}

static void search_all(Search *search)
{
    static void (*const rounds[])(Search *, Layout, uint32_t) = {try_given_size, try_stated_sizes,
                                                                 try_groups, try_any_shape};
    static const uint32_t other_depths[] = {1, 16, 4, 8, 24, 2};
    const Settings *given = search->given;
    const uint32_t usual = reading_of(search->array, given).storage.bpp;
    for (size_t i = 0; i < COUNT_OF(rounds); i++) {
        if (layout_asked(given) != LAYOUT_UNSET)
            rounds[i](search, layout_asked(given), usual);
        /* Without a width, --layout may be meant for the output alone, so it only breaks ties. */
        if (given->input_layout != LAYOUT_UNSET || given->width != 0)
            end_round(search);
        rounds[i](search, LAYOUT_UNSET, usual);
        end_round(search);
        for (size_t k = 0; given->input_bpp == 0 && k < COUNT_OF(other_depths); k++)
            if (other_depths[k] != usual)
                rounds[i](search, LAYOUT_UNSET, other_depths[k]);
        end_round(search);
    }
}

Hints hints_find(const CArray *array, const StatedSizes *sizes, const Settings *settings,
                 uint64_t *budget)
{
    Search search = {
        .array = array, .sizes = sizes, .given = settings, .stride = c_array_remark_stride(array)};
    search.budget = budget;
    search_all(&search);
    return search.best;
}

bool looks_scrambled(const CArray *array, const StatedSizes *sizes, const Settings *settings,
                     const Storage *read, uint64_t *budget)
{
    const uint64_t pixels = (uint64_t)read->width * read->height * read->frames;
    if (*budget < pixels)
        return false;
    *budget -= pixels;
    const Roughness roughness = roughness_of(array, read);
    if (roughness.edges < FEWEST_EDGES_DOUBTED || roughness.is_dithered)
        return false;
    Settings same_depth = *settings;
    same_depth.input_bpp = read->bpp;
    const Hints hints = hints_find(array, sizes, &same_depth, budget);
    return hints.count != 0 && hints.items[0].edges * 100 <= roughness.edges * FAR_SMOOTHER_PERCENT;
}

/* Smoothness proves nothing: a dithered picture is smoother in many a wrong reading. */
const char *hints_caveat(const Hints *hints)
{
    const bool is_guess = hints->count != 0 && !hints->items[0].is_upright;
    return is_guess ? "; what follows is a guess, so check it with --show" : "";
}

static void suggest_number(Entry *entry, const char *option, uint32_t value, uint32_t given)
{
    if (value != given)
        entry_suggest(entry, option, "%" PRIu32, value);
}

static void suggest_one(Entry *entry, const Hint *hint, const Settings *given)
{
    const Settings *settings = &hint->settings;
    const Storage *storage = &hint->storage;
    suggest_number(entry, "skip", settings->skip, given->skip);
    suggest_number(entry, "width", settings->width, given->width);
    suggest_number(entry, "height", settings->height, given->height);
    const bool is_any_row_layout = storage->bpp >= storage->unit &&
                                   !is_by_columns(storage->layout) &&
                                   !is_by_columns(layout_asked(given));
    if (settings->input_layout != layout_asked(given) && !is_any_row_layout)
        entry_suggest(entry, "input-layout", "%s", input_layout_names[settings->input_layout - 1]);
    if (storage->unit > 8 || settings->input_bpp != MAX(given->packing.bpp, 1) ||
        given->input_bpp != 0)
        suggest_number(entry, "input-bpp", settings->input_bpp, given->input_bpp);
    if (settings->packing.byte_order == BYTE_ORDER_BIG &&
        given->packing.byte_order != BYTE_ORDER_BIG)
        entry_suggest(entry, "byte-order", "big");
    if (hint->codes.last != 0 && given->characters.count == 0)
        entry_suggest(entry, "range", "%" PRIu32 "-%" PRIu32, hint->codes.first, hint->codes.last);
}

void hints_suggest(Entry *entry, const Hints *hints, const Settings *given, const char *name)
{
    for (size_t i = 0; i < MAX(hints->count, 1); i++) {
        entry_suggest_instead(entry);
        if (name != NULL)
            entry_suggest(entry, "array", "%s", name);
        if (i < hints->count)
            suggest_one(entry, &hints->items[i], given);
    }
}
