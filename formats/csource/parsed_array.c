#include "formats/csource/parsed_array.h"

#include <stdlib.h>

#include "core/memory.h"

enum {
    QUOTED_LENGTH = 40
};

void c_array_note_problem(CArray *array, Token token, const char *cause)
{
    if (array->problem != NULL)
        return;
    array->problem =
        token.kind == TOKEN_END
            ? mem_string("its closing brace is missing")
            : string_printf("'%.*s' %s", (int)MIN(token.length, QUOTED_LENGTH), token.text, cause);
    array->problem_line = token.line;
}

void c_array_add_number(CArray *array, int64_t value)
{
    *APPEND(array->numbers, array->count) = (uint32_t)value;
    const int64_t size = value < 0 ? ~value : value;
    array->largest = MAX(array->largest, (uint32_t)size);
}

/* People keep bytes in `short`, `int` and `long`, so a wide type alone proves nothing. */
unsigned c_array_unit(const CArray *array)
{
    const bool fits_bytes = array->largest <= UINT8_MAX;
    const bool is_written_wide = array->written_bits > 8;
    if (array->declared_bits == 16)
        return fits_bytes && array->written_bits == 8 ? 8 : 16;
    if (array->declared_bits == 32 && array->written_bits != 16)
        return fits_bytes && !is_written_wide ? 8 : 32;
    if (fits_bytes)
        return 8;
    if (array->largest <= UINT16_MAX && array->written_bits <= 16)
        return 16;
    return array->largest < 1 << 24 && array->written_bits <= 24 ? 24 : 32;
}

void c_array_read_bytes(CArray *array)
{
    const size_t size = MAX(array->declared_bits / 8, 1);
    if (size == 1 && array->largest > UINT8_MAX && array->problem == NULL) {
        array->problem = mem_string("one of its numbers does not fit a byte");
        array->problem_line = array->line;
    }
    for (size_t i = 0; i < array->count; i++)
        buffer_add_number(&array->bytes, array->numbers[i], size);
}

static size_t distance_before(const CArray *array, size_t remark)
{
    return array->remarks[remark].at - array->remarks[remark - 1].at;
}

size_t c_array_remark_stride(const CArray *array)
{
    /* Boyer and Moore's vote finds the distance that more than half have, if there is one. */
    size_t stride = 0;
    size_t lead = 0;
    for (size_t i = 1; i < array->remark_count; i++) {
        const size_t distance = distance_before(array, i);
        if (distance == 0)
            continue;
        stride = lead == 0 ? distance : stride;
        lead = distance == stride ? lead + 1 : lead - 1;
    }
    size_t covered = 0;
    for (size_t i = 1; i < array->remark_count; i++)
        covered += distance_before(array, i) == stride ? stride : 0;
    return covered * 2 >= array->count ? stride : 0;
}

void c_array_free(CArray *array)
{
    free(array->name);
    free(array->numbers);
    free(array->remarks);
    free(array->tag);
    free(array->problem);
    buffer_free(&array->bytes);
}
