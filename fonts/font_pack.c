#include "fonts/font_pack.h"

#include <inttypes.h>
#include <stdlib.h>

#include "fonts/code_tables.h"
#include "fonts/fields.h"
#include "fonts/forms.h"
#include "formats/core/limits.h"
#include "formats/core/memory.h"

static bool depth_holds(Place place, const char *label, uint32_t bpp)
{
    return bpp == 1 || bpp == 2 || bpp == 4 || bpp == 8 ||
           diag_error(place, "the font '%s' cannot have %" PRIu32 " bpp; use --bpp 1, 2, 4 or 8",
                      label, bpp);
}

/* The loader holds positions in 16 bits. */
static bool metrics_hold(const Asset *asset)
{
    const Font *font = &asset->font;
    int64_t reach = MAX((int64_t)font->height, llabs(font->baseline));
    for (size_t i = 0; i < font->glyph_count; i++) {
        const Glyph *glyph = &font->glyphs[i];
        reach = MAX(reach, llabs(glyph->advance));
        reach = MAX(reach, llabs(glyph->left) + glyph->image.width);
        reach = MAX(reach, llabs(glyph->top) + glyph->image.height);
    }
    for (size_t i = 0; i < font->pair_count; i++)
        reach = MAX(reach, llabs(font->pairs[i].shift));
    return limit_holds(asset_place(asset), "the size of a glyph in pixels", (uint64_t)reach,
                       LIMIT_SIDE);
}

static bool can_pack(const Asset *asset)
{
    const Place place = asset_place(asset);
    if (asset->font.glyph_count == 0 || asset->font.height == 0)
        return diag_error(place, "the font '%s' has no glyphs", asset->label);
    return depth_holds(place, asset->label, asset->packing.bpp) &&
           limit_holds(place, "the number of glyphs", asset->font.glyph_count, LIMIT_GLYPHS) &&
           limit_holds(place, "the number of kerning pairs", asset->font.pair_count,
                       LIMIT_KERNING_PAIRS) &&
           metrics_hold(asset);
}

static void set_common_facts(const Asset *asset, Packed *packed)
{
    const Font *font = &asset->font;
    int32_t widest = 1;
    for (size_t i = 0; i < font->glyph_count; i++)
        widest = MAX(widest, font->glyphs[i].advance - (int32_t)font->gap);
    packed_set(packed, "XSIZE", widest);
    packed_set(packed, "YSIZE", font->height);
    packed_set(packed, "BPP", asset->packing.bpp);
    packed_set(packed, "FIRST", font->glyphs[0].code);
    packed_set(packed, "COUNT", (int64_t)font->glyph_count);
    packed_set(packed, "GAP", font->gap);
    packed_set(packed, "BASELINE", font->baseline);
}

static void add_icons(const Font *font, Packed *packed)
{
    for (size_t i = 0; i < font->glyph_count; i++)
        if (font->glyphs[i].name != NULL)
            *APPEND(packed->icons, packed->icon_count) =
                (Icon){mem_string(font->glyphs[i].name), font->glyphs[i].code};
}

bool font_pack(const Asset *asset, Packed *packed)
{
    if (!can_pack(asset))
        return false;
    set_common_facts(asset, packed);
    add_icons(&asset->font, packed);
    const bool has_cells =
        asset->font.pair_count == 0 && cell_width(&asset->font, asset->packing.bpp) != 0;
    return has_cells ? cells_pack(asset, false, packed) : proportional_pack(asset, packed);
}

bool font_pack_plain(const Asset *asset, Packed *packed)
{
    if (!can_pack(asset))
        return false;
    if (cell_width(&asset->font, asset->packing.bpp) == 0)
        return diag_error(asset_place(asset),
                          "the glyphs of '%s' do not fit one fixed cell, which this output needs; "
                          "use a monospaced font",
                          asset->label);
    set_common_facts(asset, packed);
    add_icons(&asset->font, packed);
    return cells_pack(asset, true, packed);
}

static void name_icons(const Packed *packed, Font *font)
{
    for (size_t i = 0; i < packed->icon_count; i++) {
        const Glyph *found = font_find(font, packed->icons[i].code);
        if (found != NULL && found->name == NULL)
            font->glyphs[found - font->glyphs].name = mem_string(packed->icons[i].name);
    }
}

bool font_unpack(const Packed *packed, Asset *asset)
{
    packed_start_asset(packed, asset);
    Font *font = &asset->font;
    uint32_t baseline;
    if (!depth_holds(packed_place(packed), packed->label, asset->packing.bpp) ||
        !fact_within(packed, "YSIZE", 1, LIMIT_SIDE, &font->height) ||
        !fact_within(packed, "GAP", 0, LIMIT_SIDE, &font->gap) ||
        !fact_within(packed, "BASELINE", 0, LIMIT_SIDE, &baseline) ||
        !code_tables_unpack(packed, font))
        return false;
    font->baseline = (int32_t)baseline;
    name_icons(packed, font);
    if (packed->form == FORM_PROPORTIONAL)
        return proportional_unpack(packed, asset);
    return cells_unpack(packed, asset);
}
