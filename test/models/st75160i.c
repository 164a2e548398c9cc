/* Sitronix ST75160i on the Newhaven NHD-C160100DiZ from Rev1C, in its 1-bit mode. */
#include "test/models/chip.h"

enum {
    COLUMNS = 160,
    ROWS = 100,
    PAGES = 13,
    MONOCHROME = 0x10,
    POWER_ALL = 0x0B,
    FIRST_ROW_IN_BIT_0 = 0x0C,
};

static void set_contrast(Model *model, int low)
{
    if (model->parameters[1] > 7)
        fault_raise(&model->fault, "command 81 takes a second parameter up to 07, not %02X",
                    model->parameters[1]);
    chip_set(model, SETTING_CONTRAST, model->parameters[1] << 6 | low);
}

static void set_duty(Model *model, int value)
{
    (void)value;
    chip_set(model, SETTING_DUTY, model->parameters[1]);
}

static void set_bias(Model *model, int value)
{
    (void)value;
    chip_set(model, SETTING_BIAS, model->parameters[2]);
}

static void set_bit_order(Model *model, int value)
{
    (void)value;
    chip_set(model, SETTING_BIT_ORDER, model->opcode);
}

static void set_sleep(Model *model, int value)
{
    (void)value;
    chip_set(model, SETTING_SLEEP, model->opcode & 1);
}

static void expect_monochrome(Model *model, int value)
{
    chip_expect(model, value, MONOCHROME);
}

/* Sources disagree on what the other directions do. */
static void expect_plain_scan(Model *model, int value)
{
    chip_expect(model, value, 0);
}

static void start_writing(Model *model, int value)
{
    (void)value;
    model->columns.at = model->settings[SETTING_COLUMN_WINDOW];
    model->rows.at = model->settings[SETTING_ROW_WINDOW];
    model->writing_ram = true;
}

static const Command commands[] = {
    {0x30, 2, .setting = SETTING_COMMAND_SET},

    {0x08, 1, .set = IN_SET_0, .action = set_bit_order},
    {FIRST_ROW_IN_BIT_0, 1, .set = IN_SET_0, .action = set_bit_order},
    {0x15, 1, 2, SETTING_COLUMN_WINDOW, IN_SET_0, .action = ram_set_column_window},
    {0x20, 1, 1, SETTING_POWER, IN_SET_0, .wait_ms = 100},
    {0x5C, 1, .set = IN_SET_0, .action = start_writing},
    {0x75, 1, 2, SETTING_ROW_WINDOW, IN_SET_0, .action = ram_set_row_window},
    {0x76, 2, .set = IN_SET_0}, /* part of Newhaven's start-up */
    {0x81, 1, .parameters = 2, .set = IN_SET_0, .max = 0x3F, .action = set_contrast},
    {0x94, 1, .set = IN_SET_0, .settling_ms = 10, .action = set_sleep},
    {0x95, 1, .set = IN_SET_0, .action = set_sleep},
    {0xA6, 2, .set = IN_SET_0, .setting = SETTING_INVERSE},
    {0xAE, 2, .set = IN_SET_0, .setting = SETTING_ON},
    {0xBC, 1, 1, SETTING_ROW_DIRECTION, IN_SET_0, .action = expect_plain_scan},
    {0xCA, 1, .parameters = 3, .set = IN_SET_0, .action = set_duty},
    {0xF0, 1, 1, SETTING_GRAY_MODE, IN_SET_0, .action = expect_monochrome},

    /* Newhaven's start-up is all that is known of the second set. */
    {0x20, 1, .parameters = 16, .set = IN_SET_1},
    {0x32, 1, .parameters = 3, .set = IN_SET_1, .action = set_bias},
    {0x40, 1, .set = IN_SET_1},
    {0x51, 1, .parameters = 1, .set = IN_SET_1, .setting = SETTING_BOOSTER},
    {0xD7, 1, .parameters = 1, .set = IN_SET_1},
    {0xE0, 1, .parameters = 1, .set = IN_SET_1, .wait_ms = 10},
    {0xE1, 1, .set = IN_SET_1},
    {0xE3, 1, .set = IN_SET_1, .wait_ms = 20},
    {0},
};

static const Requirement requirements[] = {
    {SETTING_SLEEP, ANY_VALUE},    {SETTING_POWER, POWER_ALL},
    {SETTING_CONTRAST, ANY_VALUE}, {SETTING_BIAS, ANY_VALUE},
    {SETTING_BOOSTER, ANY_VALUE},  {SETTING_GRAY_MODE, ANY_VALUE},
    {SETTING_DUTY, ROWS - 1},      {SETTING_ROW_DIRECTION, ANY_VALUE},
    {SETTING_INVERSE, ANY_VALUE},  {0},
};

static uint8_t reversed(uint8_t byte)
{
    int result = 0;
    for (int bit = 0; bit < 8; bit++)
        result = result << 1 | (byte >> bit & 1);
    return (uint8_t)result;
}

static void write_data(Model *model, uint8_t byte)
{
    if (!model->writing_ram) {
        fault_raise(&model->fault, "data sent without the write command 5C");
        return;
    }
    if (!chip_knows(model, SETTING_GRAY_MODE) || !ram_window_is_valid(model, COLUMNS, PAGES))
        return;
    if (!chip_is(model, SETTING_BIT_ORDER, FIRST_ROW_IN_BIT_0))
        byte = reversed(byte);
    ram_store_page_byte(model, model->columns.at, model->rows.at, byte, GLASS_TOP_LEVEL);
    if (ram_step_window(model, false))
        ram_lose_window_cursor(model);
}

/* The RAM's rows run from the bottom of the glass to its top. */
static uint8_t cell_at(const Model *model, int x, int y)
{
    return model->ram[ROWS - 1 - y][x];
}

static const Controller st75160i = {
    .commands = commands,
    .requirements = requirements,
    .parameters_are_data = true,
    .reset_low_ms = 200,
    .reset_ready_ms = 100,
    .write_data = write_data,
    .cell_at = cell_at,
};

const Module module_st75160i = {"st75160i", &st75160i, COLUMNS, ROWS, 1, .glass = GLASS_WHITE_LCD};
