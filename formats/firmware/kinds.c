#include "formats/firmware/kinds.h"

#include "formats/firmware/join.h"

#define DRAWING_CALLS  "loader/api/render.h", "loader/api/draw.h", "loader/api/text.h"
#define DRAWING_SOURCE "loader/render/", "loader/draw/", "loader/bitmap/", "loader/text/"

#define CALLS_COME_FIRST                                                                           \
    " * The calls come first in this file. All from format.h on is the loader's own, and is\n"     \
    " * here only so that firmware can declare an Lcd and its assets.\n"

#define DRAWING_OVERVIEW                                                                           \
    " *   render/     Calling the function that draws a screen, and the test card.\n"              \
    " *   draw/       The frame buffer, clipping and shapes. A page is eight rows, and a column\n" \
    " *               of a page is one byte for each bit of depth.\n"                              \
    " *   bitmap/     A decoder for each form of bitmap.\n"                                        \
    " *   text/       Decoders of fonts, UTF-8, layout and numbers.\n"

#define NEEDS_OVERVIEW                                                                             \
    " *\n"                                                                                         \
    " * It is C99, with no heap, floating point or global variables. Build it with\n"              \
    " * -ffunction-sections and link with --gc-sections, and what is not called costs no flash.\n"

const LoaderKind bus_loader = {
    .header_overview =
        " * Drawing changes a frame buffer in RAM, and flushing sends what changed through your\n"
        " * own function for I2C or SPI. Add lcd_loader.c to the firmware, and:\n"
        " *\n"
        " *     static const LcdBus bus = {.write = board_write, .delay_ms = board_delay_ms};\n"
        " *     static Lcd lcd;\n"
        " *\n"
        " *     LcdInit(&lcd, &bus);\n"
        " *     LoadString(&lcd, 0, 0, &my_font, \"Hello\", 15);\n"
        " *     LcdFlush(&lcd);\n"
        " *\n"
        " * With LCD_STRIP_ROWS, RAM holds only a strip of the screen. Then draw in a function of\n"
        " * your own, and pass that to LcdRender() in place of flushing.\n"
        " *\n" CALLS_COME_FIRST,
    .header_parts = PARTS("loader/api/bus.h", DRAWING_CALLS, "loader/api/panels.h", "loader/api/",
                          "loader/bus/state.h"),
    .source_overview =
        " * Drawing changes the frame buffer and marks the columns that it touched. Flushing\n"
        " * gathers those into runs, has the display's code write a short script for each, and\n"
        " * hands that to the bus a transfer at a time. The parts, in order:\n"
        " *\n"
        " *   displays/   The panel's start-up table and all else that is particular to it, after\n"
        " *               the few words in which such tables are written.\n"
        " *   bus/        What to send next, sending it, and starting again after an error;\n"
        " *               turning the picture, strips, and skipping what the glass shows.\n" //
    DRAWING_OVERVIEW NEEDS_OVERVIEW,
    .source_parts = PARTS("loader/bus/", DRAWING_SOURCE),
    .checked_calls = PARTS("LcdInit", "LcdStart", "LcdFlush", "LcdPoll", "LcdRender",
                           "LcdStartRender", "LcdFinish", "LcdSetShadow", "LcdSetDigest"),
};

const LoaderKind rowscan_loader = {
    .header_overview =
        " * Drawing changes one frame buffer while your timer interrupt shows the other, a row at\n"
        " * a time. Add lcd_loader.c to the firmware, and:\n"
        " *\n"
        " *     static Lcd lcd;\n"
        " *\n"
        " *     LcdInit(&lcd);\n"
        " *     start_timer(LCD_ROWS_PER_SECOND); // its interrupt calls LcdScanRow()\n"
        " *     LoadString(&lcd, 0, 0, &my_font, \"Hello\", 15);\n"
        " *     LcdFlush(&lcd);\n"
        " *\n" CALLS_COME_FIRST,
    .header_parts = PARTS("loader/rowscan/glass.h", DRAWING_CALLS, "loader/api/assets.h",
                          "loader/api/checks.h", "loader/api/win32.h", "loader/rowscan/state.h"),
    .source_overview =
        " * This glass has no controller, and so no start-up table. The parts, in order:\n"
        " *\n"
        " *   rowscan/    Handing pictures to the interrupt, and reading out their rows.\n" //
    DRAWING_OVERVIEW NEEDS_OVERVIEW,
    .source_parts = PARTS("loader/rowscan/", DRAWING_SOURCE),
    .checked_calls = PARTS("LcdInit", "LcdFlush", "LcdFrameDone", "LcdRender", "LcdStartRender",
                           "LcdFinish", "LcdScanRow"),
};

const LoaderKind character_loader = {
    .header_overview =
        " * Printing changes a copy of the module's memory, and flushing or ticking sends what\n"
        " * differs through your own function for its pins. Add lcd_loader.c to the firmware, "
        "and:\n"
        " *\n"
        " *     static const LcdBus bus = {.write = board_write, .now_us = board_now_us};\n"
        " *     static Lcd lcd;\n"
        " *\n"
        " *     LcdInit(&lcd, &bus);\n"
        " *     LcdPrint(&lcd, 0, 0, \"Hello\");\n"
        " *     LcdFlush(&lcd);\n"
        " *\n" CALLS_COME_FIRST,
    .header_parts = PARTS("loader/character/module.h", "loader/character/state.h"),
    .source_overview =
        " * An Lcd holds two copies of the module's memory: what is wanted, and what has been\n"
        " * sent. The parts, in order:\n"
        " *\n"
        " *   tick.c      The module's start-up table, and sending the bytes that differ.\n"
        " *   print.c     Text, custom characters and settings, which change what is wanted.\n"
        " *   text/       UTF-8 and numbers.\n" NEEDS_OVERVIEW,
    .source_parts = PARTS("loader/character/tick.c", "loader/character/", "loader/text/utf8.c",
                          "loader/text/digits.c"),
    .checked_calls = PARTS("LcdInit", "LcdStart", "LcdFlush", "LcdTick"),
};
