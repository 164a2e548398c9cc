/* Sitronix ST7528i on the Newhaven NHD-C160100DiZ up to Rev1B. */
#include "test/models/chip.h"

#include <stdlib.h>

enum {
    COLUMNS = 160,
    PAGES = 16,
    BYTES_PER_COLUMN = 4,
    PALETTE_OPCODE = 0x80,
    MODE_EXT = 1,
    GRAY_60_STEPS = 2,
    GRAY_3_FRAMES = 4,
    POWER_REGULATOR = 2,
    POWER_BOOSTER = 4,
    POWER_ALL = 7,
    REGULATOR_MS = 10,
};

/* The pulse widths that Newhaven gives for even steps of gray, taken as the glass's response. */
static const int even_widths[GRAY_LEVELS] = {0x00, 0x06, 0x0B, 0x10, 0x15, 0x1A, 0x1E, 0x23,
                                             0x27, 0x2B, 0x2F, 0x32, 0x35, 0x38, 0x3A, 0x3C};

static void set_mode(Model *model, int value)
{
    chip_set(model, SETTING_COMMAND_SET, value & MODE_EXT);
}

static void set_palette(Model *model, int width)
{
    int entry = model->opcode - PALETTE_OPCODE;
    model->palette[entry / PALETTE_FRAMES][entry % PALETTE_FRAMES] = width;
    model->glass_checked = false;
}

static void restart_column(Model *model, int value)
{
    (void)value;
    model->byte_in_column = 0;
}

/* Booster, regulator and follower each need the one before to be running already. */
static void set_power(Model *model, int circuits)
{
    int running = chip_is(model, SETTING_POWER, UNSET) ? 0 : model->settings[SETTING_POWER];
    int starting = circuits & ~running;
    if (starting & ~(POWER_BOOSTER | running >> 1))
        fault_raise(&model->fault, "command %02X skips a step of the power-up order 2C, 2E, 2F",
                    model->opcode);
    if (starting & POWER_REGULATOR)
        chip_wait(model, REGULATOR_MS);
}

static void set_gray_mode(Model *model, int value)
{
    if ((value & ~GRAY_3_FRAMES) != GRAY_60_STEPS)
        fault_raise(&model->fault, "gray mode %02X is unconfirmed; 92 and 96 are known",
                    model->opcode);
}

static void wake(Model *model, int value)
{
    (void)value;
    chip_set(model, SETTING_SLEEP, false);
}

static const Command commands[] = {
    {0x38, 1, .parameters = 1, .action = set_mode},
    {PALETTE_OPCODE, 64, .parameters = 1, .set = IN_SET_1, .max = 60, .action = set_palette},
    {0x00, 16, .set = IN_SET_0, .setting = SETTING_COLUMN_LOW, .action = restart_column},
    {0x10, 16, .set = IN_SET_0, .setting = SETTING_COLUMN_HIGH, .action = restart_column},
    {0x20, 8, .set = IN_SET_0, .setting = SETTING_RATIO},
    {0x28, 8, .set = IN_SET_0, .setting = SETTING_POWER, .action = set_power},
    {0x40, 1, .parameters = 1, .set = IN_SET_0, .setting = SETTING_START_LINE, .max = 127},
    {0x44, 1, .parameters = 1, .set = IN_SET_0, .setting = SETTING_ROW_OFFSET},
    {0x48, 1, .parameters = 1, .set = IN_SET_0, .setting = SETTING_DUTY},
    {0x4C, 1, .parameters = 1, .set = IN_SET_0}, /* line inversion */
    {0x50, 8, .set = IN_SET_0, .setting = SETTING_BIAS},
    {0x64, 4, .set = IN_SET_0, .setting = SETTING_BOOSTER, .wait_ms = 200},
    {0x81, 1, .parameters = 1, .set = IN_SET_0, .setting = SETTING_CONTRAST, .max = 63},
    {0x90, 8, .set = IN_SET_0, .setting = SETTING_GRAY_MODE, .action = set_gray_mode},
    {0xA0, 2, .set = IN_SET_0, .setting = SETTING_COLUMN_DIRECTION},
    {0xA2, 2, .set = IN_SET_0}, /* the icon row, which this glass lacks */
    {0xA4, 2, .set = IN_SET_0, .setting = SETTING_FILL},
    {0xA6, 2, .set = IN_SET_0, .setting = SETTING_INVERSE},
    {0xA8, 2, .set = IN_SET_0, .setting = SETTING_SLEEP},
    {0xAB, 1, .set = IN_SET_0, .setting = SETTING_OSCILLATOR},
    {0xAE, 2, .set = IN_SET_0, .setting = SETTING_ON},
    {0xB0, PAGES, .set = IN_SET_0, .setting = SETTING_PAGE},
    {0xC0, 1, .set = IN_SET_0, .action = chip_set_row_direction},
    {0xC8, 1, .set = IN_SET_0, .action = chip_set_row_direction},
    {0xE1, 1, .set = IN_SET_0, .action = wake},
    {0xE2, 1, .set = IN_SET_0, .action = chip_soft_reset},
    {0xF3, 1, .parameters = 1, .set = IN_SET_0}, /* bias power save */
    {0},
};

static const Requirement requirements[] = {
    {SETTING_DUTY, 100},
    {SETTING_ROW_OFFSET, 0},
    {SETTING_START_LINE, ANY_VALUE},
    {SETTING_COLUMN_DIRECTION, ANY_VALUE},
    {SETTING_ROW_DIRECTION, ANY_VALUE},
    {SETTING_OSCILLATOR, ANY_VALUE},
    {SETTING_RATIO, ANY_VALUE},
    {SETTING_CONTRAST, ANY_VALUE},
    {SETTING_BIAS, ANY_VALUE},
    {SETTING_BOOSTER, ANY_VALUE},
    {SETTING_POWER, POWER_ALL},
    {SETTING_GRAY_MODE, ANY_VALUE},
    {SETTING_FILL, ANY_VALUE},
    {SETTING_INVERSE, ANY_VALUE},
    {SETTING_SLEEP, ANY_VALUE},
    {0},
};

/* Only what the published start-up sequence, which follows a reset, is seen to rely on. */
static void after_reset(Model *model)
{
    chip_set(model, SETTING_COMMAND_SET, 0);
    chip_set(model, SETTING_FILL, FILL_FROM_RAM);
    chip_set(model, SETTING_INVERSE, false);
    chip_set(model, SETTING_SLEEP, false);
}

static void write_data(Model *model, uint8_t byte)
{
    if (chip_is(model, SETTING_COMMAND_SET, MODE_EXT)) {
        fault_raise(&model->fault, "data sent while EXT=1, where 80 to BF all set the palette");
        return;
    }
    int column = ram_column(model, COLUMNS, PAGES);
    if (column == UNSET)
        return;
    uint8_t plane = (uint8_t)(8 >> model->byte_in_column);
    ram_store_page_byte(model, column, model->settings[SETTING_PAGE], byte, plane);
    model->byte_in_column = (model->byte_in_column + 1) % BYTES_PER_COLUMN;
    if (model->byte_in_column == 0)
        ram_move_to_column(model, column + 1);
}

static uint8_t cell_at(const Model *model, int x, int y)
{
    int column = chip_is(model, SETTING_COLUMN_DIRECTION, 1) ? COLUMNS - 1 - x : x;
    bool upright = !chip_is(model, SETTING_ROW_DIRECTION, 0);
    return model->ram[ram_row_shown(model, y, upright, PAGES * PAGE_ROWS)][column];
}

static int shade(Model *model, int level)
{
    int frames = model->settings[SETTING_GRAY_MODE] & GRAY_3_FRAMES ? 3 : PALETTE_FRAMES;
    int total = 0;
    for (int frame = 0; frame < frames; frame++) {
        if (model->palette[level][frame] == UNSET)
            fault_raise(&model->fault, "the display is on, but level %d has no palette entry %d",
                        level, frame);
        total += model->palette[level][frame];
    }
    int seen = 0;
    while (seen < GLASS_TOP_LEVEL &&
           abs(even_widths[seen + 1] * frames - total) < abs(even_widths[seen] * frames - total))
        seen++;
    return seen;
}

static const Controller st7528i = {
    .commands = commands,
    .requirements = requirements,
    .reset_low_ms = 1,
    .reset_ready_ms = 1,
    .after_reset = after_reset,
    .write_data = write_data,
    .cell_at = cell_at,
    .shade = shade,
};

const Module module_st7528i = {"st7528i", &st7528i, COLUMNS, 100, 4, .glass = GLASS_WHITE_LCD};
