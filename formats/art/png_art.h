/* What the writer and the reader of PNG art agree on.
 *
 * The drawings are tiles of one size, in rows from the top left, with nothing between them. The
 * text chunk has a line "Keyword: text" for each entry, after a line with the file's own name. */
#ifndef FORMATS_ART_PNG_ART_H
#define FORMATS_ART_PNG_ART_H

enum {
    /* Under a mask, a pixel that is hidden but is not white has this alpha: the highest that
     * still hides it, so that editors keep its colour. */
    ART_HIDDEN_ALPHA = 127
};

#endif
