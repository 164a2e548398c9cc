/* Changing the wanted state. */
#include "loader/character/hd44780.h"
#include "loader/text/digits.h"
#include "loader/text/utf8.h"

static void Want(Lcd *lcd, unsigned index, unsigned byte)
{
    if (lcd->wanted[index] != byte) {
        lcd->wanted[index] = (uint8_t)byte;
        lcd->settled = false;
    }
}

/* Returns 0 off the screen. */
static unsigned IndexOfCell(int column, int row)
{
    if (column < 0 || column >= LCD_WIDTH || row < 0 || row >= LCD_HEIGHT)
        return 0;
    return (unsigned)(LCD_STATE_CELLS + row % 2 * LINE_CELLS + row / 2 * LCD_WIDTH + column);
}

/* Adds without overflow. The count is not negative. */
static int Beyond(int position, int count)
{
    return position > INT_MAX - count ? INT_MAX : position + count;
}

int LcdPrintCode(Lcd *lcd, int column, int row, uint8_t code)
{
    const unsigned index = IndexOfCell(column, row);

    if (index != 0)
        Want(lcd, index, code);
    return Beyond(column, 1);
}

void LcdClear(Lcd *lcd)
{
    for (unsigned index = LCD_STATE_CELLS; index < LCD_STATE_BYTES; index++)
        Want(lcd, index, ' ');
}

static bool EndsLine(const char *text)
{
    return *text == '\0' || *text == '\n' || (*text == '\r' && text[1] == '\n');
}

/* Modules differ in all that lies beyond ASCII, so only the firmware can know such a code. */
static uint8_t NextCode(const char **text)
{
    const char *const start = *text;
    const uint32_t character = NextCharacter(text, NULL);

    if (character >= 0x80 && (character != REPLACEMENT_CHARACTER || *text - start > 2))
        return '?';
    *text = start + 1;
    return (uint8_t)*start;
}

int LcdPrint(Lcd *lcd, int column, int row, const char *text)
{
    int after = column;

    while (*text != '\0') {
        if (!EndsLine(text)) {
            after = LcdPrintCode(lcd, after, row, NextCode(&text));
        } else if (*text++ == '\n') {
            after = column;
            row = Beyond(row, 1);
        }
    }
    return after;
}

int LcdPrintField(Lcd *lcd, int column, int row, int width, const char *text, LcdAlign align)
{
    const int end = Beyond(column, width < 0 ? 0 : width);
    int length = 0, x = column;

    for (const char *rest = text; length < width && !EndsLine(rest); length++)
        NextCode(&rest);
    for (int blank = column < 0 ? 0 : column; blank < SMALLER(end, LCD_WIDTH); blank++)
        LcdPrintCode(lcd, blank, row, ' ');
    if (length != 0 && align != LCD_ALIGN_LEFT)
        x = Beyond(x, align == LCD_ALIGN_RIGHT ? width - length : (width - length) / 2);
    for (; length > 0; length--)
        x = LcdPrintCode(lcd, x, row, NextCode(&text));
    return end;
}

int LcdPrintNumber(Lcd *lcd, int column, int row, int width, int32_t value, int decimals,
                   LcdAlign align)
{
    char buffer[NUMBER_BYTES + 1];

    buffer[NUMBER_BYTES] = '\0';
    return LcdPrintField(lcd, column, row, width, FieldText(buffer, value, decimals, width), align);
}

/* Returns a row of a frame with its left-most dot in bit 4. */
static unsigned PatternRow(const LcdBitmap *art, unsigned frame, unsigned y)
{
    const bool is_page = art->layout == LCD_LAYOUT_PAGE;
    const uint8_t *bytes =
        art->data + (size_t)(is_page ? frame : frame * art->height + y) * art->stride;
    unsigned dots = 0;

    for (unsigned x = 0; x < LCD_CHARACTER_WIDTH; x++) {
        const unsigned bit = is_page                         ? y
                             : art->layout == LCD_LAYOUT_LSB ? x
                             : art->layout == LCD_LAYOUT_MSB ? 7 - x
                                                             : LCD_CHARACTER_WIDTH - 1 - x;

        dots = dots << 1 | ((unsigned)FLASH_BYTE(is_page ? bytes + x : bytes) >> bit & 1u);
    }
    return dots;
}

#undef LcdDefineCharacter /* the check of its argument */
bool LcdDefineCharacter(Lcd *lcd, int code, const LcdBitmap *art, int frame)
{
    LcdBitmap copy;

    art = FLASH_OBJECT(copy, art);
    if (code < 0 || code >= LCD_CUSTOM_CHARACTERS || frame < 0 || (unsigned)frame >= art->frames)
        return false;
    for (unsigned y = 0; y < LCD_CHARACTER_HEIGHT; y++)
        Want(lcd, LCD_STATE_PATTERNS + (unsigned)code * LCD_CHARACTER_HEIGHT + y,
             y < art->height ? PatternRow(art, (unsigned)frame, y) : 0);
    return true;
}

static void WantControl(Lcd *lcd, unsigned bit, bool on)
{
    const unsigned control = lcd->wanted[LCD_STATE_CONTROL];

    Want(lcd, LCD_STATE_CONTROL, on ? control | bit : control & ~bit);
}

void LcdSetCursor(Lcd *lcd, int column, int row, bool underline, bool blink)
{
    const unsigned index = IndexOfCell(column, row);

    WantControl(lcd, CONTROL_UNDERLINE, index != 0 && underline);
    WantControl(lcd, CONTROL_BLINK, index != 0 && blink);
    lcd->cursor = index != 0 && (underline || blink) ? AddressOf(index) : 0;
    lcd->settled = false;
}

void LcdSetBacklight(Lcd *lcd, bool on)
{
    lcd->backlit = on;
    lcd->settled = false;
}

void LcdSetSleep(Lcd *lcd, bool asleep)
{
    WantControl(lcd, CONTROL_ON, !asleep);
}
