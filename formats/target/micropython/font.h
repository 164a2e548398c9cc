/* Fonts for Writer, the text class of micropython-font-to-py.
 *
 * A font's "data" holds cells as high as its line, in framebuf's MONO_HLSB: first the box for
 * absent characters, then the glyphs. Its "glyphs" hold a row for each by rising code: the code,
 * the cell's offset and its width, each with its low byte first. */
#ifndef FORMATS_TARGET_MICROPYTHON_FONT_H
#define FORMATS_TARGET_MICROPYTHON_FONT_H

#include "core/pack/packed.h"

extern const LibraryForm micropython_font_form;

PackFunction micropython_pack_font;

#endif
