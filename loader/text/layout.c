/* Measuring, aligning and wrapping text. */
#include "loader/text/layout.h"

LCD_INTERNAL int MeasureSpan(LcdPen *pen, const LcdFont *font, const char *text, const char *end)
{
    const LcdBox clip = pen->clip;
    const uint8_t mode = pen->mode;
    int width = 0;

    if (!font->glyphs) {
        for (; text != end; NextCharacter(&text, end))
            width = Advance(width, (unsigned)font->width + font->gap);
        return width;
    }
    pen->clip.right = 0;
    pen->mode = LCD_TRANSPARENT;
    width = font->decode_text(pen, 0, 0, font, text, end);
    pen->clip = clip;
    pen->mode = mode;
    return width < 0 ? 0 : width;
}

static void KeepBackground(LcdPen *pen)
{
    if (pen->mode == LCD_OPAQUE)
        SetPenMode(pen, LCD_TRANSPARENT);
}

static LcdCoordinate ClampTo(int position, LcdCoordinate low, LcdCoordinate high)
{
    return (LcdCoordinate)(position < low ? low : SMALLER(position, high));
}

LCD_INTERNAL void EnterBox(LcdPen *pen, int x, int y, unsigned width, unsigned height)
{
    LcdBox *clip = &pen->clip;

    DrawBlank(pen, x, y, width, height);
    KeepBackground(pen);
    clip->left = ClampTo(x, clip->left, clip->right);
    clip->right = ClampTo(Advance(x, width), clip->left, clip->right);
    clip->top = ClampTo(y, clip->top, clip->bottom);
    clip->bottom = ClampTo(Advance(y, height), clip->top, clip->bottom);
}

static int NextLineY(const LcdFont *font, int y)
{
    return Advance(y, (unsigned)font->height + font->line_gap);
}

static int AlignedShare(int width, LcdAlign align)
{
    return align == LCD_ALIGN_RIGHT ? width : align == LCD_ALIGN_CENTER ? width / 2 : 0;
}

int LcdTextWidth(const LcdFont *font, const char *text)
{
    LcdFont copy;
    LcdPen pen;
    int widest = 0;

    font = FLASH_OBJECT(copy, font);
    memset(&pen, 0, sizeof pen);
    for (const char *line = text; line; line = text) {
        const int width = MeasureSpan(&pen, font, line, EndOfLine(line, NULL, &text));

        if (width > widest)
            widest = width;
    }
    return widest;
}

int LcdTextHeight(const LcdFont *font, const char *text)
{
    LcdFont copy;
    int height;

    font = FLASH_OBJECT(copy, font);
    for (height = (int)font->height; *text != '\0'; text++)
        if (*text == '\n')
            height = NextLineY(font, height);
    return height;
}

int LoadAlignedString(Lcd *lcd, int x, int y, const LcdFont *font, const char *text, int ink,
                      LcdAlign align)
{
    LcdFont copy;
    LcdPen pen;

    font = FLASH_OBJECT(copy, font);
    OpenPen(&pen, lcd, ink);
    /* An opaque pen goes over the lines twice, so that none erases ink that overhangs another. */
    for (;; KeepBackground(&pen)) {
        const char *next = text;
        int top = y, after = x;

        do {
            const char *line = next, *end = EndOfLine(line, NULL, &next);
            const int width = MeasureSpan(&pen, font, line, end);
            const int left = Displace(x, -AlignedShare(width, align));

            if (pen.mode == LCD_OPAQUE)
                DrawBlank(&pen, left, top, (unsigned)width, font->height);
            else
                after = font->decode_text(&pen, left, top, font, line, end);
            top = NextLineY(font, top);
        } while (next);
        if (pen.mode != LCD_OPAQUE)
            return after;
    }
}

static const char *SkipSpaces(const char *text, const char *end)
{
    while (text != end && *text == ' ')
        text++;
    return text;
}

/* A word ends before a space, or after a hyphen that is not its sign. */
static const char *EndOfWord(const char *text, const char *end)
{
    const char *const start = text = SkipSpaces(text, end);

    while (text != end && *text != ' ')
        if (*text++ == '-' && text != start + 1)
            break;
    return text;
}

static const char *EndOfCharacter(const char *text, const char *end)
{
    NextCharacter(&text, end);
    return text;
}

/* As EndOfLine(), for a line of at most this width, or of one character. */
static const char *WrapLine(LcdPen *pen, const LcdFont *font, const char *text, int width,
                            const char **next)
{
    const char *const end = EndOfLine(text, NULL, next);
    const char *fits = text;
    bool splits_word = false;

    while (fits != end) {
        const char *more = splits_word ? EndOfCharacter(fits, end) : EndOfWord(fits, end);

        if (MeasureSpan(pen, font, text, more) <= width || (splits_word && fits == text))
            fits = more;
        else if (fits == text)
            splits_word = true;
        else
            break;
    }
    if (SkipSpaces(fits, end) != end)
        *next = SkipSpaces(fits, end);
    while (fits != text && fits[-1] == ' ')
        fits--;
    return fits;
}

const char *LoadTextBox(Lcd *lcd, int x, int y, int width, int height, const LcdFont *font,
                        const char *text, int ink, LcdAlign align)
{
    LcdFont copy;
    LcdPen pen;

    if (width <= 0 || height <= 0)
        return text;
    font = FLASH_OBJECT(copy, font);
    OpenPen(&pen, lcd, ink);
    EnterBox(&pen, x, y, (unsigned)width, (unsigned)height);
    /* The first line is drawn even if cut off, so that paging through a text always ends. */
    for (int top = 0; top == 0 || top <= height - (int)font->height; top = NextLineY(font, top)) {
        const char *line = text, *end = WrapLine(&pen, font, line, width, &text);
        const int indent = AlignedShare(width - MeasureSpan(&pen, font, line, end), align);

        font->decode_text(&pen, Displace(x, indent), Displace(y, top), font, line, end);
        if (!text)
            return EndOfLine(end, NULL, &text);
    }
    return text;
}

int LcdTextBoxHeight(const LcdFont *font, const char *text, int width)
{
    LcdFont copy;
    LcdPen pen;

    font = FLASH_OBJECT(copy, font);
    memset(&pen, 0, sizeof pen);
    for (int height = (int)font->height;; height = NextLineY(font, height)) {
        WrapLine(&pen, font, text, width, &text);
        if (!text)
            return height;
    }
}
