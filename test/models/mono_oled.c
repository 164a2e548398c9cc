/* The 1-bit OLED controllers: Solomon SSD1306, and Sino Wealth SH1106 with its wider RAM. */
#include "test/models/chip.h"

enum {
    SSD1306_COLUMNS = 128,
    SH1106_COLUMNS = 132,
    SH1106_FIRST_COLUMN = 2,
    PAGES = 8,
    ROWS = 64,
};

typedef enum {
    ADDRESSING_HORIZONTAL,
    ADDRESSING_VERTICAL,
    ADDRESSING_PAGE,
} Addressing;

/* How the SSD1306's two kinds of address affect each other is unconfirmed. */
static void leave_window(Model *model, int value)
{
    (void)value;
    ram_lose_window_cursor(model);
}

static void set_column_window(Model *model, int first)
{
    ram_set_column_window(model, first);
    chip_set(model, SETTING_COLUMN_HIGH, UNSET);
    chip_set(model, SETTING_COLUMN_LOW, UNSET);
}

static void set_page_window(Model *model, int first)
{
    ram_set_row_window(model, first);
    chip_set(model, SETTING_PAGE, UNSET);
}

/* clang-format off */
#define SHARED_COMMANDS                                                                            \
    {0x00, 16, .setting = SETTING_COLUMN_LOW, .action = leave_window},                             \
    {0x10, 16, .setting = SETTING_COLUMN_HIGH, .action = leave_window},                            \
    {0x40, ROWS, .setting = SETTING_START_LINE},                                                   \
    {0x81, 1, .parameters = 1, .setting = SETTING_CONTRAST},                                       \
    {0xA0, 2, .setting = SETTING_COLUMN_DIRECTION},                                                \
    {0xA4, 2, .setting = SETTING_FILL},                                                            \
    {0xA6, 2, .setting = SETTING_INVERSE},                                                         \
    {0xA8, 1, .parameters = 1, .setting = SETTING_DUTY},                                           \
    {0xAE, 2, .setting = SETTING_ON},                                                              \
    {0xB0, PAGES, .setting = SETTING_PAGE, .action = leave_window},                                \
    {0xC0, 1, .action = chip_set_row_direction},                                                   \
    {0xC8, 1, .action = chip_set_row_direction},                                                   \
    {0xD3, 1, .parameters = 1, .setting = SETTING_ROW_OFFSET},                                     \
    {0xD5, 1, .parameters = 1}, /* clock */                                                        \
    {0xD9, 1, .parameters = 1}, /* precharge */                                                    \
    {0xDA, 1, .parameters = 1, .setting = SETTING_ROW_WIRING},                                     \
    {0xDB, 1, .parameters = 1}  /* deselect level */
/* clang-format on */

static const Command ssd1306_commands[] = {
    SHARED_COMMANDS,
    {0x20, 1, .parameters = 1, .setting = SETTING_ADDRESSING, .max = ADDRESSING_PAGE},
    {0x21, 1, .parameters = 2, .setting = SETTING_COLUMN_WINDOW, .action = set_column_window},
    {0x22, 1, .parameters = 2, .setting = SETTING_ROW_WINDOW, .action = set_page_window},
    {0x2E, 1, .setting = SETTING_SCROLL},
    {0x8D, 1, .parameters = 1, .setting = SETTING_POWER},
    {0},
};

static const Command sh1106_commands[] = {
    SHARED_COMMANDS,
    {0x30, 4, .setting = SETTING_NONE}, /* pump voltage */
    {0xAD, 1, .parameters = 1, .setting = SETTING_POWER, .settling_ms = 100},
    {0},
};

static const Requirement shared_requirements[] = {
    {SETTING_ROW_OFFSET, 0},
    {SETTING_START_LINE, ANY_VALUE},
    {SETTING_ROW_DIRECTION, ANY_VALUE},
    {SETTING_CONTRAST, ANY_VALUE},
    {SETTING_FILL, ANY_VALUE},
    {SETTING_INVERSE, ANY_VALUE},
    {0},
};

static void ssd1306_after_reset(Model *model)
{
    chip_set(model, SETTING_ON, false);
    chip_set(model, SETTING_COLUMN_DIRECTION, 0);
    chip_set(model, SETTING_ROW_DIRECTION, 0);
    chip_set(model, SETTING_FILL, FILL_FROM_RAM);
    chip_set(model, SETTING_DUTY, ROWS - 1);
    chip_set(model, SETTING_START_LINE, 0);
    chip_set(model, SETTING_CONTRAST, 0x7F);
    chip_set(model, SETTING_ADDRESSING, ADDRESSING_PAGE);
    ram_move_to_column(model, 0);
}

/* The column direction applies as a byte is stored, so changing it moves nothing on show. */
static void store(Model *model, int column, int column_count, int page, uint8_t byte)
{
    if (!chip_knows(model, SETTING_COLUMN_DIRECTION))
        return;
    if (chip_is(model, SETTING_COLUMN_DIRECTION, 0))
        column = column_count - 1 - column;
    ram_store_page_byte(model, column, page, byte, GLASS_TOP_LEVEL);
}

static void write_in_page(Model *model, int column_count, bool wraps, uint8_t byte)
{
    int column = ram_column(model, column_count, PAGES);
    if (column == UNSET)
        return;
    store(model, column, column_count, model->settings[SETTING_PAGE], byte);
    ram_move_to_column(model, wraps ? (column + 1) % column_count : column + 1);
}

static void ssd1306_write_data(Model *model, uint8_t byte)
{
    if (chip_is(model, SETTING_ADDRESSING, ADDRESSING_PAGE)) {
        write_in_page(model, SSD1306_COLUMNS, true, byte);
    } else if (chip_knows(model, SETTING_ADDRESSING) &&
               ram_window_is_valid(model, SSD1306_COLUMNS, PAGES)) {
        store(model, model->columns.at, SSD1306_COLUMNS, model->rows.at, byte);
        ram_step_window(model, chip_is(model, SETTING_ADDRESSING, ADDRESSING_VERTICAL));
    }
}

static void sh1106_write_data(Model *model, uint8_t byte)
{
    write_in_page(model, SH1106_COLUMNS, false, byte);
}

static uint8_t ssd1306_cell_at(const Model *model, int x, int y)
{
    return model->ram[ram_row_shown(model, y, !chip_is(model, SETTING_ROW_DIRECTION, 0), ROWS)][x];
}

static uint8_t sh1106_cell_at(const Model *model, int x, int y)
{
    return ssd1306_cell_at(model, SH1106_FIRST_COLUMN + x, y);
}

static const Controller ssd1306 = {
    .commands = ssd1306_commands,
    .requirements = shared_requirements,
    .reset_low_ms = 1,
    .reset_ready_ms = 1,
    .after_reset = ssd1306_after_reset,
    .write_data = ssd1306_write_data,
    .cell_at = ssd1306_cell_at,
};

static const Controller sh1106 = {
    .commands = sh1106_commands,
    .requirements = shared_requirements,
    .reset_low_ms = 1,
    .reset_ready_ms = 1,
    .write_data = sh1106_write_data,
    .cell_at = sh1106_cell_at,
};

static const Requirement ssd1306_128x64_panel[] = {
    {SETTING_POWER, 0x14}, {SETTING_DUTY, 0x3F}, {SETTING_ROW_WIRING, 0x12}, {0}};
static const Requirement ssd1306_128x32_panel[] = {
    {SETTING_POWER, 0x14}, {SETTING_DUTY, 0x1F}, {SETTING_ROW_WIRING, 0x02}, {0}};
static const Requirement sh1106_panel[] = {
    {SETTING_POWER, 0x8B}, {SETTING_DUTY, 0x3F}, {SETTING_ROW_WIRING, 0x12}, {0}};

const Module module_ssd1306 = {
    "ssd1306", &ssd1306, 128, 64, 1, GLASS_BLUE_OLED, .requirements = ssd1306_128x64_panel,
};
const Module module_ssd1306_128x32 = {
    "ssd1306-128x32", &ssd1306, 128, 32, 1, GLASS_BLUE_OLED, .requirements = ssd1306_128x32_panel,
};
const Module module_sh1106 = {
    "sh1106", &sh1106, 128, 64, 1, GLASS_WHITE_OLED, .requirements = sh1106_panel,
};
