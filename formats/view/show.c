/* --show: the pixels as text. */
#include "formats/view/montage.h"
#include "formats/view/views.h"
#include "formats/write/summary.h"

enum {
    COLUMNS = 80,
    FOREGROUND = 38,
    BACKGROUND = 48
};
/* Of the 256 colours that terminals share: a 6x6x6 cube, then 24 grays from 8 in steps of 10. */
enum {
    CUBE_BLACK = 16,
    CUBE_WHITE = 231,
    FIRST_GRAY = 232
};

static void draw_plain(Buffer *out, const Image *image, uint32_t bpp)
{
    for (uint32_t y = 0; y < image->height; y++) {
        size_t end = out->size;
        for (uint32_t x = 0; x < image->width; x++) {
            const bool is_drawn = image_row(image, PLANE_ALPHA, y)[x] != 0;
            const char symbol = level_symbol(image_row(image, PLANE_INK, y)[x], bpp);
            buffer_add_byte(out, is_drawn ? (uint8_t)symbol : ' ');
            end = is_drawn ? out->size : end;
        }
        buffer_truncate(out, end);
        buffer_add_byte(out, '\n');
    }
}

static void set_colour(Buffer *out, int layer, const uint8_t rgb[3])
{
    if (rgb[0] != rgb[1] || rgb[1] != rgb[2])
        buffer_printf(out, ";%d;2;%u;%u;%u", layer, rgb[0], rgb[1], rgb[2]);
    else if (rgb[0] < 4 || rgb[0] > 242)
        buffer_printf(out, ";%d;5;%d", layer, rgb[0] < 4 ? CUBE_BLACK : CUBE_WHITE);
    else
        buffer_printf(out, ";%d;5;%d", layer, FIRST_GRAY + (rgb[0] - 3) / 10);
}

static void draw_half_blocks(Buffer *out, const Image *image, uint32_t bpp)
{
    (void)bpp;
    for (uint32_t y = 0; y < image->height; y += 2) {
        for (uint32_t x = 0; x < image->width; x++) {
            uint8_t upper[3] = {255, 255, 255};
            uint8_t lower[3] = {255, 255, 255};
            const bool has_upper = pixel_colour(image, x, y, upper);
            const bool has_lower = pixel_colour(image, x, y + 1, lower);
            buffer_add_text(out, "\033[0");
            if (has_upper || has_lower)
                set_colour(out, FOREGROUND, has_upper ? upper : lower);
            if (has_upper && has_lower)
                set_colour(out, BACKGROUND, lower);
            buffer_printf(out, "m%s",
                          has_upper   ? "\xE2\x96\x80"
                          : has_lower ? "\xE2\x96\x84"
                                      : " ");
        }
        buffer_add_text(out, "\033[0m\n");
    }
}

static bool draw_all(const WriteJob *job, Buffer *out,
                     void (*draw)(Buffer *, const Image *, uint32_t))
{
    for (size_t i = 0; i < job->count; i++) {
        const Compiled *item = &job->items[i];
        buffer_printf(out, "%s%s: ", i == 0 ? "" : "\n", item->packed.name);
        summary_add(out, &item->packed);
        buffer_add_byte(out, '\n');
        Image montage = montage_of(&item->asset, COLUMNS);
        draw(out, &montage, item->asset.packing.bpp);
        image_free(&montage);
    }
    return true;
}

bool write_plain_drawing(const WriteJob *job, Buffer *out)
{
    return draw_all(job, out, draw_plain);
}

bool write_terminal_drawing(const WriteJob *job, Buffer *out)
{
    return draw_all(job, out, draw_half_blocks);
}
