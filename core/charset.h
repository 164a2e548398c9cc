/* From the codes of an older character set, of one byte or two, to Unicode. */
#ifndef CORE_CHARSET_H
#define CORE_CHARSET_H

#include "core/utf8.h"

/* For a byte that only starts a character. Like CODE_INVALID, it is above CODE_MAX. */
#define CODE_INCOMPLETE (CODE_INVALID - 1)

/* Replaces each code with its character, or with CODE_INVALID where it has none. False, with the
 * codes unchanged, where iconv does not know the name. */
bool charset_decode(const char *name, uint32_t *codes, size_t count);

#endif
