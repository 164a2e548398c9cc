/* Fixed-cell fonts of 1 bpp with narrow cells. Clipping such a glyph costs more than painting it,
 * so 8 rows of many glyphs are gathered into a strip, which is drawn as one picture. */
#include "loader/text/text.h"

#define STRIP_COLUMNS (sizeof(int) * 40)

static void ReadPageCell(const LcdFont *font, size_t index, unsigned row, uint8_t *to)
{
    const uint8_t *from = font->data + (index * ((font->height + 7u) / 8) + row / 8) * font->stride;
    const uint8_t *end = to + font->width;

    do
        *to++ = FLASH_BYTE(from++);
    while (to != end);
}

static void ReadRowCell(const LcdFont *font, size_t index, unsigned row, uint8_t *to)
{
    const Picture cells = {font->data, font->stride, font->width, 1, font->layout};
    uint32_t buffer[LCD_NARROW_CELL_COLUMNS / 4];
    const uint8_t *from =
        TransposeRows(&cells, font->data + (index * font->height + row) * font->stride,
                      SMALLER(font->height - row, 8), 0, font->width, buffer);
    const uint8_t *end = to + font->width;

    do
        *to++ = *from++;
    while (to != end);
}

static void WriteCell(const LcdFont *font, uint32_t code, unsigned row, uint8_t *to,
                      CellReader *read)
{
    const unsigned last_row = font->height - 1u - row;

    if (code - font->first < font->count) {
        read(font, (size_t)(code - font->first), row, to);
    } else {
        SetBytes(to, (row == 0) | 1u << SMALLER(last_row, 8), font->width);
        to[0] = to[font->width - 1] = 0xFF;
    }
    SetBytes(to + font->width, 0, font->gap);
}

/* Returns the next character, with 0 for the end of the text and '\n' for that of a line. */
static uint32_t NextCode(const char **text, const char *end)
{
    const uint32_t code = *text != end ? NextCharacter(text, end) : 0;

    return code == '\r' && *text != end && **text == '\n' ? (uint8_t) * (*text)++ : code;
}

/* Goes through each line once for every 8 rows of the font. */
static int DrawNarrowCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                           const char *end)
{
    uint8_t strip[STRIP_COLUMNS];
    const unsigned pitch = (unsigned)font->width + font->gap;
    const char *line = text;
    unsigned row = 0;
    int strip_x = x;

    pen->band.bpp = 1;
    for (;;) {
        const unsigned rows_left = font->height - row;
        unsigned used = 0;
        uint32_t code;

        while ((code = NextCode(&text, end)) != 0 && code != '\n') {
            WriteCell(font, code, row, strip + used, pen->read_cell);
            used += pitch;
            if (used + pitch > STRIP_COLUMNS)
                break;
        }
        DrawPages(pen, strip_x, y, used, SMALLER(rows_left, 8), strip, PaintBits);
        strip_x = Advance(strip_x, used);
        if (code != 0 && code != '\n')
            continue;
        if (code == 0 && rows_left <= 8)
            return strip_x;
        if (rows_left <= 8)
            line = text;
        text = line;
        strip_x = x;
        row = rows_left <= 8 ? 0 : row + 8;
        y = Advance(y, rows_left <= 8 ? rows_left + font->line_gap : 8);
    }
}

int LcdDecodeNarrowPageCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                             const char *end)
{
    pen->read_cell = ReadPageCell;
    return DrawNarrowCells(pen, x, y, font, text, end);
}

int LcdDecodeNarrowRowCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                            const char *end)
{
    pen->read_cell = ReadRowCell;
    return DrawNarrowCells(pen, x, y, font, text, end);
}
