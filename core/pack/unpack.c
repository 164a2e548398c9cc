#include "core/pack/unpack.h"

#include "core/pack/font.h"
#include "core/pack/picture.h"
#include "core/pack/picture_compressed.h"

bool asset_unpack(const Packed *packed, Asset *asset)
{
    if (packed->form == FORM_LIBRARY)
        return packed->library_form->unpack(packed, asset);
    if (packed->kind == ASSET_FONT)
        return font_unpack(packed, asset);
    return packed->form == FORM_COMPRESSED ? picture_expand(packed, asset)
                                           : picture_unpack(packed, asset);
}
