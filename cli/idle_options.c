#include "cli/idle_options.h"

#include <string.h>

#include "core/account.h"

static const Assignment *last_use(const Layer *layer, const Option *option)
{
    const Assignment *last = layer->items + layer->count - 1;
    while (last->option != option)
        last--;
    return last;
}

void account_for_repeated_options(const Layer *command_line, size_t input_count)
{
    for (size_t i = 0; i < command_line->count; i++) {
        const Assignment *early = &command_line->items[i];
        const Option *option = early->option;
        if (early->value == NULL || option_adds_up(option))
            continue;
        const Assignment *last = last_use(command_line, option);
        if (strcmp(early->value, last->value) == 0)
            continue;
        /* With one input this is how a hint is taken, by adding it to the command. */
        if (input_count > 1 && option->scope == SCOPE_ASSET)
            account_warning(NOWHERE,
                            "--%s %s is overridden by --%s %s, which applies to all inputs; a "
                            "project file can give each its own (see lcdbmp(5))",
                            option->name, early->value, option->name, last->value);
        else
            account_note(NOWHERE, "--%s %s is overridden by --%s %s", option->name, early->value,
                         option->name, last->value);
    }
}

static bool has_value(const Layer *layer, const Assignment *assignment)
{
    for (size_t i = 0; i < layer->count; i++)
        if (layer->items[i].option == assignment->option &&
            strcmp(layer->items[i].value, assignment->value) == 0)
            return true;
    return false;
}

/* The top of the last project that has this option. */
static const Layer *last_top_with(const Plan *plan, const Option *option)
{
    const Project *last = plan->projects + plan->project_count - 1;
    while (!layer_has(&last->sections[0].options, option->name))
        last--;
    return &last->sections[0].options;
}

void account_for_rival_projects(const Plan *plan, const Layer *command_line)
{
    for (size_t k = 0; k < plan->project_count; k++) {
        const Layer *top = &plan->projects[k].sections[0].options;
        for (size_t i = 0; i < top->count; i++) {
            const Assignment *early = &top->items[i];
            const Option *option = early->option;
            if (option->scope != SCOPE_RUN || layer_has(command_line, option->name))
                continue;
            const Layer *last = last_top_with(plan, option);
            if (!has_value(last, early))
                account_warning(early->place,
                                "%s = %s is overridden by %s, since the projects of one command "
                                "are compiled together; run lcdbmp once for each",
                                option->name, early->value, last_use(last, option)->place.file);
        }
    }
}

static void mark_used(Layer *layer, const Input *input)
{
    for (size_t i = 0; layer != NULL && i < layer->count; i++) {
        Assignment *assignment = &layer->items[i];
        const Option *option = assignment->option;
        if (option->applies_to == NULL || input->settings.used[option->offset])
            assignment->had_effect = true;
        else if (assignment->skipped == NULL)
            assignment->skipped = input->path;
    }
}

static void enter_idle(Layer *layer)
{
    for (size_t i = 0; layer != NULL && i < layer->count; i++) {
        Assignment *assignment = &layer->items[i];
        const Option *option = assignment->option;
        const char *dashes = assignment->place.file == NULL ? "--" : "";
        if (assignment->skipped == NULL)
            continue;
        if (!assignment->had_effect)
            account_warning(assignment->place, "%s%s has no effect here: it applies to %s", dashes,
                            option->name, option->applies_to);
        else if (option->if_partial != NULL)
            account_note(assignment->place, "%s%s applies to %s, so not to %s; %s", dashes,
                         option->name, option->applies_to, assignment->skipped, option->if_partial);
        assignment->skipped = NULL; /* inputs share layers, and once is enough */
    }
}

void account_for_idle_options(const Plan *plan)
{
    const Request *request = &plan->request;
    for (size_t i = 0; i < request->input_count; i++)
        for (size_t k = 0; k < LAYERS_AN_INPUT; k++)
            mark_used(plan->stacks[i].layers[k], &request->inputs[i]);
    for (size_t i = 0; i < request->input_count; i++)
        for (size_t k = 0; k < LAYERS_AN_INPUT; k++)
            enter_idle(plan->stacks[i].layers[k]);
}
