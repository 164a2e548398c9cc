/* The order of work: power-up, then passes. A pass sends the settings that changed before it began
 * and then moves down the screen once, so nothing that changes all the time can hold up the rest.
 */
#include "loader/bus/jobs.h"

/* Two runs are joined if fewer than this many columns part them: they cost less than addressing. */
#define JOIN_COLUMNS ((LCD_ADDRESSING_BYTES + LCD_BPP - 1) / LCD_BPP)

LCD_INTERNAL LcdImage *OutgoingImage(const Lcd *lcd)
{
    return lcd->shadow ? &lcd->shadow->image : ImageOf(lcd);
}

LCD_INTERNAL void BeginPass(Lcd *lcd)
{
    if (lcd->image.any_changed) {
        lcd->image.any_changed = false;
        lcd->link.unsent_settings |= lcd->link.changed_settings;
        lcd->link.changed_settings = 0;
        lcd->link.next_page = 0;
        lcd->link.next_column = 0;
    }
}

/* Finds the next run in a page, from column x on, and clears its marks, so that what is drawn from
 * now on sets them again. With no run left, first and end are both LCD_WIDTH. */
static void TakeRun(unsigned *changed, unsigned x, LcdRun *run)
{
    unsigned first = LCD_WIDTH, end = LCD_WIDTH;

    while (x < LCD_WIDTH && x < end + JOIN_COLUMNS) {
        unsigned *word = &changed[x / LCD_WORD_BITS];
        const unsigned bits = *word >> x % LCD_WORD_BITS;

        if (bits & 1u) {
            first = SMALLER(first, x);
            if (bits == UINT_MAX) {
                *word = 0;
                x += LCD_WORD_BITS;
            } else {
                *word ^= 1u << x++ % LCD_WORD_BITS;
            }
            end = x;
        } else {
            x = (bits != 0 ? x : x | (LCD_WORD_BITS - 1)) + 1;
        }
    }
    run->first = (uint16_t)first;
    run->end = (uint16_t)end;
}

LCD_INTERNAL bool NextJob(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    const uint8_t *power_up = PowerUpScript() + link->power_up_at;
    const unsigned packet = FLASH_BYTE(power_up);

    memset(link->script, END_SCRIPT, sizeof link->script);
    link->script_at = 0;
    link->in_power_up = false;
    if (packet == END_SCRIPT && link->unsent_settings != 0) {
        lcd->script_setting(lcd);
        return true;
    }
    while ((packet == END_SCRIPT || packet == SEND_FRAME) && link->next_page < LCD_PAGES) {
        const unsigned page = link->next_page;

        if (lcd->shadow)
            lcd->shadow->update(lcd, page);
        TakeRun(OutgoingImage(lcd)->changed[page], link->next_column, &link->run);
        link->next_column = link->run.end;
        if (link->run.end == LCD_WIDTH) {
            link->next_column = 0;
            link->next_page++;
        }
        if (link->run.first != link->run.end) {
            link->run.page = (uint8_t)page;
            ScriptRun(link);
            return true;
        }
        if (lcd->shadow) /* comparing a page is enough work for one poll */
            return false;
    }
    if (packet == END_SCRIPT) {
        link->idle = true;
        return false;
    }
    for (unsigned i = 0; i <= (packet & PACKET_SIZE_BITS); i++, link->power_up_at++)
        link->script[i] = FLASH_BYTE(power_up + i);
    link->in_power_up = true;
    return true;
}
