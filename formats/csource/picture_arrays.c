#include "formats/csource/picture_arrays.h"

#include "core/limits.h"
#include "formats/csource/array_report.h"
#include "formats/csource/font_arrays.h"

static bool add_picture(ArrayJob *job, const Attempt *attempt)
{
    const CArray *array = attempt->array;
    const Storage *storage = &attempt->reading.storage;
    const Settings *settings = job->settings;
    const bool is_font = frames_have_characters(settings) && storage->is_sequence;
    const Place place = array_job_place(job, array);
    if (!limit_holds_for_picture(place, storage->width, storage->height,
                                 is_font ? 1 : storage->frames) ||
        !limit_holds(place, "the number of glyphs", storage->frames, LIMIT_GLYPHS) ||
        !limit_holds_for_pixels(place,
                                (uint64_t)storage->width * storage->height * storage->frames))
        return false;
    Asset *asset = array_job_add_asset(job, array, ASSET_PICTURE,
                                       attempt->is_xbm && job->is_alone ? NULL : array->name);
    asset->packing.bpp = storage->bpp;
    asset->is_sequence = storage->is_sequence;
    for (size_t i = 0; i < storage->frames; i++)
        asset_add_frame(asset, storage_image(array, storage, i));
    if (is_font)
        frames_become_glyphs(asset);
    return true;
}

static void mark_options_used(const Settings *settings)
{
    MARK_USED(settings, skip);
    MARK_USED(settings, width);
    MARK_USED(settings, height);
    MARK_USED(settings, input_layout);
    MARK_USED(settings, input_bpp);
}

bool picture_array_read(ArrayJob *job, const CArray *array)
{
    if (array->problem != NULL) {
        array_report_problem(job, array);
        return !job->is_alone;
    }
    const Attempt attempt = attempt_reading(job, array);
    if (!attempt.is_xbm)
        mark_options_used(job->settings);
    if (!attempt.reading.fits) {
        array_report_misfit(job, &attempt);
        return !job->is_alone;
    }
    if (!add_picture(job, &attempt))
        return false;
    if (!attempt.is_xbm)
        array_report_doubts(job, &attempt);
    return true;
}
