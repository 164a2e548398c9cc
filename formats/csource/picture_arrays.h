/* One array of other people's, as a picture or as frames. */
#ifndef FORMATS_CSOURCE_PICTURE_ARRAYS_H
#define FORMATS_CSOURCE_PICTURE_ARRAYS_H

#include "formats/csource/array_job.h"

/* An array that cannot be read is skipped with a warning, unless it is alone. */
bool picture_array_read(ArrayJob *job, const CArray *array);
#endif
