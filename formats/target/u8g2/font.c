#include "formats/target/u8g2/font.h"

#include "core/pack/bits.h"
#include "core/pack/library_font.h"

const RecordField u8g2_metric_fields[METRICS] = {
    [WIDTH] = {"width", 1, 0, INT8_MAX},
    [HEIGHT] = {"height", 1, 0, INT8_MAX},
    [LEFT] = {"x offset", 1, INT8_MIN, INT8_MAX},
    [BOTTOM] = {"y offset", 1, INT8_MIN, INT8_MAX},
    [ADVANCE] = {"advance", 1, INT8_MIN, INT8_MAX},
};

typedef struct {
    const uint8_t *bytes;
    uint64_t position;
    uint64_t end;
    bool is_damaged;
} RecordReader;

static uint32_t take(RecordReader *reader, uint32_t count)
{
    reader->is_damaged |= reader->position + count > reader->end;
    return reader->is_damaged ? 0 : read_bits(reader->bytes, &reader->position, count);
}

static void unpack_pixels(RecordReader *reader, RunPair bits, Image *image)
{
    for (size_t at = 0; at < image_area(image) && !reader->is_damaged;) {
        const uint32_t paper = take(reader, bits.paper);
        const uint32_t ink = take(reader, bits.ink);
        do {
            at += paper;
            reader->is_damaged |= at + ink > image_area(image);
            for (uint32_t i = 0; i < ink && !reader->is_damaged; i++)
                image->planes[PLANE_INK][at++] = INK_FULL;
        } while (take(reader, 1) != 0);
    }
}

static bool unpack_record(FontUnpacker *unpacker, const FieldBits *bits, uint32_t code,
                          RecordReader *reader)
{
    int32_t metrics[METRICS];
    for (size_t i = 0; i < METRICS; i++)
        metrics[i] = (int32_t)take(reader, bits->metrics[i]) - bias_of(bits, i);
    const Box box = {metrics[LEFT], -metrics[BOTTOM] - metrics[HEIGHT], (uint32_t)metrics[WIDTH],
                     (uint32_t)metrics[HEIGHT]};
    Glyph *glyph = unpacker_add(unpacker, code, box, metrics[ADVANCE]);
    if (glyph == NULL)
        return false;
    unpack_pixels(reader, bits->runs, &glyph->image);
    return !reader->is_damaged || table_is_damaged(unpacker->packed, TABLE_DATA);
}

/* The records from `at` to the two zeros that end them. */
static bool unpack_records(FontUnpacker *unpacker, const FieldBits *bits, size_t at,
                           size_t code_size)
{
    const Buffer *data = &unpacker->packed->tables[0].bytes;
    while (at + 2 <= data->size) {
        const uint8_t *record = data->bytes + at;
        if (big_endian(record, 2) == 0)
            return true;
        const size_t size = at + code_size < data->size ? record[code_size] : 0;
        if (size <= code_size || at + size > data->size)
            break;
        RecordReader reader = {record, (code_size + 1) * 8, size * 8, false};
        if (!unpack_record(unpacker, bits, big_endian(record, code_size), &reader))
            return false;
        at += size;
    }
    return table_is_damaged(unpacker->packed, TABLE_DATA);
}

static bool unpack_font(const Packed *packed, Asset *asset)
{
    FontUnpacker unpacker = unpacker_start(packed, asset);
    asset->packing.bpp = 1;
    const Buffer *data = &packed->tables[0].bytes;
    const uint8_t *header = data->bytes;
    if (data->size < HEADER_BYTES)
        return table_is_damaged(packed, TABLE_DATA);
    for (size_t at = AT_PAPER_BITS; at < AT_METRIC_BITS + METRICS; at++)
        if (header[at] == 0 || header[at] > MOST_FIELD_BITS)
            return table_is_damaged(packed, TABLE_DATA);
    FieldBits bits = {.runs = {header[AT_PAPER_BITS], header[AT_INK_BITS]}};
    for (size_t i = 0; i < METRICS; i++)
        bits.metrics[i] = header[AT_METRIC_BITS + i];
    const size_t table = HEADER_BYTES + big_endian(header + AT_LOOK_UP, 2);
    if (table + LOOK_UP_ROW_BYTES > data->size)
        return table_is_damaged(packed, TABLE_DATA);
    return unpack_records(&unpacker, &bits, HEADER_BYTES, 1) &&
           unpack_records(&unpacker, &bits, table + big_endian(header + table, 2), 2) &&
           unpacker_finish(&unpacker);
}

const LibraryForm u8g2_font_form = {
    .name = "u8g2", .description = "u8g2 font", .kind = ASSET_FONT, .unpack = unpack_font};
