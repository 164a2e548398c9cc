/* The order of work: the start-up table, and then passes. A pass sends the settings that changed
 * before it began, and then the changed columns of each line in turn. What is drawn on a line that
 * it has left waits for the next pass, so every part of the screen gets its turn. */
#include "loader/bus/jobs.h"
#include "loader/bus/runs.h"
#include "loader/bus/strips.h"

LCD_INTERNAL void BeginPass(Lcd *lcd)
{
    lcd->link.in_pass = true;
    lcd->link.line = 0;
    lcd->link.searched = 0;
#if LCD_IS_EPAPER
    lcd->link.run_is_waiting = false;
#endif
#if LCD_STRIP_ROWS
    lcd->link.line = UINT8_MAX; /* nothing is searched until a strip has been drawn */
    BeginStrips(lcd);
#endif
}

#if !LCD_IS_EPAPER
LCD_INTERNAL void BeginPowerUp(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

    link->powered = false;
    link->table = StartUpTable();
    link->script[0] = END_SCRIPT;
    LcdInvalidate(lcd);
    BeginPass(lcd);
}
#endif

static void BeginRun(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

#if LCD_IS_EPAPER
    link->run_is_waiting = link->table == NULL;
    if (link->run_is_waiting) {
        BeginRefresh(lcd);
    } else {
        ScriptRun(link);
        ConvertRun(lcd, 0, link->run_bytes);
    }
#else
    ScriptRun(link);
#endif
}

/* Sets the script of the next run, if it finds one. Returns false once the frame has been sent. */
static bool ContinueFrame(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

#if LCD_IS_EPAPER
    if (link->run_is_waiting) {
        BeginRun(lcd);
        return true;
    }
#endif
    while (link->line < LINE_COUNT(lcd->outgoing)) {
        if (lcd->compare_line)
            lcd->compare_line(lcd);
        if (link->searched < LINE_LENGTH(lcd->outgoing) && TakeRun(lcd->outgoing, link)) {
            BeginRun(lcd);
            return true;
        }
        link->line++;
        link->searched = 0;
        if (lcd->compare_line)
            return true; /* comparing a line is enough work for one poll */
    }
#if LCD_STRIP_ROWS
    if (NextStrip(lcd)) {
        link->line = 0;
        return true;
    }
#endif
    return false;
}

static void ContinueTable(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    const uint8_t packet = FLASH_BYTE(link->table);
    const unsigned size = 1 + (packet & PACKET_SIZE_BITS);

    if (packet == END_SCRIPT) {
        link->table = NULL;
        link->powered = true;
#if LCD_IS_EPAPER
        EndStage(lcd);
#endif
    } else if (packet == SEND_FRAME) {
        if (!ContinueFrame(lcd))
            link->table++;
    } else {
        for (unsigned i = 0; i < size; i++)
            link->script[i] = FLASH_BYTE(link->table + i);
        link->script[size] = END_SCRIPT;
        link->table += size;
    }
}

/* Returns false at the end of the pass. */
static bool ContinuePass(Lcd *lcd)
{
#if LCD_HAS_COLOR
    return ContinueFrame(lcd) || ContinuePicture(lcd);
#elif LCD_IS_EPAPER
    return ContinueFrame(lcd) || SleepOrWake(lcd);
#else
    return ContinueFrame(lcd);
#endif
}

LCD_INTERNAL void NextScript(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

    link->script[0] = END_SCRIPT;
    link->script_at = 0;
    if (!link->in_pass) {
        BeginPass(lcd);
        lcd->image.any_changed = false;
        link->unsent_settings = link->changed_settings;
        link->changed_settings = 0;
    }
    if (link->table != NULL)
        ContinueTable(lcd);
    else if (link->unsent_settings != 0)
        lcd->script_setting(lcd);
    else
        link->in_pass = ContinuePass(lcd);
}
