/* The comments of generated C. */
#ifndef FORMATS_WRITE_C_COMMENT_H
#define FORMATS_WRITE_C_COMMENT_H

#include "formats/write/target.h"

/* The text cannot end the comment, open another, form a trigraph or leave its line. */
void comment_add_text(Buffer *out, const char *text);
/* 'A', or past ASCII U+00B0, which in a font with the codes of a code page is 0xB0. */
void comment_add_character(Buffer *out, const Font *font, uint32_t code);
/* Whether the image is small enough to be drawn in comments. */
bool comment_can_draw(const Image *image);
/* One row of pixels, a character each. */
void comment_add_art(Buffer *out, const Image *image, uint32_t y, uint32_t bpp);
/* The file that the asset came from, and the place in it. */
void comment_add_source(Buffer *out, const Packed *packed);
/* What the asset is, how it is laid out and where it came from; with `tagged`, also the line from
 * which lcdbmp reads the arrays back. */
void comment_add_heading(Buffer *out, const Packed *packed, const Target *target, bool tagged);

#endif
