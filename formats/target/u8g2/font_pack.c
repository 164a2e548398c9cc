#include <inttypes.h>
#include <stdlib.h>

#include "core/memory.h"
#include "core/pack/bits.h"
#include "core/pack/glyph_box.h"
#include "core/pack/library_font.h"
#include "formats/target/u8g2/font.h"

#define FORMAT "a u8g2 font"

enum {
    LAST_CODE = 0xFFFD, /* the library's UTF-8 decoder uses the next two as signals */
    MOST_RECORD_BYTES = 255,
    /* The fewest records for a row of the look-up table. bdfconv has as many, or fewer. */
    BLOCK_RECORDS = 101
};

/* A glyph, ready to be coded with any field sizes. */
typedef struct {
    uint32_t code;
    int32_t metrics[METRICS];
    RunPair *pairs;
    size_t pair_count;
} RunGlyph;

static size_t code_bytes(uint32_t code)
{
    return code > UINT8_MAX ? 2 : 1;
}

static void measure(const Font *font, Box box, int32_t *metrics)
{
    metrics[WIDTH] = (int32_t)box.width;
    metrics[HEIGHT] = (int32_t)box.height;
    metrics[LEFT] = box.x;
    metrics[BOTTOM] = box.width != 0 ? font->baseline - box.y - (int32_t)box.height : 0;
}

static bool find_runs(const Asset *asset, const Glyph *glyph, RunGlyph *runs)
{
    const Box ink = glyph_ink_box(glyph, 1);
    runs->code = glyph->code;
    runs->metrics[ADVANCE] = glyph->advance;
    measure(&asset->font, ink, runs->metrics);
    for (size_t i = 0; i < METRICS; i++)
        if (!glyph_field_holds(asset, FORMAT, glyph->code, &u8g2_metric_fields[i],
                               runs->metrics[i]))
            return false;
    Image image = glyph_cut(glyph, ink);
    RunPair *pair = NULL;
    for (size_t i = 0; i < image_area(&image); i++) {
        const bool is_ink = level_of_ink(image.planes[PLANE_INK][i], 1) != 0;
        if (pair == NULL || (!is_ink && pair->ink != 0))
            pair = APPEND(runs->pairs, runs->pair_count);
        ++*(is_ink ? &pair->ink : &pair->paper);
    }
    image_free(&image);
    return true;
}

static void fit_metrics(const RunGlyph *glyphs, size_t count, FieldBits *bits)
{
    for (size_t k = 0; k < METRICS; k++) {
        const uint32_t sign_bits = u8g2_metric_fields[k].least < 0;
        bits->metrics[k] = 1;
        for (size_t i = 0; i < count; i++) {
            const int32_t value = glyphs[i].metrics[k];
            const uint32_t needed = bits_for((uint32_t)(value < 0 ? ~value : value)) + sign_bits;
            bits->metrics[k] = MAX(bits->metrics[k], needed);
        }
    }
}

/* Without a buffer, the writer only counts. */
static void put(LowBitWriter *writer, uint32_t value, uint32_t count)
{
    if (writer->bytes != NULL)
        write_bits(writer, value, count);
    else
        writer->count += count;
}

/* Takes from `rest` as much as one pair's fields hold. Ink waits until all the paper is out. */
static RunPair next_piece(RunPair *rest, RunPair bits)
{
    RunPair piece = {MIN(rest->paper, top_level(bits.paper)), 0};
    rest->paper -= piece.paper;
    if (rest->paper == 0)
        piece.ink = MIN(rest->ink, top_level(bits.ink));
    rest->ink -= piece.ink;
    return piece;
}

static void put_fields(LowBitWriter *writer, const RunGlyph *glyph, const FieldBits *bits)
{
    for (size_t i = 0; i < METRICS; i++)
        put(writer, (uint32_t)(glyph->metrics[i] + bias_of(bits, i)), bits->metrics[i]);
    RunPair last = {0, 0};
    bool is_first = true;
    for (size_t i = 0; i < glyph->pair_count; i++) {
        for (RunPair rest = glyph->pairs[i]; rest.paper + rest.ink != 0; is_first = false) {
            const RunPair piece = next_piece(&rest, bits->runs);
            const bool repeats = piece.paper == last.paper && piece.ink == last.ink;
            if (!is_first)
                put(writer, repeats, 1);
            if (!repeats) {
                put(writer, piece.paper, bits->runs.paper);
                put(writer, piece.ink, bits->runs.ink);
            }
            last = piece;
        }
    }
    if (!is_first)
        put(writer, 0, 1);
}

static size_t record_bytes(const RunGlyph *glyph, const FieldBits *bits)
{
    LowBitWriter counter = {0};
    put_fields(&counter, glyph, bits);
    return code_bytes(glyph->code) + 1 + (size_t)(counter.count + 7) / 8;
}

/* What one choice of the runs' field sizes gives. */
typedef struct {
    RunPair runs;
    size_t total;
    size_t longest; /* record */
    uint32_t longest_code;
} Trial;

static Trial try_fields(const RunGlyph *glyphs, size_t count, const FieldBits *bits)
{
    Trial trial = {.runs = bits->runs};
    for (size_t i = 0; i < count; i++) {
        const size_t size = record_bytes(&glyphs[i], bits);
        trial.total += size;
        if (size > trial.longest) {
            trial.longest = size;
            trial.longest_code = glyphs[i].code;
        }
    }
    return trial;
}

/* The smallest font wins among those whose records all fit; failing that, the nearest miss. */
static bool is_better(const Trial *a, const Trial *b)
{
    if (a->longest <= MOST_RECORD_BYTES && b->longest <= MOST_RECORD_BYTES)
        return a->total < b->total;
    return a->longest < b->longest;
}

static bool fit_runs(const Asset *asset, const RunGlyph *glyphs, FieldBits *bits)
{
    Trial best = {.longest = SIZE_MAX};
    for (bits->runs.paper = 1; bits->runs.paper <= MOST_FIELD_BITS; bits->runs.paper++) {
        for (bits->runs.ink = 1; bits->runs.ink <= MOST_FIELD_BITS; bits->runs.ink++) {
            const Trial trial = try_fields(glyphs, asset->font.glyph_count, bits);
            if (is_better(&trial, &best))
                best = trial;
        }
    }
    bits->runs = best.runs;
    static const RecordField size_field = {"size in bytes", 1, 0, MOST_RECORD_BYTES};
    return glyph_field_holds(asset, FORMAT, best.longest_code, &size_field, (int64_t)best.longest);
}

static void set_word(Buffer *data, size_t at, size_t value)
{
    data->bytes[at] = (uint8_t)(value >> 8);
    data->bytes[at + 1] = (uint8_t)value;
}

static void add_record(Buffer *data, const RunGlyph *glyph, const FieldBits *bits)
{
    if (code_bytes(glyph->code) == 2)
        buffer_add_byte(data, (uint8_t)(glyph->code >> 8));
    buffer_add_byte(data, (uint8_t)glyph->code);
    buffer_add_byte(data, (uint8_t)record_bytes(glyph, bits));
    put_fields(&(LowBitWriter){data, 0}, glyph, bits);
}

/* The ink of the first of these characters that the font has, else `otherwise`. */
static Box reference_box(const Font *font, const char *characters, Box otherwise)
{
    for (; *characters != '\0'; characters++) {
        const Glyph *glyph = font_find(font, (uint8_t)*characters);
        if (glyph != NULL && glyph_ink_box(glyph, 1).width != 0)
            return glyph_ink_box(glyph, 1);
    }
    return otherwise;
}

static bool add_header(const Asset *asset, const FieldBits *bits, Buffer *data)
{
    const Font *font = &asset->font;
    const Box all = font_ink_box(font, 1);
    const Box tall = reference_box(font, "A1", all);
    const Box deep = reference_box(font, "g", all);
    const Box bracket = reference_box(font, "(", (Box){0});
    const Box boxes[] = {tall, deep, bracket.width != 0 ? bracket : tall,
                         bracket.width != 0 ? bracket : deep};
    int32_t metrics[METRICS];
    measure(font, all, metrics);
    if (MAX(metrics[WIDTH], metrics[HEIGHT]) > INT8_MAX ||
        metrics[BOTTOM] + metrics[HEIGHT] > INT8_MAX)
        return diag_error(asset_place(asset),
                          "'%s' does not fit " FORMAT ": the box around all its glyphs is %" PRIu32
                          "x%" PRIu32 " and reaches %" PRId32 " above the baseline, and each may "
                          "be 127 at most; use a smaller --size or fewer characters",
                          asset->label, all.width, all.height, metrics[BOTTOM] + metrics[HEIGHT]);
    buffer_add_byte(data, (uint8_t)font->glyph_count); /* the format keeps only the low byte */
    buffer_add_byte(data, 0);                          /* each glyph has its own tight box */
    buffer_add_byte(data, (uint8_t)bits->runs.paper);
    buffer_add_byte(data, (uint8_t)bits->runs.ink);
    for (size_t i = 0; i < METRICS; i++)
        buffer_add_byte(data, (uint8_t)bits->metrics[i]);
    for (size_t i = WIDTH; i <= BOTTOM; i++)
        buffer_add_byte(data, (uint8_t)metrics[i]);
    /* Ascent and descent of text, then of text with brackets. */
    for (size_t i = 0; i < COUNT_OF(boxes); i++) {
        measure(font, boxes[i], metrics);
        buffer_add_byte(data, (uint8_t)(metrics[BOTTOM] + (i % 2 == 0 ? metrics[HEIGHT] : 0)));
    }
    buffer_extend(data, HEADER_BYTES - AT_UPPER_CASE);
    return true;
}

/* Gives how many glyphs have a code of one byte. */
static size_t add_low_records(Buffer *data, const RunGlyph *glyphs, size_t count,
                              const FieldBits *bits)
{
    size_t i = 0;
    for (; i < count && code_bytes(glyphs[i].code) == 1; i++) {
        add_record(data, &glyphs[i], bits);
        if (glyphs[i].code < 'A')
            set_word(data, AT_UPPER_CASE, data->size - HEADER_BYTES);
        if (glyphs[i].code < 'a')
            set_word(data, AT_LOWER_CASE, data->size - HEADER_BYTES);
    }
    buffer_extend(data, 2);
    return i;
}

/* A row of the look-up table has the jump to a block of records from the block before it, or from
 * the table, and then the block's last code. */
static void add_high_records(Buffer *data, const RunGlyph *glyphs, size_t count,
                             const FieldBits *bits)
{
    const size_t blocks = MAX(count / BLOCK_RECORDS, 1);
    const size_t table = data->size;
    set_word(data, AT_LOOK_UP, table - HEADER_BYTES);
    buffer_extend(data, blocks * LOOK_UP_ROW_BYTES);
    size_t previous = table;
    for (size_t block = 0; block < blocks; block++) {
        const size_t row = table + block * LOOK_UP_ROW_BYTES;
        const bool is_last = block + 1 == blocks;
        const size_t end = is_last ? count : (block + 1) * BLOCK_RECORDS;
        set_word(data, row, data->size - previous);
        set_word(data, row + 2, is_last ? UINT16_MAX : glyphs[end - 1].code);
        previous = data->size;
        for (size_t i = block * BLOCK_RECORDS; i < end; i++)
            add_record(data, &glyphs[i], bits);
    }
    buffer_extend(data, 2);
}

static bool pack_glyphs(const Asset *asset, RunGlyph *glyphs, Buffer *data)
{
    const size_t count = asset->font.glyph_count;
    for (size_t i = 0; i < count; i++)
        if (!find_runs(asset, &asset->font.glyphs[i], &glyphs[i]))
            return false;
    FieldBits bits;
    fit_metrics(glyphs, count, &bits);
    if (!fit_runs(asset, glyphs, &bits) || !add_header(asset, &bits, data))
        return false;
    const size_t low = add_low_records(data, glyphs, count, &bits);
    add_high_records(data, glyphs + low, count - low, &bits);
    return true;
}

bool u8g2_pack_font(const Asset *asset, Packed *packed)
{
    const Font *font = &asset->font;
    if (!library_font_start(asset, &u8g2_font_form, line_box(font), packed) ||
        !codes_end_by(asset, FORMAT, LAST_CODE))
        return false;
    RunGlyph *glyphs = mem_alloc(font->glyph_count, sizeof(RunGlyph));
    const bool ok = pack_glyphs(asset, glyphs, &packed_add_table(packed, TABLE_DATA)->bytes);
    for (size_t i = 0; i < font->glyph_count; i++)
        free(glyphs[i].pairs);
    free(glyphs);
    if (ok)
        account_for_kerning(asset, FORMAT);
    return ok;
}
