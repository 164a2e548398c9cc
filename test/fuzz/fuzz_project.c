/* The project file, and through it text decoding and every option's value. */
#include "cli/project.h"
#include "test/fuzz/harness.h"

static bool parse(const Source *source, const Settings *settings, AssetList *assets)
{
    (void)assets;
    Project project;
    const bool ok = project_parse(source, settings->encoding, &project);
    project_free(&project);
    return ok;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const Reader reader = {project_recognises, parse};
    return fuzz_reader(&reader, &(Settings){0}, bytes, size);
}
