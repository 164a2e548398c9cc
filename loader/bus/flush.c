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
    MarkChanged(OutgoingImage(lcd), 0, LCD_WIDTH, 0, LCD_PAGES * 8);
    lcd->image.any_changed = true;
}

static void BeginPowerUp(Lcd *lcd)
{
    lcd->link.script[0] = END_SCRIPT;
    lcd->link.power_up_at = 0;
    LcdInvalidate(lcd);
    BeginPass(lcd);
}

/* Some of the bytes may have arrived, so it is not enough to repeat the one transfer. */
static int Fail(Lcd *lcd, int error)
{
    lcd->link.script_at = 0;
    lcd->link.sent = 0;
    lcd->link.in_flight = 0;
    if (lcd->link.in_power_up) {
        lcd->link.wait_ms = UINT8_MAX; /* a command that did arrive may need its time */
        BeginPowerUp(lcd);
    }
    return error;
}

/* Sends as much of the rest of a packet as fits in one transfer. */
static int Send(Lcd *lcd, const uint8_t *packet, size_t size)
{
    LcdLink *link = &lcd->link;
    const uint8_t *bytes = packet + 1 + link->sent;
    int error;

    if (lcd->bus.max_transfer != 0 && size >= lcd->bus.max_transfer)
        size = lcd->bus.max_transfer - (lcd->bus.max_transfer > 1);
    if (*packet == PIXELS) {
        const LcdColumn *columns = &OutgoingImage(lcd)->columns[link->run.page][link->run.first];

#ifdef LCD_CONVERT_BYTES
        size = SMALLER(size, sizeof link->converted);
        ConvertRun(columns, (unsigned)(link->run.end - link->run.first), link->sent,
                   link->converted, (unsigned)size);
        bytes = link->converted;
#else
        bytes = (const uint8_t *)columns + link->sent;
#endif
    }
    link->in_flight = (uint16_t)size;
    error = lcd->bus.write(lcd->bus.user, *packet & LCD_CONTROL_DATA, bytes, size);
    return error != 0 ? Fail(lcd, error) : 0;
}

/* Moves on until it has started a transfer, met a wait or run out of work. */
static int Step(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

    link->idle = false;
    if (lcd->bus.busy) {
        const int state = lcd->bus.busy(lcd->bus.user);

        if (state > 0)
            return 0;
        if (state < 0 && link->in_flight != 0)
            return Fail(lcd, state);
    }
    link->sent = (uint16_t)(link->sent + link->in_flight);
    link->in_flight = 0;
    while (link->wait_ms == 0 && (link->script[link->script_at] != END_SCRIPT || NextJob(lcd))) {
        const uint8_t *packet = &link->script[link->script_at];
        const unsigned length = *packet & PACKET_SIZE_BITS;
        const unsigned size =
            *packet == PIXELS ? (unsigned)(link->run.end - link->run.first) * LCD_BPP : length;

        if (*packet == PACKET_WAIT) {
            link->wait_ms = packet[1];
        } else if (*packet == PACKET_RESET) {
            if (lcd->bus.reset)
                lcd->bus.reset(lcd->bus.user, packet[1] != 0);
        } else if (link->sent < size) {
            return Send(lcd, packet, size - link->sent);
        }
        link->sent = 0;
        link->script_at = (uint8_t)(link->script_at + 1 + length);
    }
    return 0;
}

int LcdFlush(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    int error;

    BeginPass(lcd);
    do {
        if (link->wait_ms != 0) {
            if (!lcd->bus.delay_ms)
                return LCD_ERROR_NO_TIMER;
            lcd->bus.delay_ms(lcd->bus.user, link->wait_ms);
            link->wait_ms = 0;
            link->timing = false;
        }
        error = Step(lcd);
    } while (error == 0 && !link->idle);
    return error;
}

int LcdPoll(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

    if (link->wait_ms != 0) {
        uint16_t now;

        if (!lcd->bus.now_ms)
            return LCD_ERROR_NO_TIMER;
        now = (uint16_t)lcd->bus.now_ms(lcd->bus.user);
        if (!link->timing)
            link->wait_began = now;
        /* The clock may tick just after the wait begins, so one more tick must pass. */
        link->timing = (uint16_t)(now - link->wait_began) <= link->wait_ms;
        if (link->timing)
            return 0;
        link->wait_ms = 0;
    }
    if (link->idle)
        BeginPass(lcd);
    return Step(lcd);
}

bool LcdIsIdle(const Lcd *lcd)
{
    return lcd->link.idle && !lcd->image.any_changed;
}

void LcdStart(Lcd *lcd, const LcdBus *bus)
{
    memset(lcd, 0, sizeof *lcd);
    lcd->bus = *bus;
    ResetClip(&lcd->style);
    BeginPowerUp(lcd);
}

int LcdInit(Lcd *lcd, const LcdBus *bus)
{
    LcdStart(lcd, bus);
    return LcdFlush(lcd);
}
