/* Tells the user what a picture loses of its colours, or because of them. */
#ifndef CORE_TRANSFORM_COLOUR_LOSS_H
#define CORE_TRANSFORM_COLOUR_LOSS_H

#include "core/asset.h"

/* For a picture that a colour panel is about to get in gray. */
void colour_report_graying(const Asset *picture);
/* For a picture in colour, whose transparent parts are about to get this background. */
void colour_report_background(const Asset *picture, Colour background);

#endif
