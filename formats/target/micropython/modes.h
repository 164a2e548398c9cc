/* The pixel formats of MicroPython's framebuf. */
#ifndef FORMATS_TARGET_MICROPYTHON_MODES_H
#define FORMATS_TARGET_MICROPYTHON_MODES_H

#include "core/settings.h"

typedef struct {
    uint32_t bpp;
    Layout layout;
    const char *name;
} FramebufMode;

/* With LAYOUT_UNSET, the depth's default. NULL where framebuf has no such mode. */
const FramebufMode *framebuf_mode(uint32_t bpp, Layout layout);

#endif
