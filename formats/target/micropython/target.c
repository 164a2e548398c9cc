/* --for micropython: Python modules, with pictures for framebuf and fonts for Writer. */
#include <inttypes.h>

#include "core/account.h"
#include "core/pack/picture.h"
#include "formats/target/micropython/font.h"
#include "formats/target/micropython/modes.h"
#include "formats/target/micropython/module.h"
#include "formats/write/c_declare.h"

static bool settle(Asset *asset, const Settings *settings)
{
    Packing *packing = &asset->packing;
    /* Writer's cells have one layout, so --layout is for the pictures. */
    const Layout wanted = asset->kind == ASSET_FONT ? LAYOUT_UNSET : settings->packing.layout;
    const FramebufMode *mode = framebuf_mode(packing->bpp, wanted);
    if (mode != NULL) {
        packing->layout = mode->layout;
        return true;
    }
    Entry *entry = account_error(asset_place(asset), "framebuf has no %s layout at %" PRIu32 " bpp",
                                 layout_name(wanted), packing->bpp);
    entry_suggest(entry, "layout", "%s",
                  layout_name(framebuf_mode(packing->bpp, LAYOUT_UNSET)->layout));
    return false;
}

const Target micropython_target = {
    .name = "micropython",
    .pictures = {.depths = GRAY_DEPTHS | DEPTH(16), .gray_bpp = 1, .pack = picture_pack},
    .fonts = {.depths = DEPTH(1), .gray_bpp = 1, .pack = micropython_pack_font},
    .has_byte_order = true,
    .settle = settle,
    .forms = (const LibraryForm *const[]){&micropython_font_form, NULL},
    .default_output = "lcd_bitmaps.py",
    .writers = (const Writer[]){{".py", micropython_write_module, KIND_TEXT}, {0}},
    .includes = "#include <stdint.h>\n",
    .byte_type = "uint8_t",
    .word_type = "uint16_t",
    .is_flat = true,
    .declare = declare_asset,
};
