/* Pictures that a pattern names and that are merged into a font take its characters in turn. */
#ifndef COMPILER_ICON_CODES_H
#define COMPILER_ICON_CODES_H

#include "compiler/request.h"
#include "core/asset.h"

/* Leaves such a picture's input with its own character alone. Does nothing to any other. */
bool icon_take_code(Input *input, const Asset *picture);

#endif
