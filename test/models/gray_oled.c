/* The 16-gray OLED controllers, whose RAM is in rows: Solomon SSD1327 and SSD1322. */
#include "test/models/chip.h"

enum {
    ROWS = 128,
    UNLOCK = 0x12,

    SSD1327_ADDRESSES = 64,
    SSD1327_UPRIGHT = 0x51,
    SSD1327_LOW_NIBBLE_LEFT = 0x53,
    SSD1327_TURNED = 0x42,

    SSD1322_ADDRESSES = 120,
    SSD1322_FIRST_COLUMN = 0x1C * 4,
    SSD1322_UPRIGHT = 0x14,
    SSD1322_TURNED = 0x06,
    SSD1322_DUAL_ROWS = 0x11,
};

static void expect_unlock(Model *model, int value)
{
    chip_expect(model, value, UNLOCK);
}

/* A4 to A7; the chips differ in which of A4 and A6 is normal and which is all off. */
static void set_display_mode(Model *model, int mode, int all_off)
{
    Fill fill = mode == 1 ? FILL_ALL_ON : FILL_FROM_RAM;
    chip_set(model, SETTING_FILL, (int)(mode == all_off ? FILL_ALL_OFF : fill));
    chip_set(model, SETTING_INVERSE, mode == 3);
}

static void ssd1327_set_display_mode(Model *model, int mode)
{
    set_display_mode(model, mode, 2);
}

static void ssd1322_set_display_mode(Model *model, int mode)
{
    set_display_mode(model, mode, 0);
}

static void set_remap(Model *model, int value, bool is_known, int turned)
{
    if (!is_known)
        fault_raise(&model->fault, "this remap (A0 %02X) is unconfirmed for the module",
                    (unsigned)value);
    chip_set(model, SETTING_COLUMN_DIRECTION, value == turned);
    chip_set(model, SETTING_ROW_DIRECTION, value == turned);
}

static void ssd1327_set_remap(Model *model, int value)
{
    bool is_known =
        value == SSD1327_UPRIGHT || value == SSD1327_LOW_NIBBLE_LEFT || value == SSD1327_TURNED;
    set_remap(model, value, is_known, SSD1327_TURNED);
}

static void ssd1322_set_remap(Model *model, int value)
{
    bool is_known = (value == SSD1322_UPRIGHT || value == SSD1322_TURNED) &&
                    model->parameters[1] == SSD1322_DUAL_ROWS;
    set_remap(model, value, is_known, SSD1322_TURNED);
}

/* Whether 5C rewinds a window that is partly written is unconfirmed. */
static void start_writing(Model *model, int value)
{
    (void)value;
    if (!chip_is(model, SETTING_COLUMN_WINDOW, model->columns.at) ||
        !chip_is(model, SETTING_ROW_WINDOW, model->rows.at) || model->byte_in_column)
        ram_lose_window_cursor(model);
    model->writing_ram = true;
}

/* clang-format off */
#define SHARED_COMMANDS                                                                            \
    {0x15, 1, .parameters = 2, .setting = SETTING_COLUMN_WINDOW, .action = ram_set_column_window}, \
    {0x75, 1, .parameters = 2, .setting = SETTING_ROW_WINDOW, .action = ram_set_row_window},       \
    {0xA1, 1, .parameters = 1, .setting = SETTING_START_LINE, .max = ROWS - 1},                    \
    {0xA2, 1, .parameters = 1, .setting = SETTING_ROW_OFFSET},                                     \
    {0xAE, 2, .setting = SETTING_ON},                                                              \
    {0xB1, 1, .parameters = 1}, /* phase lengths */                                                \
    {0xB3, 1, .parameters = 1}, /* clock */                                                        \
    {0xB6, 1, .parameters = 1}, /* second precharge */                                             \
    {0xBE, 1, .parameters = 1}, /* deselect level */                                               \
    {0xFD, 1, .parameters = 1, .action = expect_unlock}
/* clang-format on */

static const Command ssd1327_commands[] = {
    SHARED_COMMANDS,
    {0x81, 1, .parameters = 1, .setting = SETTING_CONTRAST},
    {0xA0, 1, .parameters = 1, .setting = SETTING_ROW_WIRING, .action = ssd1327_set_remap},
    {0xA4, 4, .action = ssd1327_set_display_mode},
    {0xA8, 1, .parameters = 1, .setting = SETTING_DUTY},
    {0xAB, 1, .parameters = 1, .setting = SETTING_POWER, .settling_ms = 100},
    {0xBC, 1, .parameters = 1}, /* precharge level */
    {0xD5, 1, .parameters = 1}, /* function selection */
    {0},
};

static const Command ssd1322_commands[] = {
    SHARED_COMMANDS,
    {0x5C, 1, .action = start_writing},
    {0xA0, 1, .parameters = 2, .setting = SETTING_ROW_WIRING, .action = ssd1322_set_remap},
    {0xA4, 4, .action = ssd1322_set_display_mode},
    {0xA9, 1, .settling_ms = 1}, /* leave partial display */
    {0xAB, 1, .parameters = 1, .setting = SETTING_POWER},
    {0xB4, 1, .parameters = 2}, /* enhancement A */
    {0xB9, 1, .setting = SETTING_GRAY_MODE},
    {0xBB, 1, .parameters = 1}, /* precharge level */
    {0xC1, 1, .parameters = 1, .setting = SETTING_CONTRAST},
    {0xC7, 1, .parameters = 1, .max = 0x0F}, /* master contrast */
    {0xCA, 1, .parameters = 1, .setting = SETTING_DUTY},
    {0xD1, 1, .parameters = 2}, /* enhancement B */
    {0},
};

static const Requirement shared_requirements[] = {
    {SETTING_POWER, 1},
    {SETTING_ROW_WIRING, ANY_VALUE},
    {SETTING_ROW_OFFSET, 0},
    {SETTING_START_LINE, ANY_VALUE},
    {SETTING_CONTRAST, ANY_VALUE},
    {SETTING_FILL, ANY_VALUE},
    {0},
};

/* The column direction applies as a byte is stored, so changing it moves nothing on show. */
static void write_in_window(Model *model, int address_count, int bytes_per_address, uint8_t byte)
{
    if (!chip_knows(model, SETTING_COLUMN_DIRECTION) ||
        !ram_window_is_valid(model, address_count, ROWS))
        return;
    int column = (model->columns.at * bytes_per_address + model->byte_in_column) * 2;
    int step = 1;
    if (chip_is(model, SETTING_COLUMN_DIRECTION, 1)) {
        column = address_count * bytes_per_address * 2 - 1 - column;
        step = -1;
    }
    model->ram[model->rows.at][column] = byte >> 4;
    model->ram[model->rows.at][column + step] = byte & 0x0F;

    model->byte_in_column = (model->byte_in_column + 1) % bytes_per_address;
    if (model->byte_in_column == 0 && ram_step_window(model, false))
        ram_lose_window_cursor(model);
}

static void ssd1327_write_data(Model *model, uint8_t byte)
{
    if (chip_is(model, SETTING_ROW_WIRING, SSD1327_LOW_NIBBLE_LEFT))
        byte = (uint8_t)(byte << 4 | byte >> 4);
    write_in_window(model, SSD1327_ADDRESSES, 1, byte);
}

static void ssd1322_write_data(Model *model, uint8_t byte)
{
    if (model->writing_ram)
        write_in_window(model, SSD1322_ADDRESSES, 2, byte);
    else
        fault_raise(&model->fault, "data sent without the write command 5C");
}

static uint8_t ssd1327_cell_at(const Model *model, int x, int y)
{
    return model->ram[ram_row_shown(model, y, !chip_is(model, SETTING_ROW_DIRECTION, 1), ROWS)][x];
}

static uint8_t ssd1322_cell_at(const Model *model, int x, int y)
{
    return ssd1327_cell_at(model, SSD1322_FIRST_COLUMN + x, y);
}

static const Controller ssd1327 = {
    .commands = ssd1327_commands,
    .requirements = shared_requirements,
    .reset_low_ms = 1,
    .reset_ready_ms = 1,
    .write_data = ssd1327_write_data,
    .cell_at = ssd1327_cell_at,
};

static const Controller ssd1322 = {
    .commands = ssd1322_commands,
    .requirements = shared_requirements,
    .parameters_are_data = true,
    .reset_low_ms = 1,
    .reset_ready_ms = 1,
    .write_data = ssd1322_write_data,
    .cell_at = ssd1322_cell_at,
};

static const Requirement ssd1327_panel[] = {{SETTING_DUTY, 0x7F}, {0}};
static const Requirement ssd1322_panel[] = {
    {SETTING_DUTY, 0x3F}, {SETTING_GRAY_MODE, ANY_VALUE}, {0}};

const Module module_ssd1327 = {
    "ssd1327", &ssd1327, 128, 128, 4, GLASS_WHITE_OLED, .requirements = ssd1327_panel,
};
const Module module_ssd1322 = {
    "ssd1322", &ssd1322, 256, 64, 4, GLASS_YELLOW_OLED, .requirements = ssd1322_panel,
};
