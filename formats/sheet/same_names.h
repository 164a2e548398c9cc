/* Assets of one book that would get the same name in C. */
#ifndef FORMATS_SHEET_SAME_NAMES_H
#define FORMATS_SHEET_SAME_NAMES_H

#include "core/asset.h"

/* The first keeps the name. Each other gets a warning, and a suffix that the book does not use. */
void same_names_separate(Asset *assets, size_t count);

#endif
