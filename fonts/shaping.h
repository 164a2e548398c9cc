/* Text that needs shaping: it does not come out right when its characters are drawn one by one,
 * from left to right. */
#ifndef FONTS_SHAPING_H
#define FONTS_SHAPING_H

#include "core/diag.h"
#include "core/settings.h"

/* Enters in the account one character for each kind of need, from the list's item `first` on. Each
 * item is a single character. */
void shaping_report_needs(const CodeList *list, size_t first, Place place);

#endif
