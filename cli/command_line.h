#ifndef CLI_COMMAND_LINE_H
#define CLI_COMMAND_LINE_H

#include "cli/options.h"

typedef struct {
    Layer options;
    PathList inputs;
} CommandLine;

/* The caller frees it, whatever the result. */
bool command_line_parse(int argc, char **argv, CommandLine *line);
void command_line_free(CommandLine *line);

void command_line_add_help(Buffer *out);

#endif
