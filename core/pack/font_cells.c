/* Fixed-cell fonts: one plain image a glyph. */
#include <inttypes.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/font_forms.h"
#include "core/pack/glyph_box.h"
#include "core/pack/picture.h"
#include "loader/font_format.h"

#define MISFIT "the glyphs of '%s' do not fit one fixed cell, which this output needs: "

/* Filling this much costs less than the loader's code for looking up ranges. */
enum {
    CHEAP_HOLE_BYTES = 128
};

static int32_t nominal_width(const Font *font)
{
    return font->glyphs[0].advance - (int32_t)font->gap;
}

Box cell_box(const Font *font, uint32_t bpp)
{
    const int32_t width = nominal_width(font);
    const int32_t most_overhang = MIN(width / 2, UINT8_MAX);
    if (width <= 0 || !font_is_monospaced(font))
        return (Box){0};
    const Box cell = box_union((Box){0, 0, (uint32_t)width, font->height}, font_ink_box(font, bpp));
    const bool fits = cell.height == font->height && -cell.x <= most_overhang &&
                      cell.x + (int32_t)cell.width - width <= most_overhang &&
                      cell.width <= LIMIT_SIDE;
    return fits ? cell : (Box){0};
}

bool cells_report_misfit(const Asset *asset)
{
    const Font *font = &asset->font;
    const Place place = asset_place(asset);
    const Glyph *first = font->glyphs;
    for (const Glyph *glyph = first; glyph < first + font->glyph_count; glyph++)
        if (glyph->advance != first->advance)
            return diag_error(
                place,
                MISFIT
                "U+%04" PRIX32 " is %" PRId32 " pixels wide and U+%04" PRIX32 " is %" PRId32
                "; use a monospaced font such as builtin:5x7, or only characters of one width",
                asset->label, first->code, first->advance, glyph->code, glyph->advance);
    const Box line = {0, 0, 1, font->height};
    if (box_union(line, font_ink_box(font, asset->packing.bpp)).height == font->height)
        return diag_error(place,
                          MISFIT "their ink reaches too far to the side of it; use a more upright "
                                 "font, or fewer characters",
                          asset->label);
    entry_suggest(account_error(place, MISFIT "their ink reaches outside the line", asset->label),
                  "line-height", "tight");
    return false;
}

/* What the loader draws for a character that a font lacks, as nearly as a cell can. */
static Image filler(Box cell, uint32_t width, uint32_t code)
{
    return IsBlank(code) || IsInvisible(code) ? image_new(cell.width, cell.height)
                                              : replacement_box(cell, width);
}

static void add_cell(const Shape *shape, Image image, Buffer *data)
{
    layout_pack(shape, &image, PLANE_INK, buffer_extend(data, shape_bytes(shape)));
    image_free(&image);
}

bool cells_pack(const Asset *asset, Filling filling, Packed *packed)
{
    const Font *font = &asset->font;
    const Box cell = cell_box(font, asset->packing.bpp);
    const uint32_t width = (uint32_t)nominal_width(font);
    Shape shape;
    if (!plain_shape(asset, cell.width, cell.height, &shape))
        return false;
    const uint32_t span = font->glyphs[font->glyph_count - 1].code - font->glyphs[0].code + 1;
    const uint64_t holes = span - font->glyph_count;
    const bool are_cheap =
        holes < font->glyph_count && holes * shape_bytes(&shape) <= CHEAP_HOLE_BYTES;
    const bool is_plain =
        holes == 0 || filling == FILL_ALL_HOLES || (filling == FILL_CHEAP_HOLES && are_cheap);
    const uint64_t count = is_plain ? span : font->glyph_count;
    const Place place = asset_place(asset);
    if (!limit_holds(place, "the number of glyphs", count, LIMIT_GLYPHS) ||
        !limit_holds_for_pixels(place, count * cell.width * cell.height) ||
        !limit_holds(place, "the array's size in bytes", count * shape_bytes(&shape),
                     LIMIT_FILE_BYTES))
        return false;

    packed_set(packed, FACT_COUNT, (int64_t)count);
    Buffer *data = &plain_start(packed, &shape, FACT_COUNT)->bytes;
    if (cell.width != width) {
        packed_set(packed, FACT_LEFT_OVERHANG, -cell.x);
        packed_set(packed, FACT_RIGHT_OVERHANG, (int64_t)(cell.width - width) + cell.x);
        packed_set(packed, FACT_MISSING_XSIZE, width);
    }
    uint32_t code = font->glyphs[0].code;
    for (size_t i = 0; i < font->glyph_count; i++, code++) {
        for (; is_plain && code < font->glyphs[i].code; code++)
            add_cell(&shape, filler(cell, width, code), data);
        add_cell(&shape, glyph_cut(&font->glyphs[i], cell), data);
    }
    if (!is_plain)
        packed->form = FORM_SPARSE;
    return true;
}

bool cells_unpack(const Packed *packed, Asset *asset)
{
    Font *font = &asset->font;
    Shape shape;
    uint32_t left;
    uint32_t right;
    if (!plain_stated_shape(packed, (uint32_t)font->glyph_count, &shape, asset) ||
        !fact_within(packed, FACT_LEFT_OVERHANG, 0, shape.width / 2, &left) ||
        !fact_within(packed, FACT_RIGHT_OVERHANG, 0, shape.width / 2, &right))
        return false;
    const uint8_t *data =
        packed_bytes(packed, TABLE_DATA, (uint64_t)shape_bytes(&shape) * font->glyph_count);
    for (size_t i = 0; data != NULL && i < font->glyph_count; i++) {
        Glyph *glyph = &font->glyphs[i];
        glyph->image = image_new(shape.width, shape.height);
        glyph->left = -(int32_t)left;
        glyph->advance = (int32_t)(shape.width - left - right + font->gap);
        layout_unpack(&shape, data + i * shape_bytes(&shape), &glyph->image, PLANE_INK);
    }
    return data != NULL;
}
