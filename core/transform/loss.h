/* Tells the user when a picture's options and depth lose part of the drawing. Every option that it
 * suggests has been tried on the picture, and found to keep the drawing. */
#ifndef CORE_TRANSFORM_LOSS_H
#define CORE_TRANSFORM_LOSS_H

#include "core/transform/trial.h"

/* Both pictures are cut and scaled, and tone_adjust() has not run on them. `picture` goes on to the
 * output. `drawing` is the same, or what it would be had no step left anything out. */
void loss_report(const Asset *drawing, const Asset *picture, const Settings *settings, Depth depth);

#endif
