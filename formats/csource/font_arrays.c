#include "formats/csource/font_arrays.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/transform/cut.h"
#include "core/utf8.h"
#include "formats/csource/bit_ledger.h"

/* Where the file gives no codes, --chars and --range name the glyphs, as they do a grid's cells. */
static void name_glyphs(FontPlan *plan, const CodeList *list, const Asset *asset)
{
    if (list->count == 0) {
        account_note(asset_place(asset),
                     "'%s' does not say which characters it holds, so they count from the space; "
                     "--chars or --range can name them",
                     asset->label);
        return;
    }
    size_t named = 0;
    for (const CodeRange *range = list->ranges; range < list->ranges + list->count; range++)
        for (uint32_t code = range->first; code <= range->last && named < plan->glyph_count; code++)
            plan->glyphs[named++].code = code;
    plan->unlisted = plan->glyph_count - named;
    plan->glyph_count = named;
}

static bool check_glyphs(const CArray *array, const FontPlan *plan, const Asset *asset)
{
    uint64_t pixels = 0;
    for (const GlyphPlan *glyph = plan->glyphs; glyph < plan->glyphs + plan->glyph_count; glyph++) {
        const Storage *storage = &glyph->storage;
        if (storage->frame_numbers != 0 && storage->start + storage->frame_numbers > array->count)
            return diag_error(asset_place(asset),
                              "U+%04" PRIX32 " of '%s' lies past the end of the array %s",
                              glyph->code, asset->label, array->name);
        pixels += (uint64_t)storage->width * storage->height;
    }
    return limit_holds(asset_place(asset), "the number of glyphs", plan->glyph_count,
                       LIMIT_GLYPHS) &&
           limit_holds_for_pixels(asset_place(asset), pixels);
}

/* Gives the count of set bits that no glyph shows. Of two with one code, the first counts. */
static size_t add_glyphs(const CArray *array, const FontPlan *plan, Font *font)
{
    BitLedger ledger = bit_ledger_open(array);
    bit_ledger_strike_numbers(&ledger, 0, plan->header);
    bool *is_taken = mem_alloc(CODE_MAX + 1, sizeof(bool));
    for (const GlyphPlan *glyph = plan->glyphs; glyph < plan->glyphs + plan->glyph_count; glyph++) {
        const Storage *storage = &glyph->storage;
        bit_ledger_strike_numbers(&ledger, storage->start - glyph->header, glyph->header);
        const bool is_hole = storage->width == 0 && glyph->advance <= (int32_t)plan->gap;
        if (is_hole || glyph->code > CODE_MAX || is_taken[glyph->code])
            continue;
        is_taken[glyph->code] = true;
        bit_ledger_strike_pixels(&ledger, storage);
        *APPEND(font->glyphs, font->glyph_count) =
            (Glyph){.code = glyph->code,
                    .image = storage_image(array, storage, 0),
                    .left = glyph->left,
                    .top = glyph->top,
                    .advance = glyph->advance};
    }
    free(is_taken);
    return bit_ledger_close(&ledger);
}

bool font_array_read(const CArray *array, FontPlan *plan, const Settings *settings, Asset *asset)
{
    if (plan->lacks_codes)
        name_glyphs(plan, &settings->characters, asset);
    if (!check_glyphs(array, plan, asset))
        return false;
    asset->packing.bpp = 1;
    asset->font = (Font){.height = plan->height,
                         .baseline = plan->baseline != 0 ? plan->baseline : (int32_t)plan->height,
                         .gap = plan->gap,
                         .states_baseline = plan->baseline != 0};
    const size_t lost = add_glyphs(array, plan, &asset->font);
    if (plan->unlisted != 0)
        account_warning(asset_place(asset),
                        "'%s' has more glyphs than characters, which leaves out the last %zu",
                        asset->label, plan->unlisted);
    else if (lost != 0)
        account_warning(asset_place(asset),
                        "'%s' has set bits outside its glyphs, %zu in all, which are left out",
                        asset->label, lost);
    return asset->font.glyph_count != 0 ||
           diag_error(asset_place(asset), "'%s' has no glyphs", asset->label);
}

/* Glyphs that mostly touch both sides of their cells need a blank column between them. */
void frames_become_glyphs(Asset *asset)
{
    size_t inked = 0;
    size_t full = 0;
    for (size_t i = 0; i < asset->frame_count; i++) {
        const Image *image = &asset->frames[i].image;
        const uint32_t width = image_ink_box(image, PLANE_INK, BLANK_BPP).width;
        inked += width != 0;
        full += width == image->width;
    }
    asset->frames_are_glyphs = true;
    asset->font.gap = full * 2 >= inked;
}
