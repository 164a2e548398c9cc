/* --for tft_espi: RGB565 pictures, and the .vlw smooth fonts that TFT_eSPI, LovyanGFX and M5GFX
 * load.
 *
 * A font is a header, a record for each glyph by rising code, and then the glyphs' pixels at a byte
 * each. Every number has 32 bits and its high byte first. */
#include <inttypes.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/pack/glyph_box.h"
#include "core/pack/library_font.h"
#include "core/pack/picture.h"
#include "formats/write/binary.h"
#include "formats/write/c_declare.h"

#define FORMAT "a .vlw font"

enum {
    GLYPH_COUNT,
    VERSION,
    SIZE,
    UNUSED,
    ASCENT,
    DESCENT,
    HEADER_NUMBERS
};

enum {
    CODE,
    HEIGHT,
    WIDTH,
    ADVANCE,
    TOP, /* from the baseline up to the top edge */
    LEFT,
    PADDING,
    GLYPH_NUMBERS
};

enum {
    NUMBER_BYTES = 4,
    VLW_VERSION = 11,
    STORED_BPP = 8
};

/* The libraries keep less of each number than the file does. */
static const RecordField glyph_fields[GLYPH_NUMBERS] = {
    [CODE] = {"code", NUMBER_BYTES, 0, UINT16_MAX},
    [HEIGHT] = {"height", NUMBER_BYTES, 0, UINT8_MAX},
    [WIDTH] = {"width", NUMBER_BYTES, 0, UINT8_MAX},
    [ADVANCE] = {"advance", NUMBER_BYTES, 0, UINT8_MAX},
    [TOP] = {"y offset", NUMBER_BYTES, INT16_MIN, INT16_MAX},
    [LEFT] = {"x offset", NUMBER_BYTES, INT8_MIN, INT8_MAX},
    [PADDING] = {"padding", NUMBER_BYTES, 0, 0},
};

static int32_t number_at(const Buffer *data, size_t index)
{
    return (int32_t)big_endian(data->bytes + index * NUMBER_BYTES, NUMBER_BYTES);
}

/* The file has no record for the space, so it comes from the define, at its place among the codes.
 */
static bool unpack_space_before(FontUnpacker *unpacker, uint32_t code)
{
    const Packed *packed = unpacker->packed;
    if (code <= ' ' || !packed_has(packed, FACT_SPACE_WIDTH) ||
        font_find(unpacker->font, ' ') != NULL)
        return true;
    const int32_t advance = (int16_t)packed_get(packed, FACT_SPACE_WIDTH);
    return unpacker_add(unpacker, ' ', (Box){0}, advance) != NULL;
}

/* *pixels is where this glyph's start, and moves on to the next glyph's. */
static bool unpack_glyph(FontUnpacker *unpacker, size_t index, size_t *pixels)
{
    const Buffer *data = &unpacker->packed->tables[0].bytes;
    int32_t record[GLYPH_NUMBERS];
    for (size_t i = 0; i < GLYPH_NUMBERS; i++) {
        record[i] = number_at(data, HEADER_NUMBERS + index * GLYPH_NUMBERS + i);
        if (!field_holds(&glyph_fields[i], record[i]))
            return table_is_damaged(unpacker->packed, TABLE_DATA);
    }
    const Box box = {record[LEFT], -record[TOP], (uint32_t)record[WIDTH], (uint32_t)record[HEIGHT]};
    if (*pixels + (size_t)box.width * box.height > data->size)
        return table_is_damaged(unpacker->packed, TABLE_DATA);
    if (!unpack_space_before(unpacker, (uint32_t)record[CODE]))
        return false;
    Glyph *glyph = unpacker_add(unpacker, (uint32_t)record[CODE], box, record[ADVANCE]);
    if (glyph == NULL)
        return false;
    stream_unpack(data->bytes + *pixels, STORED_BPP, &glyph->image);
    *pixels += image_area(&glyph->image);
    return true;
}

static bool unpack_font(const Packed *packed, Asset *asset)
{
    FontUnpacker unpacker = unpacker_start(packed, asset);
    const Buffer *data = &packed->tables[0].bytes;
    asset->packing.bpp = STORED_BPP;
    if (data->size < HEADER_NUMBERS * NUMBER_BYTES)
        return table_is_damaged(packed, TABLE_DATA);
    const size_t count = (uint16_t)number_at(data, GLYPH_COUNT);
    size_t pixels = (HEADER_NUMBERS + count * GLYPH_NUMBERS) * NUMBER_BYTES;
    if (pixels > data->size)
        return table_is_damaged(packed, TABLE_DATA);
    for (size_t i = 0; i < count; i++)
        if (!unpack_glyph(&unpacker, i, &pixels))
            return false;
    return unpack_space_before(&unpacker, UINT32_MAX) && unpacker_finish(&unpacker);
}

static const LibraryForm font_form = {
    .name = "vlw", .description = ".vlw smooth font", .kind = ASSET_FONT, .unpack = unpack_font};

static void add_number(Buffer *data, int64_t value)
{
    for (size_t i = NUMBER_BYTES; i-- > 0;)
        buffer_add_byte(data, (uint8_t)((uint32_t)value >> 8 * i));
}

static bool pack_glyph(const Asset *asset, const Glyph *glyph, Buffer *records, Buffer *pixels)
{
    const uint32_t bpp = asset->packing.bpp;
    const Box ink = glyph_ink_box(glyph, bpp);
    const int64_t record[GLYPH_NUMBERS] = {
        [CODE] = glyph->code,
        [HEIGHT] = ink.height,
        [WIDTH] = ink.width,
        [ADVANCE] = glyph->advance,
        [TOP] = ink.width != 0 ? asset->font.baseline - ink.y : 0,
        [LEFT] = ink.x,
    };
    for (size_t i = 0; i < GLYPH_NUMBERS; i++) {
        if (!glyph_field_holds(asset, FORMAT, glyph->code, &glyph_fields[i], record[i]))
            return false;
        add_number(records, record[i]);
    }
    Image image = glyph_cut(glyph, ink);
    for (size_t i = 0; i < image_area(&image); i++) {
        const unsigned level = level_of_ink(image.planes[PLANE_INK][i], bpp);
        buffer_add_byte(pixels, (uint8_t)(level * UINT8_MAX / top_level(bpp)));
    }
    image_free(&image);
    return true;
}

/* Neither library takes a space from the font. TFT_eSPI makes it 2/7 of the line, and LovyanGFX
 * 2/7 of the line or of the header's size, whichever is more. */
static int32_t guessed_space(uint32_t line)
{
    return (int32_t)(line * 2 / 7);
}

/* The header's size has no other use, so it is chosen to make LovyanGFX's space right. */
static int64_t size_for_space(const Glyph *space, uint32_t line)
{
    if (space == NULL || space->advance <= guessed_space(line))
        return line;
    return (space->advance * 7 + 1) / 2;
}

static void account_for_space(const Asset *asset, const Glyph *space, const Packed *packed)
{
    const int32_t guess = guessed_space(packed_count(packed, FACT_YSIZE));
    if (glyph_ink_box(space, asset->packing.bpp).width != 0)
        account_warning(asset_place(asset),
                        "the space of '%s' has ink, which " FORMAT " never draws; give that glyph "
                        "another code",
                        asset->label);
    if (space->advance != guess)
        account_note(asset_place(asset),
                     "a space of '%s' is %" PRId32
                     " pixels wide, but TFT_eSPI%s will make it %" PRId32
                     "; after TFT_eSPI's loadFont(), set gFont.spaceWidth to %s_%s",
                     asset->label, space->advance, space->advance < guess ? " and LovyanGFX" : "",
                     guess, packed->macro, fact_name(FACT_SPACE_WIDTH));
}

static bool pack_font(const Asset *asset, Packed *packed)
{
    const Font *font = &asset->font;
    /* The two libraries agree only where the line holds all the ink, and the baseline too. */
    const Box line = box_union(line_box(font), font_ink_box(font, asset->packing.bpp));
    const int32_t ascent = MAX(font->baseline - line.y, 0);
    const int32_t descent = MAX(line.y + (int32_t)line.height - font->baseline, 0);
    const Box rows = {0, font->baseline - ascent, 1, (uint32_t)(ascent + descent)};
    if (!library_font_start(asset, &font_form, rows, packed) ||
        !codes_end_by(asset, FORMAT, UINT16_MAX))
        return false;
    const Glyph *space = font_find(font, ' ');
    const int64_t header[HEADER_NUMBERS] = {
        [GLYPH_COUNT] = (int64_t)font->glyph_count - (space != NULL),
        [VERSION] = VLW_VERSION,
        [SIZE] = size_for_space(space, rows.height),
        [ASCENT] = ascent,
        [DESCENT] = descent,
    };
    if (header[GLYPH_COUNT] == 0 || header[GLYPH_COUNT] > UINT16_MAX)
        return diag_error(asset_place(asset),
                          FORMAT " needs from 1 to 65535 characters besides the space, and '%s' "
                                 "has %" PRId64 "; check --range and --chars",
                          asset->label, header[GLYPH_COUNT]);
    packed_set(packed, FACT_BPP, STORED_BPP);
    Buffer *data = &packed_add_table(packed, TABLE_DATA)->bytes;
    for (size_t i = 0; i < HEADER_NUMBERS; i++)
        add_number(data, header[i]);
    Buffer pixels = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < font->glyph_count; i++)
        ok = &font->glyphs[i] == space || pack_glyph(asset, &font->glyphs[i], data, &pixels);
    buffer_add(data, buffer_text(&pixels), pixels.size);
    buffer_free(&pixels);
    if (!ok)
        return false;
    account_for_kerning(asset, FORMAT);
    account_for_line(asset, FORMAT, rows);
    if (space != NULL) {
        packed_set(packed, FACT_SPACE_WIDTH, space->advance);
        account_for_space(asset, space, packed);
    }
    return true;
}

/* Without --bpp, pictures are in colour and fonts are smooth, whatever their files hold. */
static void prepare(Settings *settings)
{
    settings->keeps_colour = settings->packing.bpp == 0;
    settings->smooths_fonts = settings->packing.bpp == 0;
}

static bool settle(Asset *asset, const Settings *settings)
{
    if (settings->packing.bpp == 0)
        asset->packing.bpp = asset->kind == ASSET_FONT ? STORED_BPP : 16;
    return true;
}

static bool write_vlw(const WriteJob *job, Buffer *out)
{
    for (const Compiled *item = job->items; item < job->items + job->count; item++)
        if (item->packed.kind != ASSET_FONT)
            return diag_error(
                packed_place(&item->packed),
                "'%s' is a picture, and a .vlw file is a font; write it as .h or .bin",
                item->packed.label);
    return job_has_one_asset(job, "a .vlw file") && write_binary(job, out);
}

/* Pictures may follow one another in a file, but a font is loaded from the start of its own. */
static bool write_bin(const WriteJob *job, Buffer *out)
{
    for (size_t i = 0; i < job->count; i++)
        if (job->items[i].packed.kind == ASSET_FONT && !job_has_one_asset(job, "a font's file"))
            return false;
    return write_binary(job, out);
}

static const char *picture_usage(const Packed *packed)
{
    if (packed_count(packed, FACT_BPP) == 1)
        return "drawBitmap()";
    return packed->byte_order == BYTE_ORDER_BIG ? "pushImage(), after setSwapBytes(false)"
                                                : "pushImage(), after setSwapBytes(true)";
}

static const char *font_usage(const Packed *packed)
{
    return packed_has(packed, FACT_BYTE_CODES) ? "loadFont() and setAttribute(UTF8_SWITCH, false)"
                                               : "loadFont()";
}

const Target tft_espi_target = {
    .name = "tft_espi",
    .prepare = prepare,
    .pictures = {.depths = DEPTH(1) | DEPTH(16),
                 .gray_bpp = 16,
                 .pack = picture_pack_words,
                 .usage = picture_usage},
    .fonts = {.depths = GRAY_DEPTHS,
              .gray_bpp = STORED_BPP,
              .pack = pack_font,
              .usage = font_usage},
    .layout = LAYOUT_MSB,
    .has_byte_order = true,
    .settle = settle,
    .forms = (const LibraryForm *const[]){&font_form, NULL},
    .default_output = "lcd_bitmaps.h",
    .writers = (const Writer[]){{".vlw", write_vlw, KIND_RAW}, {".bin", write_bin, KIND_RAW}, {0}},
    .includes = "#include <stdint.h>\n",
    .byte_type = "uint8_t",
    .word_type = "uint16_t",
    .is_flat = true,
    .is_progmem = true,
    .array_name = whole_font_array_name,
    .declare = declare_asset,
};
