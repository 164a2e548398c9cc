#include "fonts/stylesheet.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/utf8.h"

#define SPACES " \t\n\r\f"

enum {
    MOST_ESCAPE_DIGITS = 6
};

/* The character that a quoted string holds, or CODE_INVALID unless it holds just one. */
static uint32_t only_character(const char *text)
{
    const char quote = *text++;
    if ((quote != '"' && quote != '\'') || *text == quote)
        return CODE_INVALID;
    const bool is_escaped = *text == '\\';
    text += is_escaped;
    char digits[MOST_ESCAPE_DIGITS + 1] = "";
    for (size_t i = 0; is_escaped && i < MOST_ESCAPE_DIGITS && isxdigit((uint8_t)*text); i++)
        digits[i] = *text++;
    uint32_t code = CODE_INVALID;
    if (*digits != '\0') {
        code = (uint32_t)strtoul(digits, NULL, 16);
        text += *text == ' '; /* a space may end the escape */
    } else if (*text != '\0') {
        code = utf8_next(&text);
    }
    return *text == quote && code <= CODE_MAX ? code : CODE_INVALID;
}

/* Font Awesome has kept its codes in the property --fa since version 6.7. */
static uint32_t code_of_declaration(const char *text)
{
    text += strspn(text, SPACES);
    const size_t length = strcspn(text, SPACES ":");
    const bool is_content = length == strlen("content") && strncmp(text, "content", length) == 0;
    if (!is_content && strncmp(text, "--", 2) != 0)
        return CODE_INVALID;
    return only_character(text + length + strspn(text + length, SPACES ":"));
}

/* An icon's name is the last class of a selector, less the set's prefix. The whole class finds it
 * too, since that is what a set's catalogue offers to copy. */
static void add_selectors(const char *selectors, uint32_t code, IconIndex *names)
{
    for (const char *next = selectors; *next != '\0'; next += *next == ',') {
        const char *class = NULL;
        for (; *next != '\0' && *next != ','; next++)
            if (*next == '.')
                class = next + 1;
        if (class == NULL)
            continue;
        char *name = mem_substring(class, strcspn(class, SPACES ",:)"));
        const char *hyphen = strchr(name, '-');
        icon_index_add(names, hyphen != NULL ? hyphen + 1 : name, code, ICON_NAMED);
        icon_index_add(names, name, code, ICON_UNLISTED);
        free(name);
    }
}

static size_t string_length(const char *text)
{
    size_t length = 1;
    while (text[length] != '\0' && text[length] != *text)
        length += text[length] == '\\' && text[length + 1] != '\0' ? 2 : 1;
    return length + (text[length] != '\0');
}

/* Copies the text up to the next brace or semicolon, without its comments, and gives that place. */
static const char *take_piece(const char *text, Buffer *piece)
{
    buffer_truncate(piece, 0);
    while (*text != '\0' && strchr("{};", *text) == NULL) {
        if (text[0] == '/' && text[1] == '*') {
            for (text += 2; *text != '\0' && (text[0] != '*' || text[1] != '/');)
                text++;
            text += *text != '\0' ? 2 : 0;
        } else {
            const size_t length = *text == '"' || *text == '\'' ? string_length(text) : 1;
            buffer_add(piece, text, length);
            text += length;
        }
    }
    return text;
}

void stylesheet_read(const char *text, IconIndex *names)
{
    Buffer selectors = {0};
    Buffer piece = {0};
    for (; *(text = take_piece(text, &piece)) != '\0'; text++) {
        const uint32_t code =
            *text != '{' ? code_of_declaration(buffer_text(&piece)) : CODE_INVALID;
        if (code != CODE_INVALID)
            add_selectors(buffer_text(&selectors), code, names);
        if (code != CODE_INVALID || *text != ';')
            buffer_truncate(&selectors, 0);
        if (*text == '{')
            buffer_add_text(&selectors, buffer_text(&piece));
    }
    buffer_free(&selectors);
    buffer_free(&piece);
}
