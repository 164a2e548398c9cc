#include "fonts/font_reader.h"

#include <inttypes.h>
#include <stdlib.h>

#include FT_TRUETYPE_TAGS_H

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/glyph_box.h"
#include "fonts/code_set.h"
#include "fonts/file_icons.h"
#include "fonts/font_depth.h"
#include "fonts/kerning.h"
#include "fonts/legibility.h"
#include "fonts/substitution.h"

static bool render(const Face *face, const Mapping *mapping, Glyph *glyph, Rendering *rendering,
                   uint64_t *pixels)
{
    glyph->code = mapping->code;
    const FT_Error error = render_glyph(face, mapping->index, glyph, rendering);
    if (error != 0)
        return diag_error(IN_FILE(face->path),
                          "U+%04" PRIX32 " is damaged (FreeType: %s); leave it out of --range",
                          glyph->code, face_error_text(error));
    *pixels += image_area(&glyph->image);
    return limit_holds_for_pixels(IN_FILE(face->path), *pixels);
}

/* The stated line, grown to hold all of a bitmap font's cells or icons, and otherwise ASCII. That
 * is the same for every subset. Other glyphs may reach outside it. */
static bool measure_line(const FontFile *file, Font *font)
{
    const Face *face = &file->face;
    const bool holds_all =
        !FT_IS_SCALABLE(face->ft) && (FT_IS_FIXED_WIDTH(face->ft) || !font_file_has_letters(file));
    Box line = render_line(face);
    uint64_t pixels = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < file->map.count; i++) {
        const Mapping *mapping = &file->map.items[i];
        if (holds_all) {
            line = box_union(line, render_bitmap_rows(face, mapping->index));
        } else if (is_printable_ascii(mapping->code)) {
            Glyph glyph = {0};
            Rendering rendering;
            ok = render(face, mapping, &glyph, &rendering, &pixels);
            line = box_union(line, glyph_ink_box(&glyph, face->bpp));
            glyph_free(&glyph);
        }
    }
    font->states_baseline = true;
    font->baseline = MAX(-line.y, 0);
    font->height = (uint32_t)MAX(font->baseline + MAX(line.y + (int32_t)line.height, 0), 1);
    return ok;
}

static size_t count_private(const Charmap *map)
{
    size_t count = 0;
    for (size_t i = 0; i < map->count; i++)
        count += is_private_use(map->items[i].code);
    return count;
}

/* The set of characters that a font gives unless others are asked for. */
static CodeList usual_characters(const FontFile *file)
{
    const bool has_letters = font_file_has_letters(file);
    const size_t icons = count_private(&file->map);
    if (has_letters && icons > file->map.count / 2 && !font_file_is_for_text(file))
        account_note(IN_FILE(file->face.path),
                     "only ASCII is taken, and none of the font's %zu icons; --icons picks them by "
                     "name, and --list without --size shows the names",
                     icons);
    LigatureList ligatures = {0};
    if (!has_letters && icons > 0)
        ligatures = ligatures_read(&file->gsub, &file->map);
    /* Blank letters that only spell ligatures would take the place of real ones in a merge. */
    const bool skips_ascii = ligatures.count > 0;
    ligatures_free(&ligatures);
    CodeList set = {0};
    *APPEND(set.ranges, set.count) =
        has_letters ? (CodeRange){' ', '~'} : (CodeRange){skips_ascii ? '~' + 1 : 0, UINT32_MAX};
    return set;
}

static Charmap wanted_characters(const FontFile *file, const CodeList *characters)
{
    CodeList set = characters->count == 0 ? usual_characters(file) : (CodeList){0};
    code_set_add(&set, characters);
    Charmap wanted = {0};
    for (size_t i = 0; i < file->map.count; i++)
        if (code_set_has(&set, file->map.items[i].code))
            *APPEND(wanted.items, wanted.count) = file->map.items[i];
    free(set.ranges);
    return wanted;
}

/* A variable font may have other glyphs for parts of its design space, such as filled icons. */
static void choose_glyphs(const FontFile *file, bool is_tabular, Charmap characters)
{
    const Variation *variation = &file->face.variation;
    if (variation->count > 0) {
        substitute_glyphs(&file->gsub, "rvrn", variation, characters);
        substitute_glyphs(&file->gsub, "rclt", variation, characters);
    }
    for (size_t i = 0; is_tabular && i < characters.count; i++)
        if (characters.items[i].code >= '0' && characters.items[i].code <= '9')
            substitute_glyphs(&file->gsub, "tnum", variation, (Charmap){&characters.items[i], 1});
}

/* Refuses a font that is far too large before any time or memory goes into rendering it. Counting
 * takes half as long as rendering, so it is skipped where the size leaves no doubt. */
static bool is_small_enough(const Face *face, const Charmap *characters)
{
    const Place place = IN_FILE(face->path);
    if (!limit_holds(place, "the number of glyphs", characters->count, LIMIT_GLYPHS))
        return false;
    const uint64_t generous_side = 2 * (uint64_t)face->size;
    if (characters->count * generous_side * generous_side <= LIMIT_PIXELS)
        return true;
    uint64_t pixels = 0;
    for (size_t i = 0; i < characters->count && pixels <= LIMIT_PIXELS; i++)
        pixels += render_area(face, characters->items[i].index);
    return limit_holds_for_pixels(place, pixels);
}

static bool add_glyphs(const Face *face, const Charmap *characters, Font *font,
                       CodeList renderings[RENDERING_COUNT])
{
    uint64_t pixels = 0;
    for (size_t i = 0; i < characters->count; i++) {
        diag_progress(face->path, i, characters->count);
        Glyph *glyph = APPEND(font->glyphs, font->glyph_count);
        Rendering rendering;
        if (!render(face, &characters->items[i], glyph, &rendering, &pixels))
            return false;
        glyph->top += font->baseline;
        code_set_append(&renderings[rendering], glyph->code);
    }
    return true;
}

static bool add_kerning(const Face *face, const Charmap *characters, Font *font)
{
    Buffer gpos = {0};
    Buffer kern = {0};
    Buffer gdef = {0};
    const KerningTables tables = {.gpos = face_table(face, TTAG_GPOS, &gpos),
                                  .kern = face_table(face, TTAG_kern, &kern),
                                  .units_per_em = face->ft->units_per_EM,
                                  .size = face->ft->size->metrics.x_ppem,
                                  .gdef = face_table(face, TTAG_GDEF, &gdef),
                                  .variation = face->variation};
    const bool ok = kerning_read(&tables, characters, IN_FILE(face->path), font);
    buffer_free(&gpos);
    buffer_free(&kern);
    buffer_free(&gdef);
    return ok;
}

static bool build_font(FontFile *file, const Settings *settings, Font *font)
{
    Face *face = &file->face;
    Charmap characters = wanted_characters(file, &settings->characters);
    choose_glyphs(file, settings->tabular, characters);
    CodeList renderings[RENDERING_COUNT] = {{0}};
    const bool ok = is_small_enough(face, &characters) && measure_line(file, font) &&
                    add_glyphs(face, &characters, font, renderings) &&
                    (!settings->kern || add_kerning(face, &characters, font));
    if (ok && !legibility_check_pixel_font(face)) {
        legibility_report_renderings(face, &characters, settings->hinting, renderings);
        if (FT_IS_SCALABLE(face->ft) && settings->hinting == HINTING_UNSET)
            legibility_check_spacing(face, &characters);
    }
    for (size_t i = 0; i < RENDERING_COUNT; i++)
        free(renderings[i].ranges);
    free(characters.items);
    return ok;
}

bool font_file_read(FontFile *file, const Settings *settings, const IconIndex *stylesheet,
                    AssetList *assets)
{
    if (FT_IS_SCALABLE(file->face.ft))
        MARK_USED(settings, hinting);
    const uint32_t usual_bpp = settings->smooths_fonts ? DEEPEST_GRAY : 1;
    const uint32_t bpp = settings->packing.bpp != 0 ? font_depth(settings->packing.bpp) : usual_bpp;
    if (!face_set_size(&file->face, USED(settings, size), bpp, settings->hinting))
        return false;
    Asset *asset = assets_add(assets, ASSET_FONT, NULL, file->face.path, NULL);
    asset->packing.bpp = 1;
    if (!build_font(file, settings, &asset->font))
        return false;
    file_icons_name(file, stylesheet, &asset->font);
    return true;
}

static bool read_font(const Source *source, const Settings *settings, AssetList *assets)
{
    FontFile file;
    const bool ok = font_file_open(source, settings, &file) &&
                    font_file_read(&file, settings, &(IconIndex){0}, assets);
    font_file_close(&file);
    return ok;
}

const Reader font_reader = {font_file_recognises, read_font};
