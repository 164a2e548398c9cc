/* Sending scripts over the bus, a transfer at a time. */
#include "loader/bus/jobs.h"
#include "loader/bus/strips.h"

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
    MarkChanged(lcd->outgoing, 0, LCD_WIDTH, 0, LCD_PAGES_HELD * 8);
    lcd->image.any_changed = true;
    if (lcd->digest != NULL)
        SetBytes(lcd->digest, LCD_UNKNOWN_TILE, sizeof *lcd->digest);
#if LCD_STRIP_ROWS
    RenderAgain(&lcd->strips);
#endif
#if LCD_HAS_COLOR
    SetBytes(&lcd->covered, 0, sizeof lcd->covered);
#elif LCD_IS_EPAPER
    lcd->link.knows_glass = false;
#endif
}

#if LCD_IS_EPAPER
#define LONGEST_COMMAND_MS LONGEST_REFRESH_MS
#else
#define LONGEST_COMMAND_MS LONGEST_WAIT_MS
#endif

/* After a failed transfer some of its bytes may have arrived, so it is not enough to repeat that
 * one. The whole script is repeated, or the whole start-up table. */
static void Rewind(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

    link->in_transfer = false;
    link->script_at = 0;
    link->unsent = 0;
    if (link->table != NULL) {
        BeginPowerUp(lcd);
        link->wait_ms = LONGEST_COMMAND_MS; /* a command that did arrive may need its time */
    }
}

static unsigned BytesOfRun(const LcdLink *link)
{
#if LCD_DRIVER_CONVERTS
    return link->run_bytes;
#else
    return (unsigned)(link->run.end - link->run.first) * LCD_BPP;
#endif
}

static void BeginPixels(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

#ifdef LCD_CONVERT_BYTES
    link->bytes = LCD_IS_EPAPER ? link->converted : NULL;
    (void)PanelColumn, (void)PanelLevel; /* a driver uses one, and the other must not warn */
#else
    link->bytes = (const uint8_t *)&lcd->outgoing->columns[link->line][link->run.first];
#endif
    link->unsent = (uint16_t)BytesOfRun(link);
}

#if LCD_IS_EPAPER
enum {
    BUSY_LOOK_MS = 2,
    BUSY_TIMEOUT_MS = 10000
};

static void BeginReadyWait(Lcd *lcd, unsigned longest_ms)
{
    lcd->link.busy_looks = lcd->bus.panel_busy ? BUSY_TIMEOUT_MS / BUSY_LOOK_MS : 0;
    lcd->link.wait_ms = (uint16_t)(lcd->bus.panel_busy ? (unsigned)BUSY_LOOK_MS : longest_ms);
    if (lcd->bus.now_ms)
        lcd->link.busy_since_ms = lcd->bus.now_ms(lcd->bus.user);
}

/* Where polls are far apart, the looks are too, and only the clock can tell. */
static bool HasTimedOut(const Lcd *lcd)
{
    return lcd->link.busy_looks == 0 ||
           (lcd->bus.now_ms &&
            lcd->bus.now_ms(lcd->bus.user) - lcd->link.busy_since_ms > BUSY_TIMEOUT_MS);
}

/* Ends the wait for the BUSY line, or waits a little longer. Returns 0 or an error. */
static int LookAtBusyLine(Lcd *lcd)
{
    LcdLink *link = &lcd->link;

    if (!lcd->bus.panel_busy(lcd->bus.user)) {
        link->busy_looks = 0;
        return 0;
    }
    link->wait_ms = BUSY_LOOK_MS;
    link->busy_looks--;
    if (!HasTimedOut(lcd))
        return 0;
    link->busy_looks = 0;
    if (lcd->bus.reset) /* stops a controller that hangs with its high voltage on */
        lcd->bus.reset(lcd->bus.user, true);
    Rewind(lcd);
    return LCD_ERROR_PANEL_BUSY;
}
#endif

/* Takes the next packet, of this script or a new one. Only a transfer leaves anything unsent. */
static void NextPacket(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    const uint8_t *packet;
    unsigned kind, size;

    if (link->script[link->script_at] == END_SCRIPT)
        NextScript(lcd);
    packet = &link->script[link->script_at];
    kind = packet[0] & PACKET_KIND_BITS;
    size = packet[0] & PACKET_SIZE_BITS;
    if (kind == END_SCRIPT)
        return;
    link->script_at = (uint8_t)(link->script_at + 1u + size);
    link->control = kind == PACKET_COMMANDS ? LCD_CONTROL_COMMANDS : LCD_CONTROL_DATA;
    if (kind == PACKET_PIXELS) {
        BeginPixels(lcd);
    } else if (kind == PACKET_COMMANDS || kind == PACKET_DATA) {
        link->bytes = packet + 1;
        link->unsent = (uint16_t)size;
    } else if (kind == PACKET_WAIT) {
        link->wait_ms = packet[1];
#if LCD_IS_EPAPER
    } else if (kind == PACKET_READY) {
        BeginReadyWait(lcd, packet[1] * (unsigned)READY_UNIT_MS);
#endif
    } else if (lcd->bus.reset) {
        lcd->bus.reset(lcd->bus.user, packet[1] != 0);
    }
}

/* Sends as much of the rest of the packet as fits in one transfer. */
static int Send(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    const size_t unsent = link->unsent, limit = lcd->bus.max_transfer;
    const uint8_t *bytes = link->bytes;
    size_t size = unsent;

    if (limit != 0 && size >= limit)
        size = limit > 1 ? limit - 1 : 1; /* the limit counts the control byte */
#ifdef LCD_CONVERT_BYTES
    if (bytes == NULL) {
        size = SMALLER(size, sizeof link->converted);
        ConvertRun(lcd, BytesOfRun(link) - link->unsent, (unsigned)size);
        bytes = link->converted;
    } else {
        link->bytes += size;
    }
#else
    link->bytes += size;
#endif
    link->unsent = (uint16_t)(unsent - size);
    link->in_transfer = true;
    return lcd->bus.write(lcd->bus.user, link->control, bytes, size);
}

/* Returns above 0 while the bus is busy, then 0, or the error of the transfer that has ended. */
static int BusStatus(Lcd *lcd)
{
    const int status = lcd->bus.busy(lcd->bus.user);

    if (status < 0 && !lcd->link.in_transfer)
        return 0; /* the error has been reported already, or is another device's */
    if (status == 0)
        lcd->link.in_transfer = false;
    return status;
}

/* Starts one transfer, or keeps going until it meets a busy bus or a packet that is no transfer. */
static int Work(Lcd *lcd, bool keep_going)
{
    LcdLink *link = &lcd->link;
    int error;

    if (!FLASH_IS_IN_REACH)
        return LCD_ERROR_FAR_FLASH;
#if LCD_IS_EPAPER
    if (link->busy_looks != 0)
        return LookAtBusyLine(lcd);
#endif
    do {
        error = lcd->bus.busy ? BusStatus(lcd) : 0;
        if (error > 0)
            return 0;
        if (error < 0)
            break;
        if (link->unsent == 0)
            NextPacket(lcd);
        if (link->unsent == 0)
            return 0;
        error = Send(lcd);
    } while (error == 0 && keep_going);
    if (error != 0)
        Rewind(lcd);
    return error;
}

bool LcdIsIdle(const Lcd *lcd)
{
    if (LCD_IS_EPAPER && lcd->link.changed_settings != 0)
        return false;
    return !lcd->link.in_pass && !lcd->image.any_changed;
}

/* Returns an error, once, if something was drawn that no strip could take. */
static int LostDrawing(Lcd *lcd)
{
#if LCD_STRIP_ROWS
    if (lcd->strips.drawing_was_lost) {
        lcd->strips.drawing_was_lost = false;
        return LCD_ERROR_NOT_IN_RENDER;
    }
#endif
    (void)lcd;
    return 0;
}

static int SendAll(Lcd *lcd)
{
    LcdLink *link = &lcd->link;
    int error = 0;

    while (error == 0 && !LcdIsIdle(lcd)) {
        if (link->wait_ms != 0) {
            if (!lcd->bus.delay_ms)
                return LCD_ERROR_NO_TIMER;
            lcd->bus.delay_ms(lcd->bus.user, link->wait_ms);
            link->wait_ms = 0;
            link->timing = false;
        }
        error = Work(lcd, true);
    }
    return error;
}

#if !LCD_STRIP_ROWS
int LcdFlush(Lcd *lcd)
{
    return SendAll(lcd);
}
#endif

int LcdFinish(Lcd *lcd)
{
    const int error = SendAll(lcd);

    return error != 0 ? error : LostDrawing(lcd);
}

/* Takes the time since the last poll off the wait. */
static void CountDown(Lcd *lcd, uint32_t now_ms)
{
    LcdLink *link = &lcd->link;
    const uint32_t elapsed = now_ms - lcd->last_poll_ms;

    if (link->timing)
        link->wait_ms = (uint16_t)(link->wait_ms - SMALLER(elapsed, link->wait_ms));
    else
        link->wait_ms++; /* the wait begins now, and the clock may be just about to tick */
    link->timing = link->wait_ms != 0;
    lcd->last_poll_ms = now_ms;
}

int LcdPoll(Lcd *lcd)
{
    if (LcdIsIdle(lcd))
        return LostDrawing(lcd);
    if (lcd->link.wait_ms == 0)
        return Work(lcd, false);
    if (!lcd->bus.now_ms)
        return LCD_ERROR_NO_TIMER;
    CountDown(lcd, lcd->bus.now_ms(lcd->bus.user));
    return 0;
}

void LcdStart(Lcd *lcd, const LcdBus *bus)
{
    SetBytes(lcd, 0, sizeof *lcd);
    lcd->bus = *bus;
    lcd->outgoing = &lcd->image;
    ResetClip(&lcd->style);
    if (FIRST_SWITCHES != 0)
        lcd->link.switches = lcd->link.wanted_switches = FIRST_SWITCHES;
#if LCD_HAS_COLOR
    LcdMakeRamp(lcd->palette, LCD_PALETTE_COLORS, LCD_RGB(255, 255, 255), LCD_RGB(0, 0, 0));
#elif LCD_IS_EPAPER
    lcd->link.owes_refresh = true;
#endif
    BeginPowerUp(lcd);
}

int LcdInit(Lcd *lcd, const LcdBus *bus)
{
    LcdStart(lcd, bus);
    return SendAll(lcd);
}
