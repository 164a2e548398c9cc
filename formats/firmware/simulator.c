#include "formats/firmware/simulator.h"

#include "formats/firmware/join.h"

extern EmbeddedFiles embedded_simulator;

static const char banner[] =
    "/* The simulator, which stands in for a display on a PC.\n"
    " * Written by lcdbmp; do not edit. It is yours to use freely, with no notice.\n"
    " *\n"
    " * Compile " SIMULATOR_SOURCE " with your program and the loader. A graphic display with a\n"
    " * controller has the model_ calls, a character module the hd44780_model_ calls, and glass\n"
    " * without a controller the rowscan_model_ calls. */\n";

void simulator_write(Buffer *header, Buffer *source)
{
    Join join = {.files = embedded_simulator};
    join_parts(&join, PARTS("simulator/model.h", "simulator/hd44780.h", "simulator/rowscan.h"),
               ".h");
    buffer_printf(header, "%s#ifndef LCD_SIMULATOR_H\n#define LCD_SIMULATOR_H\n\n%s\n%s#endif\n",
                  banner, buffer_text(&join.includes), buffer_text(&join.body));

    join_restart(&join);
    /* The controllers come first, as the catalogue lists their tables. */
    join_parts(&join, PARTS("simulator/controllers/", "simulator/"), ".c");
    buffer_truncate(&join.body, join.body.size - 1);
    buffer_printf(source,
                  "%s#define MODEL_IN_ONE_FILE\n#include \"" SIMULATOR_HEADER "\"\n\n%s\n%s",
                  banner, buffer_text(&join.includes), buffer_text(&join.body));
    join_free(&join);
}
