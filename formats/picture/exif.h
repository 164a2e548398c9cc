#ifndef FORMATS_PICTURE_EXIF_H
#define FORMATS_PICTURE_EXIF_H

#include "core/transform/orient.h"

/* Whether the data starts with the mark that a JPEG puts before the TIFF header. */
bool exif_has_mark(const uint8_t *bytes, size_t size);
/* From EXIF data with or without that mark. Damaged data changes nothing. */
Orientation exif_orientation(const uint8_t *bytes, size_t size);

#endif
