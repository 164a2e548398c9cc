/* Chooses between the size that the options give an array, and those that its file states. */
#ifndef FORMATS_CSOURCE_ATTEMPT_H
#define FORMATS_CSOURCE_ATTEMPT_H

#include "formats/csource/array_job.h"
#include "formats/csource/reading.h"
#include "formats/csource/sizes.h"

/* How an array is read, and on whose word. */
typedef struct {
    const CArray *array;
    StatedSizes sizes;
    Settings settings; /* the options, with any size that the file gave */
    Reading reading;
    bool is_xbm;
    bool has_caption; /* which gave the size, and which no option overrides */
    bool has_size_bytes;
} Attempt;

/* Reports nothing. The reading may not fit. */
Attempt attempt_reading(const ArrayJob *job, const CArray *array);

#endif
