#include "formats/sheet/unlabelled/glyph_sheet.h"

#include <stdlib.h>

#include "core/limits.h"
#include "core/memory.h"
#include "formats/sheet/grid/canvas.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/pixels/paint.h"

/* The rows of a glyph, counted from its caption. Columns are found transposed. */
typedef struct {
    int32_t first;
    int32_t size;
    size_t pixels; /* that lie in those rows, at any caption */
    size_t glyphs; /* the rows of captions that have some */
} Extent;

typedef struct {
    int32_t y;
    size_t count;
} Row;

static Row *rows_of(Cells cells, size_t *count)
{
    Row *rows = NULL;
    Cells row;
    for (*count = 0; cells_take_row(&cells, &row);)
        *APPEND(rows, *count) = (Row){row.items[0].y, row.count};
    return rows;
}

/* With one row of captions, the glyphs are the fullest band between wide gaps and that row. */
static Extent extent_at_one_row(int32_t y, Cells pixels)
{
    Extent extent = {0};
    Cells band;
    while (cells_take_band(&pixels, WIDE_GAP, &band)) {
        const Box box = cells_box(band);
        if (band.count > extent.pixels)
            extent = (Extent){box.y - y, (int32_t)box.height, band.count, 1};
    }
    return extent;
}

/* Of the pixels that lie within one pitch, from `offset` rows below each caption. */
static Extent extent_from(const Row *captions, size_t caption_count, const Row *rows,
                          size_t row_count, int32_t offset, int32_t pitch)
{
    Box box = {0};
    size_t pixels = 0;
    size_t glyphs = 0;
    size_t k = 0;
    size_t last = SIZE_MAX;
    for (size_t i = 0; i < row_count; i++) {
        const Row *row = &rows[i];
        while (k + 1 < caption_count && captions[k + 1].y + offset <= row->y)
            k++;
        const int32_t down = row->y - captions[k].y;
        if (down >= offset && down < offset + pitch) {
            box = box_union(box, (Box){0, down, 1, 1});
            pixels += row->count;
            glyphs += k != last;
            last = k;
        }
    }
    const bool meets_other_caption = box.y <= -pitch || box_bottom(box) > pitch;
    return meets_other_caption ? (Extent){0} : (Extent){box.y, (int32_t)box.height, pixels, glyphs};
}

/* The blank rows between a caption and its glyph. */
static int32_t distance(Extent extent)
{
    return MAX(MAX(extent.first - 1, -extent.first - extent.size), 0);
}

/* A caption may stand above, beside or below its glyph. The best place leaves a gap between the
 * glyphs, and then gives most captions a glyph. Of two that share rows, it is the fuller; of two
 * that don't, the nearer, or else the one below the caption. */
static bool is_better(Extent a, Extent b, int32_t pitch)
{
    if (b.pixels == 0 || a.pixels == 0)
        return a.pixels > 0;
    if ((a.size < pitch) != (b.size < pitch))
        return a.size < pitch;
    if (a.glyphs != b.glyphs)
        return a.glyphs > b.glyphs;
    if (a.first < b.first + b.size && b.first < a.first + a.size)
        return a.pixels != b.pixels ? a.pixels > b.pixels : a.size < b.size;
    return distance(a) != distance(b) ? distance(a) < distance(b) : a.first > b.first;
}

static Extent find_extent(Cells captions, Cells pixels, uint32_t *room)
{
    size_t caption_count;
    size_t row_count;
    Row *anchors = rows_of(captions, &caption_count);
    Row *rows = rows_of(pixels, &row_count);
    int32_t pitch = LARGEST_PITCH;
    for (size_t i = 1; i < caption_count; i++)
        pitch = MIN(pitch, anchors[i].y - anchors[i - 1].y);
    Extent best = caption_count == 1 ? extent_at_one_row(anchors[0].y, pixels) : (Extent){0};
    for (int32_t offset = 1 - pitch; caption_count > 1 && offset < pitch; offset++) {
        const Extent extent = extent_from(anchors, caption_count, rows, row_count, offset, pitch);
        best =
            is_most(extent.pixels, pixels.count) && is_better(extent, best, pitch) ? extent : best;
    }
    *room = (uint32_t)pitch;
    free(anchors);
    free(rows);
    return best;
}

static Box glyph_box(Cells captions, Box first, const Cell *caption)
{
    return (Box){first.x + caption->x - captions.items[0].x,
                 first.y + caption->y - captions.items[0].y, first.width, first.height};
}

Box glyph_sheet_fit(const Tab *tab, Cells captions, Cells pixels, Rulers rulers)
{
    Cells turned_captions = cells_transposed(captions);
    Cells turned_pixels = cells_transposed(pixels);
    Size room;
    const Extent across = find_extent(turned_captions, turned_pixels, &room.width);
    const Extent down = find_extent(captions, pixels, &room.height);
    cells_free(&turned_captions);
    cells_free(&turned_pixels);
    const Cell *anchor = captions.items;
    const Box first = {anchor->x + across.first, anchor->y + down.first, (uint32_t)across.size,
                       (uint32_t)down.size};
    if (first.width < 2 || first.height < 2 || first.width > room.width ||
        first.height > room.height || box_holds(first, anchor))
        return (Box){0};
    size_t covered = 0;
    size_t drawn = 0;
    FOR_CELLS (caption, captions) {
        const size_t count = cells_count_within(pixels, glyph_box(captions, first, caption));
        covered += count;
        drawn += count > 0;
    }
    if (!is_most(covered, pixels.count) || drawn < 2)
        return (Box){0};
    const Box canvas = box_union(canvas_around(tab->sheet, first), rulers_canvas(rulers, first));
    const bool fits = canvas.width <= room.width && canvas.height <= room.height &&
                      cells_count_within(tab->sheet->cells, canvas) ==
                          cells_count_within(tab->sheet->cells, first);
    return fits && !cells_have_paper(pixels) ? canvas : first;
}

/* A glyph whose rows spell out every blank shows its own size. It keeps its width, so that a font
 * may be proportional. False where it lacks rows that other glyphs have. */
static bool fit_own_size(Painting *painting)
{
    const Box own = cells_box(painting->pixels);
    const size_t rows = cells_count_rows(painting->pixels);
    if (rows < 2 || rows * own.width != painting->pixels.count ||
        !cells_have_paper(painting->pixels))
        return true;
    painting->box.width = (uint32_t)(box_right(own) - painting->box.x);
    return rows == painting->box.height;
}

bool glyph_sheet_add(const Tab *tab, Cells captions, Box first, Cells cells, const char *label)
{
    if (!limit_holds(AT_BOX(tab, first), "the number of glyphs", captions.count, LIMIT_GLYPHS) ||
        !tab_reserve(tab, first, captions.count))
        return false;
    Painting *paintings = mem_alloc(captions.count, sizeof(Painting));
    for (size_t i = 0; i < captions.count; i++) {
        const Box box = glyph_box(captions, first, &captions.items[i]);
        paintings[i] = (Painting){.pixels = cells_within(cells, box), .box = box};
        if (!fit_own_size(&paintings[i]))
            account_warning(AT_BOX(tab, box),
                            "this glyph lacks rows that others have, so it is padded to %u; make "
                            "the glyphs one height",
                            (unsigned)box.height);
    }
    const bool ok = paint_unless_typos(tab, paintings, captions.count);
    if (ok) {
        Font *font = &tab_add_asset(tab, ASSET_FONT, label, first)->font;
        font->gap = 1;
        for (size_t i = 0; i < captions.count; i++)
            font_add_cell(font, captions.items[i].number, paintings[i].image);
        font_sort(font);
    }
    for (size_t i = 0; i < captions.count; i++)
        cells_free(&paintings[i].pixels);
    free(paintings);
    return ok;
}
