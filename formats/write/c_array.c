#include "formats/write/c_array.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/utf8.h"
#include "formats/write/c_comment.h"

enum {
    INDENT = 4,
    BYTES_A_LINE = 16,
    ART_MAX_IMAGES = 512
};

/* A table seen as images of rows, whatever its rank. */
typedef struct {
    Buffer *out;
    const Compiled *item;
    const Table *table;
    size_t rank;
    size_t images;
    size_t rows;
    size_t row_bytes;
    bool braces_on_rows;
} Array;

static size_t rank_of(const Table *table)
{
    size_t rank = 0;
    while (rank < TABLE_MAX_RANK && table->dimensions[rank] != FACT_NONE)
        rank++;
    return rank;
}

static const char *type_of(const Table *table, const Target *target)
{
    if (table_record(table) != NULL)
        return table_record(table)->c_type;
    if (table->element == ELEMENT_S8)
        return "int8_t";
    return table->element == ELEMENT_U16 ? target->word_type : target->byte_type;
}

static size_t element_count(const Table *table)
{
    const RecordType *record = table_record(table);
    return table->bytes.size /
           (record != NULL ? record_size(record) : element_size(table->element));
}

void array_add_declarator(Buffer *out, const Packed *packed, const Table *table,
                          const Target *target)
{
    char *name = target_array_name(target, packed, table);
    buffer_printf(out, "const %s %s", type_of(table, target), name);
    free(name);

    const size_t rank = rank_of(table);
    size_t elements = element_count(table);
    /* A flat array keeps only its dimension of frames. */
    const size_t named = target->is_flat && rank >= 2 ? rank - 2 : rank;
    for (size_t i = 0; i < named; i++) {
        const uint32_t size = packed_count(packed, table->dimensions[i]);
        if (!target->has_own_header)
            buffer_printf(out, "[%s_%s]", packed->macro, fact_name(table->dimensions[i]));
        else if (i == 0 && packed->kind == ASSET_FONT)
            buffer_add_text(out, "[]");
        else
            buffer_printf(out, "[%" PRIu32 "]", size);
        elements /= MAX(size, 1);
    }
    if (named < rank || rank == 0)
        buffer_printf(out, "[%zu]", elements);
}

static void add_indent(Buffer *out, size_t columns)
{
    memset(buffer_extend(out, columns), ' ', columns);
}

void array_add_values(Buffer *out, Element element, const uint8_t *bytes, size_t size,
                      size_t indent)
{
    static const char digits[] = "0123456789ABCDEF";
    const size_t step = element_size(element);
    for (size_t at = 0; at < size; at += step) {
        if (at != 0 && at % BYTES_A_LINE == 0) {
            buffer_add(out, ",\n", 2);
            add_indent(out, indent);
        } else if (at != 0) {
            buffer_add(out, ", ", 2);
        }
        if (element == ELEMENT_S8) {
            buffer_printf(out, "%d", (int8_t)bytes[at]);
            continue;
        }
        uint8_t *text = buffer_extend(out, 2 + 2 * step);
        *text++ = '0';
        *text++ = 'x';
        for (size_t i = step; i-- > 0;) {
            *text++ = (uint8_t)digits[bytes[at + i] >> 4];
            *text++ = (uint8_t)digits[bytes[at + i] & 15];
        }
    }
}

/* The picture that an image of the table holds, if it is small enough to draw. */
static const Image *art_of(const Array *array, size_t index)
{
    const Asset *asset = &array->item->asset;
    if (array->table != array->item->packed.tables || array->rank < 2 ||
        array->images > ART_MAX_IMAGES || asset->packing.bpp > 8)
        return NULL;
    const Image *image =
        asset->kind == ASSET_FONT ? &asset->font.glyphs[index].image : &asset->frames[index].image;
    return comment_can_draw(image) ? image : NULL;
}

static void add_art_comment(const Array *array, const Image *art, uint32_t y)
{
    buffer_add_text(array->out, "/* ");
    comment_add_art(array->out, art, y, array->item->asset.packing.bpp);
    buffer_add_text(array->out, " */");
}

static void add_character_comment(Buffer *out, const Font *font, uint32_t code)
{
    if (code == CODE_INVALID)
        return;
    buffer_add_text(out, " /* ");
    comment_add_character(out, font, code);
    buffer_add_text(out, " */");
}

static void add_glyph_comment(const Array *array, size_t index)
{
    const Font *font = &array->item->asset.font;
    assert(font->glyphs != NULL && index < font->glyph_count);
    add_character_comment(array->out, font, font->glyphs[index].code);
}

static void add_rows(const Array *array, size_t index, size_t indent)
{
    Buffer *out = array->out;
    const Packed *packed = &array->item->packed;
    const Image *art = art_of(array, index);
    const bool art_is_beside = packed->layout != LAYOUT_PAGE && array->row_bytes <= BYTES_A_LINE;
    for (uint32_t y = 0; art != NULL && !art_is_beside && y < art->height; y++) {
        add_indent(out, indent);
        add_art_comment(array, art, y);
        buffer_add_byte(out, '\n');
    }
    const bool rows_are_glyphs =
        packed->kind == ASSET_FONT && array->rank == 2 && array->table->dimensions[0] == FACT_COUNT;
    for (size_t row = 0; row < array->rows; row++) {
        add_indent(out, indent);
        buffer_add_text(out, array->braces_on_rows ? "{" : "");
        array_add_values(out, array->table->element,
                         array->table->bytes.bytes + (index * array->rows + row) * array->row_bytes,
                         array->row_bytes, indent + array->braces_on_rows);
        buffer_add_text(out, array->braces_on_rows ? "}," : ",");
        if (art != NULL && art_is_beside) {
            buffer_add_byte(out, ' ');
            add_art_comment(array, art, (uint32_t)row);
        } else if (rows_are_glyphs) {
            add_glyph_comment(array, row);
        }
        buffer_add_byte(out, '\n');
    }
}

static void add_images(const Array *array)
{
    for (size_t i = 0; i < array->images; i++) {
        buffer_add_text(array->out, "    {");
        if (array->item->packed.kind == ASSET_FONT)
            add_glyph_comment(array, i);
        else
            buffer_printf(array->out, " /* frame %zu */", i);
        buffer_add_byte(array->out, '\n');
        add_rows(array, i, 2 * INDENT);
        buffer_add_text(array->out, "    },\n");
    }
}

/* The width of each field's column: that of its longest value. */
static void measure_fields(const Table *table, int *widths)
{
    const RecordType *type = table_record(table);
    for (size_t i = 0; i < element_count(table); i++) {
        int64_t values[RECORD_MAX_FIELDS];
        record_read(&table->bytes, type, i, values);
        for (size_t k = 0; k < type->field_count; k++)
            widths[k] = MAX(widths[k], snprintf(NULL, 0, "%" PRId64, values[k]));
    }
}

static void add_records(Buffer *out, const Compiled *item, const Table *table)
{
    const LibraryTable *library = table->library;
    const RecordType *type = library->record;
    int widths[RECORD_MAX_FIELDS] = {0};
    measure_fields(table, widths);
    for (size_t k = 0; k < type->field_count; k++)
        buffer_printf(out, "%s%s", k == 0 ? "    /* " : ", ", type->fields[k].name);
    buffer_add_text(out, " */\n");
    for (size_t i = 0; i < element_count(table); i++) {
        int64_t values[RECORD_MAX_FIELDS];
        record_read(&table->bytes, type, i, values);
        for (size_t k = 0; k < type->field_count; k++)
            buffer_printf(out, "%s%*" PRId64, k == 0 ? "    {" : ", ", widths[k], values[k]);
        buffer_add_text(out, "},");
        if (library->code_at != NULL)
            add_character_comment(out, &item->asset.font,
                                  library->code_at(&item->packed, &item->asset.font, i));
        buffer_add_byte(out, '\n');
    }
}

void array_add_initialiser(Buffer *out, const Compiled *item, const Table *table,
                           const Target *target)
{
    const Packed *packed = &item->packed;
    Array array = {out, item, table, rank_of(table), 1, 1, table->bytes.size, false};
    if (array.rank == 3)
        array.images = packed_count(packed, table->dimensions[0]);
    if (array.rank >= 2) {
        array.rows = packed_count(packed, table->dimensions[array.rank - 2]);
        array.row_bytes = packed_count(packed, table->dimensions[array.rank - 1]);
        array.braces_on_rows = !target->is_flat;
    }
    buffer_add_text(out, "{\n");
    if (table_record(table) != NULL)
        add_records(out, item, table);
    else if (array.rank == 3)
        add_images(&array);
    else
        add_rows(&array, 0, INDENT);
    buffer_add_text(out, "};\n");
}
