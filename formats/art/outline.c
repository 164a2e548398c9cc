#include "formats/art/outline.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/colour.h"

static ArtEntry *add_entry(Outline *outline, Keyword keyword, char *text)
{
    ArtEntry *entry = APPEND(outline->items, outline->count);
    entry->keyword = keyword;
    entry->text = text;
    entry->starts_block = keyword == KEYWORD_IMAGE || keyword == KEYWORD_FONT;
    return entry;
}

static void set_unless_zero(ArtFacts *facts, ArtFact fact, int32_t value)
{
    if (value != 0)
        facts_set(facts, fact, value);
}

static void add_drawing(Outline *outline, Keyword keyword, ArtFacts *facts, ArtEntry drawing)
{
    facts->has[ART_FACT_SIZE] = true;
    facts->size = (Size){drawing.box.width, drawing.box.height};
    drawing.keyword = keyword;
    drawing.text = facts_print(facts);
    drawing.starts_block =
        keyword == KEYWORD_GLYPH || outline->items[outline->count - 1].image != NULL;
    *APPEND(outline->items, outline->count) = drawing;
}

static void add_packing(Outline *outline, const Packing *packing)
{
    ArtFacts facts = {0};
    facts_set(&facts, ART_FACT_BPP, (int32_t)packing->bpp);
    set_unless_zero(&facts, ART_FACT_LAYOUT, (int32_t)packing->layout);
    set_unless_zero(&facts, ART_FACT_ROW_BYTES, (int32_t)packing->row_bytes);
    if (is_colour_depth(packing->bpp))
        set_unless_zero(&facts, ART_FACT_BYTE_ORDER, (int32_t)packing->byte_order);
    set_unless_zero(&facts, ART_FACT_COMPRESS, packing->compress ? ART_FACT_YES : 0);
    set_unless_zero(&facts, ART_FACT_MASK, packing->mask ? ART_FACT_YES : 0);
    add_entry(outline, KEYWORD_PACKING, facts_print(&facts));
}

static void add_frames(Outline *outline, const Asset *asset)
{
    if (asset->packing.alpha)
        diag_warning(asset_place(asset),
                     "editable art keeps no alpha or palette, so '%s' is saved as colours on white",
                     asset->label);
    for (size_t i = 0; i < asset->frame_count; i++) {
        const Image *image = &asset->frames[i].image;
        ArtFacts facts = {0};
        set_unless_zero(&facts, ART_FACT_DELAY, (int32_t)asset->frames[i].delay_ms);
        add_drawing(outline, asset->is_sequence ? KEYWORD_FRAME : KEYWORD_PIXELS, &facts,
                    (ArtEntry){.image = image,
                               .box = {0, 0, image->width, image->height},
                               .packing = &asset->packing});
    }
}

/* `box` counts from the pen and the top of the line. */
static void add_glyph(Outline *outline, const Asset *asset, const Glyph *glyph, Box box)
{
    ArtFacts facts = {.codes = {glyph->code}, .code_count = 1};
    set_unless_zero(&facts, ART_FACT_LEFT, box.x);
    set_unless_zero(&facts, ART_FACT_TOP, box.y);
    if (glyph->advance != box.x + (int32_t)(box.width + asset->font.gap))
        facts_set(&facts, ART_FACT_ADVANCE, glyph->advance);
    box.x -= glyph->left;
    box.y -= glyph->top;
    add_drawing(outline, KEYWORD_GLYPH, &facts,
                (ArtEntry){.image = &glyph->image, .box = box, .packing = &asset->packing});
    if (glyph->name != NULL)
        add_entry(outline, KEYWORD_ICON, name_escape(glyph->name));
    for (size_t i = 0; i < glyph->alias_count; i++)
        add_entry(outline, KEYWORD_ICON, name_escape(glyph->aliases[i].name));
}

static void add_font(Outline *outline, const Asset *asset, GlyphSizing sizing)
{
    const Font *font = &asset->font;
    ArtFacts line = {0};
    facts_set(&line, ART_FACT_HEIGHT, (int32_t)font->height);
    facts_set(&line, ART_FACT_BASELINE, font->baseline);
    facts_set(&line, ART_FACT_GAP, (int32_t)font->gap);
    add_entry(outline, KEYWORD_LINE, facts_print(&line));

    const Box shared = box_union(font_box(font), (Box){0, 0, 1, font->height});
    for (size_t i = 0; i < font->glyph_count; i++) {
        Font alone = *font;
        alone.glyphs += i;
        alone.glyph_count = 1;
        add_glyph(outline, asset, alone.glyphs,
                  sizing == GLYPHS_ONE_SIZE ? shared : font_box(&alone));
    }
    for (size_t i = 0; i < font->pair_count; i++) {
        const KernPair *pair = &font->pairs[i];
        ArtFacts facts = {.codes = {pair->first, pair->second}, .code_count = 2};
        facts_set(&facts, ART_FACT_SHIFT, pair->shift);
        add_entry(outline, KEYWORD_KERNING, facts_print(&facts))->starts_block = i == 0;
    }
}

Outline outline_of(const WriteJob *job, GlyphSizing sizing)
{
    Outline outline = {0};
    ArtFacts version = {0};
    facts_set(&version, ART_FACT_FORMAT, ART_FORMAT);
    add_entry(&outline, KEYWORD_FORMAT, facts_print(&version));
    for (size_t i = 0; i < job->count; i++) {
        const Asset *asset = &job->items[i].asset;
        const bool is_font = asset->kind == ASSET_FONT;
        add_entry(&outline, is_font ? KEYWORD_FONT : KEYWORD_IMAGE, name_escape(asset->label));
        add_packing(&outline, &asset->packing);
        if (is_font)
            add_font(&outline, asset, sizing);
        else
            add_frames(&outline, asset);
    }
    return outline;
}

void outline_free(Outline *outline)
{
    for (size_t i = 0; i < outline->count; i++)
        free(outline->items[i].text);
    free(outline->items);
    *outline = (Outline){0};
}

bool outline_fits_sheet(const Outline *outline, const char *path, uint32_t most_columns)
{
    uint64_t cells = 0;
    uint32_t columns = 0;
    for (size_t i = 0; i < outline->count; i++) {
        const Box box = outline->items[i].box;
        cells += 2 + (uint64_t)box.width * box.height;
        columns = MAX(columns, box.width + 1);
    }
    return (cells <= LIMIT_SHEET_CELLS ||
            diag_error(IN_FILE(path),
                       "the number of cells is %" PRIu64
                       ", past the limit of %d; write a file an asset with %%, or a .png",
                       cells, LIMIT_SHEET_CELLS)) &&
           limit_holds(IN_FILE(path), "the number of columns", columns, most_columns);
}
