/* What a run is asked to do. */
#ifndef COMPILER_REQUEST_H
#define COMPILER_REQUEST_H

#include "core/host.h"
#include "core/settings.h"
#include "formats/write/writer.h"

typedef struct {
    const char **items;
    size_t count;
} PathList;

/* The options that concern the run as a whole. */
typedef struct {
    PathList outputs;
    const Display *display;
    LoaderOptions loader;
    const Target *target;
    bool simulator;
    bool progmem;
    bool list;
    bool show;
    const char *preview;
    const char *depfile;
    bool check;
    bool watch;
    bool fatal_warnings;
    bool quiet;
    bool help;
    bool version;
} RunOptions;

typedef struct {
    const char *path;
    Place named_at;           /* where the user wrote that path */
    const char *section_name; /* in a project, or NULL */
    size_t section_line;
    bool is_from_pattern; /* its asset is then named after the file, not the section */
    size_t match_number;  /* among the files that its section's patterns name, from 0 */
    LoadedFile file;      /* may be empty; the run then loads it when its turn comes */
    Settings settings;
} Input;

typedef struct {
    const Host *host;
    RunOptions run;
    Input *inputs;
    size_t input_count;
} Request;

/* Reports what the stages have left out of this input since the last call. */
void input_report_account(const Input *input);

#endif
