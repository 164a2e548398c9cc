#include "cli/options.h"

#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"

#define ASSET(field, value)          SCOPE_ASSET, offsetof(Settings, field), .kind = VALUE_##value
#define ONLY_FOR(what, field, value) ASSET(field, value), .applies_to = (what)
#define ARRAY(field, value)                                                                        \
    ONLY_FOR("other people's C arrays; --resize changes a picture's size", field, value)
#define PICTURE(field, value)   ONLY_FOR("pictures", field, value)
#define FONT(field, value)      ONLY_FOR("fonts, and to glyphs cut with --grid", field, value)
#define FONT_FILE(field, value) ONLY_FOR("font files", field, value)
#define VARIABLE(field, value)                                                                     \
    ONLY_FOR("variable fonts; any other font has a file for each style", field, value)
#define RUN(field, value) SCOPE_RUN, offsetof(RunOptions, field), .kind = VALUE_##value
#define COMMAND(field)    SCOPE_COMMAND_LINE, offsetof(RunOptions, field), .kind = VALUE_FLAG

static ChoiceNames fit_names = {"inside", "pad", "stretch", "cover", NULL};
static ChoiceNames filter_names = {"area", "nearest", NULL};
static ChoiceNames flip_names = {"none", "horizontal", "vertical", "both", NULL};
static ChoiceNames rotation_names = {"0", "90", "180", "270", NULL};
static ChoiceNames ink_names = {"dark", "light", "alpha", "index", NULL};
static ChoiceNames hinting_names = {"none", "light", "full", "auto", NULL};
static ChoiceNames dither_names = {"none", "floyd-steinberg", "atkinson", "bayer", NULL};

const Option options[] = {
    {"output", "FILE", "write .h, .c, .hpp, .cpp, .bin, .png, .csv or .xlsx; may repeat",
     RUN(outputs, PATHS), .letter = 'o', .heading = "Output"},
    {"loader", "DISPLAY",
     "also write lcd_loader.h and lcd_loader.c for this display; with none, list them all",
     RUN(display, DISPLAY)},
    {"orientation", "DEGREES", "turn the screen clockwise on that display",
     RUN(loader.orientation, CHOICE), .choices = rotation_names},
    {"loader-rows", "N", "keep N rows in RAM, a multiple of 8, not all",
     RUN(loader.strip_rows, NUMBER), .most = LIMIT_SIDE},
    {"loader-prefix", "NAME", "in place of Lcd in the loader's names",
     RUN(loader.prefix, IDENTIFIER)},
    {"simulator", NULL, "also write lcd_simulator.h and .c, to try screens on a PC",
     RUN(simulator, FLAG)},
    {"for", "TARGET", "write what another library takes", RUN(target, TARGET)},
    {"progmem", NULL, "keep the arrays in flash on AVR", RUN(progmem, FLAG)},
    {"name", "NAME", "the asset's name (default: its label or file name)", ASSET(name, TEXT),
     .letter = 'n'},
    {"prefix", "PREFIX", "the start of the assets' identifiers (default: lcd)",
     ASSET(prefix, IDENTIFIER)},

    {"bpp", "N", "bits a pixel: 1, 2, 4, 8, 16 (RGB565) or 24", ASSET(packing.bpp, DEPTH),
     .letter = 'b', .heading = "Packing"},
    {"layout", "NAME", "the order of pixels in bytes", ASSET(packing.layout, CHOICE), .letter = 'l',
     .choices = layout_names},
    {"row-bytes", "N", "pad each row to N bytes",
     ONLY_FOR("plain pictures and fixed-cell fonts", packing.row_bytes, NUMBER),
     .most = LIMIT_SIDE * 8},
    {"byte-order", "NAME", "of a colour pixel",
     ONLY_FOR("pictures at --bpp 16 or 24", packing.byte_order, CHOICE),
     .choices = byte_order_names},
    {"compress", NULL, "pack for the loader in less flash, losslessly",
     ASSET(packing.compress, FLAG)},
    {"mask", NULL, "add a transparency mask", PICTURE(packing.mask, FLAG)},
    {"palette", NULL, "with --for lvgl, keep colours as indices into a palette",
     ONLY_FOR("pictures with --for lvgl", packing.palette, FLAG)},

    {"sheet", "NAME", "read only this tab of a workbook", ONLY_FOR("workbooks", sheet, TEXT),
     .heading = "Sheets, text and C source"},
    {"cells", "A1:H8", "read exactly these cells", ONLY_FOR("sheets and text art", cells, TEXT)},
    {"encoding", "NAME", "of text that is not Unicode (default: windows-1252)",
     ONLY_FOR(
         "text files, such as sheets, C source and --chars-from, and to PSF fonts without a table",
         encoding, TEXT)},
    {"array", "NAME", "read only this array of a C file", ONLY_FOR("C files", array, TEXT)},
    {"width", "PX", "of the picture in a C array", ARRAY(width, NUMBER), .most = LIMIT_SIDE},
    {"height", "PX", "of that picture, or of each of its frames", ARRAY(height, NUMBER),
     .most = LIMIT_SIDE},
    {"input-layout", "NAME", "of a C array (default: as --layout)", ARRAY(input_layout, CHOICE),
     .choices = input_layout_names},
    {"input-bpp", "N", "of a C array (default: as --bpp, or 1)", ARRAY(input_bpp, DEPTH)},
    {"skip", "N", "numbers before the pixels of a C array", ARRAY(skip, COUNT),
     .most = LIMIT_TEXT_BYTES},

    {"animation", "NAME", "make all pictures given this NAME the frames of one",
     PICTURE(animation, TEXT), .heading = "Pictures, in the order applied"},
    {"transparent", "COLOUR", "treat this colour (RRGGBB) as transparent",
     ONLY_FOR("picture files", transparent, COLOUR)},
    {"crop", "WxH+X+Y", "keep this part", PICTURE(crop, BOX)},
    {"ink", "NAME", "which pixels are the ink", PICTURE(ink, CHOICE), .choices = ink_names},
    {"invert", NULL, "swap ink and no ink; transparent stays no ink", PICTURE(invert, FLAG)},
    {"grid", "WxH", "cut into frames, or glyphs with --range or --chars", PICTURE(grid, SIZE)},
    {"pitch", "WxH", "from one grid cell's corner to the next",
     ONLY_FOR("pictures that --grid cuts", pitch, SIZE)},
    {"trim", NULL, "drop blank margins", PICTURE(trim, FLAG)},
    {"rotate", "DEGREES", "clockwise", PICTURE(rotate, CHOICE), .choices = rotation_names,
     .if_partial = "--orientation turns the loader's whole screen"},
    {"flip", "NAME", "mirror", PICTURE(flip, CHOICE), .choices = flip_names,
     .if_partial = "LcdSetMirror() mirrors the loader's whole screen"},
    {"resize", "WxH", "fit inside and keep the shape; also Wx and xH", PICTURE(resize, OPEN_SIZE)},
    {"fit", "NAME", "how --resize meets its size", ONLY_FOR("pictures with --resize", fit, CHOICE),
     .choices = fit_names},
    {"filter", "NAME", "how --resize makes pixels",
     ONLY_FOR("pictures with --resize", filter, CHOICE), .choices = filter_names},
    {"scale", "N", "enlarge by a whole number",
     ONLY_FOR("pictures and bitmap fonts", scale, NUMBER), .most = LIMIT_SCALE},
    {"auto-contrast", NULL, "stretch the grays to the full range", PICTURE(auto_contrast, FLAG)},
    {"gamma", "G", "above 1 gives mid tones less ink, below 1 more", PICTURE(gamma, GAMMA)},
    {"threshold", "N", "full ink from N of 255 up, and none below", PICTURE(threshold, NUMBER),
     .most = 255},
    {"pad", "WxH", "centre on a blank canvas of this size", PICTURE(pad, SIZE)},
    {"background", "COLOUR", "behind a colour picture (default: white)",
     ONLY_FOR("pictures at --bpp 16 or 24", background, COLOUR)},
    {"dither", "NAME", "dither by", PICTURE(dither, CHOICE), .choices = dither_names},

    {"size", "PX", "of a scalable font", FONT_FILE(size, NUMBER), .most = LIMIT_FONT_SIZE,
     .heading = "Fonts"},
    {"face", "N|NAME", "one font of a collection, or a named instance", FONT_FILE(face, TEXT)},
    {"weight", "N", "of a variable font (default: 400)", VARIABLE(weight, NUMBER),
     .most = LIMIT_FONT_WEIGHT},
    {"axis", "TAG=VALUE", "of a variable font, as in FILL=1,opsz=20", VARIABLE(axes, AXES)},
    {"range", "LIST", "character codes, as in 32-126,0xB0,U+0410-U+044F", FONT(characters, RANGES)},
    {"chars", "TEXT", "these characters", FONT(characters, CHARACTERS)},
    {"chars-from", "FILE", "the characters that this text file uses",
     FONT(characters, CHARACTER_FILE)},
    {"icons", "NAMES", "these icons, as in home,settings", ONLY_FOR("fonts", icons, NAMES)},
    {"icon-css", "FILE", "the CSS file that names a font's icons", FONT_FILE(icon_css, PATH)},
    {"hinting", "NAME", "of a scalable font", FONT_FILE(hinting, CHOICE), .choices = hinting_names},
    {"kern", NULL, "add the font's kerning pairs", FONT(kern, FLAG)},
    {"codepage", "NAME", "store glyphs at their codes in this 8-bit code page",
     FONT(codepage, TEXT)},
    {"tabular", NULL, "make all digits equally wide", ONLY_FOR("fonts with digits", tabular, FLAG)},
    {"line-height", "PX|tight", "the rows of a line, or only those with ink",
     ONLY_FOR("fonts, and in a merged font to the first source that has it", line_height,
              LINE_HEIGHT)},
    {"merge", "NAME", "join all fonts given this NAME into one", FONT(merge, TEXT)},
    {"raise", "PX", "move a merged font or picture up; below 0, down",
     ONLY_FOR("a font or picture that --merge joins to another", raise, OFFSET)},

    {"list", NULL, "print a table of the assets and their bytes", RUN(list, FLAG),
     .heading = "Looking (these write no header unless -o asks)"},
    {"show", NULL, "draw the assets in the terminal", RUN(show, FLAG)},
    {"preview", "FILE", "write a magnified contact sheet as a PNG", RUN(preview, PATH)},

    {"depfile", "FILE", "list the files read, for Make and Ninja", RUN(depfile, PATH),
     .heading = "In a build"},
    {"check", NULL, "write nothing; fail if an output is missing or stale", COMMAND(check)},
    {"watch", NULL, "run again whenever an input changes, until Ctrl-C", COMMAND(watch)},
    {"fatal-warnings", NULL, "treat warnings as errors", RUN(fatal_warnings, FLAG)},
    {"quiet", NULL, "print no notes and no progress", RUN(quiet, FLAG), .letter = 'q'},
    {"help", NULL, "print this help", COMMAND(help), .letter = 'h'},
    {"version", NULL, "print the version", COMMAND(version), .letter = 'V'},
};

const size_t option_count = COUNT_OF(options);

const Option *option_named(const char *name)
{
    for (size_t i = 0; i < option_count; i++)
        if (strcmp(options[i].name, name) == 0)
            return &options[i];
    return NULL;
}

bool option_names_characters(const Option *option)
{
    return option->scope == SCOPE_ASSET && (option->offset == offsetof(Settings, characters) ||
                                            option->offset == offsetof(Settings, icons));
}

bool option_adds_up(const Option *option)
{
    return option->kind == VALUE_PATHS || option->kind == VALUE_AXES ||
           option_names_characters(option);
}

const char *option_nearest(const char *name, const char *extra)
{
    const char *nearest = extra != NULL ? extra : options[0].name;
    for (size_t i = 0; i < option_count; i++)
        if (name_edits(name, options[i].name) < name_edits(name, nearest))
            nearest = options[i].name;
    return nearest;
}

bool layer_has(const Layer *layer, const char *name)
{
    for (size_t i = 0; i < layer->count; i++)
        if (strcmp(layer->items[i].option->name, name) == 0)
            return true;
    return false;
}

void layer_free(Layer *layer)
{
    for (size_t i = 0; i < layer->count; i++)
        free(layer->items[i].value);
    free(layer->items);
    *layer = (Layer){0};
}
