/* Fixed-cell fonts of any size and depth, drawn a glyph at a time. */
#include "loader/text/text.h"

LCD_INTERNAL void DrawMissingGlyph(LcdPen *pen, int x, int y, unsigned width, unsigned height)
{
    DrawBlank(pen, x, y, width, height);
    DrawOutline(pen, x, y, width, height);
}

static int DrawCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                     const char *end)
{
    const LcdBitmap cells = {font->decode_glyph, font->data,  NULL,         font->width,
                             font->height,       0,           font->stride, 0,
                             font->bpp,          font->layout};

    while (text != end) {
        const uint32_t index = NextCharacter(&text, end) - font->first;

        if (index >= font->count)
            DrawMissingGlyph(pen, x, y, font->width, font->height);
        else if (ClipPen(pen, x, y, font->width, font->height))
            cells.decode(pen, &cells, (unsigned)index);
        x = Advance(x, font->width);
        DrawBlank(pen, x, y, font->gap, font->height);
        x = Advance(x, font->gap);
    }
    return x;
}

int LcdDecodeCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                   const char *end)
{
    return DrawLines(pen, x, y, font, text, end, DrawCells);
}
