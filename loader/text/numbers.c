/* Numbers in a field of fixed width. */
#include "loader/text/layout.h"

#define MOST_DECIMALS 9
#define NUMBER_BYTES  12 /* "-2.147483648" */

/* Small processors would otherwise link a division routine. */
static uint32_t TenthOf(uint32_t value)
{
    uint32_t tenth = (value >> 1) + (value >> 2);

    tenth += tenth >> 4;
    tenth += tenth >> 8;
    tenth += tenth >> 16;
    tenth >>= 3;
    return tenth + (value - tenth * 10 > 9 ? 1u : 0u);
}

/* Writes backwards from end, and returns the start. */
static char *FormatNumber(char *end, int32_t value, int decimals, int least_digits)
{
    uint32_t rest = value < 0 ? 0u - (uint32_t)value : (uint32_t)value;

    for (int digits = 0; rest != 0 || digits < least_digits; digits++) {
        const uint32_t tenth = TenthOf(rest);

        if (digits == decimals && digits != 0)
            *--end = '.';
        *--end = (char)('0' + (rest - tenth * 10));
        rest = tenth;
    }
    if (value < 0)
        *--end = '-';
    return end;
}

/* The width of the widest character that a number may hold. */
static int PlaceWidth(LcdPen *pen, const LcdFont *font)
{
    int widest = 0;

    for (char symbol = '-'; symbol <= '9'; symbol++) {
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

/* Fills the end of the buffer, and returns where the text starts. */
static const char *FieldText(char *buffer, int32_t value, int decimals, int places)
{
    char *const end = buffer + NUMBER_BYTES, *text;
    const int room = places < 0 ? 0 : SMALLER(places, NUMBER_BYTES);

    if (decimals == LCD_ZERO_PADDED || (decimals >= 0 && decimals <= MOST_DECIMALS)) {
        text = FormatNumber(end, value, decimals, decimals < 0 ? room - (value < 0) : decimals + 1);
        if (end - text <= room)
            return text;
    }
    return (const char *)memset(end - room, '#', (size_t)room);
}

int LoadNumber(Lcd *lcd, int x, int y, const LcdFont *font, int32_t value, int decimals, int places,
               int ink)
{
    char buffer[NUMBER_BYTES];
    const char *const end = buffer + NUMBER_BYTES;
    const char *const text = FieldText(buffer, value, decimals, places);
    LcdFont copy;
    LcdPen pen;

    font = FLASH_OBJECT(copy, font);
    OpenPen(&pen, lcd, ink);
    x = EnterField(&pen, x, y, font, places);
    font->decode_text(&pen, Displace(x, -MeasureSpan(&pen, font, text, end)), y, font, text, end);
    return x;
}
