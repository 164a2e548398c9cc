/* Keeps a run from destroying files that people wrote. */
#ifndef COMPILER_GUARD_H
#define COMPILER_GUARD_H

#include "compiler/outputs.h"
#include "formats/write/target.h"

/* Whether a file is there that is not empty, and that lcdbmp did not write. */
bool holds_other_work(const Host *host, const char *path);

/* Reports each output that would replace such a file although the user did not name it, each that
 * would take an array out of hand-written C, and a preview that would replace any other file than
 * an earlier one. */
bool outputs_are_harmless(const Host *host, const Target *target, const OutputList *outputs);

#endif
