#include <limits.h>

#include "test/loader/canvas.h"

/* Holds the product of two differences of ints. */
__extension__ typedef __int128 Product;

static void rectangles_match_the_reference(void **state)
{
    (void)state;
    uint32_t seed = 1;
    for (int round = 0; round < 600; round++) {
        random_style(&seed, &lcd, &screen);
        const int x = random_position(&seed, LCD_WIDTH), y = random_position(&seed, LCD_HEIGHT);
        const int width = random_position(&seed, round % 5 ? LCD_WIDTH : 2);
        const int height = random_position(&seed, round % 7 ? LCD_HEIGHT : 2);
        const int level = random_between(&seed, -1, 17);
        const Area area = {x, y, width, height};
        if (round % 4 == 0) {
            LcdFillRect(&lcd, x, y, width, height, level);
            reference_fill(&screen, area, 15, level);
        } else if (round % 4 == 1) {
            LcdDrawRect(&lcd, x, y, width, height, level);
            reference_outline(&screen, area, level);
        } else if (round % 4 == 2) {
            LcdSetPixel(&lcd, x, y, level);
            reference_put(&screen, x, y, 15, (Brush){level, false});
        } else {
            LcdClearArea(&lcd, x, y, width, height);
            screen.mode = LCD_OPAQUE;
            reference_fill(&screen, area, 0, 0);
        }
        assert_screen(&lcd, &screen, round);
    }
}

/* For each step along the longer axis, u, the nearest pixel; a tie goes to the end with more u. */
static void reference_line(const int64_t from[2], const int64_t to[2], int level)
{
    const int64_t dx = to[0] - from[0], dy = to[1] - from[1];
    const int u = (Product)dy * dy > (Product)dx * dx, v = !u;
    const int64_t *low = from[u] <= to[u] ? from : to, *high = low == from ? to : from;
    const int64_t sign = high[v] < low[v] ? -1 : 1, length = high[u] - low[u];
    int64_t at[2];
    for (at[u] = 0; at[u] < LCD_WIDTH + LCD_HEIGHT; at[u]++) {
        if (at[u] < low[u] || at[u] > high[u])
            continue;
        const Product twice = (Product)2 * (at[u] - low[u]) * (high[v] - low[v]) * sign;
        at[v] = low[v] + (length ? sign * (int64_t)((twice + length) / (2 * length)) : 0);
        reference_put(&screen, at[0], at[1], 15, (Brush){level, false});
    }
}

static void lines_match_the_reference(void **state)
{
    (void)state;
    uint32_t seed = 2;
    for (int round = 0; round < 500; round++) {
        random_style(&seed, &lcd, &screen);
        const int x0 = random_position(&seed, LCD_WIDTH), y0 = random_position(&seed, LCD_HEIGHT);
        const int x1 = round % 9 ? random_position(&seed, LCD_WIDTH) : x0;
        const int y1 = round % 10 ? random_position(&seed, LCD_HEIGHT) : y0;
        LcdDrawLine(&lcd, x0, y0, x1, y1, round % 16);
        reference_line((int64_t[]){x0, y0}, (int64_t[]){x1, y1}, round % 16);
        assert_screen(&lcd, &screen, round);
    }
}

static bool in_disc(Product dx, Product dy, Product radius)
{
    return radius >= 0 && dx * dx + dy * dy <= radius * radius + radius;
}

static void reference_circle(int64_t x, int64_t y, int radius, int level, bool filled)
{
    for (int64_t dy = -y; dy < LCD_HEIGHT - y; dy++) {
        for (int64_t dx = -x; dx < LCD_WIDTH - x; dx++) {
            if (in_disc(dx, dy, radius) &&
                (filled || !in_disc(dx - 1, dy, radius) || !in_disc(dx + 1, dy, radius) ||
                 !in_disc(dx, dy - 1, radius) || !in_disc(dx, dy + 1, radius)))
                reference_put(&screen, x + dx, y + dy, 15, (Brush){level, false});
        }
    }
}

static void circles_match_the_reference(void **state)
{
    (void)state;
    uint32_t seed = 3;
    for (int round = 0; round < 300; round++) {
        random_style(&seed, &lcd, &screen);
        const int x = random_position(&seed, LCD_WIDTH), y = random_position(&seed, LCD_HEIGHT);
        const bool is_far = x < -100000 || y < -100000 || x > 100000 || y > 100000;
        const int radius = is_far ? INT_MAX - round % 8 : random_position(&seed, 30);
        (round % 2 ? LcdFillCircle : LcdDrawCircle)(&lcd, x, y, radius, round % 15 + 1);
        reference_circle(x, y, radius, round % 15 + 1, round % 2);
        assert_screen(&lcd, &screen, round);
    }
}

static void small_shapes_look_right(void **state)
{
    (void)state;
    LcdDrawCircle(&lcd, 3, 3, 3, 15);
    LcdFillCircle(&lcd, 10, 2, 2, 15);
    LcdDrawLine(&lcd, 14, 0, 20, 2, 15);
    LcdDrawRect(&lcd, 15, 4, 4, 3, 15);
    assert_corner(&lcd, "..###....###..##...../"
                        ".#...#..#####...###../"
                        "#.....#.#####......##/"
                        "#.....#.#####......../"
                        "#.....#..###...####../"
                        ".#...#.........#..#../"
                        "..###..........####..");
}

static void a_line_between_the_ends_of_int_crosses_the_screen(void **state)
{
    (void)state;
    LcdSetClip(&lcd, 0, 0, 3, 3);
    LcdDrawLine(&lcd, INT_MAX, INT_MAX, INT_MIN, INT_MIN, 15);
    assert_corner(&lcd, "#../.#./..#");
}

static void clearing_keeps_to_the_clip_rectangle(void **state)
{
    (void)state;
    LcdFillRect(&lcd, 0, 0, 4, 3, 15);
    LcdSetMode(&lcd, LCD_XOR);
    LcdSetClip(&lcd, 1, 1, 2, 9);
    LcdClear(&lcd);
    assert_corner(&lcd, "####/#..#/#..#");
}

static void pixels_off_the_screen_read_as_blank(void **state)
{
    (void)state;
    LcdFillRect(&lcd, -5, -5, INT_MAX, INT_MAX, 15);
    assert_int_equal(LcdGetPixel(&lcd, LCD_WIDTH - 1, LCD_HEIGHT - 1), 15);
    assert_int_equal(LcdGetPixel(&lcd, -1, 0), 0);
    assert_int_equal(LcdGetPixel(&lcd, 0, -1), 0);
    assert_int_equal(LcdGetPixel(&lcd, LCD_WIDTH, 0), 0);
    assert_int_equal(LcdGetPixel(&lcd, 0, LCD_HEIGHT), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CANVAS_TEST(rectangles_match_the_reference),
        CANVAS_TEST(lines_match_the_reference),
        CANVAS_TEST(circles_match_the_reference),
        CANVAS_TEST(small_shapes_look_right),
        CANVAS_TEST(a_line_between_the_ends_of_int_crosses_the_screen),
        CANVAS_TEST(clearing_keeps_to_the_clip_rectangle),
        CANVAS_TEST(pixels_off_the_screen_read_as_blank),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
