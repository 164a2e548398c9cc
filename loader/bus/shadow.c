/* The optional shadow buffer. Columns are sent from it, and enter it only if they differ. */
#include "loader/bus/jobs.h"

static void UpdateShadow(Lcd *lcd, unsigned page)
{
    LcdImage *drawn = &lcd->image, *shadow = lcd->outgoing;

    for (unsigned word = 0; word < LCD_PAGE_WORDS; word++) {
        unsigned x = word * LCD_WORD_BITS;

        for (unsigned bits = drawn->changed[page * LCD_PAGE_WORDS + word]; bits != 0;
             bits >>= 1, x++) {
            if (drawn->columns[page][x] != shadow->columns[page][x]) {
                shadow->columns[page][x] = drawn->columns[page][x];
                shadow->changed[page * LCD_PAGE_WORDS + word] |= 1u << x % LCD_WORD_BITS;
            }
        }
        drawn->changed[page * LCD_PAGE_WORDS + word] = 0;
    }
}

void LcdSetShadow(Lcd *lcd, LcdShadow *shadow)
{
    lcd->update_shadow = UpdateShadow;
    shadow->image = lcd->image;
    lcd->outgoing = &shadow->image;
    /* What is half sent may differ from both images. */
    if (!LcdIsIdle(lcd))
        LcdInvalidate(lcd);
}
