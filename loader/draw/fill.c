/* Rectangles and single pixels. */
#include "loader/draw/paint.h"

/* The two loops are unrolled, as a filled column costs less than a turn of a loop. */
static void StoreColumns(LcdColumn *to, unsigned count, LcdColumn value)
{
    for (; count % 4 != 0; count--)
        *to++ = value;
    if (count % 8 != 0) {
        to[0] = to[1] = to[2] = to[3] = value;
        to += 4;
    }
    count /= 8;
    if (count == 0)
        return;
    do {
        to[0] = to[1] = to[2] = to[3] = to[4] = to[5] = to[6] = to[7] = value;
        to += 8;
    } while (--count != 0);
}

static void MergeColumns(LcdColumn *to, unsigned count, Planes keep, Planes flip)
{
    const LcdColumn *end = to + count;

    for (; count % 4 != 0; count--, to++)
        *to = (LcdColumn)((*to & keep) ^ flip);
    if (to == end)
        return;
    do {
        to[0] = (LcdColumn)((to[0] & keep) ^ flip);
        to[1] = (LcdColumn)((to[1] & keep) ^ flip);
        to[2] = (LcdColumn)((to[2] & keep) ^ flip);
        to[3] = (LcdColumn)((to[3] & keep) ^ flip);
        to += 4;
    } while (to != end);
}

/* Clears the planes in wipe and then flips those in flip, all over a rectangle. */
static void Fill(LcdPen *pen, Planes wipe, Planes flip)
{
    const unsigned width = pen->band.width, last_page = (pen->bottom - 1) / 8;
    unsigned rows = 0xFFu << pen->top % 8 & 0xFFu;

    for (unsigned page = pen->top / 8; page <= last_page; page++, rows = 0xFFu) {
        LcdColumn *to = &pen->image->columns[page][pen->left];

        if (page == last_page)
            rows &= 0xFFu >> (0u - pen->bottom) % 8;
        if (rows == 0xFFu && wipe != 0)
            StoreColumns(to, width, (LcdColumn)(rows * flip));
        else
            MergeColumns(to, width, ~(rows * wipe), rows * flip);
    }
}

LCD_INTERNAL void DrawInk(LcdPen *pen, int x, int y, unsigned width, unsigned height)
{
    if (ClipPen(pen, x, y, width, height))
        Fill(pen, pen->wipe | pen->cover, pen->flip ^ pen->paper ^ pen->cover);
}

LCD_INTERNAL void DrawBlank(LcdPen *pen, int x, int y, unsigned width, unsigned height)
{
    if (pen->mode == LCD_OPAQUE && ClipPen(pen, x, y, width, height))
        Fill(pen, pen->wipe, pen->paper);
}

/* No pixel is drawn twice, which would erase it in XOR mode. */
LCD_INTERNAL void DrawOutline(LcdPen *pen, int x, int y, unsigned width, unsigned height)
{
    if (width <= 2 || height <= 2) {
        DrawInk(pen, x, y, width, height);
        return;
    }
    DrawInk(pen, x, y, width, 1);
    DrawInk(pen, x, Advance(y, height - 1), width, 1);
    DrawInk(pen, x, Advance(y, 1), 1, height - 2);
    DrawInk(pen, Advance(x, width - 1), Advance(y, 1), 1, height - 2);
}

void LcdFillRect(Lcd *lcd, int x, int y, int width, int height, int level)
{
    LcdPen pen;

    OpenPen(&pen, lcd, level);
    if (width > 0 && height > 0)
        DrawInk(&pen, x, y, (unsigned)width, (unsigned)height);
}

void LcdDrawRect(Lcd *lcd, int x, int y, int width, int height, int level)
{
    LcdPen pen;

    OpenPen(&pen, lcd, level);
    if (width > 0 && height > 0)
        DrawOutline(&pen, x, y, (unsigned)width, (unsigned)height);
}

void LcdClearArea(Lcd *lcd, int x, int y, int width, int height)
{
    LcdPen pen;

    OpenPen(&pen, lcd, 0);
    SetPenMode(&pen, LCD_OPAQUE);
    if (width > 0 && height > 0)
        DrawBlank(&pen, x, y, (unsigned)width, (unsigned)height);
}

void LcdClear(Lcd *lcd)
{
    LcdClearArea(lcd, 0, 0, LCD_WIDTH, LCD_HEIGHT);
}

void LcdSetPixel(Lcd *lcd, int x, int y, int level)
{
    LcdFillRect(lcd, x, y, 1, 1, level);
}

int LcdGetPixel(const Lcd *lcd, int x, int y)
{
    unsigned row;

    if (x < 0 || x >= LCD_WIDTH || y < 0 || y >= LCD_HEIGHT)
        return 0;
    row = (unsigned)y + LCD_ROW_OFFSET;
    return (int)LevelOfPixel(ImageOf(lcd)->columns[row / 8][x], row % 8);
}
