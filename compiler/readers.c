#include "compiler/readers.h"

#include <stdlib.h>

#include "compiler/foreign.h"
#include "compiler/targets.h"
#include "core/memory.h"
#include "fonts/builtin.h"
#include "fonts/font_reader.h"
#include "fonts/readers.h"
#include "formats/art/art.h"
#include "formats/csource/bare_bytes.h"
#include "formats/csource/c_source.h"
#include "formats/picture/readers.h"
#include "formats/sheet/readers.h"

static bool read_c_source(const Source *source, const Settings *settings, AssetList *assets)
{
    return c_source_read(source, settings, library_form_named, assets);
}

static const Reader c_source_reader = {c_source_recognises, read_c_source};

/* Formats with a signature come first, and the ones that must be guessed last. */
static const Reader *const readers[] = {
    &art_png_reader,  &png_reader,  &jpeg_reader,     &gif_reader,        &bmp_reader,
    &pnm_reader,      &font_reader, &psf_reader,      &hex_font_reader,   &foreign_reader,
    &workbook_reader, &tga_reader,  &c_source_reader, &text_sheet_reader,
};

static const HostedReader *const hosted_readers[] = {&webp_reader, &svg_reader};

bool read_assets(const Source *source, const Settings *settings, AssetList *assets)
{
    if (source->size == 0)
        return diag_error(IN_FILE(source->path), "the file is empty");
    if (bare_bytes_recognises(source, settings))
        return bare_bytes_read(source, settings, assets);
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        if (readers[i]->recognises(source))
            return readers[i]->read(source, settings, assets);
    return diag_error(IN_FILE(source->path),
                      "this is no picture, sheet or font that lcdbmp knows, and it holds bytes "
                      "that text does not; export it as a PNG or CSV (a raw .bin needs --width)");
}

bool read_assets_through(const Host *host, const Source *source, const Settings *settings,
                         AssetList *assets)
{
    for (size_t i = 0; i < COUNT_OF(hosted_readers); i++)
        if (hosted_readers[i]->recognises(source))
            return hosted_readers[i]->read(host, source, settings, assets);
    return read_assets(source, settings, assets);
}

/* Options that pick part of a sheet must not reach a built-in font's art, which the user never
 * sees and so has no place in. */
bool read_builtin(const char *path, Place named_at, const CodeList *characters, AssetList *assets)
{
    Buffer art = {0};
    const bool ok = builtin_add_art(path, named_at, characters, &art) &&
                    read_assets(&(Source){path, art.bytes, art.size}, &(Settings){0}, assets);
    buffer_free(&art);
    if (ok) {
        free(assets->items->spot);
        assets->items->spot = NULL;
    }
    return ok;
}
