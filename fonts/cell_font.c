#include "fonts/cell_font.h"

#include "core/pack/layout.h"
#include "fonts/glyph_set.h"

void cell_font_add(Font *font, uint32_t code, const uint8_t *rows, Size size)
{
    const Shape shape = shape_of(LAYOUT_MSB, 1, size.width, size.height, 0);
    Image image = image_new(size.width, size.height);
    layout_unpack(&shape, rows, &image, PLANE_INK);
    font_add_cell(font, code, image);
}

void cell_font_finish(Font *font, const Settings *settings)
{
    font_sort(font);
    bool has_letters = false;
    for (uint32_t i = 0; i <= 'Z' - 'A'; i++)
        has_letters |= font_find(font, 'A' + i) != NULL || font_find(font, 'a' + i) != NULL;
    if (settings->characters.count == 0 && has_letters)
        glyph_set_keep(font, &(CodeList){&(CodeRange){' ', '~'}, 1});
}
