#ifndef CORE_TRANSFORM_INDEXED_H
#define CORE_TRANSFORM_INDEXED_H

#include "core/asset.h"

/* Leaves each frame no more colours than its indices can tell apart, and reports the loss. */
void picture_fit_palette(Asset *asset, Dither dither);

#endif
