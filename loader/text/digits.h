/* Numbers as text. */
#ifndef LOADER_TEXT_DIGITS_H
#define LOADER_TEXT_DIGITS_H

#include "loader/internal.h"

#define NUMBER_BYTES 12 /* "-2.147483648" */

/* Fills the end of a buffer of NUMBER_BYTES, with no NUL, and returns where the text starts. */
LCD_INTERNAL const char *FieldText(char *buffer, int32_t value, int decimals, int places);

#endif
