/* A font file, and then everything up to the packed font and back. */
#include <stdlib.h>

#include "core/account.h"
#include "core/pack/font.h"
#include "fonts/file_icons.h"
#include "fonts/font_line.h"
#include "fonts/font_offer.h"
#include "fonts/font_reader.h"
#include "fonts/glyph_set.h"
#include "fonts/icon_choice.h"
#include "fonts/icon_defines.h"
#include "test/fuzz/harness.h"

static void pack_and_unpack(Asset *asset)
{
    Packed packed;
    Asset unpacked = {0};
    packed_init(&packed, asset, "lcd");
    if (font_pack(asset, &packed) && !font_unpack(&packed, &unpacked))
        abort();
    asset_free(&unpacked);
    packed_free(&packed);
}

static void finish(Asset *asset, IconIndex *icons, const Settings *settings)
{
    asset->packing =
        (Packing){.bpp = settings->packing.bpp, .layout = LAYOUT_MSB, .compress = true};
    icons_select(asset, icons, settings, false);
    icons_report_missing(asset, &settings->icons, icons, NOWHERE);
    if (!glyph_set_report_missing(asset, &(CodeList){0}, false))
        return;
    if (settings->tabular) {
        glyph_set_make_tabular(&asset->font);
        font_set_line(asset, LINE_HEIGHT_TIGHT);
    }
    glyph_set_report_blank(asset, &settings->characters);
    font_report_cut_ink(asset, false);
    icon_defines_settle(&asset->font);
    pack_and_unpack(asset);
}

static bool read_file(FontFile *file, const Settings *settings)
{
    const IconIndex stylesheet = {0};
    IconIndex icons = {0};
    Buffer offer = {0};
    AssetList assets = {0};
    file_icons_index(file, &stylesheet, &icons);
    font_offer_add_all(&offer, file, &icons);
    const bool ok = font_file_read(file, settings, &stylesheet, &assets);
    if (ok)
        finish(assets.items, &icons, settings);
    assets_free(&assets);
    buffer_free(&offer);
    icon_index_free(&icons);
    return ok;
}

/* The size of the input picks the options. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    CodeRange range = {0, size % 2 ? 0x100 : 0xE100};
    char name[] = "go";
    char *names = name;
    const Settings settings = {.characters = {&range, 1},
                               .icons = {&names, 1},
                               .size = 8,
                               .packing.bpp = size % 3 == 0 ? 4 : 1,
                               .face = size % 5 == 0 ? "Bold" : NULL,
                               .tabular = size % 7 < 3,
                               .kern = true};
    const Source source = {"fuzz", bytes, size};
    fuzz_silence();
    if (!font_file_recognises(&source))
        return 0;
    FontFile file;
    const bool ok = font_file_open(&source, &settings, &file) && read_file(&file, &settings);
    font_file_close(&file);
    account_report(NULL, NULL);
    if (!ok && diag_error_count() == 0)
        abort();
    return 0;
}
