/* The run, from inputs to finished outputs, in memory. It keeps nothing between runs. */
#ifndef COMPILER_COMPILE_H
#define COMPILER_COMPILE_H

#include "compiler/outputs.h"
#include "compiler/request.h"

/* Goes on after a bad input, to report them all. The caller frees the outputs, whatever the
 * result. */
bool compile(Request *request, OutputList *outputs);

#endif
