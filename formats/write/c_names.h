#ifndef FORMATS_WRITE_C_NAMES_H
#define FORMATS_WRITE_C_NAMES_H

#include "formats/write/writer.h"

/* Fails, naming both, where two assets, or an asset and the loader, would define the same
 * identifier. */
bool c_names_are_unique(const WriteJob *job);

#endif
