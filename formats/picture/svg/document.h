/* Writes an SVG out again for librsvg: in UTF-8, with its size in pixels, and with its links
 * replaced (links.h). Reports the parts that will not be drawn as their author saw them. */
#ifndef FORMATS_PICTURE_SVG_DOCUMENT_H
#define FORMATS_PICTURE_SVG_DOCUMENT_H

#include "core/host.h"
#include "formats/picture/svg/page.h"

/* A picture that the SVG holds: its line, and where its data: address stands in the text. */
typedef struct {
    size_t line;
    size_t start;
    size_t size;
} Inset;

typedef struct {
    Buffer text;
    Window page;
    Inset *insets;
    size_t inset_count;
} SvgDocument;

/* `colour` is what currentColor means where the file does not say. The caller frees the document,
 * whatever the result. */
bool svg_document_read(const Host *host, const Source *source, const char *colour,
                       SvgDocument *document);
void svg_document_free(SvgDocument *document);

#endif
