/* How many bits a pixel an asset gets. */
#ifndef COMPILER_DEPTH_H
#define COMPILER_DEPTH_H

#include "compiler/request.h"
#include "core/transform/trial.h"

/* The depth that a picture is heading for, before its pixels are final. */
Depth picture_depth(const Asset *picture, const Settings *settings, const RunOptions *run);
/* Whether a picture that becomes gray is owed a note. */
bool graying_is_unasked(const Settings *settings, const RunOptions *run);
/* The depth of any asset whose pixels are final. */
uint32_t final_depth(const Asset *asset, const Settings *settings, const RunOptions *run);
/* Enters a note where the asset is deeper than the display, which may be NULL. */
void account_for_depth(const Asset *asset, const Display *display);

#endif
