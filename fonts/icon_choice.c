#include "fonts/icon_choice.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "fonts/code_set.h"
#include "fonts/glyph_set.h"

enum {
    MOST_REPORTED = 20
};

static const IconEntry *find_present(const IconIndex *index, const char *name)
{
    const IconEntry *entry = icon_index_find(index, name);
    return entry != NULL && entry->kind != ICON_ABSENT ? entry : NULL;
}

bool font_is_for_text(const Font *font)
{
    bool has_text = false;
    for (size_t i = 0; i < font->glyph_count; i++)
        has_text |= is_printable_ascii(font->glyphs[i].code) && font->glyphs[i].name == NULL;
    return has_text;
}

bool icons_keep_text(const Settings *settings, bool is_for_text)
{
    return is_for_text && settings->merge != NULL && settings->characters.count == 0;
}

CodeList icons_characters(const IconIndex *index, const Settings *settings)
{
    CodeList codes = {0};
    for (size_t i = 0; i < settings->icons.count; i++) {
        const IconEntry *entry = find_present(index, settings->icons.items[i]);
        if (entry != NULL)
            *APPEND(codes.ranges, codes.count) = (CodeRange){entry->code, entry->code};
    }
    CodeList set = {0};
    code_set_add(&set, &codes);
    code_set_add(&set, &settings->characters);
    if (set.count == 0)
        code_set_append(&set, CODE_MAX + 1);
    free(codes.ranges);
    return set;
}

static void index_glyphs(const Font *font, IconIndex *index)
{
    for (size_t k = 0; k < font->glyph_count; k++) {
        const Glyph *glyph = &font->glyphs[k];
        if (glyph->name != NULL)
            icon_index_add(index, glyph->name, glyph->code, ICON_NAMED);
        for (size_t i = 0; i < glyph->alias_count; i++)
            icon_index_add(index, glyph->aliases[i].name, glyph->code, ICON_NAMED);
    }
}

/* An icon that was also asked for by its code keeps the define that it has that way. */
static void name_as_asked(Glyph *glyph, const char *name, bool is_also_by_code)
{
    if (!is_also_by_code && !glyph_is_asked_by_name(glyph))
        glyph_drop_names(glyph);
    glyph_add_alias(glyph, name, true);
}

void icons_select(Asset *asset, IconIndex *index, const Settings *settings, bool is_for_text)
{
    const bool keeps_text = icons_keep_text(settings, is_for_text);
    Font *font = &asset->font;
    if (index->count == 0)
        index_glyphs(font, index);
    Settings selection = *settings;
    if (!keeps_text)
        selection.characters = icons_characters(index, settings);
    glyph_set_select(asset, &selection);
    if (!keeps_text)
        free(selection.characters.ranges);

    CodeList by_code = {0};
    code_set_add(&by_code, &settings->characters);
    for (size_t i = 0; i < settings->icons.count; i++) {
        const IconEntry *entry = find_present(index, settings->icons.items[i]);
        const Glyph *glyph = entry != NULL ? font_find(font, entry->code) : NULL;
        if (glyph != NULL)
            name_as_asked(&font->glyphs[glyph - font->glyphs], settings->icons.items[i],
                          code_set_has(&by_code, glyph->code));
    }
    free(by_code.ranges);
}

static void report_unknown(const Asset *asset, const char *name, const IconIndex *index,
                           Place place)
{
    Buffer nearest = {0};
    icon_index_add_nearest(&nearest, index, name);
    Buffer advice = {0};
    if (nearest.size > 0)
        buffer_printf(&advice, "; the nearest are %s", buffer_text(&nearest));
    if (nearest.size == 0 || icon_index_count_nameless(index) > 0)
        buffer_add_text(&advice, "; for icons that the font does not name, give the set's CSS file "
                                 "with --icon-css, or their codes with --range");
    account_error(place, "'%s' has no icon '%s'%s", asset->label, name, buffer_text(&advice));
    buffer_free(&nearest);
    buffer_free(&advice);
}

static void report_missing(const Asset *asset, const char *name, const IconIndex *index,
                           Place place)
{
    const IconEntry *entry = icon_index_find(index, name);
    if (entry != NULL && entry->kind == ICON_ABSENT) {
        account_error(place,
                      "'%s' lacks the icon '%s', which its stylesheet puts at U+%04" PRIX32
                      "; use the font of the set that has it, such as the solid or the brands one",
                      asset->label, name, entry->code);
    } else if (entry != NULL) {
        account_error(place,
                      "the icon '%s' is at U+%04" PRIX32
                      ", which '%s' takes from an earlier source; "
                      "put the icon's font first, or keep it as a font of its own",
                      name, entry->code, asset->label);
    } else {
        report_unknown(asset, name, index, place);
    }
}

bool icons_report_missing(const Asset *asset, const NameList *names, const IconIndex *index,
                          Place place)
{
    const Font *font = &asset->font;
    NameTable settled = {0};
    for (size_t k = 0; k < font->glyph_count; k++) {
        for (size_t i = 0; i < font->glyphs[k].alias_count; i++) {
            const Alias *alias = &font->glyphs[k].aliases[i];
            *name_table_at(&settled, alias->name, strlen(alias->name)) |= alias->is_asked;
        }
    }
    size_t missing = 0;
    for (size_t i = 0; i < names->count; i++) {
        size_t *is_settled = name_table_at(&settled, names->items[i], strlen(names->items[i]));
        if (!*is_settled && missing++ < MOST_REPORTED)
            report_missing(asset, names->items[i], index, place);
        *is_settled = true;
    }
    if (missing > MOST_REPORTED)
        account_error(place, "'%s' lacks %zu more icons", asset->label, missing - MOST_REPORTED);
    name_table_free(&settled);
    return missing == 0;
}
