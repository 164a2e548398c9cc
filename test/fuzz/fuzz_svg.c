/* All that lcdbmp does with an SVG before librsvg gets it. A link leads to the same bytes. */
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "formats/picture/svg/document.h"
#include "test/fuzz/harness.h"

static bool load(void *source, const char *path, Place named_at, LoadedFile *file)
{
    (void)named_at;
    *file = (LoadedFile){.source = *(const Source *)source};
    file->source.path = path;
    return true;
}

static PathKind kind_of(void *source, const char *path)
{
    (void)source;
    return *path == 'a' ? PATH_REGULAR : PATH_MISSING;
}

static bool is_in_folder_of(void *source, const char *path, const char *file)
{
    (void)source;
    (void)file;
    return strstr(path, "..") == NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Source source = {"fuzz.svg", bytes, size};
    const Host host = {
        .user = &source, .load = load, .kind_of = kind_of, .is_in_folder_of = is_in_folder_of};
    SvgDocument document = {0};
    fuzz_silence();
    const bool ok = svg_document_read(&host, &source, "black", &document);
    account_report(NULL, NULL);
    if (ok ? !(document.page.width > 0 && document.page.height > 0) : diag_error_count() == 0)
        abort();
    svg_document_free(&document);
    return 0;
}
