#include "formats/csource/storage.h"

#include "core/pack/colour.h"

size_t storage_line_numbers(const Storage *storage)
{
    const size_t pixels = storage->layout == LAYOUT_COLUMN ? storage->height : storage->width;
    if (storage->layout == LAYOUT_PAGE)
        return pixels * storage->bpp;
    return (pixels * storage->bpp + storage->unit - 1) / storage->unit;
}

size_t storage_lines(const Storage *storage)
{
    if (storage->layout == LAYOUT_PAGE)
        return ((size_t)storage->height + storage->unit - 1) / storage->unit;
    return storage->layout == LAYOUT_COLUMN ? storage->width : storage->height;
}

Storage storage_of(Layout layout, Size size, uint32_t bpp, uint32_t unit, size_t start)
{
    Storage storage = {.layout = layout,
                       .width = size.width,
                       .height = size.height,
                       .bpp = bpp,
                       .unit = unit,
                       .start = start,
                       .end = SIZE_MAX,
                       .frames = 1};
    storage.line_bits = (uint64_t)storage_line_numbers(&storage) * unit;
    storage.frame_numbers = storage_line_numbers(&storage) * storage_lines(&storage);
    return storage;
}

static size_t locate_in_page(const Storage *storage, size_t first, uint32_t x, uint32_t y,
                             Part *parts)
{
    const uint32_t page = y / storage->unit;
    const bool is_last = (page + 1) * storage->unit >= storage->height;
    first += page * (storage->line_bits / storage->unit) + (size_t)x * storage->bpp;
    for (uint32_t i = 0; i < storage->bpp; i++)
        parts[i] = (Part){first + i, y % storage->unit + (is_last ? storage->last_shift : 0), 1};
    return storage->bpp;
}

size_t storage_locate(const Storage *storage, size_t frame, uint32_t x, uint32_t y, Part *parts)
{
    const size_t first = storage->start + frame * storage->frame_numbers;
    const uint32_t unit = storage->unit;
    const uint32_t bpp = storage->bpp;
    if (storage->layout == LAYOUT_PAGE)
        return locate_in_page(storage, first, x, y, parts);
    if (storage->layout == LAYOUT_CLASSIC && bpp == 1 && unit != 1)
        x = storage->width - 1 - x;
    const uint64_t bit = storage->layout == LAYOUT_COLUMN
                             ? x * storage->line_bits + (uint64_t)y * bpp
                             : y * storage->line_bits + (uint64_t)x * bpp;
    const size_t index = first + bit / unit;
    if (bpp <= unit) {
        const uint32_t shift = (uint32_t)(bit % unit);
        parts[0] = (Part){index, storage->layout == LAYOUT_MSB ? unit - bpp - shift : shift, bpp};
        return 1;
    }
    const size_t count = bpp / unit;
    for (size_t i = 0; i < count; i++)
        parts[i] =
            (Part){index + (storage->byte_order == BYTE_ORDER_BIG ? i : count - 1 - i), 0, unit};
    return count;
}

bool storage_holds(const CArray *array, const Storage *storage, Part part)
{
    return part.index < array->count && part.index < storage->end;
}

uint32_t storage_pixel(const CArray *array, const Storage *storage, size_t frame, uint32_t x,
                       uint32_t y)
{
    Part parts[MOST_PARTS];
    const size_t count = storage_locate(storage, frame, x, y, parts);
    uint32_t pixel = 0;
    for (const Part *part = parts; part < parts + count; part++) {
        const uint32_t number =
            storage_holds(array, storage, *part) ? array->numbers[part->index] : 0;
        pixel = pixel << part->bits | (number >> part->shift & low_bits(part->bits));
    }
    return pixel;
}

static void fill_colours(const CArray *array, const Storage *storage, size_t frame, Image *image)
{
    Buffer bytes = {0};
    for (uint32_t y = 0; y < image->height; y++)
        for (uint32_t x = 0; x < image->width; x++)
            buffer_add_number(&bytes, storage_pixel(array, storage, frame, x, y), storage->bpp / 8);
    const Shape shape = shape_of(LAYOUT_CLASSIC, storage->bpp, image->width, image->height, 0);
    colour_unpack(&shape, BYTE_ORDER_LITTLE, bytes.bytes, image);
    buffer_free(&bytes);
}

Image storage_image(const CArray *array, const Storage *storage, size_t frame)
{
    Image image = image_new(storage->width, storage->height);
    if (is_colour_depth(storage->bpp)) {
        fill_colours(array, storage, frame, &image);
        return image;
    }
    for (uint32_t y = 0; y < image.height; y++)
        for (uint32_t x = 0; x < image.width; x++)
            image_row(&image, PLANE_INK, y)[x] =
                ink_of_level(storage_pixel(array, storage, frame, x, y), storage->bpp);
    return image;
}
