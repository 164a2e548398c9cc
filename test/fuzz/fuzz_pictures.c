/* Every reader of pixels, with the options that change how rows are taken, and then the transforms
 * with their measure of lost ink. */
#include <stdlib.h>

#include "cli/os.h"
#include "compiler/foreign.h"
#include "core/account.h"
#include "core/memory.h"
#include "core/transform/fit.h"
#include "formats/picture/exif.h"
#include "formats/picture/readers.h"
#include "test/fuzz/harness.h"

/* Larger pictures only take longer. */
enum {
    MOST_FITTED_PIXELS = 1 << 12
};

static bool recognises_webp(const Source *source)
{
    return webp_reader.recognises(source);
}

static bool read_webp(const Source *source, const Settings *settings, AssetList *assets)
{
    return webp_reader.read(&(Host){.find_function = os_find_function}, source, settings, assets);
}

static bool is_small(const Reader *reader, const Source *source)
{
    AssetList assets = {0};
    fuzz_silence();
    const bool ok = reader->read(source, &(Settings){0}, &assets);
    account_report(NULL, NULL);
    if (!ok && diag_error_count() == 0)
        abort();
    const bool is_small =
        ok &&
        image_area(&assets.items->frames->image) * assets.items->frame_count <= MOST_FITTED_PIXELS;
    assets_free(&assets);
    return is_small;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const Reader webp = {recognises_webp, read_webp};
    static const Reader *const readers[] = {&png_reader, &jpeg_reader,   &gif_reader,
                                            &bmp_reader, &pnm_reader,    &tga_reader,
                                            &webp,       &foreign_reader};
    static const Settings choices[] = {
        {.trim = true, .scale = 2},
        {.resize = {2, 2}, .fit = FIT_COVER},
        {.resize = {5, 5}, .filter = FILTER_NEAREST, .packing.mask = true},
        {.packing.bpp = 16},
        {.ink = INK_INDEX},
        {.grid = {3, 3}},
        {.grid = {2, 2}, .pitch = {4, 3}, .ink = INK_LIGHT},
    };
    const Source source = {"fuzz", bytes, size};
    const Settings *settings = &choices[size % COUNT_OF(choices)];
    exif_orientation(bytes, size);
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        AssetList assets = {0};
        if (readers[i]->recognises(&source) && is_small(readers[i], &source) &&
            readers[i]->read(&source, settings, &assets))
            picture_fit(assets.items, settings, (Depth){.bpp = 1, .gray_bpp = 4});
        assets_free(&assets);
    }
    return 0;
}
