/* Options for the sheet fuzzers, picked by the input's size. */
#ifndef TEST_FUZZ_SHEET_OPTIONS_H
#define TEST_FUZZ_SHEET_OPTIONS_H

#include "core/settings.h"

static inline Settings sheet_options(size_t size)
{
    static const uint32_t depths[] = {0, 0, 0, 2, 8, 24};
    switch (size % 9) {
    case 2:
        return (Settings){.packing.bpp = 1, .threshold = 128, .ink = INK_LIGHT};
    case 6:
        return (Settings){.cells = "B2:F9", .sheet = "One"};
    case 7:
        return (Settings){.grid = {2, 3}};
    case 8:
        return (Settings){.grid = {3, 2}, .pitch = {4, 4}, .cells = "A1:K10"};
    default:
        return (Settings){.packing.bpp = depths[size % 9]};
    }
}

#endif
