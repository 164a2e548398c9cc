/* Palettes and 16 bpp pictures on a colour panel. The build chooses the orientation and the strips.
 */
#include <limits.h>
#include <string.h>

#include "core/memory.h"
#include "test/loader/rig.h"
#include "test/loader/scene.h"

enum {
    RED = 0xF800,
    GREEN = 0x07E0,
    BLUE = 0x001F,
    WHITE = 0xFFFF,
    ART_WIDTH = 21,
    ART_HEIGHT = 13,
    ART_STRIDE = 2 * ART_WIDTH + 3,
    ART_FRAMES = 2
};

static uint16_t expected[LCD_HEIGHT][LCD_WIDTH];
static uint16_t palette[LCD_PALETTE_COLORS];
static uint8_t art[ART_FRAMES * ART_HEIGHT][ART_STRIDE];
static LcdPicture picture = {art[0], ART_WIDTH, ART_HEIGHT, ART_FRAMES, ART_STRIDE, 0};
static bool is_mirrored;

static void draw_stripes(Lcd *lcd, void *user)
{
    (void)user;
    for (int y = 0; y < LCD_HEIGHT; y++)
        LcdFillRect(lcd, 0, y, LCD_WIDTH - y % 5, 1, y % 16);
}

static void expect_stripes(void)
{
    for (int y = 0; y < LCD_HEIGHT; y++)
        for (int x = 0; x < LCD_WIDTH; x++)
            expected[y][x] = palette[x < LCD_WIDTH - y % 5 ? y % 16 : 0];
}

static void expect_picture(int64_t left, int64_t top, int frame)
{
    for (int64_t y = MAX(top, 0); y < MIN(top + ART_HEIGHT, LCD_HEIGHT); y++) {
        for (int64_t x = MAX(left, 0); x < MIN(left + ART_WIDTH, LCD_WIDTH); x++) {
            const uint8_t *pixel = &art[frame * ART_HEIGHT + y - top][2 * (x - left)];
            const int high = picture.high_byte_first ? 0 : 1;
            expected[y][x] = (uint16_t)(pixel[high] << 8 | pixel[1 - high]);
        }
    }
}

static void assert_expected(void)
{
    if (model_fault(rig.model) != NULL)
        fail_msg("%s", model_fault(rig.model));
    assert_true(LcdIsIdle(&rig.lcd));
    for (int y = 0; y < LCD_HEIGHT; y++) {
        for (int x = 0; x < LCD_WIDTH; x++) {
            const Dot dot = is_mirrored ? dot_on_panel(LCD_WIDTH - 1 - x, y) : dot_on_panel(x, y);
            const uint16_t colour = model_color(rig.model, dot.x, dot.y);
            if (colour != expected[y][x])
                fail_msg("%d,%d shows %04X, not %04X", x, y, colour, expected[y][x]);
        }
    }
}

static void render_stripes(void)
{
    assert_int_equal(LcdRender(&rig.lcd, draw_stripes, NULL), 0);
}

static void start_with_stripes(void)
{
    uint32_t seed = 1;
    for (size_t i = 0; i < sizeof art; i++)
        art[i / ART_STRIDE][i % ART_STRIDE] = (uint8_t)random_below(&seed, 256);
    for (size_t i = 0; i < COUNT_OF(palette); i++)
        palette[i] = (uint16_t)random_below(&seed, 0x10000);
    is_mirrored = false;
    rig_power_up();
    LcdSetPalette(&rig.lcd, palette);
    render_stripes();
    expect_stripes();
    assert_expected();
}

static void ramps_step_evenly_in_each_colour(void **state)
{
    (void)state;
    uint16_t colours[4] = {1, 1, 1, 1};
    LcdMakeRamp(colours, 0, RED, BLUE);
    assert_int_equal(colours[0], 1);
    LcdMakeRamp(colours, 1, RED, BLUE);
    assert_memory_equal(colours, ((uint16_t[]){RED, 1, 1, 1}), sizeof colours);
    LcdMakeRamp(colours, 4, RED, GREEN | BLUE);
    const uint16_t thirds[] = {RED, 21 << 11 | 21 << 5 | 10, 10 << 11 | 42 << 5 | 21, GREEN | BLUE};
    assert_memory_equal(colours, thirds, sizeof colours);
    assert_int_equal(LCD_RGB(255, 0, 0), RED);
    assert_int_equal(LCD_RGB(0, 255, 0), GREEN);
    assert_int_equal(LCD_RGB(128, 128, 5), 16 << 11 | 32 << 5 | 1);
}

static void a_palette_set_before_power_up_is_the_first_to_show(void **state)
{
    (void)state;
    rig_open();
    use_dma();
    LcdStart(&rig.lcd, &rig.bus);
    LcdMakeRamp(palette, LCD_PALETTE_COLORS, BLUE, WHITE);
    LcdSetPalette(&rig.lcd, palette);
    while (!model_is_on(rig.model))
        assert_int_equal(rig_poll(), 0);
    assert_int_equal(model_color(rig.model, 0, 0), BLUE);
}

static void draw_with_two_palettes(Lcd *lcd, void *user)
{
    static const uint16_t black[LCD_PALETTE_COLORS] = {0};
    LcdSetPalette(lcd, black);
    draw_stripes(lcd, user);
    LcdSetPalette(lcd, palette);
}

static void only_a_new_palette_resends_the_screen(void **state)
{
    (void)state;
    static LcdDigest digest;
    start_with_stripes();
    LcdSetDigest(&rig.lcd, &digest);
    render_stripes();
    model_clear_counts(rig.model);
    LcdSetPalette(&rig.lcd, palette);
    render_stripes();
    assert_int_equal(model_counts(rig.model).data_bytes, 0);
    palette[3] = GREEN;
    assert_int_equal(LcdRender(&rig.lcd, draw_with_two_palettes, NULL), 0);
    expect_stripes();
    assert_expected();
}

static void pictures_land_anywhere_and_are_cut_at_the_edges(void **state)
{
    (void)state;
    static const int xs[] = {INT_MIN, -ART_WIDTH, -20, 0, 31, LCD_WIDTH - 4, LCD_WIDTH, INT_MAX};
    static const int ys[] = {INT_MIN, -ART_HEIGHT, -5, 27, LCD_HEIGHT - 1, LCD_HEIGHT, INT_MAX};
    start_with_stripes();
    for (int round = 0; round < 2; round++) {
        picture.high_byte_first = (uint8_t)round;
        for (size_t i = 0; i < COUNT_OF(xs) * COUNT_OF(ys); i++) {
            const int x = xs[i % COUNT_OF(xs)], y = ys[i / COUNT_OF(xs)], frame = (int)i % 2;
            assert_int_equal(LcdSendPictureFrame(&rig.lcd, x, y, &picture, frame), 0);
            expect_picture(x, y, frame);
        }
        assert_int_equal(LcdSendPictureFrame(&rig.lcd, 9, 9, &picture, ART_FRAMES), 0);
        assert_int_equal(LcdSendPictureFrame(&rig.lcd, 9, 9, &picture, -1), 0);
        assert_expected();

        /* The picture comes after whatever is waiting. Pixels are now cut in half, too. */
        rig.lcd.bus.max_transfer = 32;
        is_mirrored = true;
        LcdSetMirror(&rig.lcd, true, false);
        LcdStartRender(&rig.lcd, draw_stripes, NULL);
        expect_stripes();
    }
}

static void each_transfer_of_a_picture_may_fail(void **state)
{
    (void)state;
    int error = MODEL_BUS_ERROR;
    start_with_stripes();
    for (size_t skip = 0; error != 0; skip++) {
        model_clear_counts(rig.model);
        model_fail_transfer(rig.model, skip, skip % 4);
        error = LcdSendPictureFrame(&rig.lcd, 3, 5, &picture, (int)skip % 2);
        assert_int_equal(error, model_counts(rig.model).transfers > skip ? MODEL_BUS_ERROR : 0);
        assert_int_equal(LcdFinish(&rig.lcd), 0);
        expect_picture(3, 5, (int)skip % 2);
        assert_expected();
    }
}

static void assert_a_render_erases_pictures_unless_kept(void)
{
    render_stripes();
    for (int is_kept = 1; is_kept >= 0; is_kept--) {
        assert_int_equal(LcdSendPicture(&rig.lcd, 30, 7, &picture), 0);
        assert_int_equal(LcdSendPicture(&rig.lcd, 2, 50, &picture), 0);
        if (is_kept) {
            LcdKeepPictures(&rig.lcd);
            expect_picture(30, 7, 0);
            expect_picture(2, 50, 0);
        }
        assert_int_equal(LcdSendPicture(&rig.lcd, LCD_WIDTH - 1, LCD_HEIGHT - 1, &picture), 0);
        render_stripes();
        assert_expected();
        LcdInvalidate(&rig.lcd);
        render_stripes();
        expect_stripes();
        assert_expected();
    }
}

static void a_digest_or_shadow_knows_of_pictures(void **state)
{
    (void)state;
    static LcdDigest digest;
    start_with_stripes();
    LcdSetDigest(&rig.lcd, &digest);
    assert_a_render_erases_pictures_unless_kept();
#if !LCD_STRIP_ROWS
    static LcdShadow shadow;
    LcdSetShadow(&rig.lcd, &shadow);
    assert_a_render_erases_pictures_unless_kept();
#endif
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(ramps_step_evenly_in_each_colour),
        RIG_TEST(a_palette_set_before_power_up_is_the_first_to_show),
        RIG_TEST(only_a_new_palette_resends_the_screen),
        RIG_TEST(pictures_land_anywhere_and_are_cut_at_the_edges),
        RIG_TEST(each_transfer_of_a_picture_may_fail),
        RIG_TEST(a_digest_or_shadow_knows_of_pictures),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
