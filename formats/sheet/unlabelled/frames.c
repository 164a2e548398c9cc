#include "formats/sheet/unlabelled/frames.h"

#include <stdlib.h>

#include "core/cell_name.h"
#include "core/limits.h"
#include "core/memory.h"
#include "formats/sheet/pixels/alphabet.h"
#include "formats/sheet/pixels/paint.h"

/* How the frames lie along the rows, or down the columns. */
typedef struct {
    int32_t start;
    int32_t size;
    int32_t pitch;
    int32_t count;
    bool is_in_doubt;
} Axis;

typedef struct {
    Axis across;
    Axis down;
} Lattice;

/* -1 in a gutter, or outside. */
static int32_t slot_of(const Axis *axis, int32_t at)
{
    const int32_t offset = at - axis->start;
    const bool is_inside =
        offset >= 0 && offset % axis->pitch < axis->size && offset / axis->pitch < axis->count;
    return is_inside ? offset / axis->pitch : -1;
}

/* A drawing without typed zeros may start after its frame does. Takes the start that leaves
 * least ink in gutters, then needs fewest frames; the sheet's edge and then the ink break ties. */
static void find_start(Axis *axis, Cells pixels, bool is_across, int32_t last)
{
    const int32_t first = axis->start;
    const size_t pitch = (size_t)axis->pitch;
    size_t *before = mem_alloc(pitch * 2 + 1, sizeof(size_t)); /* sums of ink by phase, twice */
    FOR_CELLS (cell, pixels) {
        const size_t phase = (size_t)(is_across ? cell->x : cell->y) % pitch;
        before[phase + 1]++;
        before[phase + pitch + 1]++;
    }
    for (size_t i = 1; i <= pitch * 2; i++)
        before[i] += before[i - 1];
    size_t most = 0;
    for (int32_t start = first; start >= 0 && start > first - axis->size; start--) {
        const size_t phase = (size_t)start % pitch;
        const size_t inside = before[phase + (size_t)axis->size] - before[phase];
        const int32_t count = (last - start) / axis->pitch + 1;
        const bool is_tie = inside == most && count == axis->count;
        axis->is_in_doubt = inside > most ? false : axis->is_in_doubt || is_tie;
        if (inside > most || (is_tie && phase == 0)) {
            most = inside;
            axis->start = start;
            axis->count = count;
        }
    }
    free(before);
}

static Axis axis_over(int32_t start, uint32_t length, uint32_t size, uint32_t pitch)
{
    pitch = pitch != 0 ? pitch : size;
    return (Axis){start, (int32_t)size, (int32_t)pitch, (int32_t)((length - 1) / pitch + 1), false};
}

static int32_t axis_end(const Axis *axis)
{
    return axis->start + (axis->count - 1) * axis->pitch + axis->size;
}

static Box lattice_box(const Lattice *lattice)
{
    const Axis *across = &lattice->across;
    const Axis *down = &lattice->down;
    return (Box){across->start, down->start, (uint32_t)(axis_end(across) - across->start),
                 (uint32_t)(axis_end(down) - down->start)};
}

/* `whole` is the area, filled out to whole frames. */
static bool refuse_part_frames(const Tab *tab, Box area, Box whole)
{
    const Size grid = tab->settings->grid;
    Entry *entry = account_error(AT_BOX(tab, area),
                                 "these %ux%u cells are not a whole number of %ux%u frames, as %s "
                                 "would be; give --pitch if there are gaps between them",
                                 (unsigned)area.width, (unsigned)area.height, (unsigned)grid.width,
                                 (unsigned)grid.height, range_name(whole).text);
    /* A hint is added to the command, and so cannot replace an option that it has. */
    if (tab->settings->cells == NULL)
        tab_suggest_cells(tab, entry, whole);
    return false;
}

static bool lay_out(const Tab *tab, Cells cells, Box area, bool is_exact, Lattice *lattice)
{
    const Size grid = tab->settings->grid;
    const Size pitch = tab->settings->pitch;
    *lattice = (Lattice){axis_over(area.x, area.width, grid.width, pitch.width),
                         axis_over(area.y, area.height, grid.height, pitch.height)};
    if (lattice->across.pitch < lattice->across.size || lattice->down.pitch < lattice->down.size)
        return diag_error(AT_BOX(tab, area), "--pitch is smaller than --grid; it is the step "
                                             "from one frame's corner to the next");
    const Alphabet alphabet = alphabet_of(tab, cells);
    Cells pixels = alphabet_pixels(&alphabet, cells);
    bool has_paper = false;
    FOR_CELLS (cell, pixels)
        has_paper |= cell_is_paper(cell) && !cell->is_formula;
    if (!is_exact && !has_paper) {
        find_start(&lattice->across, pixels, true, box_right(area) - 1);
        find_start(&lattice->down, pixels, false, box_bottom(area) - 1);
    }
    cells_free(&pixels);

    const Box all = lattice_box(lattice);
    if ((is_exact || has_paper) &&
        (box_right(all) > box_right(area) || box_bottom(all) > box_bottom(area)))
        return refuse_part_frames(tab, area, all);
    if (lattice->across.is_in_doubt || lattice->down.is_in_doubt)
        diag_note(AT_BOX(tab, all),
                  "the frames are taken to lie here; if they start elsewhere, give --cells");
    return true;
}

static Box frame_box(const Lattice *lattice, size_t index)
{
    const Axis *across = &lattice->across;
    const Axis *down = &lattice->down;
    return (Box){across->start + (int32_t)index % across->count * across->pitch,
                 down->start + (int32_t)index / across->count * down->pitch, (uint32_t)across->size,
                 (uint32_t)down->size};
}

/* The ledger judges the cells in the gutters. */
static void share_out(Cells cells, const Lattice *lattice, Painting *paintings)
{
    FOR_CELLS (cell, cells) {
        const int32_t column = slot_of(&lattice->across, cell->x);
        const int32_t row = slot_of(&lattice->down, cell->y);
        if (column >= 0 && row >= 0)
            cells_add(&paintings[row * lattice->across.count + column].pixels, *cell);
    }
}

bool frames_cut(const Tab *tab, Cells cells, Box area, bool is_exact, const char *label)
{
    Lattice lattice;
    if (!lay_out(tab, cells, area, is_exact, &lattice))
        return false;
    const uint64_t slots = (uint64_t)lattice.across.count * (uint64_t)lattice.down.count;
    const bool is_font = tab->settings->characters.count > 0;
    if (!limit_holds(AT_BOX(tab, area), "the number of frames", slots,
                     is_font ? LIMIT_GLYPHS : LIMIT_FRAMES) ||
        !tab_reserve(tab, frame_box(&lattice, 0), (size_t)slots))
        return false;
    Painting *paintings = mem_alloc((size_t)slots, sizeof(Painting));
    for (size_t i = 0; i < slots; i++)
        paintings[i].box = frame_box(&lattice, i);
    share_out(cells, &lattice, paintings);
    size_t count = (size_t)slots;
    while (!is_exact && count > 1 && paintings[count - 1].pixels.count == 0)
        count--;

    const bool ok = paint_unless_typos(tab, paintings, count);
    if (ok) {
        Asset *asset = tab_add_asset(tab, ASSET_PICTURE, label, lattice_box(&lattice));
        asset->is_sequence = true;
        for (size_t i = 0; i < count; i++)
            asset_add_frame(asset, paintings[i].image);
    }
    for (size_t i = 0; i < count; i++)
        cells_free(&paintings[i].pixels);
    free(paintings);
    return ok;
}
