#include "formats/sheet/worksheet/group.h"

#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/name_table.h"
#include "formats/sheet/worksheet/glyph_names.h"

static Group *add_group(Groups *groups, AssetKind kind, const char *label, size_t length)
{
    Group *group = APPEND(groups->items, groups->count);
    group->kind = kind;
    group->label = mem_substring(label, length);
    return group;
}

/* The entry for a key that is made for the purpose, and freed here. */
static size_t *entry_for(NameTable *table, char *key)
{
    size_t *entry = name_table_at(table, key, strlen(key));
    free(key);
    return entry;
}

typedef struct {
    NameTable uses;  /* of each glyph's name */
    NameTable fonts; /* the index, from 1, of each font's group */
} FontIndex;

/* A glyph that is drawn a second time goes into a second font of the same name. */
static void add_glyph(Groups *groups, FontIndex *index, Block *block, const GlyphName *name)
{
    const int length = (int)name->stem_length;
    const char *rest = name->name;
    rest += strncmp(rest, name->stem, name->stem_length) == 0 ? name->stem_length : 0;
    /* A blank Font_ is the template of Font_A, and not an underscore. */
    const bool is_unnamed = *rest == '\0';
    if ((is_unnamed || strcmp(rest, "_") == 0) && !block->has_ink)
        return;
    size_t copy = 0;
    if (name->has_code)
        copy = (*entry_for(&index->uses,
                           string_printf("+%x %.*s", (unsigned)name->code, length, name->stem)))++;
    else if (!is_unnamed)
        copy = (*entry_for(&index->uses, string_printf(" %s", name->name)))++;
    size_t *font = entry_for(&index->fonts, string_printf("%zu %.*s", copy, length, name->stem));
    const bool is_new = *font == 0 || groups->count == 0;
    Group *group = is_new ? add_group(groups, ASSET_FONT, name->stem, (size_t)length)
                          : &groups->items[*font - 1];
    *font = is_new ? groups->count : *font;
    *APPEND(group->members, group->count) = (Member){block, name->code, name->has_code};
}

static bool same_size(Box a, Box b)
{
    return a.width == b.width && a.height == b.height;
}

static Box moved(Box box, int32_t right, int32_t down)
{
    return (Box){box.x + right, box.y + down, box.width, box.height};
}

/* Where a font's usual glyph lies, counted from its label. A side that no glyph shows is 0. */
static Box usual_cell(const Group *font)
{
    Box usual = {0};
    Box coded = {0};
    size_t lead = 0;
    for (size_t i = 0; i < font->count; i++) {
        const Block *block = font->members[i].block;
        const Box own = moved(block->box, -block->label.x, -block->label.y);
        if (block_shows_size(block) && (block->has_ink || lead == 0)) {
            usual = lead == 0 ? own : usual;
            if (block->has_ink)
                lead = same_size(own, usual) ? lead + 1 : lead - 1;
        }
        if (coded.height == 0 && block->code.span.height > 0)
            coded = (Box){0, own.y, 0, own.height};
    }
    return usual.width > 0 ? usual : coded;
}

/* The point that a glyph's place is counted from: its label, except that a glyph of the usual
 * width or height may stand anywhere under it. */
static Cell anchor_of(const Block *block, Box usual)
{
    Cell anchor = block->label;
    if (usual.width > 0 && block->box.width == usual.width)
        anchor.x = block->box.x - usual.x;
    if (usual.height > 0 && block->box.height == usual.height)
        anchor.y = block->box.y - usual.y;
    return anchor;
}

static bool is_misfit(const Block *block, Box own, Box usual)
{
    const bool is_wider =
        own.width > 0 && usual.width > 0 && (own.x < usual.x || box_right(own) > box_right(usual));
    const bool is_taller = own.height > 0 && usual.height > 0 &&
                           (own.y < usual.y || box_bottom(own) > box_bottom(usual));
    return is_wider || is_taller || (block_shows_size(block) && !same_size(own, usual));
}

/* In a blank glyph, totals that touch the pixels are zeros like them: only its width shows them. */
static void drop_blank_totals(Block *block, Box usual)
{
    if (block->has_ink || usual.width == 0 || block->box.width != usual.width + block->code.widest)
        return;
    block->box.width = usual.width;
    cells_crop(&block->pixels, block->box);
}

/* A glyph without typed zeros does not show its margins, but the font's glyphs together do. */
static void share_one_cell(Group *font)
{
    const Box usual = usual_cell(font);
    for (size_t i = 0; i < font->count; i++)
        drop_blank_totals(font->members[i].block, usual);
    Box cell = {0};
    Box rows = {0};
    for (size_t i = 0; i < font->count; i++) {
        const Block *block = font->members[i].block;
        const Cell anchor = anchor_of(block, usual);
        const Box own = moved(block->box, -anchor.x, -anchor.y);
        cell = box_union(cell, own);
        rows = box_union(rows, (Box){0, own.y, 1, own.height});
        if (font->misfit == NULL && is_misfit(block, own, usual))
            font->misfit = block;
    }
    cell.y = rows.y;
    cell.height = rows.height;
    for (size_t i = 0; i < font->count; i++) {
        Block *block = font->members[i].block;
        const Cell anchor = anchor_of(block, usual);
        block->box = moved(cell, anchor.x, anchor.y);
    }
}

Groups groups_find(Blocks blocks)
{
    GlyphName *names = mem_alloc(blocks.count, sizeof(GlyphName));
    size_t name_count = 0;
    for (size_t i = 0; i < blocks.count; i++)
        if (blocks.items[i].label.kind == CELL_GLYPH_LABEL)
            names[name_count++].name = blocks.items[i].name;
    glyph_names_split(names, name_count);

    Groups groups = {0};
    FontIndex index = {0};
    const GlyphName *name = names;
    for (size_t i = 0; i < blocks.count; i++) {
        Block *block = &blocks.items[i];
        if (block->label.kind == CELL_GLYPH_LABEL) {
            add_glyph(&groups, &index, block, name++);
        } else if (*block->name != '\0' || block->has_ink) {
            Group *group = add_group(&groups, ASSET_PICTURE, block->name, strlen(block->name));
            APPEND(group->members, group->count)->block = block;
        }
    }
    for (size_t i = 0; i < groups.count; i++)
        if (groups.items[i].kind == ASSET_FONT)
            share_one_cell(&groups.items[i]);
    name_table_free(&index.uses);
    name_table_free(&index.fonts);
    free(names);
    return groups;
}

void groups_free(Groups *groups)
{
    for (size_t i = 0; i < groups->count; i++) {
        free(groups->items[i].label);
        free(groups->items[i].members);
    }
    free(groups->items);
    *groups = (Groups){0};
}
