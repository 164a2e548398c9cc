#include "formats/csource/values.h"

#include <stdlib.h>

#include "core/memory.h"
#include "formats/csource/expression.h"

enum {
    MAX_DEPTH = 8
};

static const char needs_preprocessor[] = "needs the preprocessor; run `cc -E` first";

typedef struct {
    Lexer *lexer;
    ValueContext *context;
    CArray *array;
    size_t depth;
    size_t starts[MAX_DEPTH + 1];
    size_t longest[MAX_DEPTH + 1]; /* of the pairs of braces at each depth */
    Token uneven;                  /* the first brace that ends a pair of another length */
    bool fills_blanks;
} Walk;

void values_fill(ValueContext *context, CArray *array, size_t count)
{
    if (count <= array->count || count - array->count > context->zeros_left)
        return;
    context->zeros_left -= count - array->count;
    while (array->count < count)
        c_array_add_number(array, 0);
}

/* Whether the branch that this #if, #ifdef or #ifndef opens is taken, where the file tells. */
static bool read_condition(Lexer *lexer, Token keyword, const Constants *constants, bool *is_taken)
{
    if (token_is(keyword, "ifdef") || token_is(keyword, "ifndef")) {
        *is_taken = token_is(keyword, "ifdef");
        return constants_has(constants, lexer_next(lexer));
    }
    int64_t value = 0;
    Token culprit;
    const bool is_known = token_is(keyword, "if") &&
                          expression_read(lexer, constants, &value, &culprit) &&
                          lexer_next(lexer).kind == TOKEN_END;
    *is_taken = value != 0;
    return is_known;
}

static Token keyword_of(Token directive)
{
    return lexer_next(&(Lexer){directive.text, directive.line});
}

/* Moves past the #else or #endif of the branch that the lexer stands in. */
static void skip_branch(Walk *walk)
{
    size_t depth = 0;
    for (Token token; (token = lexer_next(walk->lexer)).kind != TOKEN_END;) {
        if (token.kind != TOKEN_DIRECTIVE)
            continue;
        const Token keyword = keyword_of(token);
        if (depth == 0 && token_is(keyword, "elif"))
            c_array_note_problem(walk->array, token, needs_preprocessor);
        if (depth == 0 && (token_is(keyword, "else") || token_is(keyword, "endif")))
            return;
        depth +=
            token_is(keyword, "if") || token_is(keyword, "ifdef") || token_is(keyword, "ifndef");
        depth -= token_is(keyword, "endif");
    }
}

static void read_directive(Walk *walk, Token directive)
{
    char *text = mem_substring(directive.text, directive.length);
    Lexer lexer = {text, 0};
    const Token keyword = lexer_next(&lexer);
    bool is_taken = token_is(keyword, "endif");
    if (!is_taken && !token_is(keyword, "else") &&
        !read_condition(&lexer, keyword, walk->context->constants, &is_taken))
        c_array_note_problem(walk->array, directive, needs_preprocessor);
    else if (!is_taken)
        skip_branch(walk);
    free(text);
}

static bool is_blank_from(const CArray *array, size_t start)
{
    for (size_t i = start; i < array->count; i++)
        if (array->numbers[i] != 0)
            return false;
    return true;
}

/* A short pair of braces is `{0}` for a blank, or else more likely damage than meant. */
static void close_pair(Walk *walk, Token brace)
{
    CArray *array = walk->array;
    const size_t start = walk->starts[walk->depth];
    size_t *longest = &walk->longest[walk->depth];
    if (walk->fills_blanks && is_blank_from(array, start))
        values_fill(walk->context, array, start + *longest);
    const size_t length = array->count - start;
    if (walk->uneven.text == NULL && (length == 0 || (*longest != 0 && *longest != length)))
        walk->uneven = brace;
    *longest = MAX(*longest, length);
    walk->depth--;
}

static bool ends_value(Token token)
{
    return token.kind == TOKEN_END || token.kind == TOKEN_DIRECTIVE || token_is(token, ",") ||
           token_is(token, "{") || token_is(token, "}");
}

/* Keeps the last name or string in it, which for `(uint8_t *)&logo` is logo. */
static void skip_value(Walk *walk)
{
    Token name = {0};
    while (!ends_value(lexer_peek(*walk->lexer))) {
        const Token token = lexer_next_code(walk->lexer);
        name = token.kind == TOKEN_SIGN ? name : token;
    }
    if (name.text != NULL && walk->array->name_count < KEPT_NAMES)
        walk->array->names[walk->array->name_count++] = name;
}

static void add_value(CArray *array, Token last, int64_t value)
{
    c_array_add_number(array, value);
    array->written_bits = MAX(array->written_bits, token_written_bits(last));
    array->is_binary |= token_is_binary(last);
    if (array->declared_bits == 8 && array->largest > UINT8_MAX)
        c_array_note_problem(array, last, "does not fit a byte");
    if (array->declared_bits == 16 && array->largest > UINT16_MAX)
        c_array_note_problem(array, last, "does not fit 16 bits");
}

static void read_value(Walk *walk)
{
    int64_t value = 0;
    Token last;
    if (!expression_read(walk->lexer, walk->context->constants, &value, &last)) {
        c_array_note_problem(walk->array, last, "is not a number");
        skip_value(walk);
        return;
    }
    add_value(walk->array, last, value);
    const Token next = lexer_peek(*walk->lexer);
    if (!ends_value(next))
        c_array_note_problem(walk->array, next, "stands where a comma should");
}

/* `.width =` gives the values a meaning that their order may not have. */
static void skip_designator(Walk *walk, Token dot)
{
    c_array_note_problem(walk->array, dot, "names a member of a structure");
    while (!ends_value(lexer_peek(*walk->lexer)))
        if (token_is(lexer_next_code(walk->lexer), "="))
            return;
}

static void walk_values(Walk *walk)
{
    CArray *array = walk->array;
    walk->depth = array->rank = 1;
    while (walk->depth > 0) {
        const Lexer before = *walk->lexer;
        const Token token = lexer_next(walk->lexer);
        if (token.kind == TOKEN_END || (token_is(token, "{") && walk->depth == MAX_DEPTH)) {
            c_array_note_problem(array, token, "opens too many braces");
            return;
        }
        if (token.kind == TOKEN_COMMENT) {
            *APPEND(array->remarks, array->remark_count) = (Remark){token, array->count};
        } else if (token.kind == TOKEN_DIRECTIVE) {
            read_directive(walk, token);
        } else if (token_is(token, "{")) {
            walk->starts[++walk->depth] = array->count;
            array->rank = MAX(array->rank, walk->depth);
        } else if (token_is(token, "}")) {
            close_pair(walk, token);
        } else if (token_is(token, ".")) {
            skip_designator(walk, token);
        } else if (!token_is(token, ",")) {
            *walk->lexer = before;
            read_value(walk);
        }
    }
}

/* Only the first walk can tell how long a pair of braces should be. */
static void walk_again_filling_blanks(Walk *walk)
{
    *walk->lexer = walk->array->values;
    walk->array->count = walk->array->remark_count = 0;
    walk->uneven = (Token){0};
    walk->longest[1] = 0;
    walk->fills_blanks = true;
    walk_values(walk);
}

void values_read(Lexer *lexer, ValueContext *context, CArray *array)
{
    array->values = *lexer;
    Walk walk = {.lexer = lexer, .context = context, .array = array};
    walk_values(&walk);
    if (array->is_unusual)
        return;
    if (walk.uneven.text != NULL && array->problem == NULL)
        walk_again_filling_blanks(&walk);
    if (walk.uneven.text != NULL && array->count != 0)
        c_array_note_problem(array, walk.uneven,
                             "ends a row that is not as long as the ones before");
    if (array->rank >= 2)
        array->row_length = walk.longest[array->rank];
    if (array->rank >= 3 && array->row_length != 0)
        array->row_count = walk.longest[array->rank - 1] / array->row_length;
}

bool values_read_strings(Lexer *lexer, CArray *array)
{
    bool has_escaped_byte = false;
    array->values = *lexer;
    array->rank = 1;
    while (*lexer_peek(*lexer).text == '"') {
        const Token string = lexer_next_code(lexer);
        const char *end = string.text + string.length - 1;
        for (const char *next = string.text + 1; next < end;) {
            has_escaped_byte |= starts_with_escaped_byte(next);
            c_array_add_number(array, literal_next_byte(&next));
        }
    }
    return has_escaped_byte;
}
