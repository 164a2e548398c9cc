/* The characters that a text file of the firmware's uses, for --chars-from. */
#ifndef FONTS_USED_CHARACTERS_H
#define FONTS_USED_CHARACTERS_H

#include "core/diag.h"
#include "core/settings.h"
#include "core/source.h"

/* Appends each character of UTF-8 text but the control characters. False if it is malformed. */
bool characters_add(CodeList *list, const char *text);

/* Appends the file's characters in order, and then those that its escapes spell. */
bool characters_add_from(CodeList *list, const Source *source, const char *encoding);

#endif
