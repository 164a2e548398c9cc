/* The picture options, in their order (docs/pictures.md). */
#ifndef CORE_TRANSFORM_FIT_H
#define CORE_TRANSFORM_FIT_H

#include "core/transform/trial.h"

/* Whether what is opaque shows in the output, even where it has no ink. */
bool picture_keeps_opaque(const Asset *asset, const Settings *settings);
/* The first steps: --crop, --ink, --invert and --grid. */
bool picture_cut(Asset *asset, const Settings *settings);
/* All the steps before dithering. Reports what they and the depth lose of the drawing. */
bool picture_fit(Asset *asset, const Settings *settings, Depth depth);
/* All that needs the asset's complete packing. */
void picture_finish(Asset *asset, const Settings *settings);

#endif
