/* The order of work: power-up, then passes. A pass sends the settings that changed before it began
 * and then moves down the screen once, so nothing that changes all the time can hold up the rest.
 */
#include "loader/bus/jobs.h"

/* Two runs are joined if fewer than this many columns part them: they cost less than addressing. */
#define JOIN_COLUMNS ((LCD_ADDRESSING_BYTES + LCD_BPP - 1) / LCD_BPP)

LCD_INTERNAL bool BeginPass(Lcd *lcd)
{
    if (!lcd->image.any_changed)
        return false;
    lcd->image.any_changed = false;
    lcd->link.unsent_settings = lcd->link.changed_settings;
    lcd->link.changed_settings = 0;
    lcd->link.run.page = 0;
    lcd->link.state = LINK_WORKING;
    return true;
}

/* Moves a run on to the next in its page, if there is one, and clears its marks, so that what is
 * drawn from now on sets them again. */
static bool TakeRun(unsigned *marks, LcdRun *run)
{
    unsigned x = (unsigned)run->end, end, bits;

    for (;; x = (bits != 0 ? x : x | (LCD_WORD_BITS - 1)) + 1) {
        if (x >= LCD_WIDTH)
            return false;
        bits = marks[x / LCD_WORD_BITS] >> x % LCD_WORD_BITS;
        if (bits & 1u)
            break;
    }
    run->first = (LcdCoordinate)x;
    end = x;
    do {
        unsigned *word = &marks[x / LCD_WORD_BITS];
        const unsigned bit = 1u << x % LCD_WORD_BITS;

        if (bit == 1 && *word == UINT_MAX) {
            do {
                *word++ = 0;
                x += LCD_WORD_BITS;
            } while (x < LCD_WIDTH && *word == UINT_MAX);
            end = x;
        } else {
            x++;
            end = *word & bit ? x : end;
            *word &= ~bit;
        }
    } while (x < LCD_WIDTH && x < end + JOIN_COLUMNS);
    run->end = (LcdCoordinate)end;
    return true;
}

LCD_INTERNAL bool NextJob(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    LcdRun *run = &link->run;
    const uint8_t *power_up = PowerUpScript();
    const unsigned packet = FLASH_BYTE(power_up + link->power_up_at);
    unsigned size;

    link->script[0] = END_SCRIPT;
    link->script_at = 0;
    if (link->unsent_settings != 0) {
        lcd->script_setting(lcd);
        return true;
    }
    while ((packet == END_SCRIPT || packet == SEND_FRAME) && run->page < LCD_PAGES) {
        if (run->end != LCD_WIDTH) {
            if (lcd->update_shadow)
                lcd->update_shadow(lcd, run->page);
            if (TakeRun(&lcd->outgoing->changed[run->page * LCD_PAGE_WORDS], run)) {
                ScriptRun(link);
                return true;
            }
        }
        run->page++;
        run->end = 0;
        if (lcd->update_shadow) /* comparing a page is enough work for one poll */
            return false;
    }
    if (packet == END_SCRIPT) {
        link->powered = true;
        link->state = LINK_IDLE;
        return false;
    }
    for (size = 0; size <= (packet & PACKET_SIZE_BITS); size++)
        link->script[size] = FLASH_BYTE(power_up + link->power_up_at++);
    link->script[size] = END_SCRIPT;
    return true;
}
