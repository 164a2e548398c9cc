/* From pixel cells to ink. */
#ifndef FORMATS_SHEET_PIXELS_PAINT_H
#define FORMATS_SHEET_PIXELS_PAINT_H

#include "formats/sheet/pixels/tab.h"

/* One picture, frame or glyph. Every cell lies in the box. */
typedef struct {
    Cells pixels;
    Box box;
    Image image;
} Painting;

/* Makes the images, which the caller takes over, all on one scale of levels. Every cell must be a
 * pixel. The images must have been reserved, and are entered in the ledger. `stated_bpp` is the
 * depth that the sheet's own code shows, or 0. */
bool paint_all(const Tab *tab, Painting *paintings, size_t count, uint32_t stated_bpp);
/* The same, for cells that may hold typos; it fails on the first. */
bool paint_unless_typos(const Tab *tab, Painting *paintings, size_t count);

#endif
