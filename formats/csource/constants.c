#include "formats/csource/constants.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/buffer.h"
#include "core/memory.h"

static void add_letters(Buffer *out, const char *name, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (name[i] != '_')
            buffer_add_byte(out, (uint8_t)tolower((uint8_t)name[i]));
}

void constants_add(Constants *constants, Token name, int64_t value)
{
    size_t *position = name_table_at(&constants->by_name, name.text, name.length);
    if (*position != 0) {
        Constant *known = &constants->items[*position - 1];
        known->is_certain &= known->value == value;
        return;
    }
    *APPEND(constants->items, constants->count) = (Constant){value, true};
    *position = constants->count;
    Buffer letters = {0};
    add_letters(&letters, name.text, name.length);
    position = name_table_at(&constants->by_letters, buffer_text(&letters), letters.size);
    *position = *position != 0 ? *position : constants->count;
    buffer_free(&letters);
}

bool constants_has(const Constants *constants, Token name)
{
    return name_table_get(&constants->by_name, name.text, name.length) != 0;
}

bool constants_value(const Constants *constants, Token name, int64_t *value)
{
    const size_t position = name_table_get(&constants->by_name, name.text, name.length);
    if (position == 0)
        return false;
    *value = constants->items[position - 1].value;
    return constants->items[position - 1].is_certain;
}

int64_t constants_find(const Constants *constants, const char *stem, size_t length,
                       const char *ending, bool is_loose)
{
    Buffer name = {0};
    if (is_loose)
        add_letters(&name, stem, length);
    else
        buffer_add(&name, stem, length);
    buffer_add_text(&name, ending);
    const size_t position = name_table_get(is_loose ? &constants->by_letters : &constants->by_name,
                                           buffer_text(&name), name.size);
    buffer_free(&name);
    if (position == 0)
        return 0;
    const Constant *constant = &constants->items[position - 1];
    return constant->is_certain || !is_loose ? constant->value : 0;
}

void constants_free(Constants *constants)
{
    free(constants->items);
    name_table_free(&constants->by_name);
    name_table_free(&constants->by_letters);
}
