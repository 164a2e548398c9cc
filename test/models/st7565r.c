/* Sitronix ST7565R on the Newhaven NHD-C12832A1Z and NHD-C12864LZ. */
#include "test/models/chip.h"

enum {
    COLUMNS = 132,
    PAGES = 9, /* the last is the icon row, which these modules lack */
    ROWS = 64,
    POWER_ALL = 7,
};

/* All-on while off is the power-save state, and only A4 ends it. */
static void set_fill(Model *model, int fill)
{
    if (fill == FILL_FROM_RAM || !chip_is(model, SETTING_ON, true))
        chip_set(model, SETTING_SLEEP, fill == FILL_ALL_ON);
}

static void set_on(Model *model, int on)
{
    if (!on && chip_is(model, SETTING_FILL, FILL_ALL_ON))
        chip_set(model, SETTING_SLEEP, true);
}

static void expect_booster_x4(Model *model, int value)
{
    chip_expect(model, value, 0);
}

static const Command commands[] = {
    {0x00, 16, .setting = SETTING_COLUMN_LOW},
    {0x10, 16, .setting = SETTING_COLUMN_HIGH},
    {0x20, 8, .setting = SETTING_RATIO},
    {0x28, 8, .setting = SETTING_POWER},
    {0x40, ROWS, .setting = SETTING_START_LINE},
    {0x81, 1, .parameters = 1, .setting = SETTING_CONTRAST, .max = 63},
    {0xA0, 2, .setting = SETTING_COLUMN_DIRECTION},
    {0xA2, 2, .setting = SETTING_BIAS},
    {0xA4, 2, .setting = SETTING_FILL, .action = set_fill},
    {0xA6, 2, .setting = SETTING_INVERSE},
    {0xAE, 2, .setting = SETTING_ON, .action = set_on},
    {0xB0, PAGES, .setting = SETTING_PAGE},
    {0xC0, 1, .action = chip_set_row_direction},
    {0xC8, 1, .action = chip_set_row_direction},
    {0xE2, 1, .action = chip_soft_reset},
    {0xE3, 1, .setting = SETTING_NONE}, /* no operation */
    {0xF8, 1, .parameters = 1, .action = expect_booster_x4},
    {0},
};

static const Requirement requirements[] = {
    {SETTING_BIAS, ANY_VALUE},          {SETTING_COLUMN_DIRECTION, ANY_VALUE},
    {SETTING_ROW_DIRECTION, ANY_VALUE}, {SETTING_RATIO, ANY_VALUE},
    {SETTING_POWER, POWER_ALL},         {SETTING_START_LINE, ANY_VALUE},
    {SETTING_CONTRAST, ANY_VALUE},      {SETTING_FILL, ANY_VALUE},
    {SETTING_INVERSE, ANY_VALUE},       {0},
};

/* Only what the published start-up sequences, which follow a reset, are seen to rely on. */
static void after_reset(Model *model)
{
    chip_set(model, SETTING_FILL, FILL_FROM_RAM);
    chip_set(model, SETTING_INVERSE, false);
}

static void write_data(Model *model, uint8_t byte)
{
    int column = ram_column(model, COLUMNS, PAGES);
    if (column == UNSET)
        return;
    ram_store_page_byte(model, column, model->settings[SETTING_PAGE], byte, GLASS_TOP_LEVEL);
    if (column < COLUMNS - 1)
        ram_move_to_column(model, column + 1);
}

/* The glass hangs on segments 0 to 127, so that mirrored columns start at 4. */
static uint8_t cell_at(const Model *model, int x, int y)
{
    bool turned = model->module->mounted_turned;
    int segment = turned ? model->module->width - 1 - x : x;
    int column = chip_is(model, SETTING_COLUMN_DIRECTION, 1) ? COLUMNS - 1 - segment : segment;
    bool upright = chip_is(model, SETTING_ROW_DIRECTION, 0) == turned;
    return model->ram[ram_row_shown(model, y, upright, ROWS)][column];
}

static const Controller st7565r = {
    .commands = commands,
    .requirements = requirements,
    .reset_low_ms = 1,
    .reset_ready_ms = 2,
    .after_reset = after_reset,
    .write_data = write_data,
    .cell_at = cell_at,
};

const Module module_st7565r_128x32 = {
    "st7565r-128x32", &st7565r, 128, 32, 1, .glass = GLASS_GREEN_LCD,
};

/* Seen with its epoxy edge up. */
const Module module_st7565r_128x64 = {
    "st7565r-128x64", &st7565r, 128, 64, 1, .glass = GLASS_WHITE_LCD, .mounted_turned = true,
};
