/* --for adafruit: Adafruit GFX's bitmaps and its GFXfont.
 *
 * A font's "data" holds each glyph's rows as one run of bits, high bit first, and its "glyphs"
 * hold a record for every code from FIRST on. */
#include <inttypes.h>

#include "core/memory.h"
#include "core/pack/font.h"
#include "core/pack/glyph_box.h"
#include "core/pack/library_font.h"
#include "core/pack/picture.h"
#include "formats/write/c_declare.h"

enum {
    OFFSET,
    WIDTH,
    HEIGHT,
    ADVANCE,
    LEFT,
    TOP, /* from the cursor, which stands on the last row above the baseline */
    GLYPH_FIELDS
};

static const RecordField glyph_fields[GLYPH_FIELDS] = {
    [OFFSET] = {"bitmapOffset", 2, 0, UINT16_MAX}, [WIDTH] = {"width", 1, 0, UINT8_MAX},
    [HEIGHT] = {"height", 1, 0, UINT8_MAX},        [ADVANCE] = {"xAdvance", 1, 0, UINT8_MAX},
    [LEFT] = {"xOffset", 1, INT8_MIN, INT8_MAX},   [TOP] = {"yOffset", 1, INT8_MIN, INT8_MAX},
};

static const RecordType glyph_record = {"GFXglyph", glyph_fields, GLYPH_FIELDS, 0};

static uint32_t code_at(const Packed *packed, const Font *unpacked, size_t index)
{
    (void)unpacked;
    return packed_count(packed, FACT_FIRST) + (uint32_t)index;
}

#define TABLE_RECORDS LIBRARY_TABLE(0)
static const LibraryTable font_tables[] = {{"glyphs", &glyph_record, code_at}};

static bool unpack_glyph(const Packed *packed, const int64_t *record, Font *font, uint32_t code)
{
    const Buffer *data = &packed->tables[0].bytes;
    const size_t area = (size_t)(record[WIDTH] * record[HEIGHT]);
    if ((size_t)record[OFFSET] + (area + 7) / 8 > data->size)
        return diag_error(packed_place(packed), "a glyph of '%s' lies outside its data array",
                          packed->label);
    Glyph *glyph = APPEND(font->glyphs, font->glyph_count);
    *glyph = (Glyph){.code = code,
                     .image = image_new((uint32_t)record[WIDTH], (uint32_t)record[HEIGHT]),
                     .left = (int32_t)record[LEFT],
                     .top = (int32_t)record[TOP] - 1 + font->baseline,
                     .advance = (int32_t)record[ADVANCE]};
    if (area != 0)
        stream_unpack(data->bytes + record[OFFSET], 1, &glyph->image);
    return true;
}

static bool unpack_font(const Packed *packed, Asset *asset)
{
    Font *font = unpacker_start(packed, asset).font;
    asset->packing.bpp = 1;
    font->height = (uint8_t)packed_get(packed, FACT_YSIZE);
    const uint32_t first = (uint8_t)packed_get(packed, FACT_FIRST);
    const uint32_t count = packed_count(packed, FACT_COUNT);
    if (packed_bytes(packed, TABLE_RECORDS, (uint64_t)count * record_size(&glyph_record)) == NULL)
        return false;
    if (count == 0 || count > UINT8_MAX + 1)
        return diag_error(packed_place(packed), "'%s' is not a GFXfont", packed->label);
    for (uint32_t i = 0; i < count; i++) {
        int64_t record[GLYPH_FIELDS];
        record_read(&packed_table(packed, TABLE_RECORDS)->bytes, &glyph_record, i, record);
        const bool is_empty = record[WIDTH] * record[HEIGHT] == 0 && record[ADVANCE] == 0;
        const bool is_hole = is_empty && i != 0 && i != count - 1;
        if (!is_hole && !unpack_glyph(packed, record, font, first + i))
            return false;
    }
    font_unpack_icons(packed, font);
    return true;
}

static const LibraryForm font_form = {
    .name = "gfx",
    .description = "GFXfont",
    .kind = ASSET_FONT,
    .tables = font_tables,
    .table_count = COUNT_OF(font_tables),
    .unpack = unpack_font,
};

static bool fits(const Asset *asset, uint32_t code, const RecordField *field, int64_t value)
{
    return glyph_field_holds(asset, "a GFXfont", code, field, value);
}

static bool pack_glyph(const Asset *asset, const Glyph *glyph, Buffer *data, Buffer *records)
{
    const Box ink = glyph_ink_box(glyph, 1);
    const bool is_blank = ink.width == 0;
    const int64_t record[GLYPH_FIELDS] = {
        [OFFSET] = is_blank ? 0 : (int64_t)data->size,
        [WIDTH] = ink.width,
        [HEIGHT] = ink.height,
        [ADVANCE] = glyph->advance,
        [LEFT] = ink.x,
        [TOP] = is_blank ? 0 : ink.y + 1 - asset->font.baseline,
    };
    for (size_t i = 0; i < GLYPH_FIELDS; i++)
        if (!fits(asset, glyph->code, &glyph_fields[i], record[i]))
            return false;
    record_add(records, &glyph_record, record);
    stream_pack(glyph, ink, 1, data);
    /* The library walks a glyph's bytes with the same 16-bit offset. */
    static const RecordField last_byte = {"last byte's offset", 2, -1, UINT16_MAX};
    return fits(asset, glyph->code, &last_byte, (int64_t)data->size - 1);
}

static void describe_font(Packed *packed, uint32_t last)
{
    const Member members[] = {
        {"bitmap", .table = TABLE_DATA, .cast = "(uint8_t *)"},
        {"glyph", .table = TABLE_RECORDS, .cast = "(GFXglyph *)"},
        {"first", .fact = FACT_FIRST},
        {"last", .number = last},
        {"yAdvance", .fact = FACT_YSIZE},
    };
    packed_describe(packed, "GFXfont", members, COUNT_OF(members));
}

static bool pack_font(const Asset *asset, Packed *packed)
{
    static const RecordField line_field = {"yAdvance", 1, 0, UINT8_MAX};
    const Font *font = &asset->font;
    const uint32_t first = font->glyphs[0].code;
    const uint32_t last = font->glyphs[font->glyph_count - 1].code;
    const uint32_t line = font->height + font->gap; /* as the loader spaces them */
    if (last > UINT8_MAX)
        return diag_error(asset_place(asset),
                          "U+%04" PRIX32
                          " does not fit a GFXfont: Adafruit GFX prints 8-bit codes; "
                          "keep --range within 0-255, or give it a lower code with --codepage",
                          last);
    if (!fits(asset, first, &line_field, line))
        return false;
    if (font->pair_count != 0)
        diag_warning(asset_place(asset), "a GFXfont has no kerning; the pairs are left out");

    packed_set_library_form(packed, &font_form);
    Table *data = packed_add_table(packed, TABLE_DATA);
    Table *records = packed_add_table(packed, TABLE_RECORDS);
    records->dimensions[0] = FACT_COUNT;
    int32_t widest = 0;
    for (uint32_t code = first; code <= last; code++) {
        const Glyph *glyph = font_find(font, code);
        if (glyph == NULL)
            buffer_extend(&records->bytes, record_size(&glyph_record));
        else if (pack_glyph(asset, glyph, &data->bytes, &records->bytes))
            widest = MAX(widest, glyph->advance);
        else
            return false;
    }
    buffer_extend(&data->bytes, data->bytes.size == 0); /* C has no empty arrays */
    packed_set(packed, FACT_XSIZE, widest);
    packed_set(packed, FACT_YSIZE, line);
    packed_set(packed, FACT_BPP, 1);
    packed_set(packed, FACT_FIRST, first);
    packed_set(packed, FACT_COUNT, last - first + 1);
    packed_set(packed, FACT_BASELINE, font->baseline);
    /* The library prints bytes, so an icon's string in UTF-8 would draw something else. */
    if (font->has_byte_codes)
        font_pack_icons(font, packed);
    describe_font(packed, last);
    return true;
}

static const char *font_usage(const Packed *packed)
{
    (void)packed;
    return "setFont()";
}

static const char *picture_usage(const Packed *packed)
{
    const uint32_t bpp = packed_count(packed, FACT_BPP);
    if (bpp == 1)
        return "drawBitmap()";
    return bpp == 8 ? "drawGrayscaleBitmap()" : "drawRGBBitmap()";
}

const Target adafruit_target = {
    .name = "adafruit",
    .pictures = {.depths = DEPTH(1) | DEPTH(8) | DEPTH(16),
                 .gray_bpp = 1,
                 .pack = picture_pack_words,
                 .usage = picture_usage},
    .fonts = {.depths = DEPTH(1), .gray_bpp = 1, .pack = pack_font, .usage = font_usage},
    .layout = LAYOUT_MSB,
    .forms = (const LibraryForm *const[]){&font_form, NULL},
    .default_output = "lcd_bitmaps.h",
    .includes = "#include <stdint.h>\n"
                "#ifdef __has_include\n"
                "#if __has_include(<gfxfont.h>)\n"
                "#include <gfxfont.h>\n"
                "#endif\n"
                "#endif\n",
    .byte_type = "uint8_t",
    .word_type = "uint16_t",
    .is_flat = true,
    .is_progmem = true,
    .declare = declare_asset,
};
