/* Well-known formats that lcdbmp does not read. */
#ifndef COMPILER_FOREIGN_H
#define COMPILER_FOREIGN_H

#include "core/reader.h"

/* Refuses each by its name, and says what to do instead. */
extern const Reader foreign_reader;

#endif
