/* The shares by which the rules weigh one count against another. */
#ifndef FORMATS_SHEET_GRID_SHARES_H
#define FORMATS_SHEET_GRID_SHARES_H

#include <stdbool.h>
#include <stdint.h>

static inline bool is_half_or_more(uint64_t count, uint64_t all)
{
    return count * 2 >= all;
}

/* More than half. */
static inline bool is_most(uint64_t count, uint64_t all)
{
    return count * 2 > all;
}

/* Three in four: all, but for a corner or a heading, or a few that are stale. */
static inline bool is_nearly_all(uint64_t count, uint64_t all)
{
    return count * 4 >= all * 3;
}

#endif
