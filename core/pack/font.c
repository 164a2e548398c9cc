#include "core/pack/font.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/code_tables.h"
#include "core/pack/font_forms.h"
#include "core/pack/glyph_box.h"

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

bool font_can_be_packed(const Asset *asset)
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
    packed_set(packed, FACT_XSIZE, widest);
    packed_set(packed, FACT_YSIZE, font->height);
    packed_set(packed, FACT_BPP, asset->packing.bpp);
    packed_set(packed, FACT_FIRST, font->glyphs[0].code);
    packed_set(packed, FACT_COUNT, (int64_t)font->glyph_count);
    packed_set(packed, FACT_GAP, font->gap);
    packed_set(packed, FACT_BASELINE, font->baseline);
    if (asset->packing.row_bytes != 0)
        packed_set(packed, FACT_ROW_BYTES, asset->packing.row_bytes);
    if (!font_is_monospaced(font))
        packed_set(packed, FACT_MISSING_XSIZE, missing_box_width(font));
}

void font_pack_icons(const Font *font, Packed *packed)
{
    for (const Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++) {
        if (glyph->name != NULL)
            *APPEND(packed->icons, packed->icon_count) =
                (Icon){mem_string(glyph->name), glyph->code};
        for (size_t i = 0; i < glyph->alias_count; i++)
            *APPEND(packed->icons, packed->icon_count) =
                (Icon){mem_string(glyph->aliases[i].name), glyph->code};
    }
}

static bool pack_form(const Asset *asset, Form form, Filling filling, Packed *packed)
{
    set_common_facts(asset, packed);
    bool ok = true;
    if (form == FORM_COMPRESSED)
        compressed_pack(asset, packed);
    else if (form == FORM_PROPORTIONAL)
        ok = proportional_pack(asset, packed);
    else
        ok = cells_pack(asset, filling, packed);
    if (ok && packed->form != FORM_PLAIN)
        code_tables_pack(&asset->font, packed);
    return ok;
}

/* `b` is left with the tables of `a`, to free. */
static void replace_contents(Packed *a, Packed *b)
{
    const Packed was = *a;
    a->form = b->form;
    a->fact_count = b->fact_count;
    a->table_count = b->table_count;
    memcpy(a->facts, b->facts, sizeof a->facts);
    memcpy(a->tables, b->tables, sizeof a->tables);
    b->table_count = was.table_count;
    memcpy(b->tables, was.tables, sizeof b->tables);
}

static void compress_if_smaller(const Asset *asset, Packed *packed)
{
    Packed compressed = {0};
    pack_form(asset, FORM_COMPRESSED, FILL_NO_HOLES, &compressed);
    if (packed_size(&compressed) < packed_size(packed))
        replace_contents(packed, &compressed);
    else
        diag_note(asset_place(asset), "'%s' stays uncompressed, which is no larger", asset->label);
    packed_free(&compressed);
}

static bool pack_best_form(const Asset *asset, Filling filling, Packed *packed)
{
    if (!font_can_be_packed(asset))
        return false;
    const bool has_cells =
        asset->font.pair_count == 0 && cell_box(&asset->font, asset->packing.bpp).width != 0;
    if (!pack_form(asset, has_cells ? FORM_SPARSE : FORM_PROPORTIONAL, filling, packed))
        return false;
    if (asset->packing.compress)
        compress_if_smaller(asset, packed);
    font_pack_icons(&asset->font, packed);
    return true;
}

bool font_pack(const Asset *asset, Packed *packed)
{
    return pack_best_form(asset, FILL_CHEAP_HOLES, packed);
}

bool font_pack_gapless(const Asset *asset, Packed *packed)
{
    return pack_best_form(asset, FILL_NO_HOLES, packed);
}

bool font_pack_plain(const Asset *asset, Packed *packed)
{
    if (!font_can_be_packed(asset))
        return false;
    if (cell_box(&asset->font, asset->packing.bpp).width == 0)
        return cells_report_misfit(asset);
    font_pack_icons(&asset->font, packed);
    return pack_form(asset, FORM_PLAIN, FILL_ALL_HOLES, packed);
}

void font_unpack_icons(const Packed *packed, Font *font)
{
    for (size_t i = 0; i < packed->icon_count; i++) {
        const Glyph *found = font_find(font, packed->icons[i].code);
        if (found != NULL)
            glyph_add_name(&font->glyphs[found - font->glyphs], packed->icons[i].name);
    }
}

bool font_unpack(const Packed *packed, Asset *asset)
{
    packed_start_asset(packed, asset);
    Font *font = &asset->font;
    uint32_t baseline;
    if (!depth_holds(packed_place(packed), packed->label, asset->packing.bpp) ||
        !fact_within(packed, FACT_YSIZE, 1, LIMIT_SIDE, &font->height) ||
        !fact_within(packed, FACT_GAP, 0, LIMIT_SIDE, &font->gap) ||
        !fact_within(packed, FACT_BASELINE, 0, LIMIT_SIDE, &baseline) ||
        !code_tables_unpack(packed, font))
        return false;
    font->baseline = (int32_t)baseline;
    font->states_baseline = true;
    font_unpack_icons(packed, font);
    if (packed->form == FORM_PLAIN || packed->form == FORM_SPARSE)
        return cells_unpack(packed, asset);
    asset->packing.row_bytes = packed_count(packed, FACT_ROW_BYTES);
    return packed->form == FORM_COMPRESSED ? compressed_unpack(packed, asset)
                                           : proportional_unpack(packed, asset);
}
