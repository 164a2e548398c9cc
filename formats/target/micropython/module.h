/* Packed pictures and fonts as a Python module. */
#ifndef FORMATS_TARGET_MICROPYTHON_MODULE_H
#define FORMATS_TARGET_MICROPYTHON_MODULE_H

#include "formats/write/writer.h"

WriteFunction micropython_write_module;

#endif
