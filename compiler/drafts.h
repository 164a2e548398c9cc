/* From a request's inputs to assets that are named, fitted and subset, but not yet packed. */
#ifndef COMPILER_DRAFTS_H
#define COMPILER_DRAFTS_H

#include "compiler/font_input.h"
#include "compiler/request.h"
#include "core/asset.h"

typedef struct {
    Asset asset;
    const Input *input;   /* whose options say how it is packed */
    const Input **joined; /* the others of a merged font or an animation */
    size_t joined_count;

    /* Of a font; compiler/font_drafts.c settles the last three from all its sources. */
    FontOrigin origin;
    CodeList wanted; /* the set of characters that should have ink */
    uint32_t line_height;
    bool is_merged_away;
} Draft;

typedef struct {
    Draft *items;
    size_t count;
} DraftList;

/* Goes on after a bad input, to report them all. The caller frees the list, whatever the result.
 * `offers` takes what --list says of font files. */
bool drafts_read(Request *request, DraftList *drafts, Buffer *offers);
/* Reports assets that get one name from their sections. Sections may share a name as long as their
 * assets do not, as when they are merged. */
bool drafts_have_different_names(const DraftList *drafts);
void draft_add_joined(Draft *draft, const Input *input);
void draft_free(Draft *draft);
void drafts_free(DraftList *drafts);

#endif
