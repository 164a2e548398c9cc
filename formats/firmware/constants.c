#include "formats/firmware/constants.h"

#include <inttypes.h>

#include "core/memory.h"
#include "formats/firmware/module.h"

enum {
    PAGE_ROWS = 8,
    /* The buffer in which columns are turned. Each time that it fills costs a transfer, so it is
     * small only where strips show that RAM is short. */
    TURNING_BYTES = 64,
    TURNING_BYTES_WITH_STRIPS = 24
};

/* No name may end as an asset's defines do, or an asset called "panel" would clash with it. */
typedef struct {
    const char *name;
    uint32_t value;
    bool is_used;
    const char *remark;
} Constant;

static uint32_t padding_to_pages(uint32_t rows)
{
    return (PAGE_ROWS - rows % PAGE_ROWS) % PAGE_ROWS;
}

/* The unused rows above the screen that line its pages up with the panel's pages or columns. Where
 * the screen's top is the panel's far edge, they are what the panel leaves over at that edge. */
static uint32_t row_offset(const Display *display, uint32_t degrees)
{
    switch (degrees) {
    case 90:
        return padding_to_pages(display->width);
    case 180:
        return padding_to_pages(display->row_offset + display->height);
    case 270:
        return 0;
    default:
        return display->row_offset;
    }
}

static void write_group(const Constant *constants, size_t count, Buffer *out)
{
    for (const Constant *constant = constants; constant < constants + count; constant++) {
        if (!constant->is_used)
            continue;
        buffer_printf(out, "#define %-20s %" PRIu32, constant->name, constant->value);
        if (constant->remark != NULL)
            buffer_printf(out, " /* %s */", constant->remark);
        buffer_add_byte(out, '\n');
    }
}

void loader_write_constants(const Display *display, const LoaderOptions *options, Buffer *out)
{
    const bool has_bus = display->kind == &bus_loader;
    const bool is_graphic = !display->is_character;
    const bool driver_converts = display->convert_bytes != 0;
    const uint32_t degrees = loader_degrees(options);
    const uint32_t offset = row_offset(display, degrees);
    const Size screen = loader_screen(options, display);
    const uint32_t all_rows = offset + screen.height + padding_to_pages(offset + screen.height);
    const uint32_t turning_bytes =
        options->strip_rows != 0 ? TURNING_BYTES_WITH_STRIPS : TURNING_BYTES;
    const Constant for_firmware[] = {
        {"LCD_WIDTH", screen.width, true, NULL},
        {"LCD_HEIGHT", screen.height, true, NULL},
        {"LCD_BPP", display->bpp, true, NULL},
        {"LCD_ORIENTATION", degrees, is_graphic, "of the screen on the panel, clockwise"},
        {"LCD_PANEL_COLUMNS", display->width, is_graphic, "the size at orientation 0"},
        {"LCD_PANEL_ROWS", display->height, is_graphic, NULL},
        {"LCD_STRIP_ROWS", MIN(options->strip_rows, all_rows), true,
         "rows in RAM; 0 for the whole screen"},
        {"LCD_HAS_BUS", has_bus, true, NULL},
        {"LCD_HAS_MIRROR", display->has_mirror, true, NULL},
        {"LCD_HAS_COLOR", display->has_colour, true, NULL},
        {"LCD_IS_EPAPER", display->is_epaper, true, NULL},
        {"LCD_CONTRAST_MAX", display->module.contrast.most, has_bus, NULL},
    };
    const Constant for_loader[] = {
        {"LCD_PANEL_ROW_OFFSET", display->row_offset, has_bus, NULL},
        {"LCD_ROW_OFFSET", offset, offset != 0, NULL},
        {"LCD_RAM_COLUMNS", display->ram_columns, display->ram_columns != 0, NULL},
        {"LCD_RAM_ROWS", display->ram_rows, display->ram_rows != 0, NULL},
        {"LCD_COLUMN_COST", display->has_colour ? PANEL_COLOUR_BPP : display->bpp, has_bus,
         "bytes that are sent for 8 pixels"},
        {"LCD_ADDRESSING_BYTES", display->addressing_bytes, has_bus, NULL},
        {"LCD_SCRIPT_BYTES", display->script_bytes, has_bus, NULL},
        {"LCD_DRIVER_CONVERTS", driver_converts, has_bus, NULL},
        {"LCD_CONVERT_BYTES", driver_converts ? display->convert_bytes : turning_bytes,
         driver_converts || (has_bus && degrees != 0), NULL},
    };
    write_group(for_firmware, COUNT_OF(for_firmware), out);
    if (display->i2c_address != 0)
        buffer_printf(out, "#define %-20s 0x%02" PRIX32 " /* 7-bit */\n", "LCD_I2C_ADDRESS",
                      display->i2c_address);
    buffer_printf(out, "#define %-20s \"%s\"\n", "LCD_DISPLAY_NAME", display->name);
    if (has_bus) {
        loader_write_module(display, out);
        buffer_add_text(out, "\n/* These are the loader's own. */\n");
    }
    write_group(for_loader, COUNT_OF(for_loader), out);
}
