#include "fonts/code_set.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/memory.h"
#include "core/utf8.h"

enum {
    MOST_LISTED_RANGES = 12
};

static int compare_starts(const void *left, const void *right)
{
    const CodeRange *a = left;
    const CodeRange *b = right;
    return (a->first > b->first) - (a->first < b->first);
}

void code_set_add(CodeList *set, const CodeList *list)
{
    if (list->count == 0)
        return;
    for (size_t i = 0; i < list->count; i++)
        *APPEND(set->ranges, set->count) = list->ranges[i];
    CodeRange *ranges = set->ranges;
    const size_t count = set->count;
    qsort(ranges, count, sizeof(CodeRange), compare_starts);
    set->count = 0;
    for (size_t i = 0; i < count; i++) {
        CodeRange *last = &ranges[MAX(set->count, 1) - 1];
        if (set->count > 0 && ranges[i].first <= last->last + 1)
            last->last = MAX(last->last, ranges[i].last);
        else
            ranges[set->count++] = ranges[i];
    }
}

static int compare_with_range(const void *key, const void *item)
{
    const uint32_t code = *(const uint32_t *)key;
    const CodeRange *range = item;
    return (code > range->last) - (code < range->first);
}

bool code_set_has(const CodeList *set, uint32_t code)
{
    return set->count > 0 &&
           bsearch(&code, set->ranges, set->count, sizeof(CodeRange), compare_with_range) != NULL;
}

bool code_list_passes_ascii(const CodeList *list)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->ranges[i].last > '~')
            return true;
    return false;
}

void code_set_append(CodeList *set, uint32_t code)
{
    if (set->count > 0 && set->ranges[set->count - 1].last + 1 == code)
        set->ranges[set->count - 1].last = code;
    else
        *APPEND(set->ranges, set->count) = (CodeRange){code, code};
}

/* Control codes, general punctuation and all from the surrogates on are often invisible. */
static bool can_be_quoted(uint32_t code)
{
    return is_printable_ascii(code) || (code >= 0xA0 && code < 0x2000) ||
           (code > 0x206F && code < 0xD800);
}

char *code_set_text(const CodeList *set)
{
    Buffer text = {0};
    for (size_t i = 0; i < MIN(set->count, MOST_LISTED_RANGES); i++) {
        const CodeRange range = set->ranges[i];
        buffer_printf(&text, "%sU+%04" PRIX32, i > 0 ? ", " : "", range.first);
        if (range.first != range.last) {
            buffer_printf(&text, "-U+%04" PRIX32, range.last);
        } else if (can_be_quoted(range.first)) {
            buffer_add_text(&text, " '");
            utf8_add(&text, range.first);
            buffer_add_byte(&text, '\'');
        }
    }
    if (set->count > MOST_LISTED_RANGES)
        buffer_add_text(&text, " and more");
    return buffer_release(&text);
}

bool is_printable_ascii(uint32_t code)
{
    return code >= ' ' && code <= '~';
}

bool is_control(uint32_t code)
{
    return code < ' ' || (code >= 0x7F && code < 0xA0);
}

bool is_private_use(uint32_t code)
{
    return (code >= 0xE000 && code <= 0xF8FF) || code >= 0xF0000;
}
