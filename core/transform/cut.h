/* Taking parts of a picture, and adding room around it. Each treats all frames alike. */
#ifndef CORE_TRANSFORM_CUT_H
#define CORE_TRANSFORM_CUT_H

#include "core/asset.h"

/* A pixel is blank where its level at this depth is 0, as the noise of a scan or a JPEG is. */
enum {
    BLANK_BPP = 4
};

/* Reports a box that reaches outside a picture of that size. */
bool cut_crop_fits(Place place, Size size, Box box);
bool cut_crop(Asset *asset, Box box);
/* What is left without the margins that are blank in every frame, or transparent with
 * `keep_opaque`. It is empty for a blank picture, which cut_trim() leaves as it is. */
Box cut_used_box(const Asset *asset, bool keep_opaque);
void cut_trim(Asset *asset, bool keep_opaque);
/* Centres the picture on a transparent canvas, which cuts whatever is larger. */
void cut_centre(Asset *asset, Size canvas);

#endif
