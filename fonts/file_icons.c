#include "fonts/file_icons.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/utf8.h"
#include "fonts/code_set.h"
#include "fonts/substitution.h"

/* False for the likes of "uniF1A0", "glyph12" and "_475". */
static bool is_descriptive(const char *name)
{
    static const char *const stems[] = {"uni", "U+", "u", "glyph", "char", "cid", "_", ""};
    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        const size_t length = strlen(stems[i]);
        if (strncmp(name, stems[i], length) == 0 && strpbrk(name, DECIMAL_DIGITS) != NULL &&
            name[length + strspn(name + length, HEX_DIGITS)] == '\0')
            return false;
    }
    return name[0] != '\0' && name[0] != '.';
}

/* "i440", as in Font Awesome 7. It says nothing, but firmware may already use its define. */
static bool is_serial_number(const char *name)
{
    return name[0] == 'i' && name[1] != '\0' && name[1 + strspn(name + 1, DECIMAL_DIGITS)] == '\0';
}

static int compare_with_mapping(const void *key, const void *item)
{
    const uint32_t code = *(const uint32_t *)key;
    const Mapping *mapping = item;
    return (code > mapping->code) - (code < mapping->code);
}

static const Mapping *mapping_of(const FontFile *file, uint32_t code)
{
    return bsearch(&code, file->map.items, file->map.count, sizeof(Mapping), compare_with_mapping);
}

/* For each glyph index, its lowest private-use code, or else its lowest code, or else 0. */
typedef struct {
    uint32_t *codes;
    size_t count;
} GlyphCodes;

static GlyphCodes codes_of_glyphs(const FontFile *file)
{
    const size_t count = (size_t)file->face.ft->num_glyphs;
    const GlyphCodes table = {mem_alloc(count, sizeof(uint32_t)), count};
    for (size_t i = file->map.count; i-- > 0;) {
        const Mapping *mapping = &file->map.items[i];
        if (mapping->index < count &&
            (is_private_use(mapping->code) || !is_private_use(table.codes[mapping->index])))
            table.codes[mapping->index] = mapping->code;
    }
    return table;
}

static uint32_t code_of_glyph(const GlyphCodes *table, uint32_t index)
{
    return index < table->count ? table->codes[index] : 0;
}

static void add_stylesheet(const FontFile *file, const IconIndex *stylesheet,
                           const GlyphCodes *table, IconIndex *index)
{
    for (size_t i = 0; i < stylesheet->count; i++) {
        const IconEntry *entry = &stylesheet->entries[i];
        const Mapping *mapping = mapping_of(file, entry->code);
        const bool keeps_code = mapping == NULL || is_private_use(entry->code);
        icon_index_add(index, entry->name,
                       keeps_code ? entry->code : code_of_glyph(table, mapping->index),
                       mapping != NULL ? entry->kind : ICON_ABSENT);
    }
}

static void add_ligatures(const FontFile *file, const GlyphCodes *table, IconIndex *index)
{
    LigatureList ligatures = ligatures_read(&file->gsub, &file->map);
    for (size_t i = 0; i < ligatures.count; i++) {
        const uint32_t code = code_of_glyph(table, ligatures.items[i].index);
        if (code != 0)
            icon_index_add(index, ligatures.items[i].word, code, ICON_NAMED);
    }
    ligatures_free(&ligatures);
}

static void add_glyph_names(const FontFile *file, const GlyphCodes *table, IconIndex *index)
{
    for (size_t i = 0; i < file->map.count; i++) {
        const Mapping *mapping = &file->map.items[i];
        char *name = font_file_glyph_name(file, mapping);
        if (*name == '\0') {
            free(name);
            name = string_printf("uni%04" PRIX32, mapping->code);
        }
        icon_index_add(index, name, code_of_glyph(table, mapping->index),
                       is_descriptive(name) && !is_serial_number(name) ? ICON_NAMED
                                                                       : ICON_UNLISTED);
        free(name);
    }
}

void file_icons_index(const FontFile *file, const IconIndex *stylesheet, IconIndex *index)
{
    const GlyphCodes table = codes_of_glyphs(file);
    add_stylesheet(file, stylesheet, &table, index);
    add_ligatures(file, &table, index);
    add_glyph_names(file, &table, index);
    free(table.codes);
}

/* NULL for a glyph that is no icon, and "" for an icon with no name. */
static char *icon_name(const FontFile *file, const Mapping *mapping)
{
    const bool is_picture = font_file_is_picture(file, mapping);
    if (!is_picture && !is_private_use(mapping->code))
        return NULL;
    char *name = font_file_glyph_name(file, mapping);
    if (!is_picture && !is_descriptive(name))
        *name = '\0';
    return name;
}

static void add_aliases(const FontFile *file, const IconIndex *stylesheet, Font *font)
{
    const GlyphCodes table = codes_of_glyphs(file);
    IconIndex words = {0};
    add_stylesheet(file, stylesheet, &table, &words);
    add_ligatures(file, &table, &words);
    for (size_t i = 0; i < words.count; i++) {
        const Glyph *glyph = font_find(font, words.entries[i].code);
        if (glyph != NULL && is_private_use(glyph->code) && words.entries[i].kind == ICON_NAMED)
            glyph_add_alias(&font->glyphs[glyph - font->glyphs], words.entries[i].name, false);
    }
    icon_index_free(&words);
    free(table.codes);
}

void file_icons_name(const FontFile *file, const IconIndex *stylesheet, Font *font)
{
    bool has_icons = false;
    for (size_t k = 0; k < font->glyph_count; k++) {
        Glyph *glyph = &font->glyphs[k];
        glyph->name = icon_name(file, mapping_of(file, glyph->code));
        has_icons |= glyph->name != NULL;
    }
    if (has_icons)
        add_aliases(file, stylesheet, font);
    for (size_t k = 0; k < font->glyph_count; k++) {
        Glyph *glyph = &font->glyphs[k];
        if (glyph->name != NULL && glyph->alias_count == 0 && is_serial_number(glyph->name))
            glyph_add_alias(glyph, "", false);
    }
}
