/* Assets as the entries of editable art, which each of its containers then writes out. */
#ifndef FORMATS_ART_OUTLINE_H
#define FORMATS_ART_OUTLINE_H

#include "formats/art/vocabulary.h"
#include "formats/write/writer.h"

typedef struct {
    Keyword keyword;
    char *text;
    bool starts_block; /* a sheet leaves a row blank above it */

    /* A drawing is the part `box` of an image; it is blank where it reaches outside. */
    const Image *image; /* NULL: no drawing */
    Box box;
    const Packing *packing;
} ArtEntry;

typedef struct {
    ArtEntry *items;
    size_t count;
} Outline;

typedef enum {
    GLYPHS_OWN_SIZE, /* the line's cell, and any ink outside it */
    GLYPHS_ONE_SIZE
} GlyphSizing;

/* Points into the job. */
Outline outline_of(const WriteJob *job, GlyphSizing sizing);
void outline_free(Outline *outline);

/* Fails where a sheet of it would be past what lcdbmp reads, or wider than `most_columns`. */
bool outline_fits_sheet(const Outline *outline, const char *path, uint32_t most_columns);

#endif
