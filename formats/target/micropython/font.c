#include "formats/target/micropython/font.h"

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/glyph_box.h"
#include "core/pack/layout.h"
#include "core/pack/library_font.h"
#include "core/pack/pool.h"
#include "formats/write/c_comment.h"

#define FORMAT "a font for Writer"

/* The Python that module.c prints for get_ch() has these sizes too. */
enum {
    CODE_BYTES = 3,
    OFFSET_BYTES = 3,
    WIDTH_BYTES = 2,
    ROW_BYTES = CODE_BYTES + OFFSET_BYTES + WIDTH_BYTES
};

enum {
    MOST_NAMED_GLYPHS = 8
};

static Shape cell_shape(uint32_t width, uint32_t height)
{
    return shape_of(LAYOUT_MSB, 1, width, height, 0);
}

static bool unpack_font(const Packed *packed, Asset *asset)
{
    FontUnpacker unpacker = unpacker_start(packed, asset);
    asset->packing.bpp = 1;
    const Buffer *data = &packed->tables[0].bytes;
    const uint32_t count = packed_count(packed, FACT_COUNT);
    const uint8_t *row = packed_bytes(packed, TABLE_GLYPHS, (uint64_t)count * ROW_BYTES);
    for (uint32_t i = 0; row != NULL && i < count; i++, row += ROW_BYTES) {
        const size_t offset = little_endian(row + CODE_BYTES, OFFSET_BYTES);
        const Shape shape = cell_shape(little_endian(row + CODE_BYTES + OFFSET_BYTES, WIDTH_BYTES),
                                       packed_count(packed, FACT_YSIZE));
        if (shape.width == 0 || offset + shape_bytes(&shape) > data->size)
            return table_is_damaged(packed, TABLE_GLYPHS);
        const Box box = {0, -asset->font.baseline, shape.width, shape.height};
        Glyph *glyph =
            unpacker_add(&unpacker, little_endian(row, CODE_BYTES), box, (int32_t)shape.width);
        if (glyph == NULL)
            return false;
        layout_unpack(&shape, data->bytes + offset, &glyph->image, PLANE_INK);
    }
    return row != NULL && unpacker_finish(&unpacker);
}

const LibraryForm micropython_font_form = {.name = "writer",
                                           .description = "cells for MicroPython's Writer",
                                           .kind = ASSET_FONT,
                                           .unpack = unpack_font};

/* Frees the image, and gives its offset. */
static uint32_t add_cell(Pool *pool, Image image)
{
    const Shape shape = cell_shape(image.width, image.height);
    Buffer bytes = {0};
    layout_pack(&shape, &image, PLANE_INK, buffer_extend(&bytes, shape_bytes(&shape)));
    const uint32_t offset = pool_add(pool, &bytes);
    buffer_free(&bytes);
    image_free(&image);
    return offset;
}

/* Writer has no overhang: a cell is as wide as its advance. It grows, so that no ink is cut off. */
static Box cell_of(const Glyph *glyph, Box line)
{
    const Box advance = {0, line.y, (uint32_t)MAX(glyph->advance, 1), line.height};
    return box_union(advance, glyph_ink_box(glyph, 1));
}

static void account_for_overhangs(const Asset *asset, Box line)
{
    const Font *font = &asset->font;
    Buffer list = {0};
    size_t count = 0;
    for (const Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++) {
        if ((int32_t)cell_of(glyph, line).width == glyph->advance || ++count > MOST_NAMED_GLYPHS)
            continue;
        buffer_add_text(&list, count > 1 ? ", " : "");
        comment_add_character(&list, font, glyph->code);
    }
    if (count != 0)
        account_note(asset_place(asset),
                     "Writer cannot overlap glyphs, so %zu of '%s' got a wider advance: %s%s",
                     count, asset->label, buffer_text(&list),
                     count > MOST_NAMED_GLYPHS ? " and more" : "");
    buffer_free(&list);
}

static bool pack_cells(const Asset *asset, Box line, Pool *pool, Packed *packed)
{
    static const RecordField offset_field = {"cell's offset", OFFSET_BYTES, 0, 0xFFFFFF};
    const Font *font = &asset->font;
    Buffer *rows = rows_start(packed, TABLE_GLYPHS, FACT_COUNT, FACT_GLYPH_BYTES, ROW_BYTES);
    uint32_t widest = packed_count(packed, FACT_MISSING_XSIZE);
    for (const Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++) {
        const Box cell = cell_of(glyph, line);
        if (!limit_holds_for_picture(asset_place(asset), cell.width, cell.height, 1))
            return false;
        const uint32_t offset = add_cell(pool, glyph_cut(glyph, cell));
        if (!glyph_field_holds(asset, FORMAT, glyph->code, &offset_field, offset))
            return false;
        buffer_add_number(rows, glyph->code, CODE_BYTES);
        buffer_add_number(rows, offset, OFFSET_BYTES);
        buffer_add_number(rows, cell.width, WIDTH_BYTES);
        widest = MAX(widest, cell.width);
    }
    packed_set(packed, FACT_XSIZE, widest);
    return true;
}

/* The loader's box for absent characters, with the font's gap beside it. */
static Glyph missing_glyph(const Font *font)
{
    const int32_t cell = font->glyphs[0].advance - (int32_t)font->gap;
    const uint32_t width =
        font_is_monospaced(font) && cell > 0 ? (uint32_t)cell : missing_box_width(font);
    return (Glyph){.image = replacement_box((Box){0, 0, width, font->height}, width),
                   .advance = (int32_t)(width + font->gap)};
}

bool micropython_pack_font(const Asset *asset, Packed *packed)
{
    const Font *font = &asset->font;
    const Box line = box_union(line_box(font), font_ink_box(font, 1));
    if (!library_font_start(asset, &micropython_font_form, line, packed))
        return false;
    Pool pool = pool_new(font->glyph_count + 1);
    Glyph missing = missing_glyph(font);
    add_cell(&pool, glyph_cut(&missing, cell_of(&missing, line)));
    packed_set(packed, FACT_MISSING_XSIZE, missing.advance);
    glyph_free(&missing);
    Buffer *data = &packed_add_table(packed, TABLE_DATA)->bytes;
    const bool ok = pack_cells(asset, line, &pool, packed);
    buffer_add(data, pool.bytes.bytes, pool.bytes.size);
    pool_free(&pool);
    if (ok) {
        account_for_kerning(asset, FORMAT);
        account_for_line(asset, FORMAT, line);
        account_for_overhangs(asset, line);
    }
    return ok;
}
