/* What stands after an array's or a structure's equals sign. */
#ifndef FORMATS_CSOURCE_VALUES_H
#define FORMATS_CSOURCE_VALUES_H

#include "formats/csource/constants.h"
#include "formats/csource/parsed_array.h"

typedef struct {
    const Constants *constants;
    size_t zeros_left; /* of those that C would add and the text does not hold, in a whole file */
} ValueContext;

/* From after the opening brace, to after the closing one. */
void values_read(Lexer *lexer, ValueContext *context, CArray *array);
/* Reads strings that follow each other, and tells whether they hold a byte as an escape. */
bool values_read_strings(Lexer *lexer, CArray *array);
/* Adds the zeros that C adds to an array that is declared with `count` numbers. */
void values_fill(ValueContext *context, CArray *array, size_t count);

#endif
