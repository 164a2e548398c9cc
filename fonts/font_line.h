/* The height of a font's line, and the ink that it holds. The asset's depth must be settled. */
#ifndef FONTS_FONT_LINE_H
#define FONTS_FONT_LINE_H

#include "core/asset.h"

/* The rows that all glyphs' ink takes, from the top of the line; empty where there is none. */
Box font_ink_rows(const Asset *asset);
/* Applies --line-height. Rows come and go equally above and below, unless that would cut ink that
 * the line has room for. */
void font_set_line(Asset *asset, uint32_t height);
/* Warns of ink outside the line. */
void font_report_cut_ink(const Asset *asset, bool is_height_given);

#endif
