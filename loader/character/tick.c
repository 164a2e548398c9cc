/* Bringing the module into line with the wanted state, one change of the pins at a time. */
#include "loader/character/hd44780.h"

/* The times are those of the slowest parts, as the busy flag is never read. */
enum {
    EDGE_US = 1,
    INSTRUCTION_US = 120,
    CLOCK_STEP_US = 8,
    UNDEFINED_ROW = 0xFF
};

/* Three 8-bit instructions get any module in step, even one that has half of a byte. */
static const struct {
    uint8_t byte;
    uint8_t nibbles; /* on four wires */
    uint8_t busy_ms;
} StartUp[] LCD_PROGMEM = {
    {0, 0, 100}, /* the supply settles */
    {FUNCTION + FUNCTION_8_BIT, 1, 5},
    {FUNCTION + FUNCTION_8_BIT, 1, 1},
    {FUNCTION + FUNCTION_8_BIT, 1, 1},
    {FUNCTION, 1, 0},
    {FUNCTION + FUNCTION_TWO_LINES, 2, 0},
    {CONTROL, 2, 0},
    {CLEAR, 2, 5},
    {ENTRY_INCREMENT, 2, 0},
};

#define START_UP_STEPS (sizeof StartUp / sizeof StartUp[0])

static void Begin(Lcd *lcd, uint8_t byte, bool is_data)
{
    lcd->byte = byte;
    lcd->is_data = is_data;
    lcd->pulses = lcd->bus.wiring == LCD_WIRING_8_BIT ? 1 : 2;
    lcd->busy_ms = 0;
}

static void BeginStartUpStep(Lcd *lcd)
{
    const unsigned step = lcd->start_up_at++;
    const uint8_t nibbles = FLASH_BYTE(&StartUp[step].nibbles);

    Begin(lcd, FLASH_BYTE(&StartUp[step].byte), false);
    lcd->pulses = SMALLER(lcd->pulses, nibbles);
    lcd->busy_ms = FLASH_BYTE(&StartUp[step].busy_ms);
    if (lcd->bus.wiring == LCD_WIRING_8_BIT && (lcd->byte & FUNCTION))
        lcd->byte |= FUNCTION_8_BIT;
}

/* Returns false if the module's address counter is there already. */
static bool BeginAddress(Lcd *lcd, uint8_t address)
{
    if (lcd->address == address)
        return false;
    lcd->address = address;
    Begin(lcd, address, false);
    return true;
}

static uint8_t AddressAfter(uint8_t address)
{
    if (address == CELL_ADDRESS + LINE_CAPACITY - 1)
        return CELL_ADDRESS + SECOND_LINE;
    return address == CELL_ADDRESS - 1 ? 0 : (uint8_t)(address + 1);
}

/* Comparing goes round, so a cell that changes all the time can't hold up the others. */
static bool BeginDifference(Lcd *lcd)
{
    for (unsigned count = 0; count < LCD_STATE_BYTES; count++) {
        const uint8_t index = lcd->next, wanted = lcd->wanted[index];
        const bool differs = wanted != lcd->sent[index], is_data = index != LCD_STATE_CONTROL;

        if (differs && is_data && BeginAddress(lcd, AddressOf(index)))
            return true;
        lcd->next = index + 1 < LCD_STATE_BYTES ? (uint8_t)(index + 1) : 0;
        if (differs) {
            lcd->sent[index] = wanted;
            if (is_data)
                lcd->address = AddressAfter(lcd->address);
            Begin(lcd, wanted, is_data);
            return true;
        }
    }
    lcd->next = 0;
    return lcd->cursor != 0 && BeginAddress(lcd, lcd->cursor);
}

/* RS must not change with E, so that is a step of its own. The data is taken as E falls. */
static unsigned StepOfByte(Lcd *lcd, unsigned pins)
{
    const unsigned select = lcd->is_data ? LCD_PIN_RS : 0;

    lcd->wait_us = EDGE_US;
    if (pins & LCD_PIN_E) {
        lcd->byte = (uint8_t)(lcd->byte << 4);
        lcd->pulses--;
        pins ^= LCD_PIN_E;
    } else if ((pins & LCD_PIN_RS) != select) {
        pins ^= LCD_PIN_RS;
    } else if (lcd->pulses != 0) {
        pins = select | LCD_PIN_E |
               (lcd->byte & (lcd->bus.wiring == LCD_WIRING_8_BIT ? 0xFFu : 0xF0u));
    }
    if (lcd->pulses == 0)
        lcd->wait_us = lcd->busy_ms != 0 ? lcd->busy_ms * UINT32_C(1000) : (uint32_t)INSTRUCTION_US;
    return pins;
}

/* Returns false if the pins can stay as they are. */
static bool ChoosePins(Lcd *lcd)
{
    const unsigned light = lcd->backlit ? LCD_PIN_BACKLIGHT : 0;
    unsigned pins = lcd->pins & ~LCD_PIN_BACKLIGHT;

    if (lcd->pulses == 0 && lcd->start_up_at < START_UP_STEPS) {
        BeginStartUpStep(lcd);
        pins = StepOfByte(lcd, pins);
    } else if (lcd->pulses != 0 || BeginDifference(lcd)) {
        pins = StepOfByte(lcd, pins);
    } else if ((pins | light) == lcd->pins) {
        return false;
    }
    lcd->pins = (uint16_t)(pins | light);
    return true;
}

static unsigned WiredPins(LcdWiring wiring, unsigned pins)
{
    const unsigned data = pins & 0xF0u, select = pins / LCD_PIN_RS & 1u;
    const unsigned enable = pins / LCD_PIN_E & 1u, light = pins / LCD_PIN_BACKLIGHT;

    switch (wiring) {
    case LCD_WIRING_PCF8574:
        return data | light << 3 | enable << 2 | select;
    case LCD_WIRING_PCF8574_INVERTED:
        return data | (light ^ 1u) << 3 | enable << 2 | select;
    case LCD_WIRING_PCF8574_MJKDZ:
        return (light ^ 1u) << 7 | select << 6 | enable << 4 | data >> 4;
    default:
        return pins;
    }
}

/* A write sets levels, so repeating one that failed makes its edge once, whether or not it came. */
int LcdTick(Lcd *lcd)
{
    const LcdBus *bus = &lcd->bus;
    int error;

    if (!FLASH_IS_IN_REACH)
        return LCD_ERROR_FAR_FLASH;
    if (!bus->now_us)
        return LCD_ERROR_NO_TIMER;
    if (lcd->settled)
        return 0;
    if (!lcd->unwritten) {
        if (lcd->wait_us != 0 &&
            bus->now_us(bus->user) - lcd->wrote_at < lcd->wait_us + CLOCK_STEP_US)
            return 0;
        lcd->wait_us = 0;
        lcd->settled = !ChoosePins(lcd);
        if (lcd->settled)
            return 0;
    }
    error = bus->write(bus->user, WiredPins(bus->wiring, lcd->pins));
    lcd->unwritten = error != 0;
    lcd->wrote_at = bus->now_us(bus->user);
    return error;
}

bool LcdIsIdle(const Lcd *lcd)
{
    return lcd->settled;
}

/* Notes the state that start-up leaves. */
void LcdInvalidate(Lcd *lcd)
{
    lcd->sent[LCD_STATE_CONTROL] = CONTROL;
    memset(lcd->sent + LCD_STATE_PATTERNS, UNDEFINED_ROW, LCD_STATE_CELLS - LCD_STATE_PATTERNS);
    memset(lcd->sent + LCD_STATE_CELLS, ' ', LCD_STATE_BYTES - LCD_STATE_CELLS);
    lcd->address = CELL_ADDRESS;
    lcd->start_up_at = 0;
    lcd->next = 0;
    lcd->settled = false;
}

void LcdStart(Lcd *lcd, const LcdBus *bus)
{
    memset(lcd, 0, sizeof *lcd);
    lcd->bus = *bus;
    lcd->backlit = true;
    LcdInvalidate(lcd);
    memcpy(lcd->wanted, lcd->sent, sizeof lcd->wanted);
    LcdSetSleep(lcd, false);
}

int LcdFlush(Lcd *lcd)
{
    int error = 0;

    while (error == 0 && !lcd->settled)
        error = LcdTick(lcd);
    return error;
}

int LcdInit(Lcd *lcd, const LcdBus *bus)
{
    LcdStart(lcd, bus);
    return LcdFlush(lcd);
}
