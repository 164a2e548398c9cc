/* A font from a picture of its glyphs. */
#ifndef FONTS_PICTURE_FONT_H
#define FONTS_PICTURE_FONT_H

#include "core/asset.h"

/* The frames take the characters of the settings in order; there must be some. A character that is
 * given twice keeps its first frame. */
void picture_to_font(Asset *asset, const Settings *settings);

#endif
