#include "formats/csource/expression.h"

#include <stdlib.h>
#include <string.h>

#include "core/memory.h"

enum {
    MAX_NESTING = 32
};

typedef struct {
    Lexer lexer;
    const Constants *constants;
    Token last;
    unsigned nesting;
} Evaluation;

typedef enum {
    EITHER,
    BOTH,
    EQUAL,
    UNEQUAL,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    AT_MOST,
    AT_LEAST,
    LESS,
    MORE,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    PLUS,
    MINUS,
    TIMES,
    DIVIDED,
    REMAINDER,
    OPERATOR_COUNT
} Operator;

/* C's own order of binding. Signs of two characters come first, so that they are found first. */
static const struct {
    const char *sign;
    unsigned binding;
} operators[OPERATOR_COUNT] = {
    [EITHER] = {"||", 1},  [BOTH] = {"&&", 2},       [EQUAL] = {"==", 6},
    [UNEQUAL] = {"!=", 6}, [SHIFT_LEFT] = {"<<", 8}, [SHIFT_RIGHT] = {">>", 8},
    [AT_MOST] = {"<=", 7}, [AT_LEAST] = {">=", 7},   [LESS] = {"<", 7},
    [MORE] = {">", 7},     [BIT_OR] = {"|", 3},      [BIT_XOR] = {"^", 4},
    [BIT_AND] = {"&", 5},  [PLUS] = {"+", 9},        [MINUS] = {"-", 9},
    [TIMES] = {"*", 10},   [DIVIDED] = {"/", 10},    [REMAINDER] = {"%", 10},
};

unsigned type_bits(Token word)
{
    static const struct {
        const char *name;
        unsigned bits;
    } types[] = {
        {"char", 8},     {"uint8_t", 8},   {"int8_t", 8}, {"u8", 8},        {"byte", 8},
        {"short", 16},   {"uint16_t", 16}, {"u16", 16},   {"uint32_t", 32}, {"prog_uint16_t", 16},
        {"int32_t", 32}, {"u32", 32},      {"long", 32},
    };
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (token_is(word, types[i].name))
            return types[i].bits;
    return 0;
}

static Token take(Evaluation *evaluation)
{
    evaluation->last = lexer_next_code(&evaluation->lexer);
    return evaluation->last;
}

static bool read_name(const Constants *constants, Token name, int64_t *value)
{
    if (token_is(name, "true") || token_is(name, "false")) {
        *value = token_is(name, "true");
        return true;
    }
    return name.kind == TOKEN_WORD && constants_value(constants, name, value);
}

static bool is_type_word(Token word)
{
    return type_bits(word) != 0 || token_is(word, "unsigned") || token_is(word, "int");
}

/* Of the words that is_type_word() knows. */
static bool is_unsigned_word(Token word)
{
    return *word.text == 'u' || token_is(word, "byte") || token_is(word, "prog_uint16_t");
}

static bool read_operand(Evaluation *evaluation, int64_t *value);
static bool read_terms(Evaluation *evaluation, unsigned least_binding, int64_t *value);

/* From after an opening bracket: a cast and its operand, or an expression. */
static bool read_bracket(Evaluation *evaluation, int64_t *value)
{
    if (!is_type_word(lexer_peek(evaluation->lexer)))
        return read_terms(evaluation, 0, value) && token_is(take(evaluation), ")");
    unsigned bits = 0;
    bool is_unsigned = false;
    while (is_type_word(take(evaluation))) {
        bits = MAX(bits, type_bits(evaluation->last));
        is_unsigned |= is_unsigned_word(evaluation->last);
    }
    if (!token_is(evaluation->last, ")") || !read_operand(evaluation, value))
        return false;
    const int64_t span = (int64_t)1 << (bits != 0 ? bits : 32);
    *value %= span;
    /* In a wider array, the sign would set bits that a narrow unsigned type has cleared. */
    if (*value < 0 && is_unsigned && (bits == 8 || bits == 16))
        *value += span;
    return true;
}

static bool read_signed(Evaluation *evaluation, Token sign, int64_t *value)
{
    if (strchr("-+~!", *sign.text) == NULL || !read_operand(evaluation, value))
        return false;
    if (token_is(sign, "-"))
        *value = -*value;
    else if (token_is(sign, "~"))
        *value = ~*value;
    else if (token_is(sign, "!"))
        *value = *value == 0;
    return true;
}

static bool read_operand(Evaluation *evaluation, int64_t *value)
{
    const Token token = take(evaluation);
    uint32_t number = 0;
    if (token_number(token, &number) || token_character(token, &number)) {
        *value = number;
        return true;
    }
    if (token.kind != TOKEN_SIGN)
        return read_name(evaluation->constants, token, value);
    if (evaluation->nesting == MAX_NESTING)
        return false;
    evaluation->nesting++;
    const bool ok = token_is(token, "(") ? read_bracket(evaluation, value)
                                         : read_signed(evaluation, token, value);
    evaluation->nesting--;
    return ok;
}

static bool is_within_32_bits(int64_t value)
{
    return value >= -(int64_t)UINT32_MAX && value <= UINT32_MAX;
}

/* False where C gives no result, or one that 64 bits might not hold. */
static bool is_defined(Operator sign, int64_t left, int64_t right)
{
    if (sign == SHIFT_LEFT || sign == SHIFT_RIGHT)
        return left >= 0 && right >= 0 && right < 32;
    if (sign == TIMES)
        return right == 0 || llabs(left) <= UINT32_MAX / llabs(right);
    return right != 0 || (sign != DIVIDED && sign != REMAINDER);
}

static int64_t apply(Operator sign, int64_t left, int64_t right)
{
    const int64_t results[OPERATOR_COUNT] = {
        [EITHER] = left != 0 || right != 0,
        [BOTH] = left != 0 && right != 0,
        [EQUAL] = left == right,
        [UNEQUAL] = left != right,
        [SHIFT_LEFT] = sign == SHIFT_LEFT ? left << right : 0,
        [SHIFT_RIGHT] = sign == SHIFT_RIGHT ? left >> right : 0,
        [AT_MOST] = left <= right,
        [AT_LEAST] = left >= right,
        [LESS] = (left < right),
        [MORE] = (left > right),
        [BIT_OR] = left | right,
        [BIT_XOR] = left ^ right,
        [BIT_AND] = left & right,
        [PLUS] = left + right,
        [MINUS] = left - right,
        [TIMES] = sign == TIMES ? left * right : 0,
        [DIVIDED] = right != 0 ? left / right : 0,
        [REMAINDER] = right != 0 ? left % right : 0,
    };
    return results[sign];
}

static Operator operator_at(Token token)
{
    if (token.kind != TOKEN_SIGN || *token.text == ',')
        return OPERATOR_COUNT;
    Operator sign = 0;
    while (sign < OPERATOR_COUNT &&
           strncmp(token.text, operators[sign].sign, strlen(operators[sign].sign)) != 0)
        sign++;
    return sign;
}

/* Goes on while the operators bind more tightly than `least_binding`. */
static bool read_terms(Evaluation *evaluation, unsigned least_binding, int64_t *value)
{
    if (!read_operand(evaluation, value))
        return false;
    while (is_within_32_bits(*value)) {
        const Operator sign = operator_at(lexer_peek(evaluation->lexer));
        if (sign == OPERATOR_COUNT || operators[sign].binding <= least_binding)
            return true;
        for (size_t i = 0; i < strlen(operators[sign].sign); i++)
            take(evaluation);
        int64_t right = 0;
        if (!read_terms(evaluation, operators[sign].binding, &right) ||
            !is_defined(sign, *value, right))
            return false;
        *value = apply(sign, *value, right);
    }
    return false;
}

bool expression_read(Lexer *lexer, const Constants *constants, int64_t *value, Token *culprit)
{
    Evaluation evaluation = {.lexer = *lexer, .constants = constants};
    const bool ok = read_terms(&evaluation, 0, value);
    *culprit = evaluation.last;
    if (ok)
        *lexer = evaluation.lexer;
    return ok;
}

/* Only a single operand counts: `#define SUM 1 + 2` has no one value wherever it is pasted. */
void expression_read_define(Constants *constants, Token directive)
{
    char *text = mem_substring(directive.text, directive.length);
    Evaluation evaluation = {.lexer = {text, 0}, .constants = constants};
    const Token keyword = take(&evaluation);
    const Token name = take(&evaluation);
    int64_t value = 0;
    if (token_is(keyword, "define") && *evaluation.lexer.next != '(' &&
        read_operand(&evaluation, &value) && is_within_32_bits(value) &&
        take(&evaluation).kind == TOKEN_END)
        constants_add(constants, name, value);
    free(text);
}
