/* What people type around the rows of text art: remarks, numbers, rulers, frames and quotes. */
#ifndef FORMATS_SHEET_CONTAINERS_TEXT_MARGINS_H
#define FORMATS_SHEET_CONTAINERS_TEXT_MARGINS_H

#include "formats/sheet/containers/text_numbers.h"

/* Takes them out of the lines, which may be left without signs, and gives the file's pen. The
 * numbers go to `numbers`, to be checked once the rows have been read. */
Pen text_margins_strip(Lines lines, Book *book, RowNumbers *numbers);

#endif
