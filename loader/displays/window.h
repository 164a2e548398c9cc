/* Addressing on the ST75160i and the SSD1322, which take a command's parameters as data. */
#ifndef LOADER_DISPLAYS_WINDOW_H
#define LOADER_DISPLAYS_WINDOW_H

#include "loader/bus/display.h"

enum {
    COLUMN_WINDOW = 0x15,
    WRITE_RAM = 0x5C,
    ROW_WINDOW = 0x75
};

/* A command with one parameter, and with two. */
#define COMMAND_1(command, a)    COMMANDS(1), (command), DATA(1), (a)
#define COMMAND_2(command, a, b) COMMANDS(1), (command), DATA(2), (a), (b)

/* Writes a COMMAND_2() and returns its end. */
static inline uint8_t *ScriptPair(uint8_t *script, uint8_t command, int first, int second)
{
    *script++ = COMMANDS(1);
    *script++ = command;
    *script++ = DATA(2);
    *script++ = (uint8_t)first;
    *script++ = (uint8_t)second;
    return script;
}

/* The edges are the controller's own addresses, and lie inside the window. */
static inline void ScriptWindow(LcdLink *link, int left, int right, int top, int bottom)
{
    uint8_t *script = ScriptPair(link->script, COLUMN_WINDOW, left, right);

    script = ScriptPair(script, ROW_WINDOW, top, bottom);
    *script++ = COMMANDS(1);
    *script++ = WRITE_RAM;
    *script++ = PIXELS;
    *script = END_SCRIPT;
}

#endif
