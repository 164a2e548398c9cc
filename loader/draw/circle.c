/* Circles, a visible row at a time. A disc holds the pixels with dx^2 + dy^2 <= r^2 + r. */
#include "loader/draw/paint.h"

/* Holds the square of any int. */
#if INT_MAX <= 32767
typedef int32_t Wide;
#else
typedef int64_t Wide;
#endif

/* Returns how far the disc reaches to each side, dy rows from its centre; -1 if it misses. */
static int Reach(int radius, Wide dy)
{
    Wide room;
    int reach = 0, bit = 1;

    if (dy > radius)
        return -1;
    room = (Wide)radius * radius + radius - dy * dy;
    while (bit <= radius / 2)
        bit *= 2;
    for (; bit != 0; bit /= 2) {
        if ((Wide)(reach + bit) * (reach + bit) <= room)
            reach += bit;
    }
    return reach;
}

static void DrawStretch(LcdPen *pen, Wide first, Wide last, int y)
{
    first = first < 0 ? 0 : first;
    last = SMALLER(last, LCD_WIDTH - 1);
    if (first <= last)
        DrawInk(pen, (int)first, y, (unsigned)(last - first) + 1, 1);
}

static void DrawCircle(Lcd *lcd, Wide x, Wide y, int radius, int level, bool filled)
{
    LcdPen pen;

    OpenPen(&pen, lcd, level);
    for (int row = pen.clip.top; row < pen.clip.bottom; row++) {
        const Wide dy = row < y ? y - row : row - y;
        const int reach = Reach(radius, dy);
        int hollow;

        if (reach < 0)
            continue;
        /* The outline is the disc less the pixels whose four neighbours are all in it. */
        hollow = filled ? -1 : Reach(radius, dy + 1);
        hollow = SMALLER(hollow, reach - 1);
        if (hollow < 0) {
            DrawStretch(&pen, x - reach, x + reach, row);
        } else {
            DrawStretch(&pen, x - reach, x - hollow - 1, row);
            DrawStretch(&pen, x + hollow + 1, x + reach, row);
        }
    }
}

void LcdDrawCircle(Lcd *lcd, int x, int y, int radius, int level)
{
    DrawCircle(lcd, x, y, radius, level, false);
}

void LcdFillCircle(Lcd *lcd, int x, int y, int radius, int level)
{
    DrawCircle(lcd, x, y, radius, level, true);
}
