/* Works out C's constant expressions of whole numbers. */
#ifndef FORMATS_CSOURCE_EXPRESSION_H
#define FORMATS_CSOURCE_EXPRESSION_H

#include "formats/csource/constants.h"

/* Reads a constant expression, and stops before the token after it. Where it is none, or is past
 * 32 bits, the lexer does not move, and *culprit is the token at fault. */
bool expression_read(Lexer *lexer, const Constants *constants, int64_t *value, Token *culprit);
/* Adds the constant of a #define that gives a number. Other directives change nothing. */
void expression_read_define(Constants *constants, Token directive);

/* Of a type that has one size on every compiler; else 0. */
unsigned type_bits(Token word);

#endif
