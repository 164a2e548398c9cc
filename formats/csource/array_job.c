#include "formats/csource/array_job.h"

#include <stdlib.h>

#include "formats/csource/hints.h"

enum {
    MOST_SEARCHES = 40,
    DOUBT_BUDGET = 1 << 21
};

ArrayJob array_job(const CFile *file, const Settings *settings, AssetList *assets)
{
    return (ArrayJob){file, settings, assets, false, MOST_SEARCHES, HINT_BUDGET, DOUBT_BUDGET};
}

Asset *array_job_add_asset(ArrayJob *job, const CArray *array, AssetKind kind, const char *name)
{
    char *spot = name == NULL || array->line == 0 ? NULL : string_printf("%zu", array->line);
    Asset *asset = assets_add(job->assets, kind, name, job->file->path, spot);
    free(spot);
    return asset;
}
