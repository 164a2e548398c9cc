#include "formats/firmware/module.h"

#include <inttypes.h>

#include "core/memory.h"

static Adjustable flag(bool is_used, bool usual)
{
    return (Adjustable){.usual = usual, .most = is_used};
}

static void write_default(const char *name, Adjustable value, Buffer *out)
{
    buffer_printf(out,
                  "#ifndef %s\n#define %s %" PRIu32 "\n#elif %s < %" PRIu32 " || %s > %" PRIu32 "\n"
                  "#error \"%s is from %" PRIu32 " to %" PRIu32 " on this display\"\n#endif\n",
                  name, name, value.usual, name, value.least, name, value.most, name, value.least,
                  value.most);
}

void loader_write_module(const Display *display, Buffer *out)
{
    const Module *module = &display->module;
    const struct {
        const char *name;
        Adjustable value;
    } settings[] = {
        {"LCD_MODULE_COLUMN_OFFSET", module->column_offset},
        {"LCD_MODULE_ROW_OFFSET", module->row_offset},
        {"LCD_MODULE_BGR", flag(display->has_colour, module->is_bgr)},
        {"LCD_MODULE_INVERTED", flag(true, module->is_inverted)},
        {"LCD_MODULE_MIRRORED", flag(display->has_mirror, false)},
        {"LCD_MODULE_BIAS", module->bias},
        {"LCD_MODULE_RATIO", module->ratio},
        {"LCD_MODULE_CONTRAST", module->contrast},
    };
    buffer_add_text(out,
                    "\n/* Modules of one name differ. To override these values, define them for "
                    "the compiler, or in a\n * file lcd_module.h beside this one. */\n"
                    "#ifdef __has_include\n#if __has_include(\"lcd_module.h\")\n"
                    "#include \"lcd_module.h\"\n#endif\n#endif\n");
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        const char *name = settings[i].name;
        if (settings[i].value.most != 0)
            write_default(name, settings[i].value, out);
        else
            buffer_printf(out, "#ifdef %s\n#error \"this display has no %s\"\n#endif\n", name,
                          name);
    }
}
