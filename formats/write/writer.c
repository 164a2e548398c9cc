#include "formats/write/writer.h"

#include "core/path.h"

bool job_has_one_asset(const WriteJob *job, const char *kind_of_file)
{
    return job->count == 1 ||
           diag_error(IN_FILE(job->path),
                      "%s holds one asset, but there are %zu; name the output %%%s to get a file "
                      "for each",
                      kind_of_file, job->count, path_extension(job->path));
}
