/* Fixed-cell fonts of 1 bpp with narrow cells. Clipping such a glyph costs more than painting it,
 * so 8 rows of many glyphs are gathered into a strip, which is drawn as one picture. */
#include "loader/text/text.h"

#define STRIP_COLUMNS (sizeof(int) * 40)

/* A band of 8 rows of every cell in a font. */
typedef struct CellBand {
    Picture first_cell;
    size_t cell_bytes;
    unsigned height;
} CellBand;

/* Writes a column of `page` bytes for each of the cell's. */
typedef void CellReader(const CellBand *band, const uint8_t *from, uint8_t *to);

static void ReadRowCell(const CellBand *band, const uint8_t *from, uint8_t *to)
{
    const unsigned width = band->first_cell.width;
    uint32_t buffer[TRANSPOSED_WORDS(LCD_NARROW_CELL_COLUMNS)];
    const uint8_t *columns = TransposeRows(&band->first_cell, from, band->height, 0, width, buffer);
    const uint8_t *end = to + width;

    do
        *to++ = *columns++;
    while (to != end);
}

static void WriteBox(const LcdFont *font, unsigned row, uint8_t *to)
{
    const unsigned last_row = font->height - 1u - row;

    memset(to, (row == 0) | (last_row < 8 ? 1 << last_row : 0), font->width);
    to[0] = to[font->width - 1] = 0xFF;
}

static int DrawBand(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                    const char *end, unsigned row, CellReader *read)
{
    const unsigned width = font->width, pitch = width + font->gap;
    const unsigned unit = read ? 0 : 3; /* rows to a stride, as a shift */
    const CellBand band = {
        {font->data + (size_t)(row >> unit) * font->stride, font->stride, width, 1, font->layout},
        (size_t)(((font->height - 1u) >> unit) + 1) * font->stride,
        SMALLER(font->height - row, 8)};
    uint8_t strip[STRIP_COLUMNS];
    uint8_t *to = strip;

    /* Cells always start at the same places, so the gaps stay blank. */
    memset(strip, 0, sizeof strip);
    while (text != end) {
        const uint32_t index = NextCharacter(&text, end) - font->first;

        if (index >= font->count) {
            WriteBox(font, row, to);
        } else {
            const uint8_t *from = band.first_cell.data + (size_t)index * band.cell_bytes;
            unsigned i = width;

            if (read) {
                read(&band, from, to);
            } else {
                do {
                    i--;
                    to[i] = FLASH_BYTE(from + i);
                } while (i != 0);
            }
        }
        to += pitch;
        if (text == end || to > strip + STRIP_COLUMNS - pitch) {
            DrawPages(pen, x, y, (unsigned)(to - strip), band.height, strip, PaintBits);
            x = Advance(x, (unsigned)(to - strip));
            to = strip;
        }
    }
    return x;
}

static int DrawNarrowCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                           const char *end, CellReader *read)
{
    unsigned row = 0;
    int after;

    pen->band.bpp = 1;
    do {
        after = DrawBand(pen, x, Advance(y, row), font, text, end, row, read);
        row += 8;
    } while (row < font->height);
    return after;
}

static int DrawNarrowPageCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                               const char *end)
{
    return DrawNarrowCells(pen, x, y, font, text, end, NULL);
}

int LcdDecodeNarrowPageCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                             const char *end)
{
    return DrawLines(pen, x, y, font, text, end, DrawNarrowPageCells);
}

static int DrawNarrowRowCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                              const char *end)
{
    return DrawNarrowCells(pen, x, y, font, text, end, ReadRowCell);
}

int LcdDecodeNarrowRowCells(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                            const char *end)
{
    return DrawLines(pen, x, y, font, text, end, DrawNarrowRowCells);
}
