/* Text that needs shaping: it does not come out right when its characters are drawn one by one,
 * from left to right. */
#ifndef FONTS_SHAPING_H
#define FONTS_SHAPING_H

#include "core/diag.h"
#include "core/settings.h"

/* Enters in the account one character for each kind of need. Each item of the list is a
 * single character. */
void shaping_report_needs(const CodeList *list, Place place);

#endif
