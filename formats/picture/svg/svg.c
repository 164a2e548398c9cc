/* An SVG is drawn at its final size, so this reader does --crop, --grid, --trim, --resize and
 * --scale itself whenever that size is not the page's. */
#include <math.h>
#include <stdlib.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/transform/cut.h"
#include "core/transform/fit.h"
#include "core/transform/grid.h"
#include "core/transform/tone.h"
#include "formats/picture/raster.h"
#include "formats/picture/readers.h"
#include "formats/picture/svg/document.h"
#include "formats/picture/svg/insets.h"
#include "formats/picture/svg/recognise.h"
#include "formats/picture/svg/render.h"

enum {
    /* A shape is given to scaled_size() as a size whose longer side is this. */
    SHAPE_SIDE = 1 << 20,
    /* --trim finds the margins on a drawing of this size. If under half of it is left, as of an
     * icon on a whole sheet of paper, that is too coarse, and what is left is trimmed again. */
    TRIM_SIDE = 256,
    MOST_TRIMS = 3
};

typedef struct {
    const Source *source;
    const Settings *settings;
    Renderer *renderer;
    Window first; /* the part of the page that the first frame shows */
    Grid grid;    /* which moves that part on for each further frame */
} Drawing;

static uint32_t whole_pixels(double length)
{
    return (uint32_t)MAX(round(MIN(length, UINT32_MAX)), 1);
}

static Size size_of(Window window, double scale)
{
    return (Size){whole_pixels(window.width * scale), whole_pixels(window.height * scale)};
}

static double longer_side(Window window)
{
    return MAX(window.width, window.height);
}

static Size with_longer_side(Window window, double side)
{
    return size_of(window, side / longer_side(window));
}

static bool add_frames(const Drawing *drawing, Size size, Asset *asset)
{
    const Settings as_drawn = {.packing.bpp = drawing->settings->packing.bpp,
                               .keeps_colour = drawing->settings->keeps_colour,
                               .reports_graying = drawing->settings->reports_graying,
                               .transparent = USED(drawing->settings, transparent)};
    const RasterFormat format = {.size = size, .channels = RGBA, .maximum = UINT8_MAX};
    const uint32_t count = drawing->grid.columns * drawing->grid.rows;
    bool ok = count == 1 ||
              limit_holds_for_pixels(asset_place(asset), (uint64_t)MIN(size.width, LIMIT_SIDE) *
                                                             MIN(size.height, LIMIT_SIDE) * count);
    for (uint32_t i = 0; ok && i < count; i++) {
        const Box cell = grid_cell(&drawing->grid, i);
        Window window = drawing->first;
        window.x += cell.x;
        window.y += cell.y;
        uint8_t *pixels = renderer_draw(drawing->renderer, window, size);
        ok = pixels != NULL &&
             raster_read(drawing->source, &as_drawn, format, pixels, asset) != NULL;
        free(pixels);
    }
    return ok;
}

/* --crop and --grid count in the page's pixels. They are checked on the page drawn at that size,
 * which reports what any other picture would. */
static bool cut(Drawing *drawing, Asset *asset)
{
    const Settings *settings = drawing->settings;
    const Box crop = settings->crop;
    Size size = size_of(drawing->first, 1);
    if (crop.width == 0 && settings->grid.width == 0)
        return true;
    const bool ok = add_frames(drawing, size, asset) && picture_cut(asset, settings);
    asset_free_frames(asset);
    if (crop.width != 0) {
        size = (Size){crop.width, crop.height};
        drawing->first = (Window){crop.x, crop.y, crop.width, crop.height};
    }
    if (settings->grid.width != 0) {
        drawing->grid = grid_over(size, settings->grid, settings->pitch);
        drawing->first.width = settings->grid.width;
        drawing->first.height = settings->grid.height;
    }
    return ok;
}

static bool trim_once(Drawing *drawing, Asset *asset)
{
    const Settings *settings = drawing->settings;
    Window *window = &drawing->first;
    const Size size = with_longer_side(*window, TRIM_SIDE);
    if (!add_frames(drawing, size, asset))
        return false;
    tone_choose_ink(asset, settings);
    /* White shapes stay, so that their loss is reported with the options that keep them. */
    const Box used = cut_used_box(asset, picture_keeps_opaque(asset, settings) ||
                                             picture_has_inkless_shapes(asset, settings));
    asset_free_frames(asset);
    const double across = window->width / size.width;
    const double down = window->height / size.height;
    if (used.width != 0)
        *window = (Window){window->x + used.x * across, window->y + used.y * down,
                           used.width * across, used.height * down};
    return true;
}

static bool trim(Drawing *drawing, Asset *asset)
{
    for (unsigned i = 0; i < MOST_TRIMS; i++) {
        const double side = longer_side(drawing->first);
        if (!trim_once(drawing, asset))
            return false;
        if (longer_side(drawing->first) >= side / 2)
            break;
    }
    return true;
}

/* A glyph's height is --size, as a font's is. */
static bool has_glyph_size(const Settings *settings)
{
    return settings->merge != NULL && settings->characters.count != 0 && settings->size != 0;
}

static bool draw_scaled(Drawing *drawing, Asset *asset)
{
    const Settings *settings = drawing->settings;
    if (!cut(drawing, asset) || (settings->trim && !trim(drawing, asset)))
        return false;
    const Window window = drawing->first;
    const bool is_turned = orientation_of(settings).transpose;
    Size full = size_of(window, 1);
    if (has_resize(settings))
        full = with_longer_side(window, SHAPE_SIDE);
    else if (has_glyph_size(settings))
        full = size_of(window, USED(settings, size) / (is_turned ? window.width : window.height));
    const Size size =
        enlarged_size(settings, scaled_size_before_turning(settings, full, is_turned));
    asset->full_size = full;
    return add_frames(drawing, size, asset);
}

static bool read_svg(const Host *host, const Source *source, const Settings *settings,
                     AssetList *assets)
{
    SvgDocument document = {0};
    Drawing drawing = {.source = source, .settings = settings, .grid = {.columns = 1, .rows = 1}};
    const char *ink = settings->ink == INK_LIGHT && !settings->invert ? "white" : "black";
    if (svg_document_read(host, source, ink, &document) &&
        svg_check_insets(host, source, &document))
        drawing.renderer = renderer_new(host, source, &document.text, document.page);
    drawing.first = document.page;
    svg_document_free(&document);
    if (drawing.renderer == NULL)
        return false;
    Asset *asset = assets_add_picture(assets, source);
    const bool ok = has_resize(settings) || scale_factor(settings) > 1 || has_glyph_size(settings)
                        ? draw_scaled(&drawing, asset)
                        : add_frames(&drawing, size_of(drawing.first, 1), asset);
    renderer_free(drawing.renderer);
    return ok;
}

const HostedReader svg_reader = {svg_recognises, read_svg};
