/* What the text of one cell is, taken by itself. */
#ifndef FORMATS_SHEET_GRID_TOKEN_H
#define FORMATS_SHEET_GRID_TOKEN_H

#include "formats/sheet/grid/cells.h"

/* Sets the kind and the number. The text is trimmed UTF-8. */
Cell token_classify(const char *text);
/* The name in "Image Name: NAME", "" after a bare label, and NULL for any other text. */
const char *token_label_name(const char *text);

/* Whether the text is like a row of text art, and unlike words or a line such as "=====". */
bool token_is_pixel_row(const char *text);

bool token_is_paper(uint32_t code);
/* One of the signs that mean ink wherever they stand, such as # and X. */
bool token_is_usual_mark(uint32_t code);
/* A sign such as O or ☐, which is paper beside a usual mark and ink on its own. */
bool token_is_hollow(uint32_t code);

#endif
