#include "cli/plan.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli/patterns.h"
#include "cli/values.h"
#include "compiler/targets.h"
#include "core/memory.h"
#include "fonts/builtin.h"
#include "fonts/recode.h"
#include "fonts/shaping.h"
#include "fonts/used_characters.h"

void run_options_apply(RunOptions *run, const Layer *layer)
{
    PathList earlier = run->outputs;
    run->outputs = (PathList){0};
    for (size_t i = 0; i < layer->count; i++)
        if (layer->items[i].option->scope >= SCOPE_RUN)
            value_store(&layer->items[i], run);
    if (run->outputs.count == 0)
        run->outputs = earlier;
    else
        free(earlier.items);
}

static bool add_characters_from(const Host *host, const Assignment *assignment, Settings *settings)
{
    LoadedFile file;
    if (!host->load(host->user, assignment->value, assignment->place, &file))
        return false;
    const bool ok =
        characters_add_from(&settings->characters, &file.source, USED(settings, encoding));
    file_unload(&file);
    return ok;
}

static bool add_characters(const Host *host, Assignment *assignment, Settings *settings)
{
    const ValueKind kind = assignment->option->kind;
    const size_t first = settings->characters.count;
    if (kind == VALUE_CHARACTER_FILE ? !add_characters_from(host, assignment, settings)
                                     : !value_store(assignment, settings))
        return false;
    /* A range is no text, and inputs that share a text need to be told of it only once. */
    if (kind != VALUE_RANGES && !assignment->is_checked)
        shaping_report_needs(&settings->characters, first,
                             kind == VALUE_CHARACTER_FILE ? IN_FILE(assignment->value)
                                                          : assignment->place);
    assignment->is_checked = true;
    return true;
}

static bool names_any(const Settings *settings)
{
    return settings->characters.count != 0 || settings->icons.count != 0;
}

/* The strongest layer that names any characters gives them all. */
static bool settle_characters(const Host *host, const Stack *stack, Settings *settings)
{
    for (size_t k = LAYERS_AN_INPUT; k-- > 0 && !names_any(settings);) {
        Layer *layer = stack->layers[k];
        for (size_t i = 0; layer != NULL && i < layer->count; i++)
            if (option_names_characters(layer->items[i].option) &&
                !add_characters(host, &layer->items[i], settings))
                return false;
    }
    const bool has_only_icons = settings->icons.count != 0 && settings->merge == NULL;
    if (settings->codepage == NULL || settings->characters.count != 0 || has_only_icons)
        return true;
    return codepage_add_characters(settings->codepage, NOWHERE, &settings->characters);
}

static void apply_settings(Settings *settings, const Layer *layer)
{
    for (size_t i = 0; layer != NULL && i < layer->count; i++)
        if (layer->items[i].option->scope < SCOPE_RUN &&
            !option_names_characters(layer->items[i].option))
            value_store(&layer->items[i], settings);
}

static void add_input(Plan *plan, Input input, Stack stack)
{
    size_t stack_count = plan->request.input_count;
    *APPEND(plan->stacks, stack_count) = stack;
    input.settings.used = mem_alloc(sizeof(Settings), sizeof(bool));
    *APPEND(plan->request.inputs, plan->request.input_count) = input;
}

static bool is_an_output(const Stack *stack, const char *path)
{
    for (size_t k = 0; k < LAYERS_AN_INPUT; k++) {
        const Layer *layer = stack->layers[k];
        for (size_t i = 0; layer != NULL && i < layer->count; i++)
            if (layer->items[i].option->scope == SCOPE_RUN && layer->items[i].value != NULL &&
                strcmp(layer->items[i].value, path) == 0)
                return true;
    }
    return false;
}

static size_t next_match_number(const Request *request, const Input *input)
{
    const Input *last =
        request->input_count != 0 ? &request->inputs[request->input_count - 1] : NULL;
    const bool goes_on =
        last != NULL && last->is_from_pattern && last->section_name == input->section_name;
    return goes_on ? last->match_number + 1 : 0;
}

/* A pattern leaves out the run's own outputs, which it would otherwise find the second time. */
static bool add_input_or_pattern(Plan *plan, Input input, Stack stack)
{
    const char *pattern = input.path;
    const size_t inputs_before = plan->request.input_count;
    size_t next = plan->matches.count;
    if (is_pattern(plan->request.host, pattern))
        pattern_expand(plan->request.host, pattern, &plan->matches);
    else
        add_input(plan, input, stack);
    for (input.is_from_pattern = true; next < plan->matches.count; next++) {
        input.path = plan->matches.items[next];
        input.match_number = next_match_number(&plan->request, &input);
        if (!is_an_output(&stack, input.path))
            add_input(plan, input, stack);
    }
    if (plan->request.input_count == inputs_before)
        return diag_error(input.named_at, "no file matches %s", pattern);
    return true;
}

static bool add_project_inputs(Plan *plan, Project *project, Layer *command_line)
{
    bool ok = true;
    for (size_t k = 0; k < project->section_count; k++) {
        Section *section = &project->sections[k];
        const Stack stack = {
            {&project->sections[0].options, command_line, k == 0 ? NULL : &section->options}};
        for (size_t i = 0; i < section->files.count; i++) {
            const Input input = {
                .path = section->files.items[i].value,
                .named_at = section->files.items[i].place,
                .section_name = section->name,
                .section_line = section->line,
                /* The fonts of one section become one font. */
                .settings = {.merge = section->files.count > 1 ? section->name : NULL},
            };
            ok &= add_input_or_pattern(plan, input, stack);
        }
    }
    return ok;
}

/* The command line's --encoding applies to a project file too. */
static const char *take_encoding(Layer *command_line)
{
    const char *encoding = NULL;
    for (size_t i = 0; i < command_line->count; i++) {
        Assignment *assignment = &command_line->items[i];
        if (assignment->option == option_named("encoding")) {
            assignment->had_effect = true;
            encoding = assignment->value;
        }
    }
    return encoding;
}

static bool add_file(Plan *plan, Layer *command_line, const char *path)
{
    const Host *host = plan->request.host;
    const Stack stack = {{NULL, command_line, NULL}};
    LoadedFile file;
    if (!host->load(host->user, path, NOWHERE, &file))
        return false;
    if (!project_recognises(&file.source)) {
        add_input(plan, (Input){.path = path, .file = file}, stack);
        return true;
    }
    Project *project = APPEND(plan->projects, plan->project_count);
    const bool ok = project_parse(&file.source, take_encoding(command_line), project);
    file_unload(&file);
    if (ok)
        run_options_apply(&plan->request.run, &project->sections[0].options);
    return ok && add_project_inputs(plan, project, command_line);
}

/* Windows's shells leave a pattern to the program, also one that names projects. */
static bool add_argument(Plan *plan, Layer *command_line, const char *path)
{
    const Host *host = plan->request.host;
    if (!is_builtin(path) && !is_pattern(host, path))
        return add_file(plan, command_line, path);
    const size_t first = plan->matches.count;
    if (is_pattern(host, path) && strcasecmp(path_extension(path), ".ini") == 0)
        pattern_expand(host, path, &plan->matches);
    const size_t end = plan->matches.count;
    bool ok = true;
    for (size_t i = first; i < end; i++)
        ok &= add_file(plan, command_line, plan->matches.items[i]);
    const Stack stack = {{NULL, command_line, NULL}};
    return end > first ? ok : add_input_or_pattern(plan, (Input){.path = path}, stack);
}

bool plan_make(CommandLine *line, const Host *host, Plan *plan)
{
    *plan = (Plan){.request = {.host = host, .run = {.target = &own_target}}};
    Request *request = &plan->request;
    bool ok = true;
    for (size_t i = 0; i < line->inputs.count; i++)
        ok &= add_argument(plan, &line->options, line->inputs.items[i]);
    run_options_apply(&request->run, &line->options);
    diag_set_strictness(request->run.quiet, request->run.fatal_warnings);
    for (size_t i = 0; ok && i < request->input_count; i++) {
        Settings *settings = &request->inputs[i].settings;
        for (size_t k = 0; k < LAYERS_AN_INPUT; k++)
            apply_settings(settings, plan->stacks[i].layers[k]);
        ok = settle_characters(host, &plan->stacks[i], settings);
    }
    return ok;
}

void plan_free(Plan *plan)
{
    Request *request = &plan->request;
    for (size_t i = 0; i < request->input_count; i++) {
        file_unload(&request->inputs[i].file);
        settings_free(&request->inputs[i].settings);
        free(request->inputs[i].settings.used);
    }
    for (size_t i = 0; i < plan->project_count; i++)
        project_free(&plan->projects[i]);
    free(request->inputs);
    free(request->run.outputs.items);
    free(plan->stacks);
    free(plan->projects);
    name_list_free(&plan->matches);
}
