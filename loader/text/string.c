/* Strings: their characters and their lines. */
#include "loader/text/text.h"

LCD_INTERNAL uint32_t NextCharacter(const char **text, const char *end)
{
    const char *at = *text;
    uint32_t code = (uint8_t)*at++;
    unsigned more, shortest_bits;

    *text = at;
    if (code < 0x80)
        return code;
    if (code < 0xC2)
        return REPLACEMENT_CHARACTER;
    more = 1u + (code >= 0xE0) + (code >= 0xF0);
    shortest_bits = 5 * more + 1;
    code = (code & 0x7Fu >> more) << 6 * more;
    do {
        const uint32_t bits = at != end ? (uint8_t)*at ^ 0x80u : 0xFF;

        code |= bits << 6 * --more;
        /* Not a continuation; or the start of an overlong form, a surrogate or too high a code. */
        if (bits > 0x3F || code >> shortest_bits == 0 || code >> 11 == 0x1B || code >> 16 > 0x10)
            return REPLACEMENT_CHARACTER;
        *text = ++at;
    } while (more != 0);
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
