/* librsvg leaves out a picture inside an SVG, without a word, if it is damaged or gdk-pixbuf has no
 * module for its kind. So each one is drawn alone, to see that it gives something. */
#ifndef FORMATS_PICTURE_SVG_INSETS_H
#define FORMATS_PICTURE_SVG_INSETS_H

#include "formats/picture/svg/document.h"

/* Warns of each that gives no pixel. False after an error. */
bool svg_check_insets(const Host *host, const Source *source, const SvgDocument *document);

#endif
