/* Numbers in a field of fixed width. */
#include "loader/text/digits.h"
#include "loader/text/layout.h"

/* The width of the widest character that a number may hold. */
static int PlaceWidth(LcdPen *pen, const LcdFont *font)
{
    int widest = 0;

    for (int code = '-'; code <= '9'; code++) {
        const char symbol = (char)code;
        const int width = symbol == '/' ? 0 : MeasureSpan(pen, font, &symbol, &symbol + 1);

        if (width > widest)
            widest = width;
    }
    return widest;
}

/* Clears the field and confines the pen to it. Returns the x after it. */
static int EnterField(LcdPen *pen, int x, int y, const LcdFont *font, int places)
{
    const uint32_t count = places < 0 ? 0u : (uint32_t)SMALLER(places, INT16_MAX);
    const uint32_t width = count * (unsigned)PlaceWidth(pen, font);
    const int right = Advance(x, (unsigned)SMALLER(width, UINT_MAX));

    EnterBox(pen, x, y, (unsigned)right - (unsigned)x, font->height);
    return right;
}

int LoadNumber(Lcd *lcd, int x, int y, const LcdFont *font, int32_t value, int decimals, int places,
               int ink)
{
    char buffer[NUMBER_BYTES];
    const char *const end = buffer + NUMBER_BYTES;
    const char *text = FieldText(buffer, value, decimals, places);
    LcdFont copy;
    LcdPen pen;
    int right, start;

    font = FLASH_OBJECT(copy, font);
    OpenPen(&pen, lcd, ink);
    right = EnterField(&pen, x, y, font, places);
    start = Displace(right, -MeasureSpan(&pen, font, text, end));
    /* An overflow mark may be wider than any digit; only whole ones are shown. */
    while (start < x && end - text > 1 && *text == '#')
        start = Displace(right, -MeasureSpan(&pen, font, ++text, end));
    font->decode_text(&pen, start, y, font, text, end);
    return right;
}
