/* Fonts for other libraries, judged by the decoders of test/libraries/. */
#include <stdlib.h>
#include <string.h>

#include "compiler/packing.h"
#include "compiler/targets.h"
#include "core/account.h"
#include "core/memory.h"
#include "core/pack/glyph_box.h"
#include "test/libraries/lvgl_draw.h"
#include "test/libraries/u8g2_font.h"
#include "test/libraries/vlw_font.h"
#include "test/support/check.h"
#include "test/support/fonts.h"

enum {
    PEN_X = 64,
    LINE_TOP = 48,
    MOST_SIDE = 40
};

static Canvas canvas;

/* The examples of each format, as the libraries themselves were seen to draw them. */

static const uint8_t u8g2_example[] = {
    0x03, 0x00, 0x02, 0x02, 0x02, 0x03, 0x01, 0x01, 0x04, 0x03, 0x05, 0x00, 0xFF, 0x04, 0xFF, 0x04,
    0xFF, 0x00, 0x04, 0x00, 0x0A, 0x00, 0x0C, 0x20, 0x04, 0x60, 0x05, 0x41, 0x06, 0x73, 0xAE, 0x1A,
    0x2A, 0x00, 0x00, 0x00, 0x04, 0xFF, 0xFF, 0x03, 0xA9, 0x06, 0xAA, 0x65, 0x04, 0x00, 0x00};

static const uint8_t vlw_example[] = {0, 0, 0, 1, 0, 0, 0, 0x0B, 0, 0, 0,    4,    0,    0,
                                      0, 0, 0, 0, 0, 3, 0, 0,    0, 1, 0,    0,    0,    0x41,
                                      0, 0, 0, 2, 0, 0, 0, 2,    0, 0, 0,    4,    0,    0,
                                      0, 2, 0, 0, 0, 1, 0, 0,    0, 0, 0xFF, 0x80, 0x00, 0xFF};

/* Clears the canvas too. */
static void assert_canvas(const char *art)
{
    Image want = image_from_art(art);
    Image got = image_new(want.width, want.height);
    for (uint32_t y = 0; y < got.height; y++)
        for (uint32_t x = 0; x < got.width; x++)
            image_row(&got, PLANE_INK, y)[x] = ink_of_level((canvas.ink[y][x] + 8U) / 17, 4);
    assert_image(&got, art);
    image_free(&got);
    image_free(&want);
    memset(&canvas, 0, sizeof canvas);
}

static void the_decoders_draw_the_examples(void **state)
{
    (void)state;
    int x = 0;
    assert_true(u8g2_draw(&canvas, u8g2_example, 'A', &x, 4));
    assert_true(u8g2_draw(&canvas, u8g2_example, ' ', &x, 4));
    assert_false(u8g2_draw(&canvas, u8g2_example, 'a', &x, 4));
    assert_true(u8g2_draw(&canvas, u8g2_example, 0x3A9, &x, 4));
    assert_int_equal(x, 9);
    assert_canvas(".#......./#.#....../###....../#.#...##./......##.");

    x = 0;
    assert_true(vlw_draw(&canvas, vlw_example, 'A', &x, 0));
    assert_int_equal(x, 4);
    assert_canvas("..../.#8./..#./....");

    static const uint8_t bitmap[] = {0x57, 0xD0, 0xB6, 0xA0, 0xF0};
    static const lv_font_fmt_txt_glyph_dsc_t glyphs[] = {
        {0, 0, 0, 0, 0, 0}, {0, 64, 3, 4, 0, 0}, {2, 64, 3, 4, 0, 0}, {4, 48, 2, 2, 0, -1}};
    const lv_font_fmt_txt_cmap_t cmap = {
        65, 112, 1, (const uint16_t[]){0, 21, 111}, NULL, 3, LV_FONT_FMT_TXT_CMAP_SPARSE_TINY};
    const lv_font_fmt_txt_kern_pair_t pair = {(const uint8_t[]){1, 2}, (const int8_t[]){-16}, 1, 0};
    const lv_font_fmt_txt_dsc_t dsc = {bitmap, glyphs, &cmap, &pair, 16, 1, 1, 0, 0};
    const lv_font_t font = {.line_height = 5, .base_line = 1, .dsc = &dsc};
    x = lvgl_draw(&canvas, &font, 'A', 'V', 0, 0);
    x += lvgl_draw(&canvas, &font, 'V', 0xB0, x, 0);
    lvgl_draw(&canvas, &font, 0xB0, 0, x, 0);
    assert_canvas(".#.#.#..../#.##.#..../####.#..../#.#.#..##./.......##.");

    static const uint8_t pixels[] = {0x00, 0x00, 0xFF, 0xFF, 0xFF, 0x00, 0x00, 0xFF, 0x40, 0xA0};
    const lv_image_dsc_t image = {{0x19, 0x07, 0, 3, 2, 1, 0}, sizeof pixels, pixels, NULL};
    for (size_t at = 0; at < 6; at++)
        assert_int_equal(lvgl_pixel(&image, at % 3, at / 3), at % 2 ? 0xFF0000FF : 0xFFFF0000);
}

/* The caller frees `packed`, whatever the result. */
static bool pack_for(const char *name, const Asset *font, Packed *packed)
{
    size_t row = 0;
    while (strcmp(target_at(row)->name, name) != 0)
        row++;
    collect_messages();
    packed_init(packed, font, "lcd");
    const bool ok = target_at(row)->fonts.pack(font, packed);
    account_report(NULL, NULL);
    return ok;
}

static void assert_packs_to(const char *target, Asset font, const uint8_t *bytes, size_t size)
{
    Packed packed;
    assert_true(pack_for(target, &font, &packed));
    assert_int_equal(packed.tables[0].bytes.size, size);
    assert_memory_equal(packed.tables[0].bytes.bytes, bytes, size);
    packed_free(&packed);
    asset_free(&font);
}

static void the_vlw_example_gives_its_bytes(void **state)
{
    (void)state;
    Asset font = empty_font(4, 0);
    font.font.baseline = 3;
    font.packing.bpp = 8;
    add_glyph(&font, 'A', "#./.#", 1, 1, 4);
    font.font.glyphs[0].image.planes[PLANE_INK][1] = ink_of_level(0x80, 8);
    assert_packs_to("tft_espi", font, vlw_example, sizeof vlw_example);
}

/* The example's runs have 2 and 2 bits. Other sizes may do as well, so the runs are not compared.
 */
static void the_u8g2_example_gives_its_metrics_in_no_more_bytes(void **state)
{
    (void)state;
    Asset font = empty_font(5, 0);
    font.font.baseline = 4;
    add_glyph(&font, ' ', NULL, 0, 0, 2);
    add_glyph(&font, 'A', ".#./#.#/###/#.#", 0, 0, 4);
    add_glyph(&font, 0x3A9, "##/##", 0, 3, 3);
    Packed packed;
    assert_true(pack_for("u8g2", &font, &packed));
    assert_in_range(packed_size(&packed), 23, sizeof u8g2_example);
    assert_memory_equal(packed.tables[0].bytes.bytes, u8g2_example, 2);
    assert_memory_equal(packed.tables[0].bytes.bytes + 4, u8g2_example + 4, 15);
    packed_free(&packed);
    asset_free(&font);
}

/* One that every target can hold, apart from its codes. */
static Asset modest_font(uint32_t *seed, uint32_t most_bpp, uint32_t last_code)
{
    for (;;) {
        Asset asset = random_font(seed);
        Font *font = &asset.font;
        bool fits = asset.packing.bpp <= most_bpp &&
                    font->glyphs[font->glyph_count - 1].code <= last_code &&
                    font->glyphs[font->glyph_count - 1].code != ' ';
        for (Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++) {
            fits = fits && MAX(glyph->image.width, glyph->image.height) <= MOST_SIDE &&
                   abs(glyph->left) + abs(glyph->top) <= MOST_SIDE;
            glyph->advance = MAX(glyph->advance, 0);
            if (glyph->code == ' ')
                image_replace(&glyph->image, image_new(0, 0));
        }
        font->baseline = (int32_t)random_below(seed, font->height + 1);
        if (fits)
            return asset;
        asset_free(&asset);
    }
}

/* Clears the canvas too. */
static void assert_drawn(const Glyph *glyph, uint32_t bpp)
{
    size_t inked = 0;
    for (uint32_t y = 0; y < glyph->image.height; y++) {
        for (uint32_t x = 0; x < glyph->image.width; x++) {
            const unsigned ink = image_level(&glyph->image, x, y, bpp) * 255 / top_level(bpp);
            uint8_t *drawn =
                &canvas.ink[LINE_TOP + glyph->top + (int)y][PEN_X + glyph->left + (int)x];
            if (*drawn != ink)
                fail_msg("U+%04X has %u at %u,%u, not %u", glyph->code, *drawn, x, y, ink);
            inked += ink != 0;
            *drawn = 0;
        }
    }
    assert_int_equal(canvas.inked, inked);
    canvas.inked = 0;
}

static void u8g2_draws_every_glyph_and_no_other(void **state)
{
    (void)state;
    uint32_t seed = 1;
    unsigned drawn = 0;
    unsigned with_blocks = 0;
    for (int round = 0; round < 300; round++) {
        Asset asset = modest_font(&seed, 1, 0xFFFD);
        const Font *font = &asset.font;
        Packed packed;
        const bool ok = pack_for("u8g2", &asset, &packed);
        const uint8_t *bytes = packed.tables[0].bytes.bytes;
        if (!ok)
            assert_message("its size in bytes is");
        for (uint32_t code = font->glyphs[0].code - 1;
             ok && code <= font->glyphs[font->glyph_count - 1].code + 1; code++) {
            const Glyph *glyph = font_find(font, code);
            int x = PEN_X;
            assert_int_equal(u8g2_draw(&canvas, bytes, code, &x, LINE_TOP + font->baseline),
                             glyph != NULL);
            if (glyph != NULL) {
                assert_int_equal(x - PEN_X, glyph->advance);
                assert_drawn(glyph, 1);
            }
        }
        drawn += ok;
        with_blocks += ok && u8g2_word(bytes + 23 + u8g2_word(bytes + 21)) > 4;
        packed_free(&packed);
        asset_free(&asset);
    }
    assert_true(drawn > 250 && with_blocks > 0);
}

static void vlw_draws_every_glyph_within_its_line(void **state)
{
    (void)state;
    uint32_t seed = 2;
    for (int round = 0; round < 200; round++) {
        Asset asset = modest_font(&seed, 8, 0xFFFF);
        const Font *font = &asset.font;
        Packed packed;
        assert_true(pack_for("tft_espi", &asset, &packed));
        const uint8_t *bytes = packed.tables[0].bytes.bytes;
        const int above = vlw_ascent(bytes) - font->baseline;
        const int line = vlw_ascent(bytes) + (int)vlw_number(bytes, 5);
        for (const Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++) {
            int x = PEN_X;
            assert_int_equal(vlw_draw(&canvas, bytes, glyph->code, &x, LINE_TOP - above),
                             glyph->code != ' ');
            if (glyph->code == ' ') {
                assert_int_equal(vlw_space(bytes), MAX(glyph->advance, line * 2 / 7));
                continue;
            }
            assert_int_equal(x - PEN_X, glyph->advance);
            assert_drawn(glyph, asset.packing.bpp);
            const Box ink = glyph_ink_box(glyph, asset.packing.bpp);
            assert_true(ink.y + above >= 0 && ink.y + above + (int)ink.height <= line);
        }
        packed_free(&packed);
        asset_free(&asset);
    }
}

static const struct {
    const char *name;
    uint32_t most_bpp;
    uint32_t last_code;
} targets[] = {{"lvgl", 4, 0x10FFFF},
               {"micropython", 1, 0x10FFFF},
               {"tft_espi", 8, 0xFFFF},
               {"u8g2", 1, 0xFFFD}};

/* Writer's cells widen to hold an overhang, so there the ink may move to the right. */
static void assert_same_glyph(const Font *font, const Glyph *glyph, const Font *unpacked,
                              uint32_t bpp, bool has_cells)
{
    const Glyph *found = font_find(unpacked, glyph->code);
    assert_non_null(found);
    const Box ink = glyph_ink_box(glyph, bpp);
    const int32_t moved = has_cells ? MAX(-ink.x, 0) : 0;
    const int32_t least = has_cells ? MAX(ink.x + (int32_t)ink.width, 1) : 0;
    assert_int_equal(found->advance, moved + MAX(glyph->advance, least));
    for (uint32_t y = 0; y < found->image.height; y++)
        for (uint32_t x = 0; x < found->image.width; x++)
            canvas_put(&canvas, PEN_X + found->left - moved + (int)x,
                       LINE_TOP + found->top + font->baseline - unpacked->baseline + (int)y,
                       image_level(&found->image, x, y, 8));
    assert_drawn(glyph, bpp);
}

static void assert_same_kerning(const Font *font, const Font *unpacked)
{
    size_t kept = 0;
    for (const KernPair *pair = font->pairs; pair != NULL && pair < font->pairs + font->pair_count;
         pair++) {
        const int32_t shift = MAX(pair->shift, -font_find(font, pair->first)->advance);
        if (shift == 0)
            continue;
        assert_true(kept < unpacked->pair_count);
        assert_memory_equal(&unpacked->pairs[kept++],
                            (&(KernPair){pair->first, pair->second, shift}), sizeof *pair);
    }
    assert_int_equal(unpacked->pair_count, kept);
}

static void every_form_unpacks_to_the_same_font(void **state)
{
    (void)state;
    uint32_t seed = 3;
    for (size_t round = 0; round < 400; round++) {
        const size_t target = round % COUNT_OF(targets);
        Asset asset = modest_font(&seed, targets[target].most_bpp, targets[target].last_code);
        Packed packed;
        Asset unpacked = {0};
        if (pack_for(targets[target].name, &asset, &packed)) {
            assert_true(asset_unpack(&packed, &unpacked));
            assert_int_equal(unpacked.font.glyph_count, asset.font.glyph_count);
            for (size_t i = 0; i < asset.font.glyph_count; i++)
                assert_same_glyph(&asset.font, &asset.font.glyphs[i], &unpacked.font,
                                  asset.packing.bpp,
                                  strcmp(targets[target].name, "micropython") == 0);
            if (strcmp(targets[target].name, "lvgl") == 0)
                assert_same_kerning(&asset.font, &unpacked.font);
        } else {
            assert_message("does not fit a u8g2 font: its size in bytes");
        }
        asset_free(&unpacked);
        packed_free(&packed);
        asset_free(&asset);
    }
}

static void damaged_tables_unpack_or_are_reported(void **state)
{
    (void)state;
    uint32_t seed = 4;
    unsigned refused = 0;
    for (size_t round = 0; round < 1200; round++) {
        const size_t target = round % COUNT_OF(targets);
        Asset asset = modest_font(&seed, targets[target].most_bpp, targets[target].last_code);
        Packed packed;
        const bool is_packed = pack_for(targets[target].name, &asset, &packed);
        asset_free(&asset);
        if (is_packed) {
            damage_packed(&seed, &packed);
            const bool ok = asset_unpack(&packed, &asset);
            assert_int_equal(diag_error_count(), ok ? 0 : 1);
            refused += !ok;
        }
        asset_free(&asset);
        packed_free(&packed);
    }
    assert_true(refused > 400);
}

/* 600 runs would need 1200 cmaps, and `cmap_num` has 9 bits. */
static void many_runs_of_codes_still_fit_lvgl(void **state)
{
    (void)state;
    Asset font = empty_font(1, 0);
    for (uint32_t i = 0; i < 600 * 24; i++)
        add_glyph(&font, 0x100 + i / 24 * 200 + i % 24, NULL, 0, 0, 1);
    Packed packed;
    Asset unpacked;
    assert_true(pack_for("lvgl", &font, &packed));
    const Table *cmaps = &packed.tables[3];
    assert_string_equal(cmaps->name, "cmaps");
    assert_in_range(cmaps->bytes.size / record_size(table_record(cmaps)), 2, 511);
    assert_true(asset_unpack(&packed, &unpacked));
    for (size_t i = 0; i < font.font.glyph_count; i++)
        assert_int_equal(unpacked.font.glyphs[i].code, font.font.glyphs[i].code);
    asset_free(&unpacked);
    packed_free(&packed);
    asset_free(&font);
}

static void a_value_past_its_field_is_refused_by_name(void **state)
{
    (void)state;
    static const struct {
        const char *target;
        uint32_t code;
        int32_t left, top, advance;
        const char *message; /* NULL: it just fits */
    } cases[] = {
        {"u8g2", 0xFFFD, -128, 0, 127, NULL},
        {"u8g2", 0xFFFE, 0, 0, 1, "U+FFFE does not fit a u8g2 font, whose codes end at U+FFFD"},
        {"u8g2", 'A', 0, 0, 128, "U+0041 does not fit a u8g2 font: its advance is 128"},
        {"u8g2", 'A', -129, 0, 1, "its x offset is -129"},
        {"u8g2", 'A', 0, 129, 1, "its y offset is -129"},
        {"u8g2", 'A', 0, -127, 1, "reaches 128 above the baseline"},
        {"tft_espi", 0xFFFF, 127, 0, 255, NULL},
        {"tft_espi", 0x10000, 0, 0, 1, "U+10000 does not fit a .vlw font"},
        {"tft_espi", 'A', 0, 0, 256, "U+0041 does not fit a .vlw font: its advance is 256"},
        {"tft_espi", 'A', 128, 0, 1, "its x offset is 128"},
        {"tft_espi", ' ', 0, 0, 1, "besides the space"},
        {"lvgl", 'A', 0, 0, -1, "U+0041 does not fit an LVGL font: its adv_w is -16"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Asset font = empty_font(1, 0);
        font.font.baseline = 1;
        add_glyph(&font, cases[i].code, "#", cases[i].left, cases[i].top, cases[i].advance);
        Packed packed;
        assert_int_equal(pack_for(cases[i].target, &font, &packed), cases[i].message == NULL);
        if (cases[i].message != NULL)
            assert_message(cases[i].message);
        packed_free(&packed);
        asset_free(&font);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_decoders_draw_the_examples),
        cmocka_unit_test(the_vlw_example_gives_its_bytes),
        cmocka_unit_test(the_u8g2_example_gives_its_metrics_in_no_more_bytes),
        cmocka_unit_test(u8g2_draws_every_glyph_and_no_other),
        cmocka_unit_test(vlw_draws_every_glyph_within_its_line),
        cmocka_unit_test(every_form_unpacks_to_the_same_font),
        cmocka_unit_test(damaged_tables_unpack_or_are_reported),
        cmocka_unit_test(many_runs_of_codes_still_fit_lvgl),
        cmocka_unit_test(a_value_past_its_field_is_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
