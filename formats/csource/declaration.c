#include "formats/csource/declaration.h"

#include <string.h>

#include "core/memory.h"
#include "formats/csource/expression.h"

static bool starts_with(Token word, const char *start)
{
    return strncmp(word.text, start, strlen(start)) == 0;
}

/* Words that may stand on either side of a name. */
static bool is_attribute(Token word)
{
    return token_is(word, "PROGMEM") || token_is(word, "const") || starts_with(word, "__") ||
           starts_with(word, "ICACHE_");
}

static void follow_word(Declaration *declaration, Token word)
{
    declaration->is_constant |= token_is(word, "const") || token_is(word, "constexpr");
    if (declaration->brackets != 0 || declaration->dimensions != 0 || is_attribute(word))
        return;
    /* The macro was an attribute, such as ALIGNED(4). */
    declaration->is_macro = false;
    declaration->is_container |= token_is(declaration->previous, ":") &&
                                 (token_is(word, "array") || token_is(word, "vector"));
    declaration->bits = MAX(declaration->bits, type_bits(word));
    declaration->type = declaration->name;
    declaration->name = word;
}

/* MACRO(name) declares an array where it is all that there is of the declaration's name. */
static void follow_round_bracket(Declaration *declaration, Lexer after)
{
    const Token argument = lexer_peek(after);
    if (declaration->dimensions == 0 && declaration->name.text == declaration->previous.text &&
        declaration->name.kind == TOKEN_WORD && argument.kind == TOKEN_WORD) {
        declaration->name = argument;
        declaration->is_macro = true;
    }
}

static void follow_square_bracket(Declaration *declaration, Lexer after)
{
    const Token before = declaration->previous;
    if (before.kind == TOKEN_WORD) {
        declaration->name = before;
        declaration->dimensions = 0;
    }
    if (before.kind == TOKEN_WORD || (token_is(before, "]") && declaration->dimensions != 0) ||
        declaration->is_macro) {
        declaration->dimensions++;
        declaration->last_size = after;
    }
}

static void follow_sign(Declaration *declaration, Token sign, Lexer after)
{
    const bool is_outside = declaration->brackets == 0;
    if (is_outside && token_is(sign, "("))
        follow_round_bracket(declaration, after);
    if (is_outside && token_is(sign, "["))
        follow_square_bracket(declaration, after);
    declaration->is_pointer |= is_outside && token_is(sign, "*");
    declaration->brackets += token_is(sign, "(") || token_is(sign, "[");
    declaration->brackets -= !is_outside && (token_is(sign, ")") || token_is(sign, "]"));
}

/* Without an equals sign, only this sets an initialiser apart from a function's body. */
static bool starts_with_number(Lexer after)
{
    enum {
        MOST_BRACES = 8
    };
    Token token = lexer_next_code(&after);
    for (size_t i = 0; i < MOST_BRACES && token_is(token, "{"); i++)
        token = lexer_next_code(&after);
    uint32_t value = 0;
    return token_number(token, &value);
}

static Declared opened_by_brace(const Declaration *declaration, Lexer after)
{
    if (declaration->name.kind != TOKEN_WORD)
        return DECLARED_NOTHING;
    if (declaration->dimensions == 0 && !declaration->is_macro && !declaration->is_container)
        return declaration->is_assigned ? DECLARED_STRUCTURE : DECLARED_NOTHING;
    return declaration->is_assigned || (declaration->brackets == 0 && starts_with_number(after))
               ? DECLARED_ARRAY
               : DECLARED_NOTHING;
}

static Declared opened_by_equals(const Declaration *declaration, Lexer after)
{
    const Token value = lexer_peek(after);
    if (declaration->name.kind != TOKEN_WORD || token_is(value, "{"))
        return DECLARED_NOTHING;
    if (declaration->dimensions != 0)
        return *value.text == '"' ? DECLARED_STRING : DECLARED_NOTHING;
    return declaration->is_constant ? DECLARED_SCALAR : DECLARED_NOTHING;
}

Declared declaration_follow(Declaration *declaration, Token token, Lexer after)
{
    const Declared opened =
        token_is(token, "{") ? opened_by_brace(declaration, after) : DECLARED_NOTHING;
    if (opened != DECLARED_NOTHING)
        return opened;
    if (token_is(token, ";") || token_is(token, "{") || token_is(token, "}")) {
        *declaration = (Declaration){0};
        return DECLARED_NOTHING;
    }
    if (token.kind == TOKEN_WORD)
        follow_word(declaration, token);
    else
        follow_sign(declaration, token, after);
    declaration->is_assigned = token_is(token, "=");
    declaration->previous = token;
    return declaration->is_assigned ? opened_by_equals(declaration, after) : DECLARED_NOTHING;
}
