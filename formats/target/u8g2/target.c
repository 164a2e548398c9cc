/* --for u8g2: pictures as XBM, and fonts in the library's own format. */
#include "core/pack/picture.h"
#include "formats/target/u8g2/font.h"
#include "formats/write/c_declare.h"

enum {
    AVR_MOST_ARRAY_BYTES = 32767
};

static void declare(Buffer *out, const CDeclaration *declaration)
{
    const Packed *packed = &declaration->item->packed;
    if (declaration->has_values && packed->kind == ASSET_FONT &&
        packed_size(packed) > AVR_MOST_ARRAY_BYTES)
        buffer_printf(out,
                      "#ifdef __AVR__\n#error \"%s has %zu bytes, and an array on AVR at most %d; "
                      "give it fewer characters\"\n#endif\n",
                      packed->symbol, packed_size(packed), AVR_MOST_ARRAY_BYTES);
    declare_asset(out, declaration);
}

static const char *picture_usage(const Packed *packed)
{
    (void)packed;
    return "drawXBMP()";
}

static const char *font_usage(const Packed *packed)
{
    return packed_has(packed, FACT_BYTE_CODES) ? "setFont() and setFontMode(1), then drawStr()"
                                               : "setFont() and setFontMode(1), then drawUTF8()";
}

const Target u8g2_target = {
    .name = "u8g2",
    .pictures = {.depths = DEPTH(1), .gray_bpp = 1, .pack = picture_pack, .usage = picture_usage},
    .fonts = {.depths = DEPTH(1), .gray_bpp = 1, .pack = u8g2_pack_font, .usage = font_usage},
    .layout = LAYOUT_LSB,
    .forms = (const LibraryForm *const[]){&u8g2_font_form, NULL},
    .default_output = "lcd_bitmaps.h",
    .includes = "#include <stdint.h>\n",
    .byte_type = "uint8_t",
    .word_type = "uint16_t",
    .is_flat = true,
    .is_progmem = true,
    .array_name = whole_font_array_name,
    .declare = declare,
};
