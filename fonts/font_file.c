#include "fonts/font_file.h"

#include <stdlib.h>
#include <string.h>

#include FT_OUTLINE_H
#include FT_TRUETYPE_TAGS_H

#include "core/memory.h"
#include "core/names.h"
#include "core/path.h"
#include "fonts/colour_glyph.h"
#include "fonts/face_choice.h"
#include "fonts/windows_font.h"

enum {
    LONGEST_GLYPH_NAME = 64
};

bool font_file_recognises(const Source *source)
{
    /* Each of the tags that are words is followed by a small number, which no text has. */
    static const char magics[][5] = {"\0\1\0\0\0", "OTTO\0", "true\0", "ttcf\0",
                                     "wOFF\0",     "wOFFO",  "wOF2\0", "wOF2O"};
    for (size_t i = 0; i < COUNT_OF(magics); i++)
        if (source_has(source, 0, magics[i], sizeof magics[i]))
            return true;
    return SOURCE_HAS(source, 0, "\1fcp") || windows_font_is_likely(source) ||
           bdf_is_likely(source);
}

bool font_file_open(const Source *source, const Settings *settings, FontFile *file)
{
    *file = (FontFile){0};
    Source prepared = *source;
    if (bdf_is_likely(&prepared)) {
        if (!bdf_repair(&prepared, settings->encoding, &file->bdf))
            return false;
        prepared = (Source){source->path, file->bdf.text.bytes, file->bdf.text.size};
    }
    if (!face_open(&prepared, &file->face) || !face_choose(&file->face, settings))
        return false;
    file->gsub = face_table(&file->face, TTAG_GSUB, &file->gsub_store);
    file->map = charmap_read(&file->face, &settings->characters);
    return file->map.count > 0 ||
           diag_error(IN_FILE(source->path), "the font maps no characters to its glyphs");
}

void font_file_close(FontFile *file)
{
    face_close(&file->face);
    bdf_free(&file->bdf);
    buffer_free(&file->gsub_store);
    free(file->map.items);
}

char *font_file_glyph_name(const FontFile *file, const Mapping *mapping)
{
    char stored[LONGEST_GLYPH_NAME] = "";
    const char *name = bdf_glyph_name(&file->bdf, mapping->own_code);
    if (name == NULL && FT_HAS_GLYPH_NAMES(file->face.ft))
        FT_Get_Glyph_Name(file->face.ft, mapping->index, stored, sizeof stored);
    name = name != NULL ? name : stored;
    return font_file_is_picture(file, mapping) ? name_of_file(name) : mem_string(name);
}

bool font_file_is_picture(const FontFile *file, const Mapping *mapping)
{
    const char *name = bdf_glyph_name(&file->bdf, mapping->own_code);
    const char *extension = name == NULL ? "" : path_extension(name);
    return strcmp(extension, ".png") == 0 || strcmp(extension, ".svg") == 0;
}

/* An icon font needs letters to spell its ligatures, but need not draw them. */
static bool is_drawn(FT_Face ft, uint32_t index)
{
    if (!FT_IS_SCALABLE(ft) || FT_Load_Glyph(ft, index, FT_LOAD_NO_SCALE) != 0)
        return true;
    FT_BBox box;
    FT_Outline_Get_CBox(&ft->glyph->outline, &box);
    return (box.xMin < box.xMax && box.yMin < box.yMax) || ft->num_fixed_sizes > 0 ||
           colour_glyph_layers(ft, index) != LAYERS_NONE;
}

bool font_file_has_letters(const FontFile *file)
{
    if (file->face.ft->charmap->encoding == FT_ENCODING_MS_SYMBOL)
        return false;
    for (size_t i = 0; i < file->map.count && file->map.items[i].code <= 'z'; i++) {
        const Mapping *mapping = &file->map.items[i];
        const uint32_t small = mapping->code | ('a' - 'A');
        if (small >= 'a' && small <= 'z' && !font_file_is_picture(file, mapping) &&
            is_drawn(file->face.ft, mapping->index))
            return true;
    }
    return false;
}

bool font_file_is_for_text(const FontFile *file)
{
    bool has_comma = false;
    for (size_t i = 0; i < file->map.count && file->map.items[i].code <= ','; i++)
        has_comma = file->map.items[i].code == ',';
    return has_comma && font_file_has_letters(file);
}
