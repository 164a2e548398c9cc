/* --preview: cards of a caption over magnified art, set in rows. */
#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "formats/view/montage.h"
#include "formats/view/views.h"
#include "formats/write/png_encode.h"
#include "formats/write/summary.h"

enum {
    ART_WIDTH = 1100,
    MARGIN = 24,
    CAPTION_ZOOM = 2,
    CAPTION_LEADING = 3,
    MAX_ZOOM = 4,
    RGB = 3,
    LARGE_ART_PIXELS = 1 << 16,
};

#define MOST_PIXELS (2ULL * LIMIT_PIXELS)

/* Earlier previews are known by this colour, so it must not change. */
static const uint8_t backdrop[RGB] = {0xC4, 0xD0, 0xDE};

typedef struct {
    Image caption;
    Image art;
    uint32_t zoom;
    uint32_t x;
    uint32_t y;
} Card;

/* Two lines of ASCII, transparent between the strokes. */
static Image caption_of(const Font *font, const char *first, const char *second)
{
    const char *const lines[] = {first, second};
    const int32_t advance = font->glyphs[0].advance;
    const uint32_t pitch = font->height + CAPTION_LEADING;
    Image caption =
        image_new((uint32_t)MAX(strlen(first), strlen(second)) * (uint32_t)advance, 2 * pitch);
    for (uint32_t line = 0; line < COUNT_OF(lines); line++) {
        for (int32_t i = 0; lines[line][i] != '\0'; i++) {
            const Glyph *glyph = font_find(font, (uint8_t)lines[line][i]);
            if (glyph != NULL)
                image_paste(&caption, &glyph->image, i * advance, (int32_t)(line * pitch));
        }
    }
    caption.planes[PLANE_ALPHA] =
        mem_copy(caption.planes[PLANE_INK], image_area(&caption), sizeof(uint16_t));
    return caption;
}

static Card card_of(const Compiled *item, const Font *font)
{
    const Packed *packed = &item->packed;
    Buffer summary = {0};
    summary_add(&summary, packed);
    const double width = (double)packed_get(packed, FACT_XSIZE) + 1;
    const double area = width * (double)packed_get(packed, FACT_YSIZE) * summary_count(packed);
    /* A large font is set about square rather than as a long strip. */
    Card card = {.caption = caption_of(font, packed->name, buffer_text(&summary)),
                 .art = montage_of(&item->asset, area > LARGE_ART_PIXELS
                                                     ? (uint32_t)MAX(sqrt(area), ART_WIDTH / 2.0)
                                                     : ART_WIDTH / MAX_ZOOM)};
    card.zoom = MAX(MIN(ART_WIDTH / card.art.width, MAX_ZOOM), 1);
    buffer_free(&summary);
    return card;
}

static uint32_t art_top(const Card *card)
{
    return card->caption.height * CAPTION_ZOOM;
}

static void arrange(Card *cards, size_t count, uint64_t *width, uint64_t *height)
{
    uint64_t x = MARGIN;
    uint64_t y = MARGIN;
    for (Card *card = cards; card < cards + count; card++) {
        const uint64_t across =
            MAX(card->caption.width * CAPTION_ZOOM, card->art.width * card->zoom) + MARGIN;
        if (x > MARGIN && x + across > ART_WIDTH + 2 * MARGIN) {
            x = MARGIN;
            y = *height;
        }
        card->x = (uint32_t)x;
        card->y = (uint32_t)y;
        x += across;
        *width = MAX(*width, x);
        *height = MAX(*height, y + art_top(card) + card->art.height * card->zoom + MARGIN);
    }
}

static void paint(uint8_t *sheet, size_t sheet_width, const Image *image, size_t left, size_t top,
                  uint32_t zoom)
{
    for (uint32_t y = 0; y < image->height * zoom; y++)
        for (uint32_t x = 0; x < image->width * zoom; x++)
            pixel_colour(image, x / zoom, y / zoom,
                         sheet + ((top + y) * sheet_width + left + x) * RGB);
}

static bool encode(const Card *cards, size_t count, Size size, Buffer *out)
{
    const size_t area = (size_t)size.width * size.height;
    uint8_t *sheet = mem_alloc(area, RGB);
    for (size_t i = 0; i < area; i++)
        memcpy(sheet + i * RGB, backdrop, RGB);
    for (const Card *card = cards; card < cards + count; card++) {
        paint(sheet, size.width, &card->caption, card->x, card->y, CAPTION_ZOOM);
        paint(sheet, size.width, &card->art, card->x, card->y + art_top(card), card->zoom);
    }
    const bool ok = png_encode(&(PngPicture){.size = size, .channels = RGB, .samples = sheet}, out);
    free(sheet);
    return ok;
}

bool write_preview(const WriteJob *job, Buffer *out)
{
    Card *cards = mem_alloc(job->count, sizeof(Card));
    for (size_t i = 0; i < job->count; i++)
        cards[i] = card_of(&job->items[i], job->caption_font);
    uint64_t width = 0;
    uint64_t height = 0;
    arrange(cards, job->count, &width, &height);
    const bool ok = limit_holds(IN_FILE(job->path), "the preview's number of pixels",
                                width * height, MOST_PIXELS) &&
                    encode(cards, job->count, (Size){(uint32_t)width, (uint32_t)height}, out);
    for (size_t i = 0; i < job->count; i++) {
        image_free(&cards[i].caption);
        image_free(&cards[i].art);
    }
    free(cards);
    return ok;
}

bool is_preview(const Source *file)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    bool has_backdrop = false;
    if (png_image_begin_read_from_memory(&image, file->bytes, file->size) &&
        (uint64_t)image.width * image.height <= MOST_PIXELS) {
        uint8_t *sheet = mem_alloc((size_t)image.width * image.height, RGB);
        image.format = PNG_FORMAT_RGB;
        has_backdrop = png_image_finish_read(&image, NULL, sheet, 0, NULL) &&
                       memcmp(sheet, backdrop, RGB) == 0;
        free(sheet);
    }
    png_image_free(&image);
    return has_backdrop;
}
