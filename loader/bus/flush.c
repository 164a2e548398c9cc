/* Sending scripts over the bus, a transfer at a time. */
#include "loader/bus/jobs.h"

LCD_INTERNAL LcdImage *ImageOf(const Lcd *lcd)
{
    return (LcdImage *)&lcd->image;
}

LCD_INTERNAL LcdStyle *StyleOf(Lcd *lcd)
{
    return &lcd->style;
}

void LcdInvalidate(Lcd *lcd)
{
    MarkChanged(lcd->outgoing, 0, LCD_WIDTH, 0, LCD_PAGES * 8);
    lcd->image.any_changed = true;
}

/* Some of the bytes may have arrived, so it is not enough to repeat the one transfer. */
static void Rewind(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

    link->script_at = 0;
    link->unsent = 0;
    link->state = LINK_WORKING;
    if (!link->powered) {
        SetBytes(link, 0, offsetof(LcdLink, changed_settings));
        link->wait_ms = UINT8_MAX - 1; /* a command that did arrive may need its time */
        LcdInvalidate(lcd);
    }
}

/* Sends as much of the rest of the packet as fits in one transfer. */
static int Send(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    const size_t unsent = link->unsent;
    size_t size = SMALLER(unsent, lcd->bus.max_transfer);
    const uint8_t *bytes;

    if (link->packet == PIXELS) {
        const LcdColumn *page = lcd->outgoing->columns[link->run.page];
#ifdef LCD_CONVERT_BYTES
        const unsigned width = (unsigned)(link->run.end - link->run.first);

        size = SMALLER(size, sizeof link->converted);
        ConvertRun(link, page, width * LCD_BPP - link->unsent, (unsigned)size);
        bytes = link->converted;
#else
        bytes = (const uint8_t *)(page + link->run.end) - unsent;
#endif
    } else {
        bytes = link->script + link->script_at - unsent;
    }
    link->unsent = (uint16_t)(unsent - size);
    link->state = LINK_SENDING;
    return lcd->bus.write(lcd->bus.user, link->packet & LCD_CONTROL_DATA, bytes, size);
}

/* Moves on to the next packet. Returns false if there is none yet, or it is not a transfer. */
static bool NextPacket(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    const uint8_t *packet;
    unsigned size;

    link->state = LINK_WORKING;
    if (link->script[link->script_at] == END_SCRIPT && !NextJob(lcd))
        return false;
    packet = &link->script[link->script_at];
    size = *packet & PACKET_SIZE_BITS;
    link->packet = *packet;
    link->script_at = (uint8_t)(link->script_at + 1u + size);
    if (*packet < PACKET_ACTION) {
        link->unsent =
            (uint16_t)(size != 0 ? size : (unsigned)(link->run.end - link->run.first) * LCD_BPP);
        return true;
    }
    if (*packet == PACKET_WAIT)
        link->wait_ms = packet[1];
    else if (*packet == PACKET_RESET && lcd->bus.reset)
        lcd->bus.reset(lcd->bus.user, packet[1] != 0);
    return false;
}

/* Starts one transfer, or keeps going until it meets a busy bus, a wait or the end of the pass. */
static int Work(Lcd *lcd, bool keep_going)
{
    LcdLink *link = &lcd->link;
    int error;

    if (!FLASH_IS_IN_REACH)
        return LCD_ERROR_FAR_FLASH;
    do {
        if (lcd->bus.busy) {
            error = lcd->bus.busy(lcd->bus.user);
            if (error > 0)
                return 0;
            if (error < 0 && link->state == LINK_SENDING)
                break;
        }
        if (link->unsent == 0 && !NextPacket(lcd))
            return 0;
        error = Send(lcd);
    } while (error == 0 && keep_going);
    if (error != 0)
        Rewind(lcd);
    return error;
}

/* It finishes the pass under way, which may be past something drawn since, and makes one more. */
int LcdFlush(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    unsigned idle_count = 0;
    int error = 0;

    while (error == 0 && (link->state != LINK_IDLE || (idle_count++ == 0 && BeginPass(lcd)))) {
        if (link->wait_ms != 0) {
            if (!lcd->bus.delay_ms)
                return LCD_ERROR_NO_TIMER;
            lcd->bus.delay_ms(lcd->bus.user, link->wait_ms);
            link->wait_ms = 0;
        }
        error = Work(lcd, true);
    }
    return error;
}

/* Takes the time since the last poll off the wait. */
static void CountDown(Lcd *lcd, uint32_t now_ms)
{
    LcdLink *link = &lcd->link;
    const uint32_t elapsed = now_ms - lcd->last_poll_ms;

    if (link->state == LINK_TIMING)
        link->wait_ms = (uint8_t)(link->wait_ms - SMALLER(elapsed, link->wait_ms));
    else
        link->wait_ms++; /* the clock may be just about to tick */
    link->state = LINK_TIMING;
    lcd->last_poll_ms = now_ms;
}

int LcdPoll(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

    if (link->wait_ms != 0) {
        if (!lcd->bus.now_ms)
            return LCD_ERROR_NO_TIMER;
        CountDown(lcd, lcd->bus.now_ms(lcd->bus.user));
        return 0;
    }
    return link->state != LINK_IDLE || BeginPass(lcd) ? Work(lcd, false) : 0;
}

bool LcdIsIdle(const Lcd *lcd)
{
    return lcd->link.state == LINK_IDLE && !lcd->image.any_changed;
}

void LcdStart(Lcd *lcd, const LcdBus *bus)
{
    SetBytes(lcd, 0, sizeof *lcd);
    lcd->bus = *bus;
    /* From here on it leaves out the control byte; 0 wraps to no limit. */
    if (lcd->bus.max_transfer != 1)
        lcd->bus.max_transfer--;
    lcd->outgoing = &lcd->image;
    ResetClip(&lcd->style);
    LcdInvalidate(lcd);
}

int LcdInit(Lcd *lcd, const LcdBus *bus)
{
    LcdStart(lcd, bus);
    return LcdFlush(lcd);
}
