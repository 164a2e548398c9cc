/* What all controllers share: decoding commands into settings, and judging those settings. */
#include "test/models/chip.h"

#include <stdio.h>
#include <string.h>

static const char *const setting_names[SETTING_COUNT] = {
    [SETTING_NONE] = "tuning",
    [SETTING_ON] = "on/off state",
    [SETTING_SLEEP] = "sleep state",
    [SETTING_FILL] = "all-on state",
    [SETTING_INVERSE] = "inverse state",
    [SETTING_COLUMN_DIRECTION] = "column direction",
    [SETTING_ROW_DIRECTION] = "row direction",
    [SETTING_START_LINE] = "start line",
    [SETTING_ROW_OFFSET] = "row offset",
    [SETTING_DUTY] = "duty",
    [SETTING_ROW_WIRING] = "row wiring",
    [SETTING_SCROLL] = "scroll state",
    [SETTING_CONTRAST] = "contrast",
    [SETTING_BIAS] = "bias",
    [SETTING_RATIO] = "resistor ratio",
    [SETTING_BOOSTER] = "booster",
    [SETTING_POWER] = "power control",
    [SETTING_OSCILLATOR] = "oscillator",
    [SETTING_GRAY_MODE] = "gray mode",
    [SETTING_COMMAND_SET] = "command set",
    [SETTING_ADDRESSING] = "addressing mode",
    [SETTING_BIT_ORDER] = "bit order",
    [SETTING_PAGE] = "page address",
    [SETTING_COLUMN_HIGH] = "column address (high half)",
    [SETTING_COLUMN_LOW] = "column address (low half)",
    [SETTING_COLUMN_WINDOW] = "column window",
    [SETTING_ROW_WINDOW] = "row window",
};

bool chip_is(const Model *model, Setting setting, int value)
{
    return model->settings[setting] == value;
}

void chip_set(Model *model, Setting setting, int value)
{
    if (setting != SETTING_NONE && setting < SETTING_COMMAND_SET)
        model->glass_checked = false;
    model->settings[setting] = value;
}

bool chip_knows(Model *model, Setting setting)
{
    if (!chip_is(model, setting, UNSET))
        return true;
    fault_raise(&model->fault, "data sent while the %s is unknown", setting_names[setting]);
    return false;
}

static void forget_settings(Model *model, Setting first)
{
    for (int setting = (int)first; setting < SETTING_COUNT; setting++)
        chip_set(model, (Setting)setting, UNSET);
    for (int level = 0; level < GRAY_LEVELS; level++)
        for (int frame = 0; frame < PALETTE_FRAMES; frame++)
            model->palette[level][frame] = UNSET;
}

void chip_forget_everything(Model *model)
{
    forget_settings(model, SETTING_NONE);
    memset(model->ram, CELL_UNWRITTEN, sizeof model->ram);
    model->pending = NULL;
    model->writing_ram = false;
    model->byte_in_column = 0;
}

void chip_soft_reset(Model *model, int value)
{
    (void)value;
    int command_set = model->settings[SETTING_COMMAND_SET];
    forget_settings(model, SETTING_COLUMN_DIRECTION);
    chip_set(model, SETTING_COMMAND_SET, command_set);
}

void chip_set_row_direction(Model *model, int value)
{
    (void)value;
    chip_set(model, SETTING_ROW_DIRECTION, model->opcode >> 3 & 1);
}

void chip_expect(Model *model, int value, int confirmed)
{
    if (value != confirmed)
        fault_raise(&model->fault, "command %02X with %02X is unconfirmed; only %02X is known",
                    model->opcode, (unsigned)value, (unsigned)confirmed);
}

static bool shows_ram(const Model *model)
{
    return model_is_on(model) && model->settings[SETTING_FILL] <= FILL_FROM_RAM;
}

static void check_ram_shown(Model *model)
{
    const Module *module = model->module;
    for (int y = 0; y < module->height; y++) {
        for (int x = 0; x < module->width; x++) {
            if (module->controller->cell_at(model, x, y) & CELL_UNWRITTEN) {
                fault_raise(&model->fault,
                            "the glass shows RAM that was never written, first at %d,%d: "
                            "clear it before switching the display on",
                            x, y);
                return;
            }
        }
    }
}

static void check_requirements(Model *model, const Requirement *list)
{
    for (; list && list->setting != SETTING_NONE; list++) {
        const char *name = setting_names[list->setting];
        int value = model->settings[list->setting];
        if (value == UNSET)
            fault_raise(&model->fault,
                        "the display is on, but its %s was never set and is not known from a reset",
                        name);
        else if (list->value != ANY_VALUE && value != list->value)
            fault_raise(&model->fault,
                        "the display is on with its %s at %02X; this module needs %02X", name,
                        (unsigned)value, (unsigned)list->value);
    }
}

void chip_check_glass(Model *model)
{
    if (model->glass_checked || !model_is_on(model))
        return;
    model->glass_checked = true;
    const Controller *controller = model->module->controller;
    check_requirements(model, controller->requirements);
    check_requirements(model, model->module->requirements);
    if (shows_ram(model))
        check_ram_shown(model);
    for (int level = 0; controller->shade && level < GRAY_LEVELS; level++)
        controller->shade(model, level);
}

void chip_wait(Model *model, unsigned ms)
{
    model->ready_ms = model->now_ms + ms;
    snprintf(model->awaited, sizeof model->awaited, "command %02X", model->opcode);
}

static void start_waits(Model *model, const Command *command)
{
    if (command->wait_ms)
        chip_wait(model, command->wait_ms);
    if (model->now_ms + command->settling_ms > model->settled_ms)
        model->settled_ms = model->now_ms + command->settling_ms;
}

static void execute(Model *model, const Command *command)
{
    int value = command->parameters ? model->parameters[0] : model->opcode - command->opcode;
    if (command->max && value > command->max) {
        fault_raise(&model->fault, "command %02X takes a parameter up to %02X, not %02X",
                    model->opcode, command->max, (unsigned)value);
        return;
    }
    bool showed_ram = shows_ram(model);
    if (command->action)
        command->action(model, value);
    chip_set(model, command->setting, value);

    if (command->setting == SETTING_ON && value && model->now_ms < model->settled_ms)
        fault_raise(&model->fault, "display switched on %u ms before its supply has settled",
                    (unsigned)(model->settled_ms - model->now_ms));
    if (!showed_ram && shows_ram(model))
        check_ram_shown(model);
    start_waits(model, command);
}

static const Command *find_command(Model *model, uint8_t opcode)
{
    int set = model->settings[SETTING_COMMAND_SET];
    bool in_other_set = false;
    for (const Command *row = model->module->controller->commands; row->count; row++) {
        if (opcode < row->opcode || opcode >= row->opcode + row->count)
            continue;
        if (row->set == IN_BOTH_SETS || (set != UNSET && (int)row->set == IN_SET_0 + set))
            return row;
        in_other_set = true;
    }
    if (!in_other_set)
        fault_raise(&model->fault, "command %02X is unknown or unconfirmed", opcode);
    else if (set == UNSET)
        fault_raise(&model->fault, "command %02X sent before a command set was selected", opcode);
    else
        fault_raise(&model->fault, "command %02X belongs to the other command set", opcode);
    return NULL;
}

static void take_opcode(Model *model, uint8_t opcode)
{
    /* Where parameters are data, a command cuts the one before it short. */
    if (model->pending)
        chip_set(model, model->pending->setting, UNSET);
    const Command *command = find_command(model, opcode);
    model->pending = command && command->parameters ? command : NULL;
    model->opcode = opcode;
    model->parameter_count = 0;
    model->writing_ram = false;
    if (command && !command->parameters)
        execute(model, command);
}

static void take_parameter(Model *model, uint8_t byte)
{
    const Command *command = model->pending;
    model->parameters[model->parameter_count++] = byte;
    if (model->parameter_count == command->parameters) {
        model->pending = NULL;
        execute(model, command);
    }
}

void chip_take_byte(Model *model, bool is_data, uint8_t byte)
{
    const Controller *controller = model->module->controller;
    if (model->now_ms < model->ready_ms) {
        fault_raise(&model->fault, "byte %02X sent %u ms too early after %s", byte,
                    (unsigned)(model->ready_ms - model->now_ms), model->awaited);
    } else if (model->pending && is_data == controller->parameters_are_data) {
        take_parameter(model, byte);
    } else if (!is_data) {
        take_opcode(model, byte);
    } else if (model->pending) {
        fault_raise(&model->fault, "data sent while command %02X waits for a parameter",
                    model->opcode);
    } else {
        model->counts.data_bytes++;
        controller->write_data(model, byte);
    }
}
