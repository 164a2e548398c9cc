/* Just enough of C's tokens to find arrays of numbers. */
#ifndef FORMATS_CSOURCE_LEXER_H
#define FORMATS_CSOURCE_LEXER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    TOKEN_END,
    TOKEN_WORD, /* an identifier or a number */
    TOKEN_COMMENT,
    TOKEN_DIRECTIVE, /* what follows the '#' */
    TOKEN_STRING,
    TOKEN_SIGN,
} TokenKind;

typedef struct {
    TokenKind kind;
    const char *text; /* not NUL-terminated */
    size_t length;
    size_t line;
} Token;

typedef struct {
    const char *next;
    size_t line;
} Lexer;

Token lexer_next(Lexer *lexer);
/* Skips comments. */
Token lexer_next_code(Lexer *lexer);

bool token_is(Token token, const char *text);
/* Decimal, octal, 0x, 0b and Arduino's B01010101, with any U and L suffixes. */
bool token_number(Token token, uint32_t *value);

#endif
