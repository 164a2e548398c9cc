/* Arrays that lcdbmp did not write, XBM files among them. */
#ifndef FORMATS_CSOURCE_FOREIGN_ARRAYS_H
#define FORMATS_CSOURCE_FOREIGN_ARRAYS_H

#include "formats/csource/arrays.h"

bool foreign_arrays_read(const CFile *file, const char *path, const Settings *settings,
                         AssetList *assets);

#endif
