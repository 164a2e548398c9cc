#include "core/names.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/buffer.h"
#include "core/memory.h"
#include "core/path.h"
#include "core/utf8.h"

enum {
    MOST_COMPARED = 32 /* letters of a name */
};

/* A capital starts a word after a small letter or digit ("pongBall"), and ends a run of capitals
 * when a small letter follows ("USBIcon"). */
static bool starts_word(uint8_t before, uint8_t letter, uint8_t after)
{
    return isupper(letter) &&
           (islower(before) || ((isupper(before) || isdigit(before)) && islower(after)));
}

/* The label's words, in their own case, with an underscore between them. */
static char *split_words(const char *label)
{
    Buffer name = {0};
    uint8_t before = 0;
    for (const char *next = label; *next != '\0';) {
        const uint8_t first = (uint8_t)*next;
        const uint32_t code = utf8_next(&next);
        const bool is_ascii = first < 0x80;
        if (is_ascii && !isalnum(first)) {
            before = 0;
            continue;
        }
        if (name.size > 0 &&
            (before == 0 || !is_ascii || starts_word(before, first, (uint8_t)*next)))
            buffer_add_byte(&name, '_');
        if (is_ascii)
            buffer_add_byte(&name, first);
        else
            buffer_printf(&name, "u%04" PRIx32, code == CODE_INVALID ? first : code);
        before = is_ascii ? first : 0;
    }
    if (name.size == 0)
        buffer_add_text(&name, "unnamed");
    return buffer_release(&name);
}

static char *map_letters(char *name, int (*map)(int))
{
    for (char *letter = name; *letter != '\0'; letter++)
        *letter = (char)map((uint8_t)*letter);
    return name;
}

char *name_snake(const char *label)
{
    return map_letters(split_words(label), tolower);
}

char *name_upper(const char *name)
{
    return map_letters(mem_string(name), toupper);
}

char *name_camel(const char *label)
{
    char *name = split_words(label);
    char *to = name;
    bool capital = true;
    for (const char *from = name; *from != '\0'; from++) {
        const char letter = *from;
        if (letter != '_')
            *to++ = (char)(capital ? toupper((uint8_t)letter) : letter);
        capital = letter == '_';
    }
    *to = '\0';
    return name;
}

char *name_of_file(const char *path)
{
    const char *base = path_base(path);
    const size_t stem = (size_t)(path_extension(path) - base);
    char *name = mem_substring(base, stem == 0 ? strlen(base) : stem);
    const size_t inner_stem = (size_t)(path_extension(name) - name);
    if (strcasecmp(path_extension(path), ".gz") == 0 && inner_stem != 0)
        name[inner_stem] = '\0';
    return name;
}

int name_compare(const char *a, const char *b)
{
    const int by_bytes = strcmp(a, b);
    while (*a != '\0' && *b != '\0') {
        size_t length = 1;
        if (isdigit((uint8_t)*a) && isdigit((uint8_t)*b)) {
            a += strspn(a, "0");
            b += strspn(b, "0");
            length = strspn(a, DECIMAL_DIGITS);
            if (length != strspn(b, DECIMAL_DIGITS))
                return length < strspn(b, DECIMAL_DIGITS) ? -1 : 1;
        }
        const int order = strncmp(a, b, length);
        if (order != 0)
            return order;
        a += length;
        b += length;
    }
    return *a == *b ? by_bytes : (uint8_t)*a - (uint8_t)*b;
}

size_t name_edits(const char *a, const char *b)
{
    const size_t rows = strnlen(a, MOST_COMPARED);
    const size_t columns = strnlen(b, MOST_COMPARED);
    size_t edits[MOST_COMPARED + 1][MOST_COMPARED + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t k = 0; k <= columns; k++) {
            size_t least = i + k;
            if (i > 0 && k > 0)
                least = MIN(MIN(edits[i - 1][k], edits[i][k - 1]) + 1,
                            edits[i - 1][k - 1] + (a[i - 1] != b[k - 1]));
            if (i > 1 && k > 1 && a[i - 1] == b[k - 2] && a[i - 2] == b[k - 1])
                least = MIN(least, edits[i - 2][k - 2] + 1);
            edits[i][k] = least;
        }
    }
    return edits[rows][columns];
}

void name_list_free(NameList *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->items[i]);
    free(list->items);
    *list = (NameList){0};
}
