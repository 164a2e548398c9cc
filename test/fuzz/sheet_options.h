/* Options for the sheet fuzzers, picked by the input's size. */
#ifndef TEST_FUZZ_SHEET_OPTIONS_H
#define TEST_FUZZ_SHEET_OPTIONS_H

#include "formats/core/memory.h"
#include "formats/core/settings.h"

static inline const Settings *sheet_options(size_t size)
{
    static const Settings options[] = {
        {0},
        {0},
        {0},
        {.bpp = 2},
        {.bpp = 8},
        {.bpp = 24},
        {.cells = "B2:F9", .sheet = "One"},
        {.grid = {2, 3}},
        {.grid = {3, 2}, .pitch = {4, 4}, .cells = "A1:K10"},
    };
    return &options[size % COUNT_OF(options)];
}

#endif
