#include "compiler/font_drafts.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/name_table.h"
#include "fonts/code_set.h"
#include "fonts/font_line.h"
#include "fonts/glyph_set.h"
#include "fonts/icon_choice.h"
#include "fonts/icon_defines.h"
#include "fonts/merge.h"

/* The drafts that become one font, in the order of their inputs. */
typedef struct {
    Draft **items;
    size_t count;
} Sources;

typedef struct {
    Sources *items;
    size_t count;
} FontList;

static const Settings *settings_of(const Sources *sources, size_t index)
{
    return &sources->items[index]->input->settings;
}

static FontList group_fonts(DraftList *drafts)
{
    FontList fonts = {mem_alloc(drafts->count, sizeof(Sources)), 0};
    NameTable positions = {0}; /* from 1 */
    for (size_t k = 0; k < drafts->count; k++) {
        Draft *draft = &drafts->items[k];
        if (draft->asset.kind != ASSET_FONT)
            continue;
        const char *name = USED(&draft->input->settings, merge);
        size_t alone = 0;
        size_t *position = name != NULL ? name_table_at(&positions, name, strlen(name)) : &alone;
        if (*position == 0)
            *position = ++fonts.count;
        Sources *sources = &fonts.items[*position - 1];
        sources->items = mem_grow(sources->items, sources->count, sizeof(Draft *));
        sources->items[sources->count++] = draft;
    }
    name_table_free(&positions);
    return fonts;
}

/* A --raise that all sources share, as one on the command line, leaves the first where it is. */
static void raise_sources(const Sources *sources)
{
    bool is_shared = true;
    for (size_t i = 0; i < sources->count; i++)
        is_shared &= settings_of(sources, i)->raise == settings_of(sources, 0)->raise;
    for (size_t i = is_shared ? 1 : 0; i < sources->count; i++)
        sources->items[i]->asset.font.baseline += USED(settings_of(sources, i), raise);
}

/* The result is as deep as the deepest, and compressed if any is. */
static void merge(const Sources *sources)
{
    raise_sources(sources);
    Font **fonts = mem_alloc(sources->count, sizeof(Font *));
    for (size_t i = 0; i < sources->count; i++)
        fonts[i] = &sources->items[i]->asset.font;
    fonts_merge(fonts, sources->count);
    free(fonts);
    Packing *packing = &sources->items[0]->asset.packing;
    for (size_t i = 1; i < sources->count; i++) {
        const Settings *settings = settings_of(sources, i);
        const Packing *stated = &sources->items[i]->asset.packing;
        /* Where a source states no depth, the pixels decide. */
        const uint32_t bpp = settings->packing.bpp != 0 ? settings->packing.bpp : stated->bpp;
        packing->bpp = bpp == 0 || packing->bpp == 0 ? 0 : MAX(packing->bpp, bpp);
        packing->compress |= stated->compress || settings->packing.compress;
        draft_add_joined(sources->items[0], sources->items[i]->input);
        sources->items[i]->is_merged_away = true;
    }
}

static CodeList wanted_characters(const Sources *sources)
{
    CodeList all = {0};
    for (size_t i = 0; i < sources->count; i++) {
        const CodeList *own = &settings_of(sources, i)->characters;
        for (size_t k = 0; k < own->count; k++)
            *APPEND(all.ranges, all.count) = own->ranges[k];
    }
    CodeList set = {0};
    code_set_add(&set, &all);
    free(all.ranges);
    return set;
}

static bool check_icons(const Sources *sources, Place place)
{
    NameList names = {0}; /* which the settings own */
    IconIndex *index = &sources->items[0]->origin.icons;
    for (size_t i = 0; i < sources->count; i++) {
        const NameList *own = &settings_of(sources, i)->icons;
        for (size_t k = 0; k < own->count; k++)
            *APPEND(names.items, names.count) = own->items[k];
        const IconIndex *known = &sources->items[i]->origin.icons;
        for (size_t k = 0; i > 0 && k < known->count; k++)
            icon_index_add(index, known->entries[k].name, known->entries[k].code,
                           known->entries[k].kind);
    }
    const bool ok =
        names.count == 0 || icons_report_missing(&sources->items[0]->asset, &names, index, place);
    free(names.items);
    return ok;
}

/* These options concern the whole font, whichever source has them. The first line height counts. */
static void apply_common_options(const Sources *sources, Place place)
{
    Draft *font = sources->items[0];
    bool wants_kerning = false;
    bool is_tabular = false;
    for (size_t i = 0; i < sources->count; i++) {
        wants_kerning |= USED(settings_of(sources, i), kern);
        is_tabular |= settings_of(sources, i)->tabular;
        if (font->line_height == 0)
            font->line_height = USED(settings_of(sources, i), line_height);
    }
    if (is_tabular && glyph_set_make_tabular(&font->asset.font))
        for (size_t i = 0; i < sources->count; i++)
            MARK_USED(settings_of(sources, i), tabular);
    if (wants_kerning && font->asset.font.pair_count == 0)
        account_warning(place,
                        "--kern adds nothing: '%s' kerns no pair of these characters by a pixel",
                        font->asset.label);
}

/* Blank glyphs are reported for the characters and icons that were asked for, and for the ASCII
 * that a font file gives unasked. */
static void add_expected_ink(Draft *draft)
{
    const Font *font = &draft->asset.font;
    const bool is_usual =
        draft->origin.is_font_file && draft->input->settings.characters.count == 0;
    CodeList expected = {0};
    for (const Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++)
        if (glyph_is_asked_by_name(glyph) || (is_usual && is_printable_ascii(glyph->code)))
            code_set_append(&expected, glyph->code);
    code_set_add(&draft->wanted, &expected);
    free(expected.ranges);
}

static bool complete_font(const Sources *sources)
{
    Draft *font = sources->items[0];
    const char *name = font->input->settings.merge;
    if (name != NULL)
        asset_rename(&font->asset, name);
    if (sources->count > 1) {
        merge(sources);
        font->origin.size_step = 0;
    }
    const Place place = name != NULL ? NOWHERE : asset_place(&font->asset);
    font->wanted = wanted_characters(sources);
    const bool ok = check_icons(sources, place) &&
                    glyph_set_report_missing(&font->asset, &font->wanted, name != NULL);
    if (ok) {
        apply_common_options(sources, place);
        add_expected_ink(font);
        icon_defines_settle(&font->asset.font);
    }
    input_report_account(font->input);
    return ok;
}

bool font_drafts_complete(DraftList *drafts)
{
    const FontList fonts = group_fonts(drafts);
    bool ok = true;
    for (size_t i = 0; i < fonts.count; i++) {
        ok &= complete_font(&fonts.items[i]);
        free(fonts.items[i].items);
    }
    free(fonts.items);
    size_t kept = 0;
    for (size_t i = 0; i < drafts->count; i++) {
        if (drafts->items[i].is_merged_away)
            draft_free(&drafts->items[i]);
        else
            drafts->items[kept++] = drafts->items[i];
    }
    drafts->count = kept;
    return ok;
}

static void report_tall_line(const Draft *draft, const Display *display)
{
    const Asset *asset = &draft->asset;
    const uint32_t ink = font_ink_rows(asset).height;
    Entry *entry =
        account_warning(asset_place(asset),
                        "a line of '%s' has %" PRIu32 " rows, of which %" PRIu32
                        " have ink, but the %s display has %" PRIu32,
                        asset->label, asset->font.height, ink, display->name, display->height);
    if (ink > display->height) {
        /* Hinting and rounding may add a row at either end. */
        const uint32_t step = draft->origin.size_step;
        const uint32_t size = draft->input->settings.size * (display->height - 2) / ink;
        if (step == 0 || size < step)
            return;
        entry_suggest(entry, "size", "%" PRIu32, size - size % step);
    }
    entry_suggest(entry, "line-height", "tight");
}

void font_draft_fit(Draft *draft, const Display *display)
{
    Asset *asset = &draft->asset;
    if (draft->line_height != 0)
        font_set_line(asset, draft->line_height);
    glyph_set_report_blank(asset, &draft->wanted);
    if (display != NULL && !display->is_character && asset->font.height > display->height)
        report_tall_line(draft, display);
    else
        font_report_cut_ink(asset, draft->line_height != 0);
}
