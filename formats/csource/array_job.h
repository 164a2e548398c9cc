/* Reading the arrays of one file of other people's. */
#ifndef FORMATS_CSOURCE_ARRAY_JOB_H
#define FORMATS_CSOURCE_ARRAY_JOB_H

#include "core/asset.h"
#include "formats/csource/parser.h"

/* What the arrays of one file share. */
typedef struct {
    const CFile *file;
    const Settings *settings;
    AssetList *assets;
    bool is_alone;         /* one array is to be read, so that its failure is the run's */
    size_t searches_left;  /* for hints, since few messages are printed */
    uint64_t hint_budget;  /* in pixels tried */
    uint64_t doubt_budget; /* likewise, for arrays that were read whole */
} ArrayJob;

ArrayJob array_job(const CFile *file, const Settings *settings, AssetList *assets);
/* An asset with the array's place, and this name or else the file's. */
Asset *array_job_add_asset(ArrayJob *job, const CArray *array, AssetKind kind, const char *name);

static inline Place array_job_place(const ArrayJob *job, const CArray *array)
{
    return AT_LINE(job->file->path, array->line);
}

#endif
