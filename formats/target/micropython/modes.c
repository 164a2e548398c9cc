#include "formats/target/micropython/modes.h"

#include "core/memory.h"

/* The first of each depth is its default. The names mislead: HLSB has the left pixel in bit 7. */
static const FramebufMode modes[] = {
    {1, LAYOUT_MSB, "MONO_HLSB"}, {1, LAYOUT_LSB, "MONO_HMSB"}, {1, LAYOUT_PAGE, "MONO_VLSB"},
    {2, LAYOUT_LSB, "GS2_HMSB"},  {4, LAYOUT_MSB, "GS4_HMSB"},  {8, LAYOUT_MSB, "GS8"},
    {16, LAYOUT_MSB, "RGB565"},
};

const FramebufMode *framebuf_mode(uint32_t bpp, Layout layout)
{
    /* The row layouts are all alike from 8 bpp up, and at 2 and 4 bpp classic is lsb. */
    if (bpp >= 8 && layout != LAYOUT_PAGE)
        layout = LAYOUT_UNSET;
    else if (bpp > 1 && layout == LAYOUT_CLASSIC)
        layout = LAYOUT_LSB;
    for (size_t i = 0; i < COUNT_OF(modes); i++)
        if (modes[i].bpp == bpp && (layout == LAYOUT_UNSET || modes[i].layout == layout))
            return &modes[i];
    return NULL;
}
