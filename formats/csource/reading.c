#include "formats/csource/reading.h"

#include "core/memory.h"
#include "core/pack/colour.h"
#include "formats/csource/bit_ledger.h"

/* What a table's innermost braces are taken to hold. */
typedef enum {
    BRACES_IGNORED,
    BRACES_HOLD_LINES, /* perhaps with padding */
    BRACES_HOLD_FRAMES
} Braces;

/* The best of the readings that have been tried. */
typedef struct {
    const CArray *array;
    const Settings *settings;
    Reading best;
} Choice;

Layout layout_asked(const Settings *settings)
{
    return settings->input_layout != LAYOUT_UNSET ? settings->input_layout
                                                  : settings->packing.layout;
}

bool frames_have_characters(const Settings *settings)
{
    return settings->characters.count != 0 && settings->grid.width == 0;
}

/* The numbers in a frame whose height nothing states. */
static size_t frame_span(const Choice *choice, const Storage *storage, Braces braces)
{
    const CArray *array = choice->array;
    const size_t all = array->count - storage->start;
    if (braces == BRACES_HOLD_FRAMES)
        return array->row_length;
    if (braces == BRACES_HOLD_LINES && array->row_count != 0)
        return array->row_count * array->row_length;
    if (!frames_have_characters(choice->settings))
        return all;
    if (braces == BRACES_HOLD_LINES && storage->layout == LAYOUT_PAGE)
        return array->row_length;
    const size_t characters = (size_t)code_list_count(&choice->settings->characters);
    return characters != 0 && all % characters == 0 ? all / characters : all;
}

/* 0 where so many numbers make no whole lines. */
static uint64_t height_of(const Storage *storage, size_t span, size_t line)
{
    if (storage->layout == LAYOUT_COLUMN)
        return span % storage->width == 0 ? span / storage->width * storage->unit / storage->bpp
                                          : 0;
    if (span % line != 0)
        return 0;
    return span / line * (storage->layout == LAYOUT_PAGE ? storage->unit : 1);
}

/* A string's closing NUL, or the spare 0 that some converters write after a last comma. */
static bool ends_with_spare_zero(const Choice *choice, const Storage *storage)
{
    const CArray *array = choice->array;
    return choice->settings->height != 0 && array->rank == 1 &&
           (array->count - storage->start) % storage->frame_numbers == 1 &&
           array->numbers[array->count - 1] == 0;
}

static bool count_frames(const Choice *choice, Storage *storage)
{
    const size_t all = choice->array->count - storage->start;
    storage->frames = all / storage->frame_numbers;
    storage->is_sequence |= storage->frames > 1;
    return storage->frames != 0 &&
           (all % storage->frame_numbers == 0 || ends_with_spare_zero(choice, storage));
}

/* Completes a storage that may lack its height. */
static bool fit(const Choice *choice, Storage *storage, Braces braces)
{
    const CArray *array = choice->array;
    size_t padded_line = array->rank == 1 && storage->unit >= 8
                             ? choice->settings->packing.row_bytes / (storage->unit / 8)
                             : 0;
    if (braces == BRACES_HOLD_LINES)
        padded_line = array->row_length;
    if (storage->height == 0) {
        const size_t line = MAX(padded_line, storage_line_numbers(storage));
        const uint64_t height = height_of(storage, frame_span(choice, storage, braces), line);
        if (height == 0 || height > INT32_MAX)
            return false;
        storage->height = (uint32_t)height;
    }
    const size_t needed = storage_line_numbers(storage);
    if (padded_line != 0 && padded_line < needed)
        return false;
    const size_t line = MAX(padded_line, needed);
    storage->line_bits = (uint64_t)line * storage->unit;
    storage->frame_numbers = line * storage_lines(storage);
    if (braces == BRACES_HOLD_FRAMES && storage->frame_numbers > array->row_length)
        return false;
    if (braces == BRACES_HOLD_FRAMES)
        storage->frame_numbers = array->row_length;
    storage->is_sequence =
        braces == BRACES_HOLD_FRAMES || (braces == BRACES_HOLD_LINES && array->row_count != 0);
    return count_frames(choice, storage);
}

/* The first reading that loses nothing wins, and failing that, the one that loses least. */
static void weigh(Choice *choice, const Storage *storage)
{
    BitLedger ledger = bit_ledger_open(choice->array);
    bit_ledger_strike_numbers(&ledger, 0, storage->start);
    bit_ledger_strike_pixels(&ledger, storage);
    const size_t lost = bit_ledger_close(&ledger);
    if (!choice->best.fits || lost < choice->best.lost)
        choice->best = (Reading){*storage, true, lost};
}

static void try_braces(Choice *choice, Storage storage, Braces braces)
{
    if (!reading_is_clean(&choice->best) && storage.layout != LAYOUT_UNSET &&
        fit(choice, &storage, braces))
        weigh(choice, &storage);
}

static bool is_table(const CArray *array, const Storage *storage)
{
    return array->row_length != 0 && storage->start % array->row_length == 0;
}

/* Rows that follow each other with no padding, as on the Arduino UNO R4's matrix of LEDs. Nothing
 * but the count of numbers shows it, so it takes a stated height, and braces or one frame. Pages
 * of bytes have the very same count, and are far more common. */
static void try_unpadded(Choice *choice, Storage storage)
{
    const CArray *array = choice->array;
    storage.line_bits = (uint64_t)storage.width * storage.bpp;
    storage.frame_numbers = (storage.line_bits * storage.height + storage.unit - 1) / storage.unit;
    const size_t span =
        is_table(array, &storage) ? array->row_length : array->count - storage.start;
    const bool could_be_pages = storage.unit == 8 && storage.height % 8 == 0;
    if (!choice->best.fits && !could_be_pages &&
        (storage.layout == LAYOUT_MSB || storage.layout == LAYOUT_LSB) &&
        storage.frame_numbers == span && count_frames(choice, &storage))
        weigh(choice, &storage);
}

/* Whether a number a pixel can be meant: every number is a level, and a table is as wide. */
static bool could_be_pixels(const CArray *array, const Storage *storage)
{
    if (storage->bpp >= 8 || array->largest == 0 || array->largest > top_level(storage->bpp))
        return false;
    if (is_table(array, storage))
        return storage->width > 1 && array->row_length % storage->width == 0;
    return array->written_bits == 0 && array->count - storage->start > storage->width;
}

static void try_pixels(Choice *choice, Storage storage)
{
    const CArray *array = choice->array;
    if (!could_be_pixels(array, &storage))
        return;
    storage.unit = storage.bpp;
    storage.layout = LAYOUT_LSB;
    if (!is_table(array, &storage))
        try_braces(choice, storage, BRACES_IGNORED);
    else if (array->row_length == storage.width)
        try_braces(choice, storage, BRACES_HOLD_LINES);
    else if (array->written_bits == 0)
        try_braces(choice, storage, BRACES_HOLD_FRAMES);
}

static void try_table(Choice *choice, Storage storage)
{
    const CArray *array = choice->array;
    const bool holds_one_colour = array->row_length * storage.unit == storage.bpp;
    if (is_colour_depth(storage.bpp) && storage.unit == 8 && holds_one_colour &&
        storage.width > 1) {
        try_braces(choice, storage, BRACES_IGNORED);
        return;
    }
    /* A column's length is open, so only their count can show that braces hold columns. */
    const size_t braces =
        array->row_count != 0 ? array->row_count : array->count / array->row_length;
    if (storage.layout != LAYOUT_COLUMN || storage.height != 0 || braces == storage.width)
        try_braces(choice, storage, BRACES_HOLD_LINES);
    try_pixels(choice, storage);
    if (array->rank != 2)
        return;
    try_braces(choice, storage, BRACES_HOLD_FRAMES);
    if (storage.height != 0 && array->row_length % storage_line_numbers(&storage) == 0)
        try_braces(choice, storage, BRACES_IGNORED);
}

/* Where no option gives the depth, a word is a colour. */
static uint32_t depth_asked(const CArray *array, const Settings *settings)
{
    const uint32_t unit = c_array_unit(array);
    if (settings->input_bpp != 0)
        return settings->input_bpp;
    if (unit == 8)
        return MAX(settings->packing.bpp, 1);
    if (frames_have_characters(settings) || (array->largest == 1 && array->written_bits == 0))
        return 1;
    return unit == 16 ? 16 : 24;
}

static Storage storage_asked(const CArray *array, const Settings *settings, uint32_t bpp)
{
    Storage storage = {.layout = layout_asked(settings),
                       .byte_order = settings->packing.byte_order,
                       .width = settings->width,
                       .height = settings->height,
                       .bpp = bpp,
                       .unit = c_array_unit(array),
                       .start = settings->skip,
                       .end = SIZE_MAX};
    /* From a byte a pixel up, the row layouts are all alike, and colour has no pages. */
    if ((bpp >= 8 && storage.layout == LAYOUT_UNSET) ||
        (is_colour_depth(bpp) && storage.layout == LAYOUT_PAGE))
        storage.layout = LAYOUT_CLASSIC;
    const bool is_word =
        storage.unit > 8 || (array->declared_bits == 16 && bpp == 16 && settings->input_bpp == 16);
    if (is_word && (is_colour_depth(bpp) || (bpp == 8 && array->largest <= UINT8_MAX)))
        storage.unit = bpp;
    return storage;
}

static void try_depth(Choice *choice, uint32_t bpp)
{
    const CArray *array = choice->array;
    const Storage storage = storage_asked(array, choice->settings, bpp);
    /* People write pixels as 0 and 1, and packed bytes in hex or binary. */
    if (array->written_bits == 0)
        try_pixels(choice, storage);
    if (is_table(array, &storage))
        try_table(choice, storage);
    else
        try_braces(choice, storage, BRACES_IGNORED);
    if (bpp < 8)
        try_unpadded(choice, storage);
}

Reading reading_of(const CArray *array, const Settings *settings)
{
    const uint32_t bpp = depth_asked(array, settings);
    Choice choice = {array, settings, {.storage = storage_asked(array, settings, bpp)}};
    if (settings->width == 0 || settings->skip >= array->count)
        return choice.best;
    try_depth(&choice, bpp);
    const bool may_be_rows = settings->input_bpp == 0 && c_array_unit(array) > 8 &&
                             !is_colour_depth(settings->packing.bpp);
    if (may_be_rows && !reading_is_clean(&choice.best) && settings->height != 0) {
        Choice rows = {array, settings, {.fits = false}};
        try_depth(&rows, 1);
        if (reading_is_clean(&rows.best))
            return rows.best;
    }
    return choice.best;
}
