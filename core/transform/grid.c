#include "core/transform/grid.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/transform/cut.h"

static uint32_t cells_in(uint32_t side, uint32_t cell, uint32_t pitch)
{
    return side < cell ? 0 : (side - cell) / pitch + 1;
}

Grid grid_over(Size sheet, Size cell, Size pitch)
{
    pitch = pitch.width == 0 ? cell : pitch;
    return (Grid){cell, pitch, cells_in(sheet.width, cell.width, pitch.width),
                  cells_in(sheet.height, cell.height, pitch.height)};
}

Box grid_cell(const Grid *grid, uint32_t index)
{
    return (Box){(int32_t)(index % grid->columns * grid->pitch.width),
                 (int32_t)(index / grid->columns * grid->pitch.height), grid->cell.width,
                 grid->cell.height};
}

static bool leaves_ink_over(const Asset *asset, const Grid *grid)
{
    for (size_t i = 0; i < asset->frame_count; i++) {
        const Box ink = image_ink_box(&asset->frames[i].image, PLANE_INK, BLANK_BPP);
        if ((uint32_t)ink.x + ink.width > grid->columns * grid->pitch.width ||
            (uint32_t)ink.y + ink.height > grid->rows * grid->pitch.height)
            return true;
    }
    return false;
}

typedef struct {
    size_t pixels;
    Size reach; /* from a cell's corner, which holds them all */
} StrayInk;

/* A row or column of pixels is a grid line when it is all one gray. */
static bool is_ruled(const Image *sheet, Box line)
{
    const unsigned level = image_level(sheet, (uint32_t)line.x, (uint32_t)line.y, BLANK_BPP);
    for (uint32_t y = 0; y < line.height; y++)
        for (uint32_t x = 0; x < line.width; x++)
            if (image_level(sheet, (uint32_t)line.x + x, (uint32_t)line.y + y, BLANK_BPP) != level)
                return false;
    return true;
}

/* Ink between the cells is set aside if it is the same around every cell, or a grid line. */
static void find_stray_ink(const Image *sheet, const Grid *grid, StrayInk *stray)
{
    bool *is_line = mem_alloc(sheet->width, sizeof(bool));
    for (uint32_t x = 0; x < sheet->width; x++)
        is_line[x] = is_ruled(sheet, (Box){(int32_t)x, 0, 1, sheet->height});
    for (uint32_t y = 0; y < sheet->height; y++) {
        if (is_ruled(sheet, (Box){0, (int32_t)y, sheet->width, 1}))
            continue;
        const uint32_t down = y % grid->pitch.height;
        for (uint32_t x = 0; x < sheet->width; x++) {
            const uint32_t across = x % grid->pitch.width;
            if ((across < grid->cell.width && down < grid->cell.height) || is_line[x] ||
                image_level(sheet, x, y, BLANK_BPP) == image_level(sheet, across, down, BLANK_BPP))
                continue;
            stray->pixels++;
            stray->reach.width = MAX(stray->reach.width, across + 1);
            stray->reach.height = MAX(stray->reach.height, down + 1);
        }
    }
    free(is_line);
}

static void report_stray_ink(const Asset *asset, Size sheet, const Grid *grid)
{
    StrayInk stray = {0, grid->cell};
    for (size_t i = 0; i < asset->frame_count; i++)
        find_stray_ink(&asset->frames[i].image, grid, &stray);
    if (stray.pixels == 0)
        return;
    Entry *entry = account_note(
        asset_place(asset), "'%s' has ink between its cells that is no grid line, and is left out",
        asset->label);
    const Grid larger = grid_over(sheet, stray.reach, grid->pitch);
    if (larger.columns == grid->columns && larger.rows == grid->rows)
        entry_suggest(entry, "grid", "%" PRIu32 "x%" PRIu32, stray.reach.width, stray.reach.height);
}

/* Whether lines of one pixel part the cells, once `border` pixels are cut from the top and left. */
static bool has_grid_lines(const Image *image, Size cell, uint32_t border)
{
    if (image->width <= border || image->height <= border)
        return false;
    const Size size = {image->width - border, image->height - border};
    Frame sheet = {
        image_cut(image, (Box){(int32_t)border, (int32_t)border, size.width, size.height}), 0};
    const Grid grid = grid_over(size, cell, (Size){cell.width + 1, cell.height + 1});
    StrayInk stray = {0};
    find_stray_ink(&sheet.image, &grid, &stray);
    const bool fits = grid.columns * grid.rows > 1 && stray.pixels == 0 &&
                      !leaves_ink_over(&(Asset){.frames = &sheet, .frame_count = 1}, &grid);
    image_free(&sheet.image);
    return fits;
}

/* Sprite editors put a line of one pixel between the cells, and some put it around them too. */
static bool refuse(const Asset *asset, const Settings *settings)
{
    const Image *sheet = &asset->frames[0].image;
    const Size cell = settings->grid;
    const bool has_lines = has_grid_lines(sheet, cell, 0);
    const bool has_border = !has_lines && has_grid_lines(sheet, cell, 1);
    Entry *entry =
        account_error(asset_place(asset),
                      "the %" PRIu32 "x%" PRIu32 " picture is not a whole number of "
                      "%" PRIu32 "x%" PRIu32 " cells%s",
                      sheet->width, sheet->height, cell.width, cell.height,
                      has_lines || has_border ? "" : "; check --grid, --pitch and --crop");
    if (has_border)
        entry_suggest(entry, "crop", "%" PRIu32 "x%" PRIu32 "+%" PRId32 "+%" PRId32,
                      sheet->width - 1, sheet->height - 1, settings->crop.x + 1,
                      settings->crop.y + 1);
    if (has_lines || has_border)
        entry_suggest(entry, "pitch", "%" PRIu32 "x%" PRIu32, cell.width + 1, cell.height + 1);
    return false;
}

bool grid_cut(Asset *asset, const Settings *settings)
{
    const Size sheet = picture_size(asset);
    const Grid grid = grid_over(sheet, settings->grid, settings->pitch);
    const uint32_t count = grid.columns * grid.rows;
    if (count == 0 || leaves_ink_over(asset, &grid))
        return refuse(asset, settings);
    const uint64_t frames = (uint64_t)count * asset->frame_count;
    if (!limit_holds(asset_place(asset), "the number of cells", frames, LIMIT_GLYPHS) ||
        !limit_holds_for_pixels(asset_place(asset), frames * grid.cell.width * grid.cell.height))
        return false;
    if (grid.pitch.width > grid.cell.width || grid.pitch.height > grid.cell.height)
        report_stray_ink(asset, sheet, &grid);
    if (asset->frame_count > 1 && asset->frames[0].delay_ms != 0)
        account_note(asset_place(asset), "'%s' is cut into cells, so its delays are left out",
                     asset->label);

    Asset whole = {.frames = asset->frames, .frame_count = asset->frame_count};
    asset->frames = NULL;
    asset->frame_count = 0;
    for (size_t i = 0; i < whole.frame_count; i++)
        for (uint32_t n = 0; n < count; n++)
            asset_add_frame(asset, image_cut(&whole.frames[i].image, grid_cell(&grid, n)));
    asset_free_frames(&whole);
    asset->is_sequence = true;
    return true;
}
