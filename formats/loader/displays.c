#include "formats/loader/displays.h"

#include "formats/core/memory.h"

#define DRAWING_PARTS "loader/draw/", "loader/bitmap/", "loader/text/"

static LoaderParts bus_parts = {"loader/api/", DRAWING_PARTS, "loader/bus/", NULL};

const Display displays[] = {
    {
        .name = "st7528i",
        .description = "Newhaven NHD-C160100DiZ up to Rev1B, I2C",
        .width = 160,
        .height = 100,
        .bpp = 4,
        .parts = bus_parts,
        .driver = "loader/displays/st7528i.c",
        .i2c_address = 0x3F,
        .contrast_max = 63,
        .addressing_bytes = 7,
        .script_bytes = 10,
    },
};

const size_t display_count = COUNT_OF(displays);
