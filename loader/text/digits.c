#include "loader/text/digits.h"

#include "loader/api/align.h"

#define MOST_DECIMALS 9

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

LCD_INTERNAL const char *FieldText(char *buffer, int32_t value, int decimals, int places)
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
