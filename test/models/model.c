/* The outside of a dot-matrix model: its bus, its reset line and its glass. */
#include "test/models/chip.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    CONTROL_COMMANDS = 0x00,
    CONTROL_DATA = 0x40,
    I2C_OVERHEAD = 2, /* the address and the control byte */
    LATEST_FIRST_RESET_MS = 100,
};

static const Module *const modules[] = {
    &module_st7528i,        &module_st75160i, &module_pcd8544,        &module_st7565r_128x32,
    &module_st7565r_128x64, &module_ssd1306,  &module_ssd1306_128x32, &module_sh1106,
    &module_ssd1327,        &module_ssd1322,
};

const char *model_name_at(size_t index)
{
    return index < sizeof modules / sizeof modules[0] ? modules[index]->name : NULL;
}

Model *model_new(const char *name)
{
    size_t index = 0;
    while (model_name_at(index) && strcmp(model_name_at(index), name) != 0)
        index++;
    Model *model = model_name_at(index) ? calloc(1, sizeof *model) : NULL;
    if (!model)
        return NULL;
    model->module = modules[index];
    model->fault.source = model->module->name;
    chip_forget_everything(model);
    return model;
}

void model_free(Model *model)
{
    free(model);
}

static void check_transfer(Model *model, uint8_t control, size_t size)
{
    if (model->in_reset)
        fault_raise(&model->fault, "transfer while the reset line is active");
    if (model->module->controller->needs_reset && !model->was_reset)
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
    Model *model = user;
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

void model_delay_ms(void *user, unsigned ms)
{
    Model *model = user;
    model->now_ms += ms;
    model->counts.waited_ms += ms;
}

static void begin_reset(Model *model)
{
    if (model->module->controller->needs_reset && !model->was_reset &&
        model->now_ms > LATEST_FIRST_RESET_MS)
        fault_raise(&model->fault, "first reset more than %d ms after power-up",
                    LATEST_FIRST_RESET_MS);
    model->reset_began_ms = model->now_ms;
    chip_forget_everything(model);
}

static void end_reset(Model *model)
{
    const Controller *controller = model->module->controller;
    if (model->now_ms - model->reset_began_ms < controller->reset_low_ms)
        fault_raise(&model->fault, "reset held for less than %u ms", controller->reset_low_ms);
    model->was_reset = true;
    model->ready_ms = model->now_ms + controller->reset_ready_ms;
    snprintf(model->awaited, sizeof model->awaited, "the reset");
    if (controller->after_reset)
        controller->after_reset(model);
}

void model_reset(void *user, bool active)
{
    Model *model = user;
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
    model_delay_ms(model, model->module->controller->reset_low_ms);
    model_reset(model, false);
    model_delay_ms(model, model->module->controller->reset_ready_ms);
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
    return chip_is(model, SETTING_ON, true) && !chip_is(model, SETTING_SLEEP, true);
}

int model_level(Model *model, int x, int y)
{
    const Controller *controller = model->module->controller;
    chip_check_glass(model);
    if (x < 0 || y < 0 || x >= model_width(model) || y >= model_height(model)) {
        fault_raise(&model->fault, "%d,%d is not on the glass", x, y);
        return 0;
    }
    if (!model_is_on(model) || chip_is(model, SETTING_FILL, FILL_ALL_OFF))
        return 0;
    if (chip_is(model, SETTING_FILL, FILL_ALL_ON))
        return GLASS_TOP_LEVEL;
    int level = controller->cell_at(model, x, y) & GLASS_TOP_LEVEL;
    if (chip_is(model, SETTING_INVERSE, true))
        level = GLASS_TOP_LEVEL - level;
    return controller->shade ? controller->shade(model, level) : level;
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
    model->counts = (ModelCounts){0};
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

static Glass look_at(Model *model, uint8_t *levels)
{
    Glass glass = {model->module->glass, model_width(model), model_height(model), levels};
    for (int y = 0; y < glass.height; y++)
        for (int x = 0; x < glass.width; x++)
            *levels++ = (uint8_t)model_level(model, x, y);
    return glass;
}

bool model_write_png(Model *model, const char *path, int scale)
{
    uint8_t levels[sizeof model->ram];
    Glass glass = look_at(model, levels);
    return glass_write_png(&glass, path, scale);
}

bool model_write_plain_png(Model *model, const char *path)
{
    uint8_t levels[sizeof model->ram];
    Glass glass = look_at(model, levels);
    return glass_write_plain_png(&glass, path);
}
