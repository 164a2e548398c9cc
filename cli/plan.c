#include "cli/plan.h"

#include <stdlib.h>
#include <string.h>

#include "cli/characters.h"
#include "cli/patterns.h"
#include "cli/values.h"
#include "compiler/targets.h"
#include "core/memory.h"
#include "fonts/builtin.h"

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

static void apply_settings(Settings *settings, const Layer *layer)
{
    for (size_t i = 0; layer != NULL && i < layer->count; i++)
        if (layer->items[i].option->scope < SCOPE_RUN &&
            !option_names_characters(layer->items[i].option))
            value_store(&layer->items[i], settings);
}

static size_t next_match_number(const Request *request, const Input *input)
{
    const Input *last =
        request->input_count != 0 ? &request->inputs[request->input_count - 1] : NULL;
    const bool goes_on =
        last != NULL && last->is_from_pattern && last->section_name == input->section_name;
    return goes_on ? last->match_number + 1 : 0;
}

static void add_input(Plan *plan, Input input, Stack stack)
{
    size_t stack_count = plan->request.input_count;
    *APPEND(plan->stacks, stack_count) = stack;
    if (input.is_from_pattern)
        input.match_number = next_match_number(&plan->request, &input);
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

/* Appends to plan->matches. A pattern leaves out the run's own outputs, which it would otherwise
 * find the second time. */
static bool add_matches(Plan *plan, const char *pattern, Place named_at, const Stack *stack)
{
    const size_t count_before = plan->matches.count;
    NameList found = {0};
    pattern_expand(plan->request.host, pattern, &found);
    for (size_t i = 0; i < found.count; i++)
        if (!is_an_output(stack, found.items[i]))
            *APPEND(plan->matches.items, plan->matches.count) = mem_string(found.items[i]);
    name_list_free(&found);
    return plan->matches.count > count_before ||
           diag_error(named_at, "no file matches %s", pattern);
}

static bool add_section_file(Plan *plan, Input input, Stack stack)
{
    if (!is_pattern(plan->request.host, input.path)) {
        add_input(plan, input, stack);
        return true;
    }
    const size_t first = plan->matches.count;
    const bool ok = add_matches(plan, input.path, input.named_at, &stack);
    input.is_from_pattern = true;
    for (size_t i = first; i < plan->matches.count; i++) {
        input.path = plan->matches.items[i];
        add_input(plan, input, stack);
    }
    return ok;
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
            ok &= add_section_file(plan, input, stack);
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

/* A file of the command line, which may be a project. */
static bool add_file(Plan *plan, Layer *command_line, Input input)
{
    const Host *host = plan->request.host;
    if (!is_builtin(input.path) && !host->load(host->user, input.path, NOWHERE, &input.file))
        return false;
    if (is_builtin(input.path) || !project_recognises(&input.file.source)) {
        add_input(plan, input, (Stack){{NULL, command_line, NULL}});
        return true;
    }
    Project *project = APPEND(plan->projects, plan->project_count);
    const bool ok = project_parse(&input.file.source, take_encoding(command_line), project);
    file_unload(&input.file);
    if (ok)
        run_options_apply(&plan->request.run, &project->sections[0].options);
    return ok && add_project_inputs(plan, project, command_line);
}

/* Windows's shells leave a pattern to the program. */
static bool add_argument(Plan *plan, Layer *command_line, const char *path)
{
    if (!is_pattern(plan->request.host, path))
        return add_file(plan, command_line, (Input){.path = path});
    const size_t first = plan->matches.count;
    bool ok = add_matches(plan, path, NOWHERE, &(Stack){{command_line}});
    /* A project among these adds matches of its own. */
    const size_t end = plan->matches.count;
    for (size_t i = first; i < end; i++)
        ok &= add_file(plan, command_line,
                       (Input){.path = plan->matches.items[i], .is_from_pattern = true});
    return ok;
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
    CharacterLists lists = {.host = host};
    for (size_t i = 0; ok && i < request->input_count; i++) {
        Settings *settings = &request->inputs[i].settings;
        for (size_t k = 0; k < LAYERS_AN_INPUT; k++)
            apply_settings(settings, plan->stacks[i].layers[k]);
        ok = characters_settle(&lists, &plan->stacks[i], settings);
    }
    character_lists_free(&lists);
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
