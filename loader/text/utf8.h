/* Reading UTF-8. */
#ifndef LOADER_TEXT_UTF8_H
#define LOADER_TEXT_UTF8_H

#include "loader/internal.h"

#define REPLACEMENT_CHARACTER UINT32_C(0xFFFD)

/* Returns the UTF-8 character at *text, which is before end, and moves past it. Malformed bytes
 * give REPLACEMENT_CHARACTER. */
LCD_INTERNAL uint32_t NextCharacter(const char **text, const char *end);

#endif
