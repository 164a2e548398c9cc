#include "cli/command.h"

#include <stdlib.h>

#include "cli/idle_options.h"
#include "compiler/compile.h"
#include "compiler/targets.h"
#include "compiler/writers.h"
#include "core/account.h"

static void add_information(const RunOptions *run, OutputList *outputs)
{
    Buffer *out = outputs_add_printed(outputs);
    if (run->help)
        command_line_add_help(out);
    else
        buffer_add_text(out, "lcdbmp " LCDBMP_VERSION "\n");
}

static Status carry_out(Command *command, const Host *host)
{
    Request *request = &command->plan.request;
    const bool is_planned = plan_make(&command->line, host, &command->plan);
    account_for_repeated_options(&command->line.options, command->line.inputs.count);
    if (is_planned)
        account_for_rival_projects(&command->plan, &command->line.options);
    account_report(NULL, NULL);
    if (!is_planned || diag_error_count() != 0)
        return STATUS_FAILED;
    if (!writers_accept(&request->run, host))
        return STATUS_BAD_USAGE;
    if (!compile(request, &command->outputs))
        return STATUS_FAILED;
    account_for_idle_options(&command->plan);
    account_report(NULL, NULL);
    return diag_error_count() == 0 ? STATUS_DONE : STATUS_FAILED;
}

Status command_run(Command *command, const Host *host, int word_count, char **words)
{
    *command = (Command){0};
    diag_set_strictness(false, false);
    if (!command_line_parse(word_count, words, &command->line))
        return STATUS_BAD_USAGE;

    RunOptions given = {.target = &own_target};
    run_options_apply(&given, &command->line.options);
    const bool lacks_input = command->line.inputs.count == 0 && writers_need_input(&given, host);
    free(given.outputs.items);
    if (given.help || given.version) {
        add_information(&given, &command->outputs);
        return STATUS_DONE;
    }
    if (lacks_input) {
        diag_error(NOWHERE, "no input files");
        return STATUS_BAD_USAGE;
    }
    diag_set_strictness(given.quiet, given.fatal_warnings);
    return carry_out(command, host);
}

void command_free(Command *command)
{
    outputs_free(&command->outputs);
    plan_free(&command->plan);
    command_line_free(&command->line);
}
