#include "core/asset.h"

#include <stdlib.h>

#include "core/memory.h"
#include "core/names.h"

Asset *assets_add(AssetList *list, AssetKind kind, const char *label, const char *file,
                  const char *spot)
{
    Asset *asset = APPEND(list->items, list->count);
    asset->kind = kind;
    asset->label = label != NULL ? mem_string(label) : name_of_file(file);
    asset->file = mem_string(file);
    asset->spot = mem_string(spot);
    return asset;
}

void assets_free(AssetList *list)
{
    for (size_t i = 0; i < list->count; i++)
        asset_free(&list->items[i]);
    free(list->items);
    *list = (AssetList){0};
}

void asset_rename(Asset *asset, const char *label)
{
    free(asset->label);
    asset->label = mem_string(label);
}

Frame *asset_add_frame(Asset *asset, Image image)
{
    Frame *frame = APPEND(asset->frames, asset->frame_count);
    frame->image = image;
    return frame;
}

void asset_free_frames(Asset *asset)
{
    for (size_t i = 0; i < asset->frame_count; i++)
        image_free(&asset->frames[i].image);
    free(asset->frames);
    asset->frames = NULL;
    asset->frame_count = 0;
}

void asset_free(Asset *asset)
{
    asset_free_frames(asset);
    for (size_t i = 0; i < asset->font.glyph_count; i++)
        glyph_free(&asset->font.glyphs[i]);
    free(asset->font.glyphs);
    free(asset->font.pairs);
    free(asset->label);
    free(asset->file);
    free(asset->spot);
    *asset = (Asset){0};
}

Glyph *font_add_cell(Font *font, uint32_t code, Image image)
{
    Glyph *glyph = APPEND(font->glyphs, font->glyph_count);
    glyph->code = code;
    glyph->image = image;
    glyph->advance = (int32_t)(image.width + font->gap);
    if (image.height > font->height) {
        font->height = image.height;
        font->baseline = (int32_t)image.height;
    }
    return glyph;
}

static int compare_codes(uint32_t a, uint32_t b)
{
    return (a > b) - (a < b);
}

static int compare_glyphs(const void *a, const void *b)
{
    return compare_codes(((const Glyph *)a)->code, ((const Glyph *)b)->code);
}

static int compare_pairs(const void *left, const void *right)
{
    const KernPair *a = left;
    const KernPair *b = right;
    return a->first != b->first ? compare_codes(a->first, b->first)
                                : compare_codes(a->second, b->second);
}

void font_sort(Font *font)
{
    if (font->glyph_count > 1)
        qsort(font->glyphs, font->glyph_count, sizeof(Glyph), compare_glyphs);
    if (font->pair_count > 1)
        qsort(font->pairs, font->pair_count, sizeof(KernPair), compare_pairs);
}

const Glyph *font_find(const Font *font, uint32_t code)
{
    const Glyph key = {.code = code};
    if (font->glyph_count == 0)
        return NULL;
    return bsearch(&key, font->glyphs, font->glyph_count, sizeof(Glyph), compare_glyphs);
}

Box font_box(const Font *font)
{
    Box box = {0};
    for (size_t i = 0; i < font->glyph_count; i++) {
        const Glyph *glyph = &font->glyphs[i];
        const int32_t cell_width = MAX(glyph->advance - (int32_t)font->gap, 0);
        box = box_union(box, (Box){0, 0, (uint32_t)cell_width, font->height});
        box =
            box_union(box, (Box){glyph->left, glyph->top, glyph->image.width, glyph->image.height});
    }
    return box;
}

Image glyph_cut(const Glyph *glyph, Box box)
{
    Image image = image_new(box.width, box.height);
    image_paste(&image, &glyph->image, glyph->left - box.x, glyph->top - box.y);
    return image;
}

void glyph_add_name(Glyph *glyph, const char *name)
{
    if (glyph->name == NULL)
        glyph->name = mem_string(name);
    else
        glyph_add_alias(glyph, name, false);
}

void glyph_add_alias(Glyph *glyph, const char *name, bool is_asked)
{
    *APPEND(glyph->aliases, glyph->alias_count) = (Alias){mem_string(name), is_asked};
}

bool glyph_is_asked_by_name(const Glyph *glyph)
{
    for (size_t i = 0; i < glyph->alias_count; i++)
        if (glyph->aliases[i].is_asked)
            return true;
    return false;
}

void glyph_drop_names(Glyph *glyph)
{
    for (size_t i = 0; i < glyph->alias_count; i++)
        free(glyph->aliases[i].name);
    free(glyph->aliases);
    free(glyph->name);
    glyph->name = NULL;
    glyph->aliases = NULL;
    glyph->alias_count = 0;
}

void glyph_free(Glyph *glyph)
{
    image_free(&glyph->image);
    glyph_drop_names(glyph);
}
