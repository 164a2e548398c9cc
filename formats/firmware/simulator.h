/* --simulator: joins the embedded models of the displays into two files for a PC. */
#ifndef FORMATS_FIRMWARE_SIMULATOR_H
#define FORMATS_FIRMWARE_SIMULATOR_H

#include "core/buffer.h"

#define SIMULATOR_HEADER "lcd_simulator.h"
#define SIMULATOR_SOURCE "lcd_simulator.c"

/* The files hold every model and depend on no option. So the runs for a firmware's two displays
 * may write them into one folder. */
void simulator_write(Buffer *header, Buffer *source);

#endif
