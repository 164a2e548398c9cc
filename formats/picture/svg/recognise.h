/* Telling an SVG from other files, for an input and for what an SVG links to. */
#ifndef FORMATS_PICTURE_SVG_RECOGNISE_H
#define FORMATS_PICTURE_SVG_RECOGNISE_H

#include "core/source.h"

bool svg_recognises(const Source *source);

#endif
