/* Pictures in the form that the loader draws without unpacking (docs/byte-formats.md). */
#ifndef CORE_PACK_PICTURE_COMPRESSED_H
#define CORE_PACK_PICTURE_COMPRESSED_H

#include "core/pack/packed.h"

/* Turns a plain picture of 8 bpp or less into FORM_COMPRESSED where that is smaller. */
void picture_compress(Packed *packed);
/* As picture_unpack(), for FORM_COMPRESSED. */
bool picture_expand(const Packed *packed, Asset *asset);

#endif
