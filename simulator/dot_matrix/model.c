/* The outside of a dot-matrix model: its bus, its reset line and its glass. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "simulator/dot_matrix/catalogue.h"
#include "simulator/view/terminal.h"

enum {
    CONTROL_COMMANDS = 0x00,
    CONTROL_DATA = 0x40,
    I2C_OVERHEAD = 2, /* the address and the control byte */
    LATEST_FIRST_RESET_MS = 100,
};

static const Module *module_at(size_t index)
{
    for (size_t family = 0; catalogue_family(family); family++)
        for (const Module *module = catalogue_family(family); module->name; module++)
            if (index-- == 0)
                return module;
    return NULL;
}

const char *model_name_at(size_t index)
{
    const Module *module = module_at(index);
    return module ? module->name : NULL;
}

Model *model_new(const char *name)
{
    size_t index = 0;
    while (model_name_at(index) && strcmp(model_name_at(index), name) != 0)
        index++;
    const Module *module = module_at(index);
    Model *model = module ? (Model *)calloc(1, sizeof *model) : NULL;
    if (!model)
        return NULL;
    const Extras *extras = module->controller->extras;
    model->own = extras ? calloc(1, extras->own_size) : NULL;
    if (extras && !model->own) {
        free(model);
        return NULL;
    }
    model->module = module;
    model->variant = module->variant;
    model->fault.source = model->module->name;
    chip_forget_everything(model);
    return model;
}

void model_free(Model *model)
{
    if (!model)
        return;
    window_free(model->window);
    free(model->own);
    free(model);
}

ModelVariant model_variant(const Model *model)
{
    return model->variant;
}

bool model_set_variant(Model *model, ModelVariant variant)
{
    const Module *module = model->module;
    const Controller *controller = module->controller;
    const int spare_rows = controller->rows ? controller->rows - module->height : 0;
    if (variant.column_offset < 0 || variant.column_offset > controller->columns - module->width ||
        variant.row_offset < 0 || variant.row_offset > spare_rows)
        return false;
    if (variant.is_bgr && module->glass != GLASS_COLOUR)
        return false;
    if (module->glass == GLASS_PAPER && (variant.row_offset || variant.is_inverted))
        return false;
    model->variant = variant;
    model->glass_checked = false;
    return true;
}

static void check_transfer(Model *model, uint8_t control, size_t size)
{
    if (model->in_reset)
        fault_raise(&model->fault, "transfer while the reset line is active");
    if (model->module->controller->reset.need == RESET_NEEDED && !model->was_reset)
        fault_raise(&model->fault, "transfer before the reset that this chip must have");
    if (control != CONTROL_COMMANDS && control != CONTROL_DATA)
        fault_raise(&model->fault, "control byte %02X is neither 00 (commands) nor 40 (data)",
                    control);
    if (size == 0)
        fault_raise(&model->fault, "empty transfer");
    if (model->largest_transfer && size > model->largest_transfer)
        fault_raise(&model->fault, "transfer of %lu bytes on a bus that takes %lu",
                    (unsigned long)size, (unsigned long)model->largest_transfer);
}

int model_write(void *user, uint8_t control, const uint8_t *bytes, size_t size)
{
    Model *model = (Model *)user;
    check_transfer(model, control, size);

    bool fails = model->will_fail && model->transfers_to_failure-- == 0;
    if (fails) {
        model->will_fail = false;
        if (size > model->bytes_before_failure)
            size = model->bytes_before_failure;
    }
    model->counts.transfers++;
    model->counts.i2c_bytes += I2C_OVERHEAD + size;

    for (size_t i = 0; i < size && !fault_text(&model->fault); i++)
        chip_take_byte(model, control == CONTROL_DATA, bytes[i]);
    if (fault_text(&model->fault))
        return MODEL_REJECTED;
    return fails ? MODEL_BUS_ERROR : 0;
}

uint32_t model_now_ms(void *user)
{
    return (uint32_t)((const Model *)user)->now_ms;
}

bool model_panel_busy(void *user)
{
    const Model *model = (const Model *)user;
    const Extras *extras = model->module->controller->extras;
    return model->busy_is_stuck || (extras && extras->is_busy && extras->is_busy(model));
}

void model_stick_panel_busy(Model *model, bool is_stuck)
{
    model->busy_is_stuck = is_stuck;
}

static void begin_reset(Model *model)
{
    chip_announce(model, EVENT_RESET);
    if (model->module->controller->reset.need == RESET_NEEDED && !model->was_reset &&
        model->now_ms > LATEST_FIRST_RESET_MS)
        fault_raise(&model->fault, "first reset more than %d ms after power-up",
                    LATEST_FIRST_RESET_MS);
    model->reset_began_ms = model->now_ms;
    chip_forget_everything(model);
}

static void end_reset(Model *model)
{
    const Controller *controller = model->module->controller;
    if (model->now_ms - model->reset_began_ms < controller->reset.low_ms)
        fault_raise(&model->fault, "reset held for less than %u ms", controller->reset.low_ms);
    model->was_reset = true;
    model->ready_ms = model->now_ms + controller->reset.ready_ms;
    snprintf(model->awaited, sizeof model->awaited, "the reset");
    if (controller->reset.after)
        controller->reset.after(model);
}

void model_reset(void *user, bool active)
{
    Model *model = (Model *)user;
    if (active == model->in_reset)
        return;
    model->in_reset = active;
    if (active)
        begin_reset(model);
    else
        end_reset(model);
}

void model_pulse_reset(Model *model)
{
    model_reset(model, true);
    model_delay_ms(model, model->module->controller->reset.low_ms);
    model_reset(model, false);
    model_delay_ms(model, model->module->controller->reset.ready_ms);
}

const char *model_fault(Model *model)
{
    chip_check_glass(model);
    return fault_text(&model->fault);
}

int model_width(const Model *model)
{
    return model->module->width;
}

int model_height(const Model *model)
{
    return model->module->height;
}

int model_bpp(const Model *model)
{
    return model->module->bpp;
}

bool model_is_on(const Model *model)
{
    return chip_is_on(model);
}

static int level_of_cell(Model *model, int column, int row)
{
    const Controller *controller = model->module->controller;
    if (chip_is(model, SETTING_FILL, FILL_ALL_OFF))
        return 0;
    if (chip_is(model, SETTING_FILL, FILL_ALL_ON))
        return GLASS_TOP_LEVEL;
    int level = controller->cell_at(model, column, row) & GLASS_TOP_LEVEL;
    if (chip_is(model, SETTING_INVERSE, true))
        level = GLASS_TOP_LEVEL - level;
    return controller->shade ? controller->shade(model, level) : level;
}

static int model_dot_at(void *source, int x, int y)
{
    Model *model = (Model *)source;
    const Extras *extras = model->module->controller->extras;
    chip_check_glass(model);
    if (x < 0 || y < 0 || x >= model_width(model) || y >= model_height(model)) {
        fault_raise(&model->fault, "%d,%d is not on the glass", x, y);
        return 0;
    }
    chip_locate(model, &x, &y);
    if (extras)
        return extras->dot_at(model, x, y);
    if (!model_is_on(model))
        return 0;
    const int level = level_of_cell(model, x, y);
    return model->variant.is_inverted ? GLASS_TOP_LEVEL - level : level;
}

int model_level(Model *model, int x, int y)
{
    return glass_level(model->module->glass, model_dot_at(model, x, y));
}

uint16_t model_color(Model *model, int x, int y)
{
    const int dot = model_dot_at(model, x, y);
    if (model->module->glass == GLASS_COLOUR)
        return (uint16_t)dot;
    const int gray = glass_gray(dot);
    return (uint16_t)((gray >> 3) << 11 | (gray >> 2) << 5 | gray >> 3);
}

int model_contrast(const Model *model)
{
    return model->settings[SETTING_CONTRAST];
}

ModelCounts model_counts(const Model *model)
{
    return model->counts;
}

void model_clear_counts(Model *model)
{
    memset(&model->counts, 0, sizeof model->counts);
}

void model_fail_transfer(Model *model, size_t skip, size_t arriving)
{
    model->will_fail = true;
    model->transfers_to_failure = skip;
    model->bytes_before_failure = arriving;
}

void model_limit_transfer(Model *model, size_t size)
{
    model->largest_transfer = size;
}

static Glass model_glass(Model *model)
{
    const Module *module = model->module;
    const Glass glass = {module->glass, module->width, module->height, model_dot_at, model};
    return glass;
}

bool model_write_png(Model *model, const char *path, int scale)
{
    const Glass glass = model_glass(model);
    return glass_write_png(&glass, path, scale);
}

bool model_write_plain_png(Model *model, const char *path)
{
    const Glass glass = model_glass(model);
    return glass_write_plain_png(&glass, path);
}

bool model_print(Model *model, FILE *out)
{
    const Glass glass = model_glass(model);
    return terminal_print(&glass, out);
}

bool model_print_plain(Model *model, FILE *out)
{
    const Glass glass = model_glass(model);
    return terminal_print_plain(&glass, out);
}

static void show_in_window(Model *model, unsigned ms)
{
    const Glass glass = model_glass(model);
    /* The window drops the faults that its look finds, so model_fault must check again. */
    const bool was_checked = model->glass_checked;
    window_show(&model->window, &glass, &model->fault, ms);
    model->glass_checked = was_checked;
}

void model_delay_ms(void *user, unsigned ms)
{
    Model *model = (Model *)user;
    show_in_window(model, ms);
    model->now_ms += ms;
    model->counts.waited_ms += ms;
}

int model_key(Model *model)
{
    show_in_window(model, 0);
    return window_next_key();
}

bool model_key_is_down(Model *model, int key)
{
    show_in_window(model, 0);
    return window_key_is_down(key);
}
