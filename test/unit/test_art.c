/* Editable art: any asset reads back to the same bytes, and edits take effect. */
#include <stdlib.h>

#include "compiler/packing.h"
#include "compiler/readers.h"
#include "compiler/targets.h"
#include "core/memory.h"
#include "core/pack/colour.h"
#include "formats/art/art.h"
#include "formats/art/pixel_text.h"
#include "test/support/fonts.h"
#include "test/support/sheets.h"

static const char *const labels[] = {"logo", "=SUM(A1)",      " a;b,\"c\" ", "007",
                                     "Note", "Ж_x0041_\\x41", "<&>\n\xFF",   "'",
                                     "TRUE", "Image Name",    "lcdbmp art",  "#include <a>"};

#include "test/support/run.h"

static Image random_image(uint32_t *seed, const Packing *packing, Size size)
{
    Image image = pixel_canvas(packing, size);
    for (Plane plane = PLANE_INK; plane < PLANE_COUNT; plane++)
        for (size_t i = 0; image.planes[plane] != NULL && i < image_area(&image); i++)
            image.planes[plane][i] =
                (uint16_t)(random_below(seed, 3) ? random_below(seed, INK_FULL + 1) : 0);
    return image;
}

static Asset random_picture(uint32_t *seed)
{
    static const uint32_t depths[] = {1, 2, 4, 8, 16, 24};
    Asset asset = {.kind = ASSET_PICTURE, .is_sequence = random_below(seed, 2)};
    Packing *packing = &asset.packing;
    packing->bpp = depths[random_below(seed, COUNT_OF(depths))];
    const bool is_colour = is_colour_depth(packing->bpp);
    packing->layout = (Layout)(LAYOUT_CLASSIC + random_below(seed, is_colour ? 3 : 4));
    packing->byte_order = is_colour ? (ByteOrder)random_below(seed, 3) : BYTE_ORDER_UNSET;
    packing->row_bytes = random_below(seed, 4) ? 0 : 100;
    packing->compress = packing->bpp <= 4 && random_below(seed, 3) == 0;
    packing->mask = random_below(seed, 2);
    const Size size = {1 + random_below(seed, 11), 1 + random_below(seed, 11)};
    for (uint32_t count = asset.is_sequence ? 1 + random_below(seed, 4) : 1; count > 0; count--)
        asset_add_frame(&asset, random_image(seed, packing, size))->delay_ms =
            random_below(seed, 2) * 40;
    return asset;
}

static Asset random_asset(uint32_t *seed)
{
    Asset asset = random_below(seed, 2) ? random_font(seed) : random_picture(seed);
    free(asset.label);
    asset.label = mem_string(labels[random_below(seed, COUNT_OF(labels))]);
    for (size_t i = 0; i < asset.font.glyph_count; i += 5)
        asset.font.glyphs[i].name = string_printf("%zu_ICON", i);
    return asset;
}

static Compiled compile(Asset *asset)
{
    const RunOptions run = {.target = &own_target};
    Compiled compiled = {0};
    assert_true(packing_settle(asset, &(Settings){0}, &run));
    packed_init(&compiled.packed, asset, "lcd");
    assert_true(asset_pack(asset, &run, &compiled.packed));
    assert_true(asset_unpack(&compiled.packed, &compiled.asset));
    return compiled;
}

static void assert_reads_back(const Compiled *first, WriteFunction *write)
{
    Buffer art = {0};
    assert_true(write(&(WriteJob){.items = first, .count = 1, .path = "art.any"}, &art));
    AssetList assets = {0};
    collect_messages();
    read_assets(&(Source){"art.any", art.bytes, art.size}, &(Settings){0}, &assets);
    assert_string_equal(collected_messages(), "");
    assert_int_equal(assets.count, 1);
    Compiled second = compile(assets.items);
    assert_same_packing(&first->packed, &second.packed);
    packed_free(&second.packed);
    asset_free(&second.asset);
    assets_free(&assets);
    buffer_free(&art);
}

static void any_asset_reads_back(void **state)
{
    (void)state;
    uint32_t seed = 1;
    for (int i = 0; i < 400; i++) {
        Asset asset = random_asset(&seed);
        Compiled compiled = compile(&asset);
        assert_reads_back(&compiled, write_art_csv);
        assert_reads_back(&compiled, write_art_xlsx);
        assert_reads_back(&compiled, write_art_png);
        packed_free(&compiled.packed);
        asset_free(&compiled.asset);
        asset_free(&asset);
    }
}

#define ART     "lcdbmp art,format=1\n"
#define PICTURE ART "Image Name,p\nPacking,bpp=2\n"
#define FONT    ART "Font Name,f\nPacking,bpp=1\nLine,height=1 baseline=1\n"

static void edits_take_effect(void **state)
{
    (void)state;
    static const SheetCase cases[] = {
        {PICTURE "Pixels,size=2x2\n,,1\n", "p .5/..", NULL, {0}},
        {PICTURE "Pixels,size=1x1\n,0,1,x\n,2\n", "p .5#/a..", NULL, {0}},
        {PICTURE "Pixels,size=3x1\n,0,1\n", "p .5.", "change size=", {0}},
        {PICTURE "Frame\n,1\nNote,the second\nFrame\n,2\n", "p 5 a", NULL, {0}},
        {PICTURE "Note,one, two\nPixels\n,1\n", "p 5", NULL, {0}},
        {PICTURE "Pixels,size=2x1,1,1\n,1,0\n", "p 5.", "C4:D4: warning: this is left out", {0}},
        {PICTURE "Frame,size=1x1,delay=40\n,1\n", "p 5", "C4: warning: this is left out", {0}},
        {"My art\n,lcdbmp art,format=1\n,image name,p\n,packing,BPP=4\n,pixels\n,,a\n",
         "p a",
         NULL,
         {0}},
        {FONT "Glyph,U+0042\n,1\nGlyph,U+0041 (B)\n,0,1\nKerning,U+0041 U+0043 shift=1\n",
         "f 41:.# 42:#",
         NULL,
         {0}},
    };
    assert_texts_read(cases, COUNT_OF(cases));
}

static void slips_are_named(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"lcdbmp art,format=2 new=1\n", "A1: error: this art has format 2"},
        {PICTURE "Pixels\n,1,4\n", "C5: error: '4' is not a pixel at bpp=2; type 0 to 3"},
        {PICTURE "Pixels\n,t\n", "B5: error: 't'"},
        {PICTURE "Pixels\n1,1\n", "error: the picture has no pixels"},
        {PICTURE "Pixels\n,1\n1,1\n", "A6: error: '1' is not a keyword"},
        {PICTURE ",1\n", "B4: error: this cell belongs to no picture"},
        {PICTURE "Pixels,sise=1x1\n", "'sise=1x1' is not understood; a Pixels row takes size="},
        {PICTURE "Pixels,size=1\n", "size takes WxH"},
        {PICTURE "Pixels,size=30000x30000\n", "past the limit"},
        {PICTURE "Pixels\n,1\nPixels\n,1\n", "has its pixels already"},
        {PICTURE "Frame\n,1\nFrame\n,1,1\n", "A6: error: this frame is 2x1 and the first is 1x1"},
        {PICTURE "Glyph,U+0041\n", "must come after a row 'Font Name'"},
        {PICTURE, "'p' has no Pixels row"},
        {ART "Image Name,p\nPixels\n,1\n", "a Packing row with bpp= must come before"},
        {ART "Image Name,p\nPacking,bpp=3\n", "bpp takes 1, 2, 4"},
        {ART "Image Name,p\nPacking,bpp=1 layout=up\n", "layout takes classic or lsb"},
        {ART "Image Name,p\nPacking,bpp=16\nPixels\n,#12345\n", "#RRGGBB"},
        {FONT "Glyph\n", "needs 1 code"},
        {FONT "Glyph,U+0041\n,1\nGlyph,U+0041\n,1\n", "two glyphs U+0041"},
        {FONT "Icon Name,HOME\n", "goes below the glyph"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_texts_read(&(SheetCase){.input = cases[i][0], .message = cases[i][1]}, 1);
}

/* TALLEST_RATIO: eight rows of 16 glyphs of 1x8 are four times as high as wide. */
static void a_tall_png_gets_longer_rows(void **state)
{
    (void)state;
    for (unsigned rows = 8; rows <= 9; rows++) {
        Buffer art = {0};
        buffer_add_text(&art, ART "Font Name,f\nPacking,bpp=1\nLine,height=8 baseline=8\n");
        for (unsigned i = 0; i < rows * 16; i++)
            buffer_printf(&art, "Glyph,U+%04X size=1x8\n,1\n", 0x100 + i);
        const Source files[] = {source_of_text("t.csv", buffer_text(&art)), {0}};
        RunResult result = run_in_memory(files, "t.csv -o t.png");
        const size_t width_at = 16; /* in IHDR */
        assert_int_equal(big_endian(run_output(&result, "t.png")->bytes + width_at, 4),
                         rows == 8 ? 16 : 32);
        run_result_free(&result);
        buffer_free(&art);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_asset_reads_back),
        cmocka_unit_test(edits_take_effect),
        cmocka_unit_test(slips_are_named),
        cmocka_unit_test(a_tall_png_gets_longer_rows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
