#include "fonts/glyph_set.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/pack/glyph_box.h"
#include "fonts/code_set.h"
#include "fonts/font_depth.h"
#include "fonts/picture_font.h"

/* Drawn fonts state no baseline. It is under the letters that stand on it. */
static void find_baseline(Font *font)
{
    for (const char *letter = "HEA10x"; *letter != '\0'; letter++) {
        const Glyph *glyph = font_find(font, (uint32_t)*letter);
        const Box ink = glyph != NULL ? glyph_ink_box(glyph, 1) : (Box){0};
        const int32_t bottom = ink.y + (int32_t)ink.height;
        if (bottom > 0) {
            font->baseline = MIN(bottom, font->baseline);
            return;
        }
    }
}

static void keep_pairs(Font *font, bool (*keeps)(const Font *font, uint32_t code))
{
    size_t kept = 0;
    for (size_t i = 0; i < font->pair_count; i++)
        if (keeps(font, font->pairs[i].first) && keeps(font, font->pairs[i].second))
            font->pairs[kept++] = font->pairs[i];
    font->pair_count = kept;
}

static bool has_glyph(const Font *font, uint32_t code)
{
    return font_find(font, code) != NULL;
}

void glyph_set_keep(Font *font, const CodeList *set)
{
    size_t kept = 0;
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (set->count == 0 || code_set_has(set, font->glyphs[i].code))
            font->glyphs[kept++] = font->glyphs[i];
        else
            glyph_free(&font->glyphs[i]);
    }
    font->glyph_count = kept;
    keep_pairs(font, has_glyph);
}

void glyph_set_select(Asset *asset, const Settings *settings)
{
    const uint64_t characters = code_list_count(&settings->characters);
    const bool is_icon = settings->merge != NULL && characters == 1 && asset->frame_count == 1;
    const bool has_cells = settings->grid.width != 0 || asset->frames_are_glyphs;
    if (asset->kind == ASSET_PICTURE && characters > 0 && (has_cells || is_icon))
        picture_to_font(asset, settings);
    if (asset->kind != ASSET_FONT)
        return;
    Font *font = &asset->font;
    font_sort(font);
    if (!font->states_baseline)
        find_baseline(font);
    CodeList wanted = {0};
    code_set_add(&wanted, &settings->characters);
    glyph_set_keep(font, &wanted);
    free(wanted.ranges);
}

static bool is_no_digit(const Font *font, uint32_t code)
{
    (void)font;
    return code < '0' || code > '9';
}

bool glyph_set_make_tabular(Font *font)
{
    int32_t widest = INT32_MIN;
    for (const Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++)
        if (!is_no_digit(font, glyph->code))
            widest = MAX(widest, glyph->advance);
    for (Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++) {
        if (is_no_digit(font, glyph->code))
            continue;
        glyph->left += (widest - glyph->advance) / 2;
        glyph->advance = widest;
    }
    /* Pairs with a colon or a point go too, or 11:11 would not be as wide as 00:00. */
    keep_pairs(font, is_no_digit);
    return widest != INT32_MIN;
}

/* Control codes and surrogates fall inside wide ranges, but nobody misses them. */
static bool is_missing(const Font *font, uint32_t code)
{
    return !is_control(code) && (code < 0xD800 || code > 0xDFFF) && font_find(font, code) == NULL;
}

bool glyph_set_report_missing(const Asset *asset, const CodeList *wanted, bool is_merged)
{
    const Place place = is_merged ? NOWHERE : asset_place(asset);
    if (asset->font.glyph_count == 0) {
        account_error(place, "'%s' has none of the characters asked for; check --range and --chars",
                      asset->label);
        return false;
    }
    CodeList missing = {0};
    for (size_t i = 0; i < wanted->count; i++)
        for (uint32_t code = wanted->ranges[i].first; code <= wanted->ranges[i].last; code++)
            if (is_missing(&asset->font, code))
                code_set_append(&missing, code);
    const uint64_t count = code_list_count(&missing);
    char *list = code_set_text(&missing);
    if (count > 0)
        account_warning(place, "'%s' lacks %" PRIu64 " character%s: %s; %s", asset->label, count,
                        count == 1 ? "" : "s", list,
                        is_merged ? "none of its sources has them"
                                  : "--merge can add them from another font");
    free(list);
    free(missing.ranges);
    return true;
}

/* Controls, spaces, the blank Braille cell, and Unicode's default ignorable characters. */
static CodeRange invisible_ranges[] = {
    {0x0000, 0x0020},   {0x007F, 0x00A0},   {0x00AD, 0x00AD}, {0x034F, 0x034F}, {0x061C, 0x061C},
    {0x115F, 0x1160},   {0x1680, 0x1680},   {0x17B4, 0x17B5}, {0x180B, 0x180F}, {0x2000, 0x200F},
    {0x2028, 0x202F},   {0x205F, 0x206F},   {0x2800, 0x2800}, {0x3000, 0x3000}, {0x3164, 0x3164},
    {0xFE00, 0xFE0F},   {0xFEFF, 0xFEFF},   {0xFFA0, 0xFFA0}, {0xFFF0, 0xFFFC}, {0x1BCA0, 0x1BCA3},
    {0x1D173, 0x1D17A}, {0xE0000, 0xE0FFF},
};

void glyph_set_report_blank(const Asset *asset, const CodeList *wanted)
{
    const Font *font = &asset->font;
    const CodeList invisible = {invisible_ranges, COUNT_OF(invisible_ranges)};
    CodeList blank = {0};
    bool has_ink = false;
    bool should_have_ink = false;
    bool has_faint_ink = false;
    for (const Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++) {
        if (image_has_ink(&glyph->image, font_depth(asset->packing.bpp))) {
            has_ink = true;
        } else if (!code_set_has(&invisible, glyph->code)) {
            should_have_ink = true;
            has_faint_ink |= image_has_ink(&glyph->image, USUAL_GRAY);
            if (code_set_has(wanted, glyph->code))
                code_set_append(&blank, glyph->code);
        }
    }
    char *list = code_set_text(&blank);
    Entry *entry = NULL;
    if (should_have_ink && !has_ink)
        entry = account_warning(asset_place(asset), "every glyph of '%s' is blank", asset->label);
    else if (blank.count > 0)
        entry = account_warning(asset_place(asset), "'%s' has a blank glyph for %s", asset->label,
                                list);
    if (entry != NULL && has_faint_ink)
        entry_suggest(entry, "bpp", "%d", USUAL_GRAY);
    free(list);
    free(blank.ranges);
}
