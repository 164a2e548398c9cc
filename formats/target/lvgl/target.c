/* --for lvgl: C that builds against LVGL 8.3 and 9, and version 9's image files. */
#include "formats/target/lvgl/font.h"
#include "formats/target/lvgl/picture.h"

/* The two macros are those that the output of LVGL's own converters obeys. */
static const char includes[] = "#if defined(LV_LVGL_H_INCLUDE_SIMPLE)\n"
                               "#include \"lvgl.h\"\n"
                               "#elif defined(LV_LVGL_H_INCLUDE_SYSTEM)\n"
                               "#include <lvgl.h>\n"
                               "#elif defined(__has_include)\n"
                               "#if __has_include(\"lvgl.h\")\n"
                               "#include \"lvgl.h\"\n"
                               "#else\n"
                               "#include \"lvgl/lvgl.h\"\n"
                               "#endif\n"
                               "#else\n"
                               "#include \"lvgl/lvgl.h\"\n"
                               "#endif\n";

static const char before_values[] =
    "/* LVGL reads pixels in units of up to 32 bits. */\n"
    "#if defined(__GNUC__)\n"
    "#define LCDBMP_ALIGNED __attribute__((aligned(4)))\n"
    "#elif defined(__cplusplus)\n"
    "#define LCDBMP_ALIGNED alignas(4)\n"
    "#elif defined(__STDC_VERSION__) && __STDC_VERSION__ >= 201112L\n"
    "#define LCDBMP_ALIGNED _Alignas(4)\n"
    "#else\n"
    "#define LCDBMP_ALIGNED\n"
    "#endif\n"
    "\n"
    "/* LVGL's structures differ between versions, so members are set by name and the rest are 0. "
    "*/\n"
    "#ifdef __GNUC__\n"
    "#pragma GCC diagnostic push\n"
    "#pragma GCC diagnostic ignored \"-Wunused-variable\"\n"
    "#ifdef __cplusplus\n"
    "#pragma GCC diagnostic ignored \"-Wmissing-field-initializers\"\n"
    "#pragma GCC diagnostic ignored \"-Wpedantic\"\n"
    "#if __GNUC__ >= 12 && !defined(__clang__)\n"
    "#pragma GCC diagnostic ignored \"-Wc++20-extensions\"\n"
    "#endif\n"
    "#endif\n"
    "#endif\n";

static const char after_values[] = "#ifdef __GNUC__\n"
                                   "#pragma GCC diagnostic pop\n"
                                   "#endif\n";

static void prepare(Settings *settings)
{
    settings->keeps_colour = settings->packing.palette;
}

static bool settle(Asset *asset, const Settings *settings)
{
    return asset->kind == ASSET_FONT || lvgl_settle_picture(asset, settings);
}

static void declare(Buffer *out, const CDeclaration *declaration)
{
    if (declaration->item->packed.kind == ASSET_FONT)
        lvgl_declare_font(out, declaration);
    else
        lvgl_declare_picture(out, declaration);
}

static const char *picture_usage(const Packed *packed)
{
    if (packed_has(packed, FACT_FRAMES))
        return "lv_animimg_set_src() for all frames, or lv_image_set_src() for one";
    return "lv_image_set_src(), which is lv_img_set_src() in LVGL 8";
}

static const char *font_usage(const Packed *packed)
{
    return packed_has(packed, FACT_BYTE_CODES)
               ? "lv_obj_set_style_text_font(), and LV_TXT_ENC_ASCII as LV_TXT_ENC"
               : "lv_obj_set_style_text_font()";
}

const Target lvgl_target = {
    .name = "lvgl",
    .prepare = prepare,
    .pictures = {.depths = GRAY_DEPTHS | DEPTH(16) | DEPTH(24),
                 .gray_bpp = 4,
                 .pack = lvgl_pack_picture,
                 .usage = picture_usage},
    /* LVGL 9.0 to 9.2 draw a font of 8 bpp as garbage. */
    .fonts = {.depths = DEPTH(1) | DEPTH(2) | DEPTH(4),
              .gray_bpp = 4,
              .pack = lvgl_pack_font,
              .usage = font_usage},
    .layout = LAYOUT_MSB,
    .settle = settle,
    .forms =
        (const LibraryForm *const[]){&lvgl_alpha_form, &lvgl_indexed_form, &lvgl_rgb_form,
                                     &lvgl_rgba_form, &lvgl_font_form, &lvgl_large_font_form, NULL},
    .default_output = "lcd_bitmaps.c",
    .writers = (const Writer[]){{".bin", lvgl_write_bin, KIND_RAW}, {0}},
    .includes = includes,
    .before_values = before_values,
    .after_values = after_values,
    .byte_type = "uint8_t",
    .word_type = "uint16_t",
    .is_flat = true,
    .declare = declare,
};
