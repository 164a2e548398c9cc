/* The C reader and, through our own headers, every unpacker and the packers after it. */
#include "compiler/packing.h"
#include "compiler/targets.h"
#include "core/memory.h"
#include "formats/csource/bare_bytes.h"
#include "formats/csource/c_source.h"
#include "formats/write/c_file.h"
#include "test/fuzz/harness.h"

static void write_again(Asset *asset)
{
    const RunOptions run = {.target = &own_target};
    if (!packing_settle(asset, &(Settings){0}, &run))
        return;
    Compiled item = {0};
    Buffer header = {0};
    packed_init(&item.packed, asset, "lcd");
    if (asset_pack(asset, &run, &item.packed) && asset_unpack(&item.packed, &item.asset))
        write_c_header(
            &(WriteJob){.items = &item, .count = 1, .path = "fuzz.h", .target = &own_target},
            &header);
    buffer_free(&header);
    packed_free(&item.packed);
    asset_free(&item.asset);
}

static bool read_and_write(const Source *source, const Settings *settings, AssetList *assets)
{
    const bool ok = c_source_read(source, settings, library_form_named, assets);
    for (size_t i = 0; ok && i < assets->count; i++)
        write_again(&assets->items[i]);
    return ok;
}

static void read_as_list(const Source *source, const Settings *settings)
{
    AssetList assets = {0};
    fuzz_silence();
    if (bare_bytes_recognises(source, settings))
        bare_bytes_read(source, settings, &assets);
    assets_free(&assets);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const Reader reader = {c_source_recognises, read_and_write};
    static const uint32_t depths[] = {0, 0, 0, 1, 2, 4, 8, 16, 24};
    CodeRange letters = {'A', 'C'};
    /* Each option has its own period, so that sizes give all mixes of them. */
    const Settings settings = {.width = (uint32_t)(size % 11),
                               .height = (uint32_t)(size % 13 < 9 ? size % 13 : 0),
                               .skip = size % 7 == 0 ? 2 : 0,
                               .input_layout = (Layout)(size % 17 % (LAYOUT_COLUMN + 1)),
                               .input_bpp = depths[size % COUNT_OF(depths)],
                               .characters = {&letters, size % 5 == 0}};
    read_as_list(&(Source){"fuzz", bytes, size}, &settings);
    return fuzz_reader(&reader, &settings, bytes, size);
}
