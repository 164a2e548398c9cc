#include "formats/write/c_comment.h"

#include <inttypes.h>

#include "core/path.h"
#include "core/utf8.h"
#include "formats/csource/tag.h"
#include "formats/write/summary.h"

enum {
    ART_MAX_SIDE = 64
};

void comment_add_text(Buffer *out, const char *text)
{
    Buffer printable = {0};
    utf8_add_printable(&printable, text);
    char before = ' ';
    for (const char *next = buffer_text(&printable); *next != '\0'; before = *next++) {
        if ((before == '*' && *next == '/') || (before == '/' && *next == '*') ||
            (before == '?' && *next == '?') || (*next == '\\' && next[1] == '\0'))
            buffer_printf(out, "\\x%02X", (unsigned)*next);
        else
            buffer_add_byte(out, (uint8_t)*next);
    }
    buffer_free(&printable);
}

void comment_add_character(Buffer *out, const Font *font, uint32_t code)
{
    if (code >= ' ' && code <= '~')
        buffer_printf(out, "'%c'", (char)code);
    else if (font->has_byte_codes)
        buffer_printf(out, "0x%02" PRIX32, code);
    else
        buffer_printf(out, "U+%04" PRIX32, code);
}

bool comment_can_draw(const Image *image)
{
    return image->width <= ART_MAX_SIDE && image->height <= ART_MAX_SIDE;
}

void comment_add_art(Buffer *out, const Image *image, uint32_t y, uint32_t bpp)
{
    for (uint32_t x = 0; x < image->width; x++)
        buffer_add_byte(out, (uint8_t)level_symbol(image_row(image, PLANE_INK, y)[x], bpp));
}

static const char *layout_meaning(const Packed *packed)
{
    const uint32_t bpp = packed_count(packed, FACT_BPP);
    const bool is_big = packed->byte_order == BYTE_ORDER_BIG;
    if (bpp == 16)
        return is_big ? "RGB565, high byte first" : "RGB565, low byte first";
    if (bpp == 24)
        return is_big ? "red, green, blue" : "blue, green, red";
    if (packed->layout == LAYOUT_PAGE)
        return bpp == 1 ? "a byte is 8 pixels of a column, top in bit 0"
                        : "a byte is 8 pixels of a column, top in bit 0; highest plane first";
    if (bpp == 8)
        return "a byte a pixel";
    if (packed->layout == LAYOUT_MSB)
        return "left pixel in the highest bits";
    if (packed->layout == LAYOUT_CLASSIC && bpp == 1)
        return "right-most pixel in bit 0, low byte first";
    return "left pixel in the lowest bits";
}

void comment_add_source(Buffer *out, const Packed *packed)
{
    /* Without its folder, so that the output is the same wherever the build runs. */
    comment_add_text(out, path_base(packed->file));
    if (packed->spot != NULL) {
        buffer_add_text(out, ", ");
        comment_add_text(out, packed->spot);
    }
}

void comment_add_heading(Buffer *out, const Packed *packed, const Target *target, bool tagged)
{
    buffer_printf(out, "\n/* %s: ", packed->name);
    summary_add(out, packed);
    buffer_add_text(out, "\n * Source: ");
    comment_add_source(out, packed);
    if (packed->form == FORM_COMPRESSED)
        buffer_add_text(out, "\n * Layout: compressed, for the lcdbmp loader");
    else if (packed->form == FORM_LIBRARY)
        buffer_printf(out, "\n * Layout: %s", packed->library_form->description);
    else
        buffer_printf(out, "\n * Layout: %s (%s)", layout_name(packed->layout),
                      layout_meaning(packed));
    if (packed->form != FORM_COMPRESSED && packed_table(packed, TABLE_RANGES) != NULL)
        buffer_add_text(out, "; the ranges array leads from a code to its glyph");
    const AssetRules *rules = target_rules(target, packed->kind);
    if (rules->usage != NULL)
        buffer_printf(out, "\n * Use with: %s", rules->usage(packed));
    if (tagged)
        tag_write(out, packed);
    buffer_add_text(out, " */\n");
}
