/* The displays that --loader knows. */
#ifndef FORMATS_LOADER_DISPLAYS_H
#define FORMATS_LOADER_DISPLAYS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *name;
    uint32_t width; /* in pixels; of one custom character, on a character display */
    uint32_t height;
    uint32_t bpp;
    bool is_character; /* has its own API, and takes 5x8 art as custom characters */
} Display;

extern const Display displays[];
extern const size_t display_count;

#endif
