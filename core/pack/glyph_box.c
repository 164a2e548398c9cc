#include "core/pack/glyph_box.h"

#include "core/memory.h"

enum {
    LEAST_BOX_WIDTH = 3
};

Box glyph_ink_box(const Glyph *glyph, uint32_t bpp)
{
    const Box ink = image_ink_box(&glyph->image, PLANE_INK, bpp);
    if (ink.width == 0)
        return (Box){0};
    return (Box){glyph->left + ink.x, glyph->top + ink.y, ink.width, ink.height};
}

Box font_ink_box(const Font *font, uint32_t bpp)
{
    Box box = {0};
    for (size_t i = 0; i < font->glyph_count; i++)
        box = box_union(box, glyph_ink_box(&font->glyphs[i], bpp));
    return box;
}

bool font_is_monospaced(const Font *font)
{
    for (size_t i = 1; i < font->glyph_count; i++)
        if (font->glyphs[i].advance != font->glyphs[0].advance)
            return false;
    return true;
}

Image replacement_box(Box cell, uint32_t width)
{
    Image box = image_new(cell.width, cell.height);
    for (uint32_t y = 0; y < cell.height; y++)
        for (uint32_t x = 0; x < width; x++)
            if (x == 0 || y == 0 || x == width - 1 || y == cell.height - 1)
                image_row(&box, PLANE_INK, y)[x + (uint32_t)-cell.x] = INK_FULL;
    return box;
}

uint32_t missing_box_width(const Font *font)
{
    return MAX(font->height / 2, LEAST_BOX_WIDTH);
}
