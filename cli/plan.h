/* What a run is to do: the command line and its project files, put together. A section's keys
 * win over the command line, and that over the keys at the top of a project. */
#ifndef CLI_PLAN_H
#define CLI_PLAN_H

#include "cli/command_line.h"
#include "cli/input_files.h"
#include "cli/project.h"

enum {
    LAYERS_AN_INPUT = 3
};

typedef struct {
    const char *path;
    Place named_at;
    LoadedFile file;                /* empty until it is needed, if a project names it */
    const char *section_name;       /* or NULL */
    Layer *layers[LAYERS_AN_INPUT]; /* weakest first; may be NULL */
    Settings settings;
} Input;

typedef struct {
    RunOptions run;
    Input *inputs;
    size_t input_count;
    Project *projects;
    size_t project_count;
    ReadFiles read_files;
} Plan;

/* Adds a layer's run options; its outputs replace any earlier ones. */
void run_options_apply(RunOptions *run, const Layer *layer);

/* The line must outlive the plan. The caller frees the plan, whatever the result. */
bool plan_make(CommandLine *line, Plan *plan);
void plan_free(Plan *plan);

#endif
