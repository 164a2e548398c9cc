/* What a run is to do: the command line and its project files, put together. A section's keys
 * win over the command line, and that over the keys at the top of a project. */
#ifndef CLI_PLAN_H
#define CLI_PLAN_H

#include "cli/command_line.h"
#include "cli/project.h"

typedef struct {
    Request request;
    Stack *stacks; /* one for each of the request's inputs */
    Project *projects;
    size_t project_count;
    NameList matches; /* the paths that patterns stood for */
} Plan;

/* Adds a layer's run options; its outputs replace any earlier ones. */
void run_options_apply(RunOptions *run, const Layer *layer);

/* The line must outlive the plan. The caller frees the plan, whatever the result. */
bool plan_make(CommandLine *line, const Host *host, Plan *plan);
void plan_free(Plan *plan);

#endif
