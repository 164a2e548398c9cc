/* Decides which tabs of a book are read, and whether as editable art, labelled blocks or a drawing.
 */
#ifndef FORMATS_SHEET_CHOOSE_TABS_H
#define FORMATS_SHEET_CHOOSE_TABS_H

#include "core/asset.h"
#include "formats/sheet/grid/book.h"

bool choose_tabs_and_read(const Book *book, const Settings *settings, AssetList *assets);

#endif
