#include "test/fuzz/harness.h"

#include <stdlib.h>

void fuzz_silence(void)
{
    static Buffer messages;
    buffer_truncate(&messages, 0);
    diag_configure((DiagPolicy){.collector = &messages});
}

int fuzz_reader(const Reader *reader, const Settings *settings, const uint8_t *bytes, size_t size)
{
    const Source source = {"fuzz", bytes, size};
    AssetList assets = {0};
    fuzz_silence();
    if (reader->recognises(&source) && !reader->read(&source, settings, &assets) &&
        diag_error_count() == 0)
        abort();
    assets_free(&assets);
    return 0;
}
