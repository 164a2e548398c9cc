/* Choosing what to send next. */
#ifndef LOADER_BUS_JOBS_H
#define LOADER_BUS_JOBS_H

#include "loader/bus/display.h"
#include "loader/draw/pen.h"

/* The image that goes to the glass: the shadow if there is one. */
LCD_INTERNAL LcdImage *OutgoingImage(const Lcd *lcd);

/* Starts a pass over the screen, from its top, if anything has changed since the last began. */
LCD_INTERNAL void BeginPass(Lcd *lcd);

/* Writes the next script. Returns false if there is none yet, and sets link.idle if none is left
 * in this pass. */
LCD_INTERNAL bool NextJob(Lcd *lcd);

#endif
