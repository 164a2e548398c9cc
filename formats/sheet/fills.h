/* Drawings made with cell colours alone. */
#ifndef FORMATS_SHEET_FILLS_H
#define FORMATS_SHEET_FILLS_H

#include "formats/sheet/reading.h"

/* Whether the tab's fills within `area` are the drawing, and not just the backdrop of `values`. */
bool fills_are_drawing(const Reading *reading, Cells values, Box area);
/* A new list of the filled cells within `area` that hold no value. Fails only past a limit. */
bool fills_as_cells(const Reading *reading, Box area, Cells *fills);

#endif
