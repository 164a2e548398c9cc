#include "formats/art/assemble.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/colour.h"

typedef struct {
    Assembly *assembly;
    Asset *asset;
    Place place;
    Keyword keyword;
    const char *text;
    ArtFacts facts;
} Step;

static bool is_drawn(const Asset *asset)
{
    return asset->frame_count + asset->font.glyph_count > 0;
}

static bool take_format(Step *step)
{
    step->assembly->has_format = true;
    return step->facts.values[ART_FACT_FORMAT] <= ART_FORMAT ||
           diag_error(step->place,
                      "this art has format %" PRId32 ", and this lcdbmp reads up to %d; use a "
                      "later release",
                      step->facts.values[ART_FACT_FORMAT], ART_FORMAT);
}

static bool take_note(Step *step)
{
    (void)step;
    return true;
}

static bool take_name(Step *step)
{
    if (!assembly_finish(step->assembly))
        return false;
    char *name = name_unescape(step->text);
    step->assembly->asset = assets_add(
        step->assembly->assets, step->keyword == KEYWORD_FONT ? ASSET_FONT : ASSET_PICTURE,
        *step->text != '\0' ? name : NULL, step->place.file, step->place.spot);
    free(name);
    return true;
}

static bool take_packing(Step *step)
{
    const int32_t *values = step->facts.values;
    const Packing packing = {.bpp = (uint32_t)values[ART_FACT_BPP],
                             .layout = (Layout)values[ART_FACT_LAYOUT],
                             .row_bytes = (uint32_t)values[ART_FACT_ROW_BYTES],
                             .byte_order = (ByteOrder)values[ART_FACT_BYTE_ORDER],
                             .compress = values[ART_FACT_COMPRESS] == ART_FACT_YES,
                             .mask = values[ART_FACT_MASK] == ART_FACT_YES};
    const bool is_colour = is_colour_depth(packing.bpp);
    if (is_drawn(step->asset))
        return diag_error(step->place, "Packing must come before the pixels; start another asset "
                                       "with an Image Name or Font Name row");
    if (8 % packing.bpp != 0 && !is_colour)
        return diag_error(step->place, "bpp takes 1, 2, 4, 8, 16 or 24");
    if (step->asset->kind == ASSET_FONT && (is_colour || packing.mask))
        return diag_error(step->place, "a font has no colour and no mask");
    step->asset->packing = packing;
    return true;
}

static bool draw(const Step *step, Image *image)
{
    const Assembly *assembly = step->assembly;
    if (step->asset->packing.bpp == 0)
        return diag_error(step->place, "a Packing row with bpp= must come before the pixels");
    return assembly->draw(assembly->user, &step->asset->packing, step->facts.size, image);
}

static bool take_frame(Step *step)
{
    Asset *asset = step->asset;
    if (asset->frame_count > 0 && (!asset->is_sequence || step->keyword == KEYWORD_PIXELS))
        return diag_error(step->place,
                          "'%s' has its pixels already; name the next picture, or "
                          "make each drawing a Frame",
                          asset->label);
    asset->is_sequence = step->keyword == KEYWORD_FRAME;
    Frame *frame = asset_add_frame(asset, (Image){0});
    frame->delay_ms = (uint32_t)step->facts.values[ART_FACT_DELAY];
    if (!draw(step, &frame->image))
        return false;
    const Image *image = &frame->image;
    const Image *first = &asset->frames[0].image;
    if (image->width != first->width || image->height != first->height)
        return diag_error(step->place,
                          "this frame is %" PRIu32 "x%" PRIu32 " and the first is %" PRIu32
                          "x%" PRIu32 "; give them one size",
                          image->width, image->height, first->width, first->height);
    return limit_holds_for_picture(step->place, image->width, image->height, asset->frame_count);
}

static bool take_line(Step *step)
{
    Font *font = &step->asset->font;
    font->height = (uint32_t)step->facts.values[ART_FACT_HEIGHT];
    font->baseline = step->facts.values[ART_FACT_BASELINE];
    font->states_baseline = true;
    font->gap = (uint32_t)step->facts.values[ART_FACT_GAP];
    return true;
}

static bool take_glyph(Step *step)
{
    Font *font = &step->asset->font;
    const ArtFacts *facts = &step->facts;
    if (font->height == 0)
        return diag_error(step->place, "a Line row must come before the glyphs");
    Glyph *glyph = APPEND(font->glyphs, font->glyph_count);
    glyph->code = facts->codes[0];
    glyph->left = facts->values[ART_FACT_LEFT];
    glyph->top = facts->values[ART_FACT_TOP];
    if (!limit_holds(step->place, "the number of glyphs", font->glyph_count, LIMIT_GLYPHS) ||
        !draw(step, &glyph->image))
        return false;
    glyph->advance = facts->has[ART_FACT_ADVANCE]
                         ? facts->values[ART_FACT_ADVANCE]
                         : glyph->left + (int32_t)(glyph->image.width + font->gap);
    return true;
}

static bool take_icon(Step *step)
{
    const Font *font = &step->asset->font;
    if (font->glyph_count == 0)
        return diag_error(step->place, "an Icon Name row goes below the glyph that it names");
    char *name = name_unescape(step->text);
    glyph_add_name(&font->glyphs[font->glyph_count - 1], name);
    free(name);
    return true;
}

static bool take_kerning(Step *step)
{
    Font *font = &step->asset->font;
    const ArtFacts *facts = &step->facts;
    *APPEND(font->pairs, font->pair_count) =
        (KernPair){facts->codes[0], facts->codes[1], facts->values[ART_FACT_SHIFT]};
    return limit_holds(step->place, "the number of kerning pairs", font->pair_count,
                       LIMIT_KERNING_PAIRS);
}

typedef enum {
    ANYWHERE,
    IN_ASSET,
    IN_PICTURE,
    IN_FONT
} Context;

static const struct {
    bool (*take)(Step *step);
    Context context;
    bool has_facts;
} steps[KEYWORD_COUNT] = {
    [KEYWORD_FORMAT] = {take_format, ANYWHERE, true},
    [KEYWORD_NOTE] = {take_note, ANYWHERE, false},
    [KEYWORD_IMAGE] = {take_name, ANYWHERE, false},
    [KEYWORD_FONT] = {take_name, ANYWHERE, false},
    [KEYWORD_PACKING] = {take_packing, IN_ASSET, true},
    [KEYWORD_PIXELS] = {take_frame, IN_PICTURE, true},
    [KEYWORD_FRAME] = {take_frame, IN_PICTURE, true},
    [KEYWORD_LINE] = {take_line, IN_FONT, true},
    [KEYWORD_GLYPH] = {take_glyph, IN_FONT, true},
    [KEYWORD_ICON] = {take_icon, IN_FONT, false},
    [KEYWORD_KERNING] = {take_kerning, IN_FONT, true},
};

static bool is_in_context(const Step *step)
{
    const Context context = steps[step->keyword].context;
    if (context == ANYWHERE || (step->asset != NULL && context == IN_ASSET) ||
        (step->asset != NULL && (context == IN_FONT) == (step->asset->kind == ASSET_FONT)))
        return true;
    return diag_error(step->place, "a %s row must come after a row '%s'",
                      keyword_name(step->keyword),
                      keyword_name(context == IN_FONT ? KEYWORD_FONT : KEYWORD_IMAGE));
}

bool assembly_take(Assembly *assembly, Place place, const char *keyword, const char *text)
{
    Step step = {.assembly = assembly,
                 .asset = assembly->asset,
                 .place = place,
                 .keyword = keyword_named(keyword),
                 .text = text};
    if (step.keyword == KEYWORD_UNKNOWN)
        return diag_error(place,
                          "'%.40s' is not a keyword; pixels start in the next column, and "
                          "a remark goes in a Note row",
                          keyword);
    if (!assembly->has_format && step.keyword != KEYWORD_FORMAT)
        return diag_error(place, "the art does not start with its format; export it again");
    return is_in_context(&step) &&
           (!steps[step.keyword].has_facts ||
            facts_parse(place, step.keyword, text, &step.facts)) &&
           steps[step.keyword].take(&step);
}

/* A pair whose glyph was deleted goes with it. */
static bool finish_font(Asset *asset)
{
    Font *font = &asset->font;
    font_sort(font);
    for (size_t i = 1; i < font->glyph_count; i++)
        if (font->glyphs[i].code == font->glyphs[i - 1].code)
            return diag_error(asset_place(asset),
                              "'%s' has two glyphs U+%04" PRIX32 "; change the code of one",
                              asset->label, font->glyphs[i].code);
    size_t kept = 0;
    for (size_t i = 0; i < font->pair_count; i++) {
        const KernPair pair = font->pairs[i];
        if (kept > 0 && font->pairs[kept - 1].first == pair.first &&
            font->pairs[kept - 1].second == pair.second)
            return diag_error(asset_place(asset),
                              "'%s' kerns U+%04" PRIX32 " U+%04" PRIX32 " twice; delete one row",
                              asset->label, pair.first, pair.second);
        if (font_find(font, pair.first) != NULL && font_find(font, pair.second) != NULL)
            font->pairs[kept++] = pair;
    }
    font->pair_count = kept;
    return true;
}

bool assembly_finish(Assembly *assembly)
{
    Asset *asset = assembly->asset;
    assembly->asset = NULL;
    if (asset == NULL)
        return true;
    if (!is_drawn(asset))
        return diag_error(asset_place(asset), "'%s' has no %s row; add one, or delete this row",
                          asset->label, asset->kind == ASSET_FONT ? "Glyph" : "Pixels");
    return asset->kind != ASSET_FONT || finish_font(asset);
}
