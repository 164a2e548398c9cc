/* The sizes that a file states for an array, in and around it. */
#ifndef FORMATS_CSOURCE_SIZES_H
#define FORMATS_CSOURCE_SIZES_H

#include "core/settings.h"
#include "formats/csource/parser.h"

/* From the most trusted down. */
typedef enum {
    SIZE_OF_XBM,       /* NAME_bits, with NAME_width and NAME_height */
    SIZE_IN_CAPTION,   /* image2cpp's comment, before the array */
    SIZE_IN_CONSTANTS, /* also that comment, between the braces */
    SIZE_IN_STRUCTURE, /* two numbers beside its name */
    SIZE_IN_WORDS,     /* "16x8" in its name or in a comment, which may be about something else */
    SIZE_IN_HEADER     /* its own first numbers, which may be pixels */
} SizeSource;

typedef struct {
    SizeSource source;
    Size size;
    uint32_t skip;
    uint32_t first_code; /* of a font, where a header states it; else 0 */
    uint32_t frames;     /* likewise */
    Layout layout;       /* the usual one with such a header, or LAYOUT_UNSET */
} StatedSize;

enum {
    MOST_STATED_SIZES = 16
};

typedef struct {
    StatedSize items[MOST_STATED_SIZES]; /* the more trusted first */
    size_t count;
} StatedSizes;

StatedSizes sizes_stated(const CFile *file, const CArray *array);

/* Reads image2cpp's `// 'logo', 20x12px`. */
bool caption_read(Token comment, Token *name, Size *size);
/* The first "16x8" or "16 x 8" after `label`, in the last comment before the array that has one;
 * else zero. The label may be "". */
Size size_in_comments(const CArray *array, const char *label);

#endif
