/* Choosing what to send next. */
#ifndef LOADER_BUS_JOBS_H
#define LOADER_BUS_JOBS_H

#include "loader/bus/display.h"
#include "loader/draw/pen.h"

/* link->state */
enum {
    LINK_WORKING,
    LINK_SENDING, /* a transfer has begun, and how it ended is not known yet */
    LINK_TIMING,  /* wait_ms is counting down, from last_tick */
    LINK_IDLE     /* between passes */
};

/* Starts a pass over the screen, or returns false if nothing has changed since the last began. */
LCD_INTERNAL bool BeginPass(Lcd *lcd);

/* Writes the next script. Returns false if there is none yet, or, with the link idle, none left in
 * this pass. */
LCD_INTERNAL bool NextJob(Lcd *lcd);

#endif
