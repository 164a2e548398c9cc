/* The formats of C fonts that describe themselves. Each is known by checks that chance does not
 * pass, such as tables that add up to the array's length. */
#ifndef FORMATS_CSOURCE_FONT_FORMATS_H
#define FORMATS_CSOURCE_FONT_FORMATS_H

#include "formats/csource/parser.h"
#include "formats/csource/storage.h"

typedef struct {
    uint32_t code;
    Storage storage;
    int32_t left;
    int32_t top;
    int32_t advance;
    size_t header; /* numbers before its pixels that belong to it */
} GlyphPlan;

/* Start from {0}, and free `glyphs`. */
typedef struct {
    const char *name;    /* of the font, where that is not the array's; or NULL */
    const CArray *table; /* a second array that belongs to the font, or NULL */
    size_t unlisted;     /* glyphs in that table which the font's range leaves out */
    size_t header;       /* numbers at the array's start that are no pixels */
    GlyphPlan *glyphs;
    size_t glyph_count;
    uint32_t height;
    int32_t baseline; /* 0 where the format states none */
    uint32_t gap;
    bool lacks_codes; /* they count from the space, for want of better */
    bool is_plain;    /* could be mere frames, which --width then asks for */
} FontPlan;

/* False where the array holds no font's pixels. */
bool font_plan_find(const CFile *file, const CArray *array, FontPlan *plan);

#endif
