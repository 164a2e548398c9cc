/* Fixed-cell fonts: one plain image a glyph. */
#include "fonts/fields.h"
#include "fonts/forms.h"
#include "formats/core/limits.h"
#include "formats/core/memory.h"
#include "formats/pack/picture.h"

/* Filling this much costs less than the loader's code for looking up ranges. */
enum {
    CHEAP_HOLE_BYTES = 128
};

uint32_t cell_width(const Font *font, uint32_t bpp)
{
    const int32_t advance = font->glyphs[0].advance;
    const int32_t width = advance - (int32_t)font->gap;
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (font->glyphs[i].advance != advance)
            return 0;
        const Box ink = glyph_ink_box(&font->glyphs[i], bpp);
        if (ink.x < 0 || ink.y < 0 || ink.x + (int32_t)ink.width > width ||
            (uint32_t)ink.y + ink.height > font->height)
            return 0;
    }
    return (uint32_t)width;
}

/* What the loader draws for a character that a font lacks. */
static Image replacement_box(uint32_t width, uint32_t height)
{
    Image box = image_new(width, height);
    for (uint32_t y = 0; y < height; y++)
        for (uint32_t x = 0; x < width; x++)
            if (x == 0 || y == 0 || x == width - 1 || y == height - 1)
                image_row(&box, PLANE_INK, y)[x] = INK_FULL;
    return box;
}

static void add_cell(const Shape *shape, Image image, Buffer *data)
{
    layout_pack(shape, &image, PLANE_INK, buffer_extend(data, shape_bytes(shape)));
    image_free(&image);
}

bool cells_pack(const Asset *asset, bool fill_holes, Packed *packed)
{
    const Font *font = &asset->font;
    const Box cell = {0, 0, cell_width(font, asset->packing.bpp), font->height};
    Shape shape;
    if (!plain_shape(asset, cell.width, cell.height, &shape))
        return false;
    const uint32_t span = font->glyphs[font->glyph_count - 1].code - font->glyphs[0].code + 1;
    const uint64_t holes = span - font->glyph_count;
    const bool is_plain = fill_holes || (holes < font->glyph_count &&
                                         holes * shape_bytes(&shape) <= CHEAP_HOLE_BYTES);
    const uint64_t count = is_plain ? span : font->glyph_count;
    const Place place = asset_place(asset);
    if (!limit_holds(place, "the number of glyphs", count, LIMIT_GLYPHS) ||
        !limit_holds(place, "the number of pixels", count * cell.width * cell.height,
                     LIMIT_PIXELS) ||
        !limit_holds(place, "the array's size in bytes", count * shape_bytes(&shape),
                     LIMIT_FILE_BYTES))
        return false;

    packed_set(packed, "COUNT", (int64_t)count);
    Buffer *data = &plain_start(packed, &shape, "COUNT")->bytes;
    uint32_t code = font->glyphs[0].code;
    for (size_t i = 0; i < font->glyph_count; i++, code++) {
        for (; is_plain && code < font->glyphs[i].code; code++)
            add_cell(&shape, replacement_box(cell.width, cell.height), data);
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
    if (!plain_stated_shape(packed, (uint32_t)font->glyph_count, &shape, asset))
        return false;
    const uint8_t *data =
        packed_bytes(packed, "data", (uint64_t)shape_bytes(&shape) * font->glyph_count);
    for (size_t i = 0; data != NULL && i < font->glyph_count; i++) {
        Glyph *glyph = &font->glyphs[i];
        glyph->image = image_new(shape.width, shape.height);
        glyph->advance = (int32_t)(shape.width + font->gap);
        layout_unpack(&shape, data + i * shape_bytes(&shape), &glyph->image, PLANE_INK);
    }
    return data != NULL;
}
