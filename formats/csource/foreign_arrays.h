/* Arrays that lcdbmp did not write, XBM files among them. Each is read, or set aside because it was
 * seen to hold no pixels, or reported. */
#ifndef FORMATS_CSOURCE_FOREIGN_ARRAYS_H
#define FORMATS_CSOURCE_FOREIGN_ARRAYS_H

#include "core/asset.h"
#include "formats/csource/parser.h"

bool foreign_arrays_read(const CFile *file, const Settings *settings, AssetList *assets);

#endif
