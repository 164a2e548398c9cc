/* Philips PCD8544 on the Nokia 5110 glass. */
#include "test/models/chip.h"

enum {
    COLUMNS = 84,
    BANKS = 6,
    FUNCTION_EXTENDED = 1,
    FUNCTION_VERTICAL = 2,
    FUNCTION_POWER_DOWN = 4,
    DISPLAY_E = 1,
    DISPLAY_D = 4,
};

static void set_function(Model *model, int value)
{
    chip_set(model, SETTING_COMMAND_SET, value & FUNCTION_EXTENDED);
    chip_set(model, SETTING_ADDRESSING, value & FUNCTION_VERTICAL);
    chip_set(model, SETTING_SLEEP, (value & FUNCTION_POWER_DOWN) != 0);
}

static void set_display(Model *model, int value)
{
    (void)value;
    bool d = model->opcode & DISPLAY_D;
    bool e = model->opcode & DISPLAY_E;
    chip_set(model, SETTING_ON, d || e);
    chip_set(model, SETTING_FILL, e && !d ? FILL_ALL_ON : FILL_FROM_RAM);
    chip_set(model, SETTING_INVERSE, d && e);
}

static void set_bank(Model *model, int bank)
{
    model->rows.at = bank;
}

static void set_column(Model *model, int column)
{
    model->columns.at = column;
}

static const Command commands[] = {
    {0x20, 8, .action = set_function},
    {0x08, 2, .set = IN_SET_0, .action = set_display},
    {0x0C, 2, .set = IN_SET_0, .action = set_display},
    {0x40, BANKS, .set = IN_SET_0, .action = set_bank},
    {0x80, COLUMNS, .set = IN_SET_0, .action = set_column},
    {0x04, 4, .set = IN_SET_1}, /* temperature coefficient */
    {0x10, 8, .set = IN_SET_1, .setting = SETTING_BIAS},
    {0x80, 128, .set = IN_SET_1, .setting = SETTING_CONTRAST},
    {0},
};

/* A reset leaves both at 0, with which nothing can be seen. */
static const Requirement requirements[] = {
    {SETTING_CONTRAST, ANY_VALUE},
    {SETTING_BIAS, ANY_VALUE},
    {0},
};

/* The address counters behave as a window over the whole RAM. */
static void after_reset(Model *model)
{
    set_function(model, FUNCTION_POWER_DOWN);
    chip_set(model, SETTING_ON, false);
    chip_set(model, SETTING_COLUMN_WINDOW, 0);
    chip_set(model, SETTING_ROW_WINDOW, 0);
    model->columns = (Axis){.last = COLUMNS - 1};
    model->rows = (Axis){.last = BANKS - 1};
}

static void write_data(Model *model, uint8_t byte)
{
    ram_store_page_byte(model, model->columns.at, model->rows.at, byte, GLASS_TOP_LEVEL);
    ram_step_window(model, chip_is(model, SETTING_ADDRESSING, FUNCTION_VERTICAL));
}

static uint8_t cell_at(const Model *model, int x, int y)
{
    return model->ram[y][x];
}

static const Controller pcd8544 = {
    .commands = commands,
    .requirements = requirements,
    .needs_reset = true,
    .reset_low_ms = 1,
    .reset_ready_ms = 1,
    .after_reset = after_reset,
    .write_data = write_data,
    .cell_at = cell_at,
};

const Module module_pcd8544 = {"pcd8544", &pcd8544, COLUMNS, 48, 1, .glass = GLASS_GREEN_LCD};
