/* Strings: their characters and their lines. */
#include "loader/text/text.h"

LCD_INTERNAL uint32_t NextCharacter(const char **text, const char *end)
{
    uint32_t code = (uint8_t) * (*text)++;
    unsigned more, low = 0x80, high = 0xBF;

    if (code < 0x80)
        return code;
    if (code < 0xC2 || code > 0xF4)
        return REPLACEMENT_CHARACTER;
    /* The second byte's range rules out overlong forms, surrogates and codes past U+10FFFF. */
    if (code == 0xE0 || code == 0xF0)
        low = code == 0xE0 ? 0xA0 : 0x90;
    if (code == 0xED || code == 0xF4)
        high = code == 0xED ? 0x9F : 0x8F;
    more = code < 0xE0 ? 1 : code < 0xF0 ? 2 : 3;
    for (code &= 0x3Fu >> more; more != 0; more--, ++*text, low = 0x80, high = 0xBF) {
        if (*text == end || (uint8_t) * *text < low || (uint8_t) * *text > high)
            return REPLACEMENT_CHARACTER;
        code = code << 6 | ((uint8_t) * *text & 0x3Fu);
    }
    return code;
}

LCD_INTERNAL const char *EndOfLine(const char *text, const char *end, const char **next)
{
    const char *at = text;

    for (*next = NULL; at != end && *at != '\0'; at++) {
        if (*at == '\n') {
            *next = at + 1;
            return at != text && at[-1] == '\r' ? at - 1 : at;
        }
    }
    return at;
}

LCD_INTERNAL int DrawLines(LcdPen *pen, int x, int y, const LcdFont *font, const char *text,
                           const char *end, LcdTextDecoder *draw_line)
{
    for (;;) {
        const char *next;
        const int after = draw_line(pen, x, y, font, text, EndOfLine(text, end, &next));

        if (!next)
            return after;
        text = next;
        y = Advance(y, (unsigned)font->height + font->line_gap);
    }
}

int LoadString(Lcd *lcd, int x, int y, const LcdFont *font, const char *text, int ink)
{
    LcdFont copy;
    LcdPen pen;

    font = FLASH_OBJECT(copy, font);
    OpenPen(&pen, lcd, ink);
    return font->decode_text(&pen, x, y, font, text, NULL);
}
