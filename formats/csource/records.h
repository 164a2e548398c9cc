/* Arrays of structures, which only a caller that knows their type can read. */
#ifndef FORMATS_CSOURCE_RECORDS_H
#define FORMATS_CSOURCE_RECORDS_H

#include "core/pack/record.h"
#include "formats/csource/parsed_array.h"

/* Reads the array's text again, as records of this type, and replaces its bytes and its problem.
 * Values stand in the fields' order or after `.name =`. A name that the type lacks is skipped with
 * its value, and a field without a value is 0, as in C. */
void c_array_read_records(CArray *array, const RecordType *type);

#endif
