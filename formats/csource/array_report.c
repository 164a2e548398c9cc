#include "formats/csource/array_report.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/pack/colour.h"
#include "formats/csource/hints.h"

static Hints find_hints(ArrayJob *job, const Attempt *attempt)
{
    if (job->searches_left == 0)
        return (Hints){0};
    job->searches_left--;
    return hints_find(attempt->array, &attempt->sizes, &attempt->settings, &job->hint_budget);
}

static void suggest(const ArrayJob *job, Entry *entry, const Attempt *attempt, const Hints *hints)
{
    const bool needs_name = !job->is_alone && hints->count != 0;
    hints_suggest(entry, hints, job->settings, needs_name ? attempt->array->name : NULL);
}

static char *describe_misfit(const Attempt *attempt)
{
    const Storage *storage = &attempt->reading.storage;
    const size_t count = attempt->array->count;
    const char *numbers = c_array_unit(attempt->array) == 8 ? "bytes" : "numbers";
    if (attempt->settings.skip >= count)
        return string_printf("--skip leaves none of its %zu %s", count, numbers);
    if (storage->width == 0 || storage->layout == LAYOUT_UNSET) {
        const bool has_size =
            storage->width != 0 || (storage->layout == LAYOUT_UNSET && attempt->sizes.count != 0 &&
                                    attempt->sizes.items[0].source < SIZE_IN_WORDS);
        return string_printf("it needs %s%s%s", has_size ? "" : "--width",
                             !has_size && storage->layout == LAYOUT_UNSET ? " and " : "",
                             storage->layout == LAYOUT_UNSET ? "--layout" : "");
    }
    if (storage->height == 0)
        return string_printf("its %zu %s do not make rows of %" PRIu32 " pixels at %" PRIu32 " bpp",
                             count - storage->start, numbers, storage->width, storage->bpp);
    return string_printf(
        "its %zu %s do not make pictures of %" PRIu32 "x%" PRIu32 " at %" PRIu32 " bpp",
        count - storage->start, numbers, storage->width, storage->height, storage->bpp);
}

static Entry *report_unread(const ArrayJob *job, const CArray *array, Place place,
                            const char *cause, const char *caveat)
{
    if (job->is_alone)
        return account_error(place, "cannot read the array %s: %s%s", array->name, cause, caveat);
    return account_warning(place, "skipped the array %s: %s%s", array->name, cause, caveat);
}

void array_report_problem(const ArrayJob *job, const CArray *array)
{
    report_unread(job, array, AT_LINE(job->file->path, array->problem_line), array->problem, "");
}

void array_report_misfit(ArrayJob *job, const Attempt *attempt)
{
    const Hints hints = find_hints(job, attempt);
    char *cause = describe_misfit(attempt);
    Entry *entry = report_unread(job, attempt->array, array_job_place(job, attempt->array), cause,
                                 hints_caveat(&hints));
    suggest(job, entry, attempt, &hints);
    free(cause);
}

static void report_lost_bits(ArrayJob *job, const Attempt *attempt)
{
    const Hints hints = find_hints(job, attempt);
    Entry *entry = account_warning(
        array_job_place(job, attempt->array), "'%s' has set bits outside the picture, %zu in all%s",
        attempt->array->name, attempt->reading.lost,
        hints.count != 0 ? hints_caveat(&hints) : "; check its size and layout");
    suggest(job, entry, attempt, &hints);
}

static void report_size_bytes(ArrayJob *job, const Attempt *attempt)
{
    const Storage *storage = &attempt->reading.storage;
    Hints hints = {.items = {{.settings = attempt->settings, .storage = *storage},
                             {.settings = attempt->settings}},
                   .count = 1};
    Hint *as_pixels = &hints.items[1];
    as_pixels->settings.skip = as_pixels->settings.height = 0;
    const Reading reading = reading_of(attempt->array, &as_pixels->settings);
    as_pixels->storage = reading.storage;
    as_pixels->settings.height = reading.storage.height;
    hints.count += reading_is_clean(&reading);
    Entry *entry = account_warning(array_job_place(job, attempt->array),
                                   "the first two bytes of %s, %" PRIu32 " and %" PRIu32
                                   ", are taken as its size",
                                   attempt->array->name, storage->width, storage->height);
    suggest(job, entry, attempt, &hints);
}

/* Tells of other options that read the array whole as well. */
static bool offer(ArrayJob *job, const Attempt *attempt, const Settings *other, const char *doubt)
{
    const Reading reading = reading_of(attempt->array, other);
    if (!reading_is_clean(&reading))
        return false;
    Hints hints = {.items = {{.settings = *other, .storage = reading.storage}}, .count = 1};
    hints.items[0].settings.input_layout =
        layout_asked(other) != LAYOUT_UNSET ? layout_asked(other) : LAYOUT_MSB;
    hints.items[0].settings.input_bpp = reading.storage.bpp;
    const Storage *read = &attempt->reading.storage;
    Entry *entry =
        account_warning(array_job_place(job, attempt->array),
                        "'%s' is read as %" PRIu32 "x%" PRIu32 " at %" PRIu32 " bpp, but %s",
                        attempt->array->name, read->width, read->height, read->bpp, doubt);
    suggest(job, entry, attempt, &hints);
    if (other->threshold != attempt->settings.threshold) {
        entry_suggest(entry, "threshold", "1");
        if (attempt->settings.packing.bpp == 0)
            entry_suggest(entry, "bpp", "1");
    }
    return true;
}

/* The options win over constants, but may have been meant for another array. */
static bool doubts_width(ArrayJob *job, const Attempt *attempt)
{
    const StatedSize *stated = attempt->sizes.items;
    if (attempt->sizes.count == 0 || stated->source != SIZE_IN_CONSTANTS ||
        stated->size.width == attempt->settings.width)
        return false;
    Settings other = attempt->settings;
    other.width = stated->size.width;
    other.height = stated->size.height;
    return offer(job, attempt, &other, "the file states another size");
}

/* Words that were read as colours may be rows of pixels, one or two words long. That is likely if
 * all of them leave blank the bits that such rows leave over. Where rows would leave none over, it
 * is likely if the colours make a sliver, at least SLIVER times as wide as it is high. */
static bool doubts_colour(ArrayJob *job, const Attempt *attempt)
{
    enum {
        SLIVER = 8
    };
    const Storage *read = &attempt->reading.storage;
    const uint32_t unit = c_array_unit(attempt->array);
    if (!is_colour_depth(read->bpp) || unit == 8 || attempt->settings.input_bpp != 0 ||
        is_colour_depth(attempt->settings.packing.bpp) ||
        (read->width % unit == 0 && read->height * SLIVER > read->width))
        return false;
    Settings other = attempt->settings;
    other.input_bpp = 1;
    other.input_layout = layout_asked(&other) != LAYOUT_UNSET ? layout_asked(&other) : LAYOUT_MSB;
    return attempt->array->largest != 0 && read->width <= unit * 2 &&
           offer(job, attempt, &other, "its numbers could be rows of pixels");
}

static bool is_all_off_or_on(const CArray *array)
{
    for (size_t i = 0; i < array->count; i++)
        if (array->numbers[i] != 0 && array->numbers[i] != array->largest)
            return false;
    return array->largest == 1 || array->largest == UINT8_MAX;
}

/* Bytes that are all 0 and 1, or all 0 and 255, are only stripes unless each is a pixel. */
static bool doubts_packing(ArrayJob *job, const Attempt *attempt)
{
    const Storage *read = &attempt->reading.storage;
    const CArray *array = attempt->array;
    if (read->bpp >= read->unit || attempt->settings.input_bpp != 0 ||
        array->count < (size_t)read->width * 2 || !is_all_off_or_on(array) ||
        (read->frames == 1 && attempt->settings.height != 0))
        return false;
    Settings other = attempt->settings;
    other.input_bpp = 8;
    other.input_layout = LAYOUT_MSB;
    other.threshold = 1;
    return offer(job, attempt, &other, "each of its numbers could be a pixel");
}

/* A short search raises the doubt, and only then does the long one look for the best hint. */
static void doubt_looks(ArrayJob *job, const Attempt *attempt)
{
    const Storage *read = &attempt->reading.storage;
    if (!looks_scrambled(attempt->array, &attempt->sizes, &attempt->settings, read,
                         &job->doubt_budget))
        return;
    Attempt same_depth = *attempt;
    same_depth.settings.input_bpp = read->bpp;
    const Hints hints = find_hints(job, &same_depth);
    const Storage *best = &hints.items[0].storage;
    if (hints.count == 0 ||
        (attempt->has_caption && (best->width != read->width || best->height != read->height)))
        return;
    Entry *entry = account_note(array_job_place(job, attempt->array),
                                "'%s' looks scrambled, and far less so with other options%s",
                                attempt->array->name, hints_caveat(&hints));
    suggest(job, entry, attempt, &hints);
}

void array_report_doubts(ArrayJob *job, const Attempt *attempt)
{
    if (attempt->reading.lost != 0)
        report_lost_bits(job, attempt);
    else if (attempt->has_size_bytes)
        report_size_bytes(job, attempt);
    else if (!doubts_width(job, attempt) && !doubts_colour(job, attempt) &&
             !doubts_packing(job, attempt))
        doubt_looks(job, attempt);
}

void array_report_skipped(ArrayJob *job, const CArray *array, const char *reason)
{
    const Attempt attempt = attempt_reading(job, array);
    const bool needs_options = array->problem == NULL && !reading_is_clean(&attempt.reading);
    const Hints hints = needs_options ? find_hints(job, &attempt) : (Hints){0};
    Entry *entry =
        report_unread(job, array, array_job_place(job, array), reason, hints_caveat(&hints));
    if (array->problem == NULL)
        hints_suggest(entry, &hints, job->settings, array->name);
}
