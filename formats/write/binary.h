#ifndef FORMATS_WRITE_BINARY_H
#define FORMATS_WRITE_BINARY_H

#include "formats/write/writer.h"

/* The arrays' bytes, in the header's order. An animation's delays are left out, so that the file
 * is frame after frame and nothing else. */
WriteFunction write_binary;

#endif
