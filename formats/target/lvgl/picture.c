#include "formats/target/lvgl/picture.h"

#include <inttypes.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/pack/colour.h"
#include "core/pack/picture.h"

enum {
    HEADER_MAGIC = 0x19,
    PALETTE_ENTRY_BYTES = 4,
    MOST_ANIMATED_FRAMES = INT8_MAX, /* the animation widget counts them in an int8_t */
    DEFAULT_HEAP_BYTES = 64 * 1024
};

static const ColourFormat formats[] = {
    {&lvgl_indexed_form, 1, 1, 0x07, "I1", "INDEXED_1BIT"},
    {&lvgl_indexed_form, 2, 2, 0x08, "I2", "INDEXED_2BIT"},
    {&lvgl_indexed_form, 4, 4, 0x09, "I4", "INDEXED_4BIT"},
    {&lvgl_indexed_form, 8, 8, 0x0A, "I8", "INDEXED_8BIT"},
    {&lvgl_alpha_form, 1, 1, 0x0B, "A1", "ALPHA_1BIT"},
    {&lvgl_alpha_form, 2, 2, 0x0C, "A2", "ALPHA_2BIT"},
    {&lvgl_alpha_form, 4, 4, 0x0D, "A4", "ALPHA_4BIT"},
    {&lvgl_alpha_form, 8, 8, 0x0E, "A8", "ALPHA_8BIT"},
    {&lvgl_rgb_form, 24, 24, 0x0F, "RGB888", "TRUE_COLOR"},
    {&lvgl_rgba_form, 24, 32, 0x10, "ARGB8888", "TRUE_COLOR_ALPHA"},
    {&lvgl_rgb_form, 16, 16, 0x12, "RGB565", "TRUE_COLOR"},
    {&lvgl_rgba_form, 16, 16, 0x14, "RGB565A8", "TRUE_COLOR_ALPHA"},
};

FrameMap lvgl_map_of(const Packed *packed)
{
    FrameMap map = {0};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (formats[i].form == packed->library_form &&
            formats[i].bpp == packed_get(packed, FACT_BPP))
            map.format = &formats[i];
    if (map.format == NULL)
        return map;
    const uint32_t bpp = map.format->row_bpp;
    map.rows = shape_of(LAYOUT_MSB, bpp, packed_count(packed, FACT_XSIZE),
                        packed_count(packed, FACT_YSIZE), 0);
    map.rows_at = map.format->form == &lvgl_indexed_form ? (size_t)PALETTE_ENTRY_BYTES << bpp : 0;
    map.size = map.alpha_at = map.rows_at + shape_bytes(&map.rows);
    if (map.format->form == &lvgl_rgba_form && bpp == 16)
        map.size += (size_t)map.rows.width * map.rows.height;
    const size_t unit = packed_has(packed, FACT_FRAMES) ? FRAME_ALIGNMENT : 1;
    map.pitch = (map.size + unit - 1) / unit * unit;
    return map;
}

uint32_t lvgl_frames_of(const Packed *packed)
{
    return packed_has(packed, FACT_FRAMES) ? packed_count(packed, FACT_FRAMES) : 1;
}

uint32_t lvgl_rgb565_of(Argb colour)
{
    uint32_t value = 0;
    for (Plane plane = PLANE_RED; plane <= PLANE_BLUE; plane++) {
        const unsigned bits = colour_bits(16, plane);
        value = value << bits | level_of_ink(ink_of_level(argb_part(colour, plane), 8), bits);
    }
    return value;
}

static Argb argb_of_rgb565(uint32_t value, uint8_t alpha)
{
    return (Argb)alpha << 24 | level_of_ink(ink_of_level(value >> 11, 5), 8) << 16 |
           level_of_ink(ink_of_level(value >> 5 & 63, 6), 8) << 8 |
           level_of_ink(ink_of_level(value & 31, 5), 8);
}

Argb lvgl_true_colour_at(const FrameMap *map, const uint8_t *frame, size_t at)
{
    const size_t size = map->rows.bpp / 8;
    const uint32_t value = little_endian(frame + at * size, size);
    if (size == 2)
        return argb_of_rgb565(value, map->size > map->alpha_at ? frame[map->alpha_at + at] : 255);
    return size == 3 ? ARGB_OPAQUE | value : value;
}

static Image unpack_frame(const FrameMap *map, const uint8_t *frame)
{
    const LibraryForm *form = map->format->form;
    Image image = image_new(map->rows.width, map->rows.height);
    /* Indices pass through the ink plane as levels. */
    if (map->rows.bpp <= 8)
        layout_unpack(&map->rows, frame + map->rows_at, &image, PLANE_INK);
    if (form == &lvgl_alpha_form)
        return image;
    for (Plane plane = form == &lvgl_rgb_form ? PLANE_RED : PLANE_ALPHA; plane < PLANE_COUNT;
         plane++)
        image_add_plane(&image, plane, 0);
    for (size_t at = 0; at < image_area(&image); at++) {
        if (form == &lvgl_indexed_form) {
            const size_t index = level_of_ink(image.planes[PLANE_INK][at], map->rows.bpp);
            image_set_argb(&image, at, little_endian(frame + index * PALETTE_ENTRY_BYTES, 4));
        } else {
            image_set_argb(&image, at, lvgl_true_colour_at(map, frame, at));
        }
    }
    return image;
}

static bool unpack_picture(const Packed *packed, Asset *asset)
{
    packed_start_asset(packed, asset);
    asset->is_sequence = packed_has(packed, FACT_FRAMES);
    const uint32_t count = lvgl_frames_of(packed);
    if (!limit_holds_for_picture(packed_place(packed), packed_count(packed, FACT_XSIZE),
                                 packed_count(packed, FACT_YSIZE), count))
        return false;
    const FrameMap map = lvgl_map_of(packed);
    if (map.format == NULL)
        return diag_error(packed_place(packed), "'%s' cannot have %" PRId64 " bpp", packed->label,
                          packed_get(packed, FACT_BPP));
    if (packed->library_form == &lvgl_indexed_form)
        asset->packing = (Packing){
            .bpp = 24, .layout = LAYOUT_MSB, .palette = true, .index_bpp = map.format->bpp};
    asset->packing.alpha =
        packed->library_form == &lvgl_indexed_form || packed->library_form == &lvgl_rgba_form;
    const uint8_t *data = packed_bytes(packed, TABLE_DATA, (uint64_t)map.pitch * count);
    for (size_t i = 0; data != NULL && i < count; i++)
        asset_add_frame(asset, unpack_frame(&map, data + i * map.pitch));
    return data != NULL && delays_unpack(packed, asset);
}

static const char *const companions[] = {"", "_frames", NULL};

#define PICTURE_FORM(form_name, text)                                                              \
    {                                                                                              \
        .name = (form_name), .description = (text), .kind = ASSET_PICTURE,                         \
        .companions = companions, .unpack = unpack_picture                                         \
    }

const LibraryForm lvgl_alpha_form =
    PICTURE_FORM("lvgl-alpha", "LVGL image of ink alone, which the image_recolor style colours");
const LibraryForm lvgl_indexed_form = PICTURE_FORM("lvgl-indexed", "LVGL image with a palette");
const LibraryForm lvgl_rgb_form = PICTURE_FORM("lvgl-rgb", "LVGL image in colour");
const LibraryForm lvgl_rgba_form = PICTURE_FORM("lvgl-rgba", "LVGL image in colour, with alpha");

static bool has_transparency(const Asset *asset)
{
    for (size_t i = 0; i < asset->frame_count; i++) {
        const Image *image = &asset->frames[i].image;
        for (size_t at = 0; image->planes[PLANE_ALPHA] != NULL && at < image_area(image); at++)
            if (level_of_ink(image->planes[PLANE_ALPHA][at], 8) != UINT8_MAX)
                return true;
    }
    return false;
}

bool lvgl_settle_picture(Asset *asset, const Settings *settings)
{
    Packing *packing = &asset->packing;
    if (USED(settings, packing.palette) && settings->packing.bpp > 8) {
        entry_suggest(account_error(asset_place(asset), "an index of --palette has 8 bits at most"),
                      "bpp", "8");
        return false;
    }
    /* A file that had a palette keeps it, unless --bpp asks for something else. */
    packing->palette =
        settings->packing.palette || (packing->palette && settings->packing.bpp == 0);
    if (packing->palette) {
        packing->index_bpp =
            settings->packing.bpp != 0 ? settings->packing.bpp : packing->index_bpp;
        packing->bpp = 24;
    }
    if (packing->mask && packing->bpp <= 8)
        account_note(asset_place(asset),
                     "an LVGL image of ink has no mask: '%s' lets the screen through wherever it "
                     "lacks ink; --palette would keep its white",
                     asset->label);
    packing->alpha = packing->bpp > 8 && !settings->background.given && has_transparency(asset);
    return true;
}

static void pack_indexed(const FrameMap *map, const Image *image, uint8_t *frame)
{
    Palette palette;
    palette_of(image, (size_t)1 << map->rows.bpp, &palette);
    for (size_t i = 0; i < palette.count * PALETTE_ENTRY_BYTES; i++)
        frame[i] =
            (uint8_t)(palette.colours[i / PALETTE_ENTRY_BYTES] >> i % PALETTE_ENTRY_BYTES * 8);
    Image indices = image_new(image->width, image->height);
    for (size_t at = 0; at < image_area(image); at++)
        indices.planes[PLANE_INK][at] =
            ink_of_level(palette_nearest(&palette, image_argb(image, at)), map->rows.bpp);
    layout_pack(&map->rows, &indices, PLANE_INK, frame + map->rows_at);
    image_free(&indices);
}

static void pack_with_alpha(const FrameMap *map, const Image *image, uint8_t *frame)
{
    const size_t size = map->rows.bpp / 8;
    for (size_t at = 0; at < image_area(image); at++) {
        const Argb colour = image_argb(image, at);
        const uint32_t value = size == 2 ? lvgl_rgb565_of(colour) : colour;
        for (size_t i = 0; i < size; i++)
            frame[at * size + i] = (uint8_t)(value >> 8 * i);
        if (map->size > map->alpha_at)
            frame[map->alpha_at + at] = argb_part(colour, PLANE_ALPHA);
    }
}

/* The fewest bits that tell each frame's colours apart. */
static uint32_t least_index_bpp(const Asset *asset)
{
    uint32_t bpp = 1;
    for (size_t i = 0; i < asset->frame_count; i++) {
        Palette palette;
        palette_of(&asset->frames[i].image, PALETTE_MOST_COLOURS, &palette);
        while (palette.count > (size_t)1 << bpp)
            bpp *= 2;
    }
    return bpp;
}

/* Where that fails, LVGL draws nothing and says so only in its log. */
static void note_heap(const Asset *asset, const FrameMap *map)
{
    const size_t area = (size_t)map->rows.width * map->rows.height;
    if (map->format->form != &lvgl_alpha_form || map->rows.bpp == 8 ||
        area <= DEFAULT_HEAP_BYTES / 2)
        return;
    entry_suggest(
        account_note(asset_place(asset),
                     "LVGL 9 unpacks '%s' into %zu bytes of its heap, which has %d unless "
                     "LV_MEM_SIZE is raised; at 8 bpp it draws straight from flash",
                     asset->label, area, DEFAULT_HEAP_BYTES),
        "bpp", "8");
}

bool lvgl_pack_picture(const Asset *asset, Packed *packed)
{
    const Packing *packing = &asset->packing;
    uint32_t bpp = packing->bpp;
    if (packing->palette) {
        packed_set_library_form(packed, &lvgl_indexed_form);
        bpp = packing->index_bpp != 0 ? packing->index_bpp : least_index_bpp(asset);
    } else if (bpp <= 8) {
        packed_set_library_form(packed, &lvgl_alpha_form);
    } else {
        packed_set_library_form(packed, packing->alpha ? &lvgl_rgba_form : &lvgl_rgb_form);
    }
    packed_set(packed, FACT_XSIZE, asset->frames[0].image.width);
    packed_set(packed, FACT_YSIZE, asset->frames[0].image.height);
    packed_set(packed, FACT_BPP, bpp);
    if (asset->is_sequence)
        packed_set(packed, FACT_FRAMES, (int64_t)asset->frame_count);
    const FrameMap map = lvgl_map_of(packed);
    packed_set(packed, FACT_ROW_BYTES, map.rows.row_bytes);
    if (map.rows.row_bytes > UINT16_MAX)
        return diag_error(asset_place(asset),
                          "a row of '%s' takes %" PRIu32 " bytes, and LVGL's stride holds 65535; "
                          "use --resize or a lower --bpp",
                          asset->label, map.rows.row_bytes);
    Buffer *data = &packed_add_table(packed, TABLE_DATA)->bytes;
    for (size_t i = 0; i < asset->frame_count; i++) {
        const Image *image = &asset->frames[i].image;
        uint8_t *frame = buffer_extend(data, map.pitch);
        if (packing->palette)
            pack_indexed(&map, image, frame);
        else if (bpp <= 8)
            layout_pack(&map.rows, image, PLANE_INK, frame);
        else if (!packing->alpha)
            colour_pack(&map.rows, BYTE_ORDER_LITTLE, image, frame);
        else
            pack_with_alpha(&map, image, frame);
    }
    note_heap(asset, &map);
    if (asset->frame_count > MOST_ANIMATED_FRAMES)
        diag_note(asset_place(asset),
                  "'%s' has %zu frames, and lv_animimg plays %d at most; show them one by one "
                  "with lv_image_set_src()",
                  asset->label, asset->frame_count, MOST_ANIMATED_FRAMES);
    return delays_pack(asset, packed);
}

bool lvgl_write_bin(const WriteJob *job, Buffer *out)
{
    if (!job_has_one_asset(job, "LVGL's .bin"))
        return false;
    const Packed *packed = &job->items[0].packed;
    if (packed->kind == ASSET_FONT || lvgl_frames_of(packed) != 1)
        return diag_error(packed_place(packed),
                          "LVGL's .bin holds one picture, and '%s' is %s; write it as .c",
                          packed->label, packed->kind == ASSET_FONT ? "a font" : "several frames");
    const FrameMap map = lvgl_map_of(packed);
    buffer_add_byte(out, HEADER_MAGIC);
    buffer_add_byte(out, map.format->number);
    buffer_add_number(out, 0, 2); /* flags */
    buffer_add_number(out, map.rows.width, 2);
    buffer_add_number(out, map.rows.height, 2);
    buffer_add_number(out, map.rows.row_bytes, 2);
    buffer_add_number(out, 0, 2); /* reserved */
    buffer_add(out, packed->tables[0].bytes.bytes, map.size);
    return true;
}
