#include "fonts/render.h"

#include <stdlib.h>

#include FT_BITMAP_H

#include "core/limits.h"
#include "core/memory.h"
#include "core/transform/scale.h"
#include "fonts/colour_glyph.h"
#include "fonts/thin_ink.h"

static int32_t within_reach(int64_t position)
{
    /* Still past the limit, which packing reports. */
    return (int32_t)MAX(MIN(position, 2 * LIMIT_SIDE), -2 * LIMIT_SIDE);
}

/* From a length in a colour bitmap to one at the face's size. */
static FT_Pos scaled(const Face *face, FT_Pos length)
{
    return face->scaled_from == 0 ? length : FT_MulDiv(length, face->size, face->scaled_from);
}

static uint32_t scaled_side(const Face *face, unsigned side)
{
    return side == 0 ? 0 : (uint32_t)MAX(within_reach(scaled(face, side)), 1);
}

/* Of the glyph that was loaded last. */
static Box bitmap_box(const Face *face)
{
    FT_GlyphSlot slot = face->ft->glyph;
    return (Box){within_reach(scaled(face, slot->bitmap_left)),
                 -within_reach(scaled(face, slot->bitmap_top)),
                 scaled_side(face, slot->bitmap.width), scaled_side(face, slot->bitmap.rows)};
}

static FT_Error copy_levels(FT_Library library, const FT_Bitmap *bitmap, Image *image)
{
    FT_Bitmap levels;
    FT_Bitmap_Init(&levels);
    const FT_Error error = FT_Bitmap_Convert(library, bitmap, &levels, 1);
    const unsigned step = INK_FULL / (unsigned)MAX(levels.num_grays - 1, 1);
    for (uint32_t y = 0; error == 0 && y < image->height; y++) {
        const uint8_t *from = levels.buffer + (size_t)y * image->width;
        uint16_t *to = image_row(image, PLANE_INK, y);
        for (uint32_t x = 0; x < image->width; x++)
            to[x] = (uint16_t)(from[x] * step);
    }
    FT_Bitmap_Done(library, &levels);
    return error;
}

/* Renders the glyph that was loaded last, in the place of any image that `glyph` has. */
static FT_Error render_loaded(const Face *face, FT_Render_Mode mode, Glyph *glyph)
{
    FT_GlyphSlot slot = face->ft->glyph;
    FT_Error error = FT_Render_Glyph(slot, mode);
    if (error != 0)
        return error;
    const Box box = bitmap_box(face);
    glyph->left = box.x;
    glyph->top = box.y;
    image_replace(&glyph->image, image_new(slot->bitmap.width, slot->bitmap.rows));
    if (image_area(&glyph->image) == 0)
        return 0;
    if (slot->bitmap.buffer == NULL)
        return FT_Err_Invalid_File_Format;
    if (slot->bitmap.pixel_mode == FT_PIXEL_MODE_BGRA)
        colour_glyph_copy(&slot->bitmap, &glyph->image);
    else
        error = copy_levels(face->library, &slot->bitmap, &glyph->image);
    if (face->scaled_from != 0)
        image_replace(&glyph->image,
                      image_scaled(&glyph->image, (Size){box.width, box.height}, FILTER_AREA));
    return error;
}

static FT_Error render_unhinted(const Face *face, uint32_t index, FT_Int32 flags, Glyph *glyph)
{
    const FT_Error error =
        FT_Load_Glyph(face->ft, index, flags | FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP);
    return error != 0 ? error : render_loaded(face, FT_RENDER_MODE_NORMAL, glyph);
}

/* `glyph` holds the plain outline that a font with colour layers has for programs without colour.
 * That outline may be blank, and a two-tone icon's lacks the lighter tone. */
static FT_Error render_layers(const Face *face, uint32_t index, Layers layers, Glyph *glyph,
                              Rendering *rendering)
{
    const bool has_outline = image_has_ink(&glyph->image, face->bpp);
    if (has_outline && layers == LAYERS_ONE_TONE)
        return 0;
    if (has_outline && (layers == LAYERS_COLOURED || face->bpp == 1)) {
        *rendering = layers == LAYERS_COLOURED ? RENDERED_WITHOUT_COLOUR : RENDERED_WITHOUT_TINT;
        return 0;
    }
    if (layers == LAYERS_COLOURED || face->bpp == 1)
        *rendering = RENDERED_FLAT;
    const FT_Error error = render_unhinted(face, index, FT_LOAD_COLOR, glyph);
    colour_glyph_flatten(&glyph->image, face->bpp);
    return error;
}

static FT_Error render_outline(const Face *face, uint32_t index, Glyph *glyph, Rendering *rendering)
{
    Contours contours = contours_of(&face->ft->glyph->outline);
    FT_Error error = render_loaded(face, face->render_mode, glyph);
    const Layers layers = colour_glyph_layers(face->ft, index);
    if (error == 0 && layers != LAYERS_NONE) {
        error = render_layers(face, index, layers, glyph, rendering);
    } else if (error == 0 && thin_ink_restore(face, index, &contours, glyph)) {
        *rendering = RENDERED_THICKER;
    } else if (error == 0 && contours.count > 0 && !image_has_ink(&glyph->image, face->bpp)) {
        error = render_unhinted(face, index, 0, glyph);
        if (thin_ink_darken(&glyph->image, face->bpp))
            *rendering = RENDERED_THICKER;
    }
    if (error == 0 && layers == LAYERS_NONE && colour_glyph_is_unreadable(face->ft, index))
        *rendering =
            image_has_ink(&glyph->image, face->bpp) ? RENDERED_WITHOUT_COLOUR : RENDERED_BLANK;
    free(contours.boxes);
    return error;
}

FT_Error render_glyph(const Face *face, uint32_t index, Glyph *glyph, Rendering *rendering)
{
    FT_GlyphSlot slot = face->ft->glyph;
    const bool is_scaled = face->scaled_from != 0;
    *rendering = RENDERED_AS_DRAWN;
    FT_Error error = FT_Load_Glyph(face->ft, index, is_scaled ? FT_LOAD_COLOR : face->load_flags);
    if (error != 0)
        return error;
    glyph->advance = within_reach(FT_MulDiv(scaled(face, slot->advance.x), 1, PIXEL));
    if ((uint64_t)slot->bitmap.width * slot->bitmap.rows > LIMIT_PIXELS)
        return FT_Err_Raster_Overflow;
    if (slot->format == FT_GLYPH_FORMAT_OUTLINE)
        return render_outline(face, index, glyph, rendering);
    error = render_loaded(face, face->render_mode, glyph);
    if (colour_glyph_flatten(&glyph->image, face->bpp))
        *rendering = RENDERED_FLAT;
    return error;
}

uint64_t render_area(const Face *face, uint32_t index)
{
    /* Loading sizes the bitmap. A fault shows when the glyph is rendered. */
    if (FT_Load_Glyph(face->ft, index, face->load_flags) != 0)
        return 0;
    const Box box = bitmap_box(face);
    return (uint64_t)box.width * box.height;
}

/* Rounds up, but not for a sliver that comes from the font's own rounding. */
static int32_t whole_pixels(FT_Pos length)
{
    return within_reach((MAX(length, 0) + PIXEL - 4) / PIXEL);
}

Box render_line(const Face *face)
{
    FT_Face ft = face->ft;
    FT_Pos ascent = scaled(face, ft->size->metrics.ascender);
    FT_Pos descent = scaled(face, -ft->size->metrics.descender);
    if (FT_IS_SCALABLE(ft)) {
        ascent = FT_MulFix(ft->ascender, ft->size->metrics.y_scale);
        descent = FT_MulFix(abs(ft->descender), ft->size->metrics.y_scale);
    }
    return (Box){0, -whole_pixels(ascent), 1,
                 (uint32_t)(whole_pixels(ascent) + whole_pixels(descent))};
}

Box render_bitmap_rows(const Face *face, uint32_t index)
{
    if (FT_Load_Glyph(face->ft, index, FT_LOAD_BITMAP_METRICS_ONLY) != 0)
        return (Box){0};
    const Box box = bitmap_box(face);
    return (Box){0, box.y, MIN(box.width, 1), box.height};
}
