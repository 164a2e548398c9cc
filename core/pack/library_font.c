#include "core/pack/library_font.h"

#include <inttypes.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/font.h"
#include "core/pack/glyph_record.h"
#include "core/utf8.h"

Box line_box(const Font *font)
{
    return (Box){0, 0, 1, font->height + font->gap};
}

bool library_font_start(const Asset *asset, const LibraryForm *form, Box line, Packed *packed)
{
    const Font *font = &asset->font;
    if (!font_can_be_packed(asset) ||
        !limit_holds(asset_place(asset), "the height of a line", line.height, LIMIT_SIDE))
        return false;
    int32_t widest = 1;
    for (size_t i = 0; i < font->glyph_count; i++)
        widest = MAX(widest, font->glyphs[i].advance);
    packed_set_library_form(packed, form);
    packed_set(packed, FACT_XSIZE, widest);
    packed_set(packed, FACT_YSIZE, line.height);
    packed_set(packed, FACT_BPP, asset->packing.bpp);
    packed_set(packed, FACT_FIRST, font->glyphs[0].code);
    packed_set(packed, FACT_COUNT, (int64_t)font->glyph_count);
    packed_set(packed, FACT_BASELINE, font->baseline - line.y);
    font_pack_icons(font, packed);
    return true;
}

bool codes_end_by(const Asset *asset, const char *format, uint32_t last)
{
    const Font *font = &asset->font;
    for (size_t i = 0; i < font->glyph_count; i++)
        if (font->glyphs[i].code > last)
            return diag_error(asset_place(asset),
                              "U+%04" PRIX32 " does not fit %s, whose codes end at U+%04" PRIX32
                              "; leave it out, or give it a lower code with --codepage",
                              font->glyphs[i].code, format, last);
    return true;
}

void account_for_kerning(const Asset *asset, const char *format)
{
    const size_t count = asset->font.pair_count;
    if (count != 0)
        account_note(asset_place(asset), "%s has no kerning, so '%s' loses its %zu pair%s", format,
                     asset->label, count, count == 1 ? "" : "s");
}

void account_for_line(const Asset *asset, const char *format, Box line)
{
    const uint32_t own = line_box(&asset->font).height;
    if (line.height != own)
        account_note(asset_place(asset),
                     "%s has no ink outside its line, so the line of '%s' grew from %" PRIu32
                     " to %" PRIu32 " rows",
                     format, asset->label, own, line.height);
}

bool glyph_field_holds(const Asset *asset, const char *format, uint32_t code,
                       const RecordField *field, int64_t value)
{
    return field_holds(field, value) ||
           diag_error(asset_place(asset),
                      "U+%04" PRIX32 " does not fit %s: its %s is %" PRId64 ", outside %" PRId64
                      " to %" PRId64 "; use a smaller --size or fewer characters",
                      code, format, field->name, value, field->least, field->most);
}

FontUnpacker unpacker_start(const Packed *packed, Asset *asset)
{
    packed_start_asset(packed, asset);
    asset->font.baseline = (int16_t)packed_get(packed, FACT_BASELINE);
    asset->font.states_baseline = true;
    return (FontUnpacker){packed, &asset->font, 0};
}

Glyph *unpacker_add(FontUnpacker *unpacker, uint32_t code, Box box, int32_t advance)
{
    Font *font = unpacker->font;
    const size_t count = font->glyph_count;
    if (code > CODE_MAX || (count != 0 && code <= font->glyphs[count - 1].code)) {
        table_is_damaged(unpacker->packed, TABLE_DATA);
        return NULL;
    }
    box.y += font->baseline;
    const GlyphRecord record = glyph_record_of(box, advance);
    Glyph *glyph = APPEND(font->glyphs, font->glyph_count);
    glyph->code = code;
    return glyph_start(unpacker->packed, &record, glyph, &unpacker->pixels) ? glyph : NULL;
}

bool unpacker_finish(FontUnpacker *unpacker)
{
    const Packed *packed = unpacker->packed;
    Font *font = unpacker->font;
    font_unpack_icons(packed, font);
    if (font->glyph_count == 0 || font->glyph_count != packed_count(packed, FACT_COUNT))
        return table_is_damaged(packed, TABLE_DATA);
    return fact_within(packed, FACT_YSIZE, 1, LIMIT_SIDE, &font->height);
}

static unsigned shift_of(size_t pixel, uint32_t bpp)
{
    return 8 - bpp - (unsigned)(pixel * bpp % 8);
}

void stream_pack(const Glyph *glyph, Box box, uint32_t bpp, Buffer *out)
{
    Image image = glyph_cut(glyph, box);
    uint8_t *bytes = buffer_extend(out, (image_area(&image) * bpp + 7) / 8);
    for (size_t i = 0; i < image_area(&image); i++)
        bytes[i * bpp / 8] |=
            (uint8_t)(level_of_ink(image.planes[PLANE_INK][i], bpp) << shift_of(i, bpp));
    image_free(&image);
}

void stream_unpack(const uint8_t *bytes, uint32_t bpp, Image *image)
{
    for (size_t i = 0; i < image_area(image); i++)
        image->planes[PLANE_INK][i] =
            ink_of_level((unsigned)bytes[i * bpp / 8] >> shift_of(i, bpp) & top_level(bpp), bpp);
}
