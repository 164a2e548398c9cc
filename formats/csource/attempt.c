#include "formats/csource/attempt.h"

#include "core/limits.h"
#include "core/memory.h"

static void read_with_size(Attempt *attempt, Size size)
{
    attempt->settings.width = size.width;
    attempt->settings.height = size.height;
    attempt->reading = reading_of(attempt->array, &attempt->settings);
}

static void read_as_xbm(Attempt *attempt, Size size)
{
    const CArray *array = attempt->array;
    Storage storage = storage_of(LAYOUT_LSB, size, 1, array->declared_bits == 16 ? 16 : 8, 0);
    attempt->is_xbm = true;
    attempt->settings.width = size.width;
    attempt->settings.height = size.height;
    /* Programs leave all sorts of bits in an XBM row's padding. */
    attempt->reading = (Reading){
        storage, array->count == storage.frame_numbers && array->largest <= top_level(storage.unit),
        0};
}

/* A size that may be about something else counts only where the array bears it out: it holds one
 * such picture, or braces or remarks mark out each. */
static bool is_borne_out(const Attempt *attempt, SizeSource source)
{
    const CArray *array = attempt->array;
    const Storage *storage = &attempt->reading.storage;
    if (source < SIZE_IN_WORDS)
        return attempt->reading.fits;
    const size_t group = array->rank == 1 ? c_array_remark_stride(array)
                                          : array->row_length * MAX(array->row_count, 1);
    return reading_is_clean(&attempt->reading) &&
           (storage->frames == 1 || storage->frame_numbers == group);
}

static bool read_with_stated_size(Attempt *attempt, uint32_t given_height)
{
    for (size_t i = 0; i < attempt->sizes.count; i++) {
        const StatedSize *stated = &attempt->sizes.items[i];
        if (stated->source == SIZE_IN_HEADER)
            break;
        Attempt trial = *attempt;
        read_with_size(&trial, (Size){stated->size.width,
                                      given_height != 0 ? given_height : stated->size.height});
        if (is_borne_out(&trial, stated->source)) {
            *attempt = trial;
            return true;
        }
    }
    return false;
}

/* A table of 0 and 1 in decimal is a picture as wide as its braces. */
static void read_without_width(Attempt *attempt)
{
    const CArray *array = attempt->array;
    if (read_with_stated_size(attempt, attempt->settings.height) || array->row_length > LIMIT_SIDE)
        return;
    Attempt trial = *attempt;
    read_with_size(&trial, (Size){(uint32_t)array->row_length, attempt->settings.height});
    if (trial.reading.fits && is_number_a_pixel(&trial.reading.storage))
        *attempt = trial;
}

/* LCD Assistant can put the width and height before the pixels. */
static void skip_size_bytes(Attempt *attempt)
{
    const CArray *array = attempt->array;
    const Settings *settings = &attempt->settings;
    if (array->rank != 1 || array->count <= 2 || settings->skip != 0 || c_array_unit(array) != 8 ||
        array->numbers[0] != settings->width || (uint8_t)array->numbers[1] == 0 ||
        (settings->height != 0 && settings->height != array->numbers[1]))
        return;
    Attempt trial = *attempt;
    trial.settings.skip = 2;
    trial.has_size_bytes = true;
    read_with_size(&trial, (Size){settings->width, (uint8_t)array->numbers[1]});
    if (trial.reading.fits && trial.reading.storage.frames == 1)
        *attempt = trial;
}

Attempt attempt_reading(const ArrayJob *job, const CArray *array)
{
    Attempt attempt = {
        .array = array, .sizes = sizes_stated(job->file, array), .settings = *job->settings};
    const StatedSize *first = attempt.sizes.count != 0 ? attempt.sizes.items : NULL;
    if (first != NULL && first->source == SIZE_OF_XBM) {
        read_as_xbm(&attempt, first->size);
        if (attempt.reading.fits || job->settings->width == 0)
            return attempt;
        attempt = (Attempt){.array = array, .sizes = attempt.sizes, .settings = *job->settings};
    }
    attempt.reading = reading_of(array, job->settings);
    /* image2cpp's captions win over the options, as one file holds pictures of many sizes. */
    if (first != NULL && first->source == SIZE_IN_CAPTION) {
        Attempt trial = attempt;
        trial.has_caption = true;
        read_with_size(&trial, first->size);
        if (reading_is_clean(&trial.reading) || !reading_is_clean(&attempt.reading))
            attempt = trial;
    } else if (job->settings->width == 0) {
        read_without_width(&attempt);
    }
    skip_size_bytes(&attempt);
    return attempt;
}
