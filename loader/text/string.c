/* Strings: their characters and their lines. */
#include "loader/text/text.h"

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
