#include "formats/loader/descriptor.h"

#include <inttypes.h>

#include "formats/core/limits.h"
#include "formats/pack/colour.h"
#include "loader/format.h"

static const char *layout_macro(const Packed *packed)
{
    static const char *const macros[] = {
        [LAYOUT_UNSET] = "LCD_LAYOUT_CLASSIC", [LAYOUT_CLASSIC] = "LCD_LAYOUT_CLASSIC",
        [LAYOUT_LSB] = "LCD_LAYOUT_LSB",       [LAYOUT_MSB] = "LCD_LAYOUT_MSB",
        [LAYOUT_PAGE] = "LCD_LAYOUT_PAGE",
    };
    return macros[packed->layout];
}

static const char *plain_source(const Packed *packed)
{
    return packed->layout == LAYOUT_PAGE ? "Page" : "Row";
}

static void add_bitmap_decoder(Packed *packed, const char *source)
{
    buffer_printf(&packed->descriptor, "LcdDecode%s%s,\n", source,
                  packed_get(packed, "BPP") == 1 ? "Bits" : "Grays");
}

static void add_table(Packed *packed, const char *name)
{
    if (packed_table(packed, name) != NULL)
        buffer_printf(&packed->descriptor, "(const uint8_t *)%s_%s,\n", packed->symbol, name);
    else
        buffer_printf(&packed->descriptor, "NULL, /* no %s */\n", name);
}

static void add_number(Packed *packed, int64_t value, const char *member)
{
    buffer_printf(&packed->descriptor, "%" PRId64 ", /* %s */\n", value, member);
}

/* Adds a fact by its macro, or `otherwise` where the asset has no such fact. */
static void add_fact(Packed *packed, const char *name, int64_t otherwise, const char *member)
{
    if (packed_has(packed, name))
        buffer_printf(&packed->descriptor, "%s_%s,\n", packed->macro, name);
    else
        add_number(packed, otherwise, member);
}

static void fill_bitmap(Packed *packed)
{
    const char *plain = packed_table(packed, "mask") != NULL ? "Masked" : plain_source(packed);
    add_bitmap_decoder(packed, packed->form == FORM_COMPRESSED ? "Compressed" : plain);
    add_table(packed, "data");
    add_table(packed, "mask");
    add_fact(packed, "XSIZE", 0, "width");
    add_fact(packed, "YSIZE", 0, "height");
    add_fact(packed, "FRAMES", 1, "frames");
    add_fact(packed, "ROW_BYTES", 0, "stride");
    add_fact(packed, "MASK_ROW_BYTES", 0, "mask_stride");
    add_fact(packed, "BPP", 0, "bpp");
    buffer_printf(&packed->descriptor, "%s,\n", layout_macro(packed));
}

static bool fill_cell_font(Packed *packed)
{
    const int64_t gap = packed_get(packed, "GAP");
    if (packed_get(packed, "BPP") == 1 &&
        packed_get(packed, "XSIZE") + gap <= LCD_NARROW_CELL_COLUMNS) {
        buffer_printf(&packed->descriptor, "LcdDecodeNarrow%sCells,\nNULL, /* decode_glyph */\n",
                      plain_source(packed));
    } else {
        buffer_add_text(&packed->descriptor, "LcdDecodeCells,\n");
        add_bitmap_decoder(packed, plain_source(packed));
    }
    add_table(packed, "data");
    add_fact(packed, "FIRST", 0, "first");
    add_fact(packed, "COUNT", 0, "count");
    add_fact(packed, "XSIZE", 0, "width");
    add_fact(packed, "YSIZE", 0, "height");
    add_fact(packed, "ROW_BYTES", 0, "stride");
    add_fact(packed, "BPP", 0, "bpp");
    buffer_printf(&packed->descriptor, "%s,\n", layout_macro(packed));
    add_fact(packed, "GAP", 0, "gap");
    /* Cells that need a gap beside them need one below them too. */
    add_fact(packed, "GAP", 0, "line_gap");
    return limit_holds(packed_place(packed), "the gap after a glyph", (uint64_t)gap, UINT8_MAX);
}

bool descriptor_fill(Packed *packed, const Display *display)
{
    buffer_truncate(&packed->descriptor, 0);
    if (is_colour_depth(packed_count(packed, "BPP")))
        return diag_error(packed_place(packed),
                          "'%s' is in colour, which the %s loader cannot draw; use --bpp %" PRIu32
                          ", or leave out --loader",
                          packed->label, display->name, display->bpp);
    if (!limit_holds(packed_place(packed), "the size of a row in bytes, for the loader,",
                     packed_count(packed, "ROW_BYTES"), UINT16_MAX))
        return false;
    if (packed->kind == ASSET_FONT)
        return fill_cell_font(packed);
    fill_bitmap(packed);
    return true;
}

const char *descriptor_type(const Packed *packed, const Display *display)
{
    (void)display;
    return packed->kind == ASSET_FONT ? "LcdFont" : "LcdBitmap";
}
