/* Tells the user of an array that is not read, or may be read wrongly, and what to try. */
#ifndef FORMATS_CSOURCE_ARRAY_REPORT_H
#define FORMATS_CSOURCE_ARRAY_REPORT_H

#include "formats/csource/attempt.h"

/* These three are errors where the array is alone, and otherwise warnings. */

/* Its numbers could not be parsed. */
void array_report_problem(const ArrayJob *job, const CArray *array);
/* Its numbers make no whole frames. */
void array_report_misfit(ArrayJob *job, const Attempt *attempt);
/* It was not even tried, for this reason. */
void array_report_skipped(ArrayJob *job, const CArray *array, const char *reason);

/* For an array that has been read: the gravest doubt about it, if there is one. */
void array_report_doubts(ArrayJob *job, const Attempt *attempt);

#endif
