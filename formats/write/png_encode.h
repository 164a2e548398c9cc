#ifndef FORMATS_WRITE_PNG_ENCODE_H
#define FORMATS_WRITE_PNG_ENCODE_H

#include <stdbool.h>

#include "core/buffer.h"
#include "core/image.h"

typedef struct {
    Size size;
    unsigned channels;      /* gray, gray and alpha, RGB or RGBA */
    const uint8_t *samples; /* a byte each, rows from the top */
    const char *text_key;   /* NULL, or the keyword of one text chunk */
    const char *text;       /* ASCII */
} PngPicture;

bool png_encode(const PngPicture *picture, Buffer *out);

#endif
