#ifndef FORMATS_SHEET_READERS_H
#define FORMATS_SHEET_READERS_H

#include "formats/core/reader.h"

/* CSV, TSV and text art. It takes any text, so it comes last. */
extern const Reader text_sheet_reader;

#endif
