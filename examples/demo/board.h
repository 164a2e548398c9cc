/* What the example needs from a board. board_model.c is one that runs on a PC. */
#ifndef EXAMPLES_DEMO_BOARD_H
#define EXAMPLES_DEMO_BOARD_H

#include "lcd_loader.h"

/* Sets up the pins and returns the display's bus. */
const LcdBus *board_open(void);

/* Leaves a finished screen on show for a while. */
void board_show(const char *name);

#endif
