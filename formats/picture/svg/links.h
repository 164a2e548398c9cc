/* The links from an SVG to other files. Each file in the SVG's folder is loaded through the host,
 * so that the depfile lists it, and the link is replaced by a data: address that holds it. Any
 * other link is reported and cut. librsvg itself is left with nothing to open. */
#ifndef FORMATS_PICTURE_SVG_LINKS_H
#define FORMATS_PICTURE_SVG_LINKS_H

#include "core/host.h"

typedef struct Linker Linker;

struct Linker {
    const Host *host;
    const char *first_path; /* of the SVG that the user named */
    /* Appends a linked SVG, with its own links replaced. */
    bool (*add_document)(Linker *linker, const Source *source, Buffer *out);
    unsigned depth;
    size_t linked_bytes;
};

/* Each appends its text with the links replaced. `place` names the file that holds the text. They
 * are false after an error, but not for a link that is cut. */

bool link_add_address(Linker *linker, Place place, const char *address, Buffer *out);
bool link_add_style_sheet(Linker *linker, Place place, const char *address, Buffer *out);
/* A style sheet, or the value of an attribute. */
bool link_add_css(Linker *linker, Place place, const char *css, Buffer *out);

/* Whether a replaced link holds a file, and so was not cut. */
bool link_holds_data(const char *address);

#endif
