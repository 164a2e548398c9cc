#include "core/pack/picture_compressed.h"

#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/pack/colour.h"
#include "core/pack/picture.h"
#include "loader/format.h"

enum {
    BAND_ROWS = 8,
    SIZE_GROUP_BITS = 7,
    RUN_ORDERS = 1 << LCD_RUN_ORDER_BITS,
    LONGEST_RUN_BITS = 30
};

/* Walks an image in the streams' order: bands of 8 rows, then columns, then down the column. */
typedef struct {
    uint32_t width, height;
    uint32_t x, y;
    uint8_t column[BAND_ROWS]; /* this column above y, the previous one from y on */
    uint8_t above_left;
} Scan;

static unsigned scan_predict(const Scan *scan)
{
    const uint32_t row = scan->y % BAND_ROWS;
    return row == 0 ? scan->column[0]
                    : LCD_PREDICT(scan->column[row], scan->column[row - 1], scan->above_left);
}

static void scan_advance(Scan *scan, unsigned level)
{
    const uint32_t row = scan->y % BAND_ROWS;
    scan->above_left = scan->column[row];
    scan->column[row] = (uint8_t)level;
    if (++scan->y % BAND_ROWS != 0 && scan->y < scan->height)
        return;
    if (++scan->x < scan->width) {
        scan->y -= row + 1;
    } else {
        scan->x = 0;
        memset(scan->column, 0, sizeof scan->column);
    }
}

/* Counts bits, and keeps them too where it has a buffer. */
typedef struct {
    Buffer *bytes;
    uint64_t count;
} BitWriter;

static void put_bits(BitWriter *writer, uint32_t value, unsigned count)
{
    if (writer->bytes == NULL) {
        writer->count += count;
        return;
    }
    for (; count > 0; count--, writer->count++) {
        if (writer->count % 8 == 0)
            buffer_add_byte(writer->bytes, 0);
        writer->bytes->bytes[writer->bytes->size - 1] |=
            (uint8_t)((value >> (count - 1) & 1) << (7 - writer->count % 8));
    }
}

static void put_run(BitWriter *writer, uint32_t run, unsigned order)
{
    unsigned size = order;
    for (; run >> size != 0; size++) {
        run -= 1U << size;
        put_bits(writer, 1, 1);
    }
    put_bits(writer, run, size + 1);
}

/* Writes the image with each order of run code, from `first_order`, to one writer each. */
static void put_image(BitWriter *writers, unsigned first_order, unsigned orders, const Image *image,
                      Plane plane, uint32_t bpp)
{
    Scan scan = {.width = image->width, .height = image->height};
    uint32_t run = 0;
    for (unsigned i = 0; i < orders; i++)
        put_bits(&writers[i], first_order + i, LCD_RUN_ORDER_BITS);
    while (scan.y < scan.height) {
        const unsigned level = level_of_ink(image_row(image, plane, scan.y)[scan.x], bpp);
        const bool is_wrong = level != scan_predict(&scan);
        for (unsigned i = 0; is_wrong && i < orders; i++) {
            put_run(&writers[i], run, first_order + i);
            put_bits(&writers[i], level, bpp == 1 ? 0 : bpp);
        }
        run = is_wrong ? 0 : run + 1;
        scan_advance(&scan, level);
    }
    for (unsigned i = 0; i < orders; i++)
        put_run(&writers[i], run, first_order + i);
}

static void add_stream(Buffer *out, const Image *image, Plane plane, uint32_t bpp)
{
    BitWriter trials[RUN_ORDERS] = {{0}};
    put_image(trials, 0, RUN_ORDERS, image, plane, bpp);
    unsigned best = 0;
    for (unsigned order = 1; order < RUN_ORDERS; order++)
        best = trials[order].count < trials[best].count ? order : best;

    const uint64_t size = (trials[best].count + 7) / 8;
    unsigned shift = 0;
    while (size >> shift >= LCD_SIZE_CONTINUES)
        shift += SIZE_GROUP_BITS;
    for (; shift > 0; shift -= SIZE_GROUP_BITS)
        buffer_add_byte(out, (uint8_t)(size >> shift | LCD_SIZE_CONTINUES));
    buffer_add_byte(out, (uint8_t)(size % LCD_SIZE_CONTINUES));
    put_image(&(BitWriter){.bytes = out}, best, 1, image, plane, bpp);
}

static Plane plane_of(const Table *table)
{
    return table->id == TABLE_MASK ? PLANE_ALPHA : PLANE_INK;
}

static bool holds_pixels(const Table *table)
{
    return table->id == TABLE_DATA || table->id == TABLE_MASK;
}

void picture_compress(Packed *packed)
{
    Asset asset;
    Buffer streams[PACKED_MAX_TABLES] = {{0}};
    size_t plain_size = 0, compressed_size = 0;
    const bool is_whole = picture_unpack(packed, &asset);
    for (size_t i = 0; is_whole && i < packed->table_count; i++) {
        const Table *table = &packed->tables[i];
        const Plane plane = plane_of(table);
        const uint32_t bpp = plane == PLANE_INK ? asset.packing.bpp : 1;
        for (size_t frame = 0; holds_pixels(table) && frame < asset.frame_count; frame++) {
            const Image *image = &asset.frames[frame].image;
            add_stream(&streams[i], image, plane, bpp);
            /* Without --row-bytes, which the result forgets: read back, it must win again. */
            const Shape shape = shape_of(packed->layout, bpp, image->width, image->height, 0);
            plain_size += shape_bytes(&shape);
        }
        compressed_size += streams[i].size;
    }
    asset_free(&asset);

    if (compressed_size < plain_size) {
        packed->form = FORM_COMPRESSED;
        packed_unset(packed, FACT_ROW_BYTES);
        packed_unset(packed, FACT_MASK_ROW_BYTES);
        packed_unset(packed, FACT_PAGES);
    }
    for (size_t i = 0; i < packed->table_count; i++) {
        Table *table = &packed->tables[i];
        if (packed->form == FORM_COMPRESSED && holds_pixels(table)) {
            buffer_free(&table->bytes);
            table->bytes = streams[i];
            table->dimensions[0] = table->dimensions[1] = table->dimensions[2] = FACT_NONE;
        } else {
            buffer_free(&streams[i]);
        }
    }
}

typedef struct {
    const Buffer *bytes;
    uint64_t at, end; /* in bits */
    bool is_damaged;
} BitReader;

static uint32_t get_bits(BitReader *reader, unsigned count)
{
    uint32_t value = 0;
    reader->is_damaged |= count > reader->end - reader->at;
    for (; count > 0 && !reader->is_damaged; count--, reader->at++)
        value = value << 1 |
                ((unsigned)reader->bytes->bytes[reader->at / 8] >> (7 - reader->at % 8) & 1);
    return value;
}

static uint32_t get_run(BitReader *reader, unsigned order)
{
    uint32_t run = 0;
    unsigned size = order;
    for (; size < LONGEST_RUN_BITS && get_bits(reader, 1) != 0; size++)
        run += 1U << size;
    reader->is_damaged |= size == LONGEST_RUN_BITS;
    return run + get_bits(reader, size);
}

static void get_stream(BitReader *reader, Image *image, uint32_t bpp)
{
    uint64_t size = 0;
    uint32_t byte;
    reader->end = (uint64_t)reader->bytes->size * 8;
    do {
        byte = get_bits(reader, 8);
        size = size << SIZE_GROUP_BITS | byte % LCD_SIZE_CONTINUES;
        reader->is_damaged |= size * 8 > reader->end - reader->at;
    } while (byte >= LCD_SIZE_CONTINUES);
    if (reader->is_damaged)
        return;
    reader->end = reader->at + size * 8;

    const unsigned order = get_bits(reader, LCD_RUN_ORDER_BITS);
    uint32_t run = get_run(reader, order);
    Scan scan = {.width = image->width, .height = image->height};
    while (scan.y < scan.height && !reader->is_damaged) {
        unsigned level = scan_predict(&scan);
        if (run-- == 0) {
            level = bpp == 1 ? level ^ 1 : get_bits(reader, bpp);
            run = get_run(reader, order);
        }
        image_row(image, PLANE_INK, scan.y)[scan.x] = ink_of_level(level, bpp);
        scan_advance(&scan, level);
    }
    reader->is_damaged |= run != 0 || reader->end - reader->at >= 8;
    reader->at = reader->end;
}

static bool expand_table(const Packed *packed, const Table *table, const Shape *shape,
                         uint32_t frames, Buffer *plain)
{
    BitReader reader = {.bytes = &table->bytes};
    Image image = image_new(shape->width, shape->height);
    for (uint32_t i = 0; i < frames && !reader.is_damaged; i++) {
        get_stream(&reader, &image, shape->bpp);
        layout_pack(shape, &image, PLANE_INK, buffer_extend(plain, shape_bytes(shape)));
    }
    image_free(&image);
    if (reader.is_damaged || reader.at != (uint64_t)table->bytes.size * 8)
        return diag_error(packed_place(packed),
                          "the compressed %s array of '%s' is damaged, or is not of its stated "
                          "size; generate it again",
                          table->name, packed->label);
    return true;
}

bool picture_expand(const Packed *packed, Asset *asset)
{
    const uint32_t frames = packed_has(packed, FACT_FRAMES) ? packed_count(packed, FACT_FRAMES) : 1;
    Packed plain = *packed; /* shares all but the pixel tables */
    Buffer expanded[PACKED_MAX_TABLES] = {{0}};
    Shape shape;
    *asset = (Asset){0};
    packed_set(&plain, FACT_ROW_BYTES, 0);
    bool ok = plain_stated_shape(&plain, frames, &shape, asset);
    if (ok && is_colour_depth(shape.bpp))
        ok = diag_error(packed_place(packed), "'%s' is in colour, which has no compressed form",
                        packed->label);
    for (size_t i = 0; ok && i < packed->table_count; i++) {
        const Table *table = &packed->tables[i];
        if (!holds_pixels(table))
            continue;
        const Shape own = shape_of(shape.layout, plane_of(table) == PLANE_INK ? shape.bpp : 1,
                                   shape.width, shape.height, 0);
        ok = expand_table(packed, table, &own, frames, &expanded[i]);
        plain.tables[i].bytes = expanded[i];
    }
    ok = ok && picture_unpack(&plain, asset);
    for (size_t i = 0; i < packed->table_count; i++)
        buffer_free(&expanded[i]);
    return ok;
}
