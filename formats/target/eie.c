/* --for eie: the arrays that the Engenuics firmware declares itself (docs/worksheet.md). */
#include <stdlib.h>

#include "core/memory.h"
#include "core/names.h"
#include "core/pack/font.h"
#include "core/pack/library_font.h"
#include "core/pack/picture.h"
#include "formats/write/c_declare.h"

static char *array_name(const Packed *packed, const Table *table)
{
    char *name = name_camel(packed->label);
    char *part = table->id == TABLE_DATA ? mem_string("") : name_camel(table->name);
    char *whole = packed->kind == ASSET_FONT ? string_printf("G_aau8%ss%s", name, part)
                                             : string_printf("aau8%s%s", name, part);
    free(part);
    free(name);
    return whole;
}

static bool pack_font(const Asset *asset, Packed *packed)
{
    if (!font_pack_plain(asset, packed))
        return false;
    account_for_kerning(asset, "the course's firmware");
    return true;
}

const Target eie_target = {
    .name = "eie",
    .pictures = {.depths = GRAY_DEPTHS, .gray_bpp = 1, .pack = picture_pack},
    .fonts = {.depths = GRAY_DEPTHS, .gray_bpp = 1, .pack = pack_font},
    .layout = LAYOUT_LSB,
    .default_output = "lcd_bitmaps.c",
    .includes = "#include \"configuration.h\"\n",
    .byte_type = "u8",
    .word_type = "u16",
    .has_own_header = true,
    .array_name = array_name,
    .declare = declare_asset,
};
