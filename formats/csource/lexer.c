#include "formats/csource/lexer.h"

#include <ctype.h>
#include <string.h>

#include "core/utf8.h"

static bool is_word_letter(char letter)
{
    return isalnum((uint8_t)letter) || letter == '_';
}

/* Ends at a line break that no backslash continues, or at a comment where `stops_at_comment`. */
static const char *end_of_line(const char *text, bool stops_at_comment)
{
    for (; *text != '\0' && *text != '\n'; text++) {
        if (stops_at_comment && text[0] == '/' && (text[1] == '*' || text[1] == '/'))
            break;
        text += text[0] == '\\' && text[1] == '\n';
    }
    return text;
}

static const char *end_of_string(const char *text)
{
    const char quote = *text++;
    for (; *text != '\0' && *text != '\n' && *text != quote; text++)
        text += text[0] == '\\' && text[1] != '\0';
    return text + (*text == quote);
}

static const char *end_of_comment(const char *text)
{
    while (*text != '\0' && !(text[0] == '*' && text[1] == '/'))
        text++;
    return text;
}

static void move_to(Lexer *lexer, const char *position)
{
    for (; lexer->next < position; lexer->next++)
        lexer->line += *lexer->next == '\n';
}

Token lexer_next(Lexer *lexer)
{
    const char *start = lexer->next;
    while (isspace((uint8_t)*start) || (start[0] == '\\' && start[1] == '\n') ||
           (start[0] == '\xC2' && start[1] == '\xA0')) /* pasted from a web page */
        start += *start == '\xC2' ? 2 : 1;
    move_to(lexer, start);
    Token token = {TOKEN_SIGN, start, 0, lexer->line};
    const char *end = start + 1;
    size_t closing = 0;
    if (*start == '\0') {
        token.kind = TOKEN_END;
        end = start;
    } else if (start[0] == '/' && (start[1] == '*' || start[1] == '/')) {
        token.kind = TOKEN_COMMENT;
        /* A line comment's last backslash is nearly always the glyph that it labels. */
        end = start[1] == '*' ? end_of_comment(start + 2) : start + strcspn(start, "\n");
        closing = *end == '*' ? 2 : 0;
    } else if (*start == '#') {
        token.kind = TOKEN_DIRECTIVE;
        end = end_of_line(++token.text, true);
    } else if (*start == '"' || *start == '\'') {
        token.kind = TOKEN_STRING;
        end = end_of_string(start);
    } else if (is_word_letter(*start)) {
        token.kind = TOKEN_WORD;
        while (is_word_letter(*end))
            end++;
    } else {
        while (((uint8_t)*end & 0xC0) == 0x80) /* the rest of a character in UTF-8 */
            end++;
    }
    token.length = (size_t)(end - token.text);
    move_to(lexer, end + closing);
    return token;
}

Token lexer_next_code(Lexer *lexer)
{
    Token token = lexer_next(lexer);
    while (token.kind == TOKEN_COMMENT)
        token = lexer_next(lexer);
    return token;
}

Token lexer_peek(Lexer lexer)
{
    return lexer_next_code(&lexer);
}

bool token_is(Token token, const char *text)
{
    return token.length != 0 && *token.text == *text && token.length == strlen(text) &&
           memcmp(token.text, text, token.length) == 0;
}

static unsigned digit_value(char digit)
{
    const int letter = tolower((uint8_t)digit);
    return (unsigned)(isdigit(letter) ? letter - '0' : letter - 'a' + 10);
}

bool token_number(Token token, uint32_t *value)
{
    const char *digit = token.text;
    const char *end = digit + token.length;
    if (token.kind != TOKEN_WORD || (*digit != 'B' && !isdigit((uint8_t)*digit)))
        return false;
    while (strchr("uUlL", end[-1]) != NULL)
        end--;
    unsigned base = *digit == '0' ? 8 : 10;
    if (*digit == 'B') {
        base = 2;
        digit++;
    } else if (*digit == '0' && end - digit > 2 && strchr("xXbB", digit[1]) != NULL) {
        base = tolower((uint8_t)digit[1]) == 'x' ? 16 : 2;
        digit += 2;
    }
    if (digit == end)
        return false;
    uint64_t number = 0;
    for (; digit < end; digit++) {
        const unsigned place = digit_value(*digit);
        number = number * base + place;
        if (!isxdigit((uint8_t)*digit) || place >= base || number > UINT32_MAX)
            return false;
    }
    *value = (uint32_t)number;
    return true;
}

static bool has_prefix(Token number, const char *letters)
{
    return number.kind == TOKEN_WORD && number.length > 2 && number.text[0] == '0' &&
           strchr(letters, number.text[1]) != NULL;
}

bool token_is_binary(Token number)
{
    return has_prefix(number, "bB") ||
           (number.kind == TOKEN_WORD && number.text[0] == 'B' && isdigit((uint8_t)number.text[1]));
}

unsigned token_written_bits(Token number)
{
    if (has_prefix(number, "xX"))
        return 4 * (unsigned)strspn(number.text + 2, HEX_DIGITS);
    if (token_is_binary(number))
        return (unsigned)strspn(number.text + (number.text[0] == 'B' ? 1 : 2), "01");
    return 0;
}

static bool is_octal(char digit)
{
    return digit >= '0' && digit <= '7';
}

bool starts_with_escaped_byte(const char *text)
{
    return text[0] == '\\' && (text[1] == 'x' || is_octal(text[1]));
}

uint8_t literal_next_byte(const char **text)
{
    static const char letters[] = "abfnrtv";
    static const char meanings[] = "\a\b\f\n\r\t\v";
    const char *next = *text;
    unsigned value = 0;
    if (next[0] != '\\' || next[1] == '\0') {
        value = (uint8_t)*next++;
    } else if (next[1] == 'x') {
        for (next += 2; isxdigit((uint8_t)*next); next++)
            value = value * 16 + digit_value(*next);
    } else if (is_octal(next[1])) {
        for (next++; next < *text + 4 && is_octal(*next); next++)
            value = value * 8 + digit_value(*next);
    } else {
        const char *letter = strchr(letters, next[1]);
        value = (uint8_t)(letter != NULL ? meanings[letter - letters] : next[1]);
        next += 2;
    }
    *text = next;
    return (uint8_t)value;
}

bool token_character(Token token, uint32_t *value)
{
    if (token.kind != TOKEN_STRING || *token.text != '\'' || token.length < 3)
        return false;
    const char *next = token.text + 1;
    *value = literal_next_byte(&next);
    return next == token.text + token.length - 1;
}
