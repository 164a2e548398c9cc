#ifndef CORE_UTF8_H
#define CORE_UTF8_H

#include <stdbool.h>

#include "core/buffer.h"

#define CODE_MAX     UINT32_C(0x10FFFF)
#define CODE_INVALID UINT32_MAX

/* For strspn() and its like. */
#define DECIMAL_DIGITS "0123456789"
#define HEX_DIGITS     DECIMAL_DIGITS "abcdefABCDEF"

/* Reads one character of a NUL-terminated text and moves past it. A malformed sequence gives
 * CODE_INVALID and moves one byte. */
uint32_t utf8_next(const char **text);
bool utf8_is_valid(const char *text);
bool utf8_is_ascii(const char *text);
void utf8_add(Buffer *buffer, uint32_t code);
/* Control characters and malformed bytes become \xNN, so that the text stays on its line and
 * cannot steer a terminal. */
void utf8_add_printable(Buffer *buffer, const char *text);

#endif
