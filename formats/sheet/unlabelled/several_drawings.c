#include "formats/sheet/unlabelled/several_drawings.h"

#include <stdlib.h>

#include "core/limits.h"
#include "core/memory.h"
#include "formats/sheet/grid/canvas.h"
#include "formats/sheet/grid/shares.h"
#include "formats/sheet/pixels/alphabet.h"

enum {
    /* Without typed blanks, a part that is narrower or lower than this is a piece of a drawing. */
    SMALLEST_SIDE = 3,
    /* This many full grids are never one picture. */
    SHORTEST_RUN = 3
};

/* How frames repeat down the rows. */
typedef struct {
    int32_t start;
    uint32_t size; /* 0 where they don't */
    uint32_t pitch;
    int32_t end;
} Repeat;

/* With the rows folded at this pitch, frames lie between the ends of the widest blank gap. */
static Repeat repeat_at(const int32_t *rows, size_t count, uint32_t pitch)
{
    bool is_used[LARGEST_PITCH] = {false};
    for (size_t i = 0; i < count; i++)
        is_used[(uint32_t)(rows[i] - rows[0]) % pitch] = true;
    uint32_t widest = 0;
    uint32_t lead = 0; /* the rows of the first frame that lie above the first pixel */
    for (uint32_t i = 0, gap = 0; i < pitch; i++) {
        gap = is_used[i] ? 0 : gap + 1;
        lead = gap >= widest ? pitch - 1 - i : lead;
        widest = MAX(widest, gap);
    }
    const int32_t start = rows[0] - (int32_t)lead;
    const int32_t last = rows[count - 1] - (rows[count - 1] - start) % (int32_t)pitch;
    const uint32_t size = widest > 0 && start >= 0 && last > start ? pitch - widest : 0;
    return (Repeat){start, size, pitch, last + (int32_t)size};
}

/* The pitch that gives the smallest frames. The tallest band of rows must nearly fill
 * one, or any drawing would have some pitch. */
static Repeat find_repeat(Cells cells)
{
    int32_t *rows = NULL;
    size_t count = 0;
    uint32_t tallest = 0;
    Cells part;
    for (Cells rest = cells; cells_take_row(&rest, &part);)
        *APPEND(rows, count) = part.items[0].y;
    for (Cells rest = cells; cells_take_band(&rest, 1, &part);)
        tallest = MAX(tallest, cells_box(part).height);
    const Box all = cells_box(cells);
    Repeat best = {all.y, tallest == all.height ? tallest : 0, all.height, box_bottom(all)};
    for (uint32_t pitch = tallest + 1; count > 0 && pitch < MIN(all.height, LARGEST_PITCH + 1);
         pitch++) {
        const Repeat repeat = repeat_at(rows, count, pitch);
        if (repeat.size > 0 && is_nearly_all(tallest + 1, repeat.size) &&
            (best.size == 0 || repeat.size < best.size))
            best = repeat;
    }
    free(rows);
    return best;
}

/* The first bands of rows, as far as they are equally high and equally far apart. */
static Cells even_bands(Cells pixels)
{
    Cells rest = pixels;
    Cells band;
    cells_take_band(&rest, 1, &band);
    Box last = cells_box(band);
    size_t count = band.count;
    for (int32_t pitch = 0; cells_take_band(&rest, 1, &band); count += band.count) {
        const Box box = cells_box(band);
        pitch = pitch == 0 ? box.y - last.y : pitch;
        if (box.height != last.height || box.y - last.y != pitch)
            break;
        last = box;
    }
    return cells_view(pixels.items, count);
}

static bool is_in_frame(const void *repeats, const Cell *cell)
{
    const Repeat *across = repeats;
    const Repeat *down = across + 1;
    return (uint32_t)(cell->x - across->start) % across->pitch < across->size &&
           (uint32_t)(cell->y - down->start) % down->pitch < down->size;
}

/* Where the rows of frames are spaced unevenly, the options cut the first of them. */
static void suggest_grid(const Tab *tab, Entry *entry, Cells pixels)
{
    Repeat down = find_repeat(pixels);
    if (down.size == 0) {
        pixels = even_bands(pixels);
        down = find_repeat(pixels);
    }
    Cells columns = cells_transposed(pixels);
    const Repeat across = find_repeat(columns);
    cells_free(&columns);
    const Box all = {across.start, down.start, (uint32_t)(across.end - across.start),
                     (uint32_t)(down.end - down.start)};
    if (across.size == 0 || down.size == 0 || (all.width == across.size && all.height == down.size))
        return;
    Cells values = cells_within(tab->sheet->cells, all);
    cells_keep(&values, is_in_frame, (const Repeat[]){across, down});
    const bool works = pixels.items[0].kind == CELL_FILL || alphabet_has_all(tab, values);
    cells_free(&values);
    if (!works)
        return;
    tab_suggest_cells(tab, entry, all);
    entry_suggest(entry, "grid", "%ux%u", (unsigned)across.size, (unsigned)down.size);
    entry_suggest(entry, "pitch", "%ux%u", (unsigned)across.pitch, (unsigned)down.pitch);
}

/* Where the first pixel lies on a canvas of bordered cells that the others don't share, each
 * drawing has its own. Their cells then show the frames better than the ink does. */
static Cells bordered_cells(const Sheet *sheet, Cells pixels)
{
    const Box all = cells_box(pixels);
    const Box first = canvas_around(sheet, cell_box(pixels.items));
    Cells cells = {0};
    if (first.width < SMALLEST_SIDE || first.height < SMALLEST_SIDE || box_covers(first, all))
        return cells;
    const Box near = {all.x - (int32_t)first.width, all.y - (int32_t)first.height,
                      all.width + first.width * 2, all.height + first.height * 2};
    for (size_t i = 0; i < sheet->boxes.count; i++) {
        const Box box = sheet->boxes.items[i].box;
        if (box.width != first.width || !box_covers(near, box) ||
            cells.count + box_area(box) > LIMIT_SHEET_CELLS)
            continue;
        cells_add_box(&cells, (Cell){0}, box);
    }
    if (cells.count == 0)
        return cells;
    cells_add_all(&cells, pixels);
    cells_tidy(&cells);
    return cells;
}

static bool report(const Tab *tab, Cells pixels, Parts parts, bool is_sure, bool may_refuse)
{
    size_t solid = 0;
    for (size_t i = 0; i < parts.count; i++)
        solid += parts.items[i].count == box_area(parts.items[i].box);
    const bool is_refused = may_refuse && parts.count >= SHORTEST_RUN && solid == parts.count;
    const Spot spot = tab_spot(tab, cells_box(pixels));
    const Place place = AT_SPOT(tab->book->path, spot.text);
    char *names = parts_named(parts);
    Entry *entry = is_refused
                       ? account_error(place, "no label says how to read these %zu drawings (%s)",
                                       parts.count, names)
                       : (is_sure ? account_warning : account_note)(
                             place, "read as one picture, but it may be %zu drawings (%s)",
                             parts.count, names);
    suggest_grid(tab, entry, pixels);
    tab_suggest_cells(tab, entry, parts.items[0].box);
    free(names);
    return !is_refused;
}

bool several_drawings_check(const Tab *tab, Cells pixels, bool is_divided, bool *are_several)
{
    *are_several = false;
    if (cells_are_rectangle(pixels))
        return true;
    const bool has_paper = cells_have_paper(pixels);
    Cells bordered = has_paper ? (Cells){0} : bordered_cells(tab->sheet, pixels);
    const Cells cells = bordered.count > 0 ? bordered : pixels;
    const bool is_sure = has_paper || is_divided;
    Parts parts = cells_parts(cells, is_sure || bordered.count > 0 ? 1 : WIDE_GAP);
    const uint32_t smallest = SMALLEST_SIDE - is_sure;
    size_t kept = 0;
    for (size_t i = 0; i < parts.count; i++)
        if (parts.items[i].box.width >= smallest && parts.items[i].box.height >= smallest)
            parts.items[kept++] = parts.items[i];
    parts.count = kept;
    *are_several = parts.count > 1;
    const bool ok = !*are_several || report(tab, cells, parts, is_sure, has_paper && !is_divided);
    free(parts.items);
    cells_free(&bordered);
    return ok;
}
