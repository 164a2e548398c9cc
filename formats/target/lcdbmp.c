/* Without --for: lcdbmp's own forms, which its loader draws. */
#include "core/pack/colour.h"
#include "core/pack/font.h"
#include "core/pack/picture.h"
#include "core/pack/picture_compressed.h"
#include "formats/write/c_declare.h"

static bool pack_picture(const Asset *asset, Packed *packed)
{
    if (!picture_pack(asset, packed))
        return false;
    if (asset->packing.compress && !is_colour_depth(asset->packing.bpp))
        picture_compress(packed);
    return true;
}

const Target own_target = {
    .name = "lcdbmp",
    .pictures = {.depths = GRAY_DEPTHS | DEPTH(16) | DEPTH(24),
                 .gray_bpp = 4,
                 .pack = pack_picture},
    .fonts = {.depths = GRAY_DEPTHS, .gray_bpp = 4, .pack = font_pack},
    .has_byte_order = true,
    .default_output = "lcd_bitmaps.h",
    .includes = "#include <stdint.h>\n",
    .byte_type = "uint8_t",
    .word_type = "uint16_t",
    .declare = declare_asset,
};
