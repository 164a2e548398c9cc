/* From a face's glyphs to pixels. Boxes and a glyph's `top` count from the baseline. */
#ifndef FONTS_RENDER_H
#define FONTS_RENDER_H

#include "fonts/face.h"

/* What had to be done to a glyph. */
typedef enum {
    RENDERED_AS_DRAWN,
    RENDERED_THICKER,        /* ink that was too thin to show has been put back */
    RENDERED_FLAT,           /* its colours became ink */
    RENDERED_WITHOUT_TINT,   /* a two-tone glyph lost its lighter tone, at 1 bpp */
    RENDERED_WITHOUT_COLOUR, /* a colour glyph was drawn from its plain outline */
    RENDERED_BLANK,          /* it has no such outline, and its colours cannot be read */
    RENDERING_COUNT
} Rendering;

/* Gives a glyph, which has its code, its image and metrics. The caller frees it, even on an error.
 */
FT_Error render_glyph(const Face *face, uint32_t index, Glyph *glyph, Rendering *rendering);
/* The number of pixels that its image would have. */
uint64_t render_area(const Face *face, uint32_t index);

/* The font's stated ascent and descent. */
Box render_line(const Face *face);
/* The rows of a bitmap glyph, without rendering it. */
Box render_bitmap_rows(const Face *face, uint32_t index);

#endif
