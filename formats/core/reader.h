/* An input format: one of these, and a row in cli/readers.c. */
#ifndef FORMATS_CORE_READER_H
#define FORMATS_CORE_READER_H

#include "formats/core/asset.h"
#include "formats/core/source.h"

typedef struct {
    /* Judges by content, and reports nothing. */
    bool (*recognises)(const Source *source);
    /* Appends what it finds. On failure it has reported why, and the caller frees the list. */
    bool (*read)(const Source *source, const Settings *settings, AssetList *assets);
} Reader;

#endif
