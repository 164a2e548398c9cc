/* Options that were given, and that did not do what they say. */
#ifndef CLI_IDLE_OPTIONS_H
#define CLI_IDLE_OPTIONS_H

#include "cli/plan.h"

/* Enters in the account each option that a later use of it on the command line overrides. */
void account_for_repeated_options(const Layer *command_line, size_t input_count);
/* The same for each key of the whole run that a later project overrides. The plan must have been
 * made without an error. */
void account_for_rival_projects(const Plan *plan, const Layer *command_line);

/* After the run, enters each option that no stage consulted. One that several inputs share is idle
 * only if all of them left it so. */
void account_for_idle_options(const Plan *plan);

#endif
