/* The ST7528i's own bytes and figures. */
#include "test/loader/rig.h"

static void a_column_goes_out_most_significant_plane_first(void **state)
{
    (void)state;
    static const int levels[] = {0, 2, 4, 6, 8, 10, 12, 15};
    rig_open();
    use_dma();
    LcdStart(&rig.lcd, &rig.bus);
    poll_until_idle();
    for (int row = 0; row < 8; row++)
        LcdSetPixel(&rig.lcd, 0x5A, 24 + row, levels[row]);
    rig_poll();
    assert_int_equal(rig.control, 0x00);
    assert_bytes(rig.bytes, rig.size, "B3 15 0A");
    for (const size_t addressed = rig.started; rig.started == addressed;)
        rig_poll();
    assert_int_equal(rig.control, 0x40);
    assert_bytes(rig.bytes, rig.size, "F0 CC AA 80");
}

static void bus_traffic_is_as_documented(void **state)
{
    (void)state;
    static const uint8_t cell[] = {0x7E, 0x09, 0x09, 0x09, 0x7E};
    const LcdFont font = {.decode_text = LcdDecodeNarrowPageCells,
                          .data = cell,
                          .first = 'A',
                          .count = 1,
                          .width = 5,
                          .height = 7,
                          .stride = 5,
                          .bpp = 1,
                          .layout = LCD_LAYOUT_PAGE,
                          .gap = 1};
    rig_power_up();
    LcdClear(&rig.lcd);
    assert_int_equal(flushed_bytes(), 8411);
    LoadString(&rig.lcd, 80, 42, &font, "A", 15);
    assert_int_equal(flushed_bytes(), 62);
    LoadString(&rig.lcd, 0, 40, &font, "A", 15);
    LoadString(&rig.lcd, LCD_WIDTH - 6, 40, &font, "A", 15);
    assert_int_equal(flushed_bytes(), 62);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_column_goes_out_most_significant_plane_first),
        RIG_TEST(bus_traffic_is_as_documented),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
