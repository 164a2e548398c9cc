#include "fonts/font_line.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/pack/glyph_box.h"
#include "fonts/code_set.h"
#include "fonts/font_depth.h"

static int32_t bottom_of(Box box)
{
    return box.y + (int32_t)box.height;
}

Box font_ink_rows(const Asset *asset)
{
    return font_ink_box(&asset->font, font_depth(asset->packing.bpp));
}

void font_set_line(Asset *asset, uint32_t height)
{
    Font *font = &asset->font;
    Box ink = font_ink_rows(asset);
    if (ink.height == 0)
        ink = (Box){0, 0, 1, font->height};
    /* The baseline is stored as a number of rows, so it cannot lie above the line. */
    ink = box_union(ink, (Box){ink.x, MIN(font->baseline, ink.y), 1, 1});
    if (height == LINE_HEIGHT_TIGHT)
        height = ink.height;
    int32_t top = ((int32_t)font->height - (int32_t)height) / 2;
    if (height >= ink.height)
        top = MIN(MAX(top, bottom_of(ink) - (int32_t)height), ink.y);
    else
        top = MIN(ink.y + (int32_t)(ink.height - height) / 2, font->baseline);
    for (size_t i = 0; i < font->glyph_count; i++)
        font->glyphs[i].top -= top;
    font->baseline -= top;
    font->height = height;
}

static bool is_within(Box box, uint32_t height)
{
    return box.height == 0 || (box.y >= 0 && bottom_of(box) <= (int32_t)height);
}

void font_report_cut_ink(const Asset *asset, bool is_height_given)
{
    const Font *font = &asset->font;
    CodeList cut = {0};
    Box needed = {0, 0, 1, font->height};
    for (const Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++) {
        if (is_within((Box){0, glyph->top, 1, glyph->image.height}, font->height))
            continue;
        const Box ink = glyph_ink_box(glyph, font_depth(asset->packing.bpp));
        if (!is_within(ink, font->height))
            code_set_append(&cut, glyph->code);
        needed = box_union(needed, ink);
    }
    if (cut.count == 0)
        return;
    char *list = code_set_text(&cut);
    Entry *entry = account_warning(asset_place(asset),
                                   "the line of '%s' has %" PRIu32 " rows, so the edge of a box or "
                                   "of the screen cuts the ink of %s",
                                   asset->label, font->height, list);
    entry_suggest(entry, "line-height", "%" PRIu32,
                  is_height_given ? font_ink_rows(asset).height : needed.height);
    free(list);
    free(cut.ranges);
}
