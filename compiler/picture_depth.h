#ifndef COMPILER_PICTURE_DEPTH_H
#define COMPILER_PICTURE_DEPTH_H

#include "compiler/request.h"
#include "core/transform/trial.h"

/* The depth that a picture is heading for, before its pixels are final. */
Depth picture_depth(const Asset *picture, const Settings *settings, const RunOptions *run);

/* Whether a picture that becomes gray is owed a note. */
bool graying_is_unasked(const Settings *settings, const RunOptions *run);

#endif
