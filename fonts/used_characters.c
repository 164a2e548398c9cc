#include "fonts/used_characters.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/text.h"
#include "core/utf8.h"

#define GETTEXT_CHARSET "\"Content-Type: text/plain; charset="

enum {
    HIGH_SURROGATES = 0xD800,
    LOW_SURROGATES = 0xDC00,
    END_OF_SURROGATES = 0xE000,
    SURROGATE_BITS = 10,
    BYTE_ORDER_MARK = 0xFEFF
};

static void add_code(CodeList *list, uint32_t code)
{
    const bool is_surrogate = code >= HIGH_SURROGATES && code < END_OF_SURROGATES;
    if (code >= ' ' && code != 0x7F && code != BYTE_ORDER_MARK && code <= CODE_MAX && !is_surrogate)
        *APPEND(list->ranges, list->count) = (CodeRange){code, code};
}

bool characters_add(CodeList *list, const char *text)
{
    while (*text != '\0') {
        const uint32_t code = utf8_next(&text);
        if (code == CODE_INVALID)
            return false;
        add_code(list, code);
    }
    return true;
}

/* Takes `prefix` and then from `least` to `most` digits, or nothing. */
static bool take_escape(const char **text, const char *prefix, int base, size_t least, size_t most,
                        uint32_t *value)
{
    if (strncmp(*text, prefix, strlen(prefix)) != 0)
        return false;
    const char *start = *text + strlen(prefix);
    char digits[9] = "";
    size_t count = 0;
    for (; count < most && isxdigit((uint8_t)start[count]) && (base == 16 || start[count] <= '7');
         count++)
        digits[count] = start[count];
    if (count < least)
        return false;
    *value = (uint32_t)strtoul(digits, NULL, base);
    *text = start + count;
    return true;
}

/* \u00B0, \U0001F600, \u{B0}, JSON's pair \uD83D\uDE00, and a wide string's \x0416. */
static bool take_character(const char **text, bool is_wide, uint32_t *code)
{
    if (take_escape(text, "\\u", 16, 4, 4, code)) {
        uint32_t low = 0;
        if (*code >= HIGH_SURROGATES && *code < LOW_SURROGATES &&
            take_escape(text, "\\u", 16, 4, 4, &low))
            *code =
                low >= LOW_SURROGATES && low < END_OF_SURROGATES
                    ? 0x10000 + ((*code - HIGH_SURROGATES) << SURROGATE_BITS) + low - LOW_SURROGATES
                    : low;
        return true;
    }
    return take_escape(text, "\\U", 16, 8, 8, code) || take_escape(text, "\\u{", 16, 1, 6, code) ||
           (is_wide && take_escape(text, "\\x", 16, 1, 6, code));
}

/* A run such as \xC2\xB5 or \302\265, which may go on in the next string: "\xC2" "\xB5". */
static void take_bytes(const char **text, Buffer *bytes)
{
    uint32_t byte = 0;
    for (const char *next = *text;
         take_escape(&next, "\\x", 16, 1, 2, &byte) || take_escape(&next, "\\", 8, 1, 3, &byte);) {
        if (byte != 0 && byte <= UINT8_MAX)
            buffer_add_byte(bytes, (uint8_t)byte);
        *text = next;
        const size_t gap = *next == '"' ? strspn(next + 1, " \t\n") + 1 : 0;
        if (gap != 0 && next[gap] == '"')
            next += gap + 1;
    }
}

/* Bytes that are not UTF-8 are in the stated encoding. With none they stand for their own codes,
 * as they do in a library that draws bytes. */
static bool add_bytes(CodeList *list, const Buffer *bytes, const char *encoding, Place place)
{
    if (utf8_is_valid(buffer_text(bytes)))
        return characters_add(list, buffer_text(bytes));
    if (encoding == NULL)
        account_warning(place,
                        "these escapes are not UTF-8, and are read as Latin-1; the loader "
                        "needs UTF-8, such as \\u00B0, and --encoding names another code page");
    Text text;
    if (!text_decode(&(Source){place.file, bytes->bytes, bytes->size},
                     encoding != NULL ? encoding : "ISO-8859-1", &text))
        return false;
    characters_add(list, text.utf8);
    free(text.utf8);
    return true;
}

/* The quotes only tell whether a string is wide, as L"..." and u"..." are. */
static bool add_escapes(CodeList *list, const char *start, const char *encoding, Place place)
{
    bool is_wide = false;
    bool ok = true;
    for (const char *text = start; ok && *text != '\0';) {
        if (*text != '\\') {
            if (*text == '"' || *text == '\n')
                is_wide = *text == '"' && !is_wide && text > start &&
                          strchr("LuU", text[-1]) != NULL &&
                          (text == start + 1 || !isalnum((uint8_t)text[-2]));
            place.line += *text++ == '\n';
            continue;
        }
        uint32_t code = 0;
        if (take_character(&text, is_wide, &code)) {
            add_code(list, code);
            continue;
        }
        const char *escape = text;
        Buffer bytes = {0};
        take_bytes(&text, &bytes);
        ok = add_bytes(list, &bytes, encoding, place);
        buffer_free(&bytes);
        place.line += text_line_at(escape, text) - 1;
        if (text == escape)
            text += text[1] == '\\' || text[1] == '"' ? 2 : 1;
    }
    return ok;
}

/* A gettext file states its encoding in its first entry. NULL where it does not. */
static char *stated_encoding(const Source *source)
{
    char *start = text_peek(source);
    const char *found = strstr(start, GETTEXT_CHARSET);
    char *name = NULL;
    if (found != NULL) {
        found += strlen(GETTEXT_CHARSET);
        name = mem_substring(found, strcspn(found, "\\\"\n"));
    }
    free(start);
    /* A template has this word in place of a name, and UTF-8 needs no telling. */
    if (name != NULL && (strcmp(name, "CHARSET") == 0 || strncmp(name, "UTF", 3) == 0 ||
                         strncmp(name, "utf", 3) == 0)) {
        free(name);
        return NULL;
    }
    return name;
}

bool characters_add_from(CodeList *list, const Source *source, const char *encoding)
{
    const size_t first = list->count;
    char *stated = encoding == NULL ? stated_encoding(source) : NULL;
    encoding = stated != NULL ? stated : encoding;
    Text text;
    bool ok = text_decode(source, encoding, &text);
    if (ok) {
        if (text.is_guess)
            text_warn_of_guess(IN_FILE(source->path));
        characters_add(list, text.utf8);
        ok = add_escapes(list, text.utf8, encoding, AT_LINE(source->path, 1)) &&
             (list->count > first ||
              diag_error(IN_FILE(source->path), "the file holds no characters"));
        free(text.utf8);
    }
    free(stated);
    return ok;
}
