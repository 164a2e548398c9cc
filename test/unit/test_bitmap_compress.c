#include <stdlib.h>

#include "core/memory.h"
#include "core/pack/picture.h"
#include "core/pack/picture_compressed.h"
#include "test/support/check.h"

/* The worked example of docs/byte-formats.md. */
static const char bar[] = "................/"
                          "...##########.../"
                          "...##########.../"
                          "...##########.../"
                          "................/"
                          "................";

static Packed compress_art(const char *art, uint32_t bpp)
{
    Asset asset = {.label = mem_string("art"), .packing = {.bpp = bpp, .layout = LAYOUT_MSB}};
    Packed packed;
    asset_add_frame(&asset, image_from_art(art));
    packed_init(&packed, &asset, "lcd");
    assert_true(picture_pack(&asset, &packed));
    asset_free(&asset);
    picture_compress(&packed);
    return packed;
}

static void the_documented_example_gives_its_bytes(void **state)
{
    (void)state;
    Packed packed = compress_art(bar, 1);
    assert_int_equal(packed.form, FORM_COMPRESSED);
    assert_false(packed_has(&packed, FACT_ROW_BYTES));
    assert_bytes(packed.tables[0].bytes.bytes, packed.tables[0].bytes.size, "04 59 D7 73 20");
    packed_free(&packed);
}

static void every_depth_expands_to_the_same_pixels(void **state)
{
    (void)state;
    static const char art[] = "55555555555555555555/5555555555555555555a/55555555555555555555/"
                              "55555555555555555555/55555555555555555555/555555555###########/"
                              "555555555###########/555555555###########/.........###########";
    for (uint32_t bpp = 2; bpp <= 8; bpp *= 2) {
        Packed packed = compress_art(art, bpp);
        Asset asset;
        assert_int_equal(packed.form, FORM_COMPRESSED);
        assert_true(picture_expand(&packed, &asset));
        assert_image(&asset.frames[0].image, art);
        asset_free(&asset);
        packed_free(&packed);
    }
}

static void a_picture_that_would_not_shrink_stays_plain(void **state)
{
    (void)state;
    Packed packed = compress_art("#.##.#../.#..##.#", 1);
    assert_int_equal(packed.form, FORM_PLAIN);
    assert_bytes(packed.tables[0].bytes.bytes, packed.tables[0].bytes.size, "B4 4D");
    packed_free(&packed);
}

static void assert_refused(Packed *packed)
{
    Asset asset;
    collect_messages();
    assert_false(picture_expand(packed, &asset));
    assert_message("is damaged");
    asset_free(&asset);
    packed_free(packed);
}

static void damaged_streams_are_refused(void **state)
{
    (void)state;
    for (size_t size = 0; size < 5; size++) {
        Packed cut = compress_art(bar, 1);
        buffer_truncate(&cut.tables[0].bytes, size);
        assert_refused(&cut);
    }
    Packed longer = compress_art(bar, 1);
    buffer_add_byte(&longer.tables[0].bytes, 0);
    assert_refused(&longer);

    Packed wider = compress_art(bar, 1);
    packed_set(&wider, FACT_XSIZE, 17);
    assert_refused(&wider);

    Packed endless = compress_art(bar, 1);
    buffer_truncate(&endless.tables[0].bytes, 0);
    buffer_add_text(&endless.tables[0].bytes, "\x08\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF");
    assert_refused(&endless);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_documented_example_gives_its_bytes),
        cmocka_unit_test(every_depth_expands_to_the_same_pixels),
        cmocka_unit_test(a_picture_that_would_not_shrink_stays_plain),
        cmocka_unit_test(damaged_streams_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
