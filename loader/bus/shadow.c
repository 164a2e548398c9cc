/* The optional shadow buffer. Columns are sent from it, and enter it only if they differ. */
#include "loader/bus/jobs.h"

static void UpdateShadow(Lcd *lcd, unsigned page)
{
    LcdImage *drawn = &lcd->image, *shadow = &lcd->shadow->image;

    for (unsigned word = 0; word * LCD_WORD_BITS < LCD_WIDTH; word++) {
        unsigned x = word * LCD_WORD_BITS;

        for (unsigned bits = drawn->changed[page][word]; bits != 0; bits >>= 1, x++) {
            if (drawn->columns[page][x] != shadow->columns[page][x]) {
                shadow->columns[page][x] = drawn->columns[page][x];
                shadow->changed[page][word] |= 1u << x % LCD_WORD_BITS;
            }
        }
        drawn->changed[page][word] = 0;
    }
}

void LcdSetShadow(Lcd *lcd, LcdShadow *shadow)
{
    shadow->update = UpdateShadow;
    shadow->image = lcd->image;
    lcd->shadow = shadow;
    /* What is half sent may differ from both images. */
    if (!LcdIsIdle(lcd))
        LcdInvalidate(lcd);
}
