/* Arithmetic on the gray planes of a column, all at once. */
#ifndef LOADER_DRAW_PLANES_H
#define LOADER_DRAW_PLANES_H

#include "loader/api/canvas.h"
#include "loader/internal.h"

#define TOP_LEVEL 15

/* Both round exactly, by 15 and by 17, and spare small processors a division. */
#define BLEND_LEVEL(from, to, share)                                                               \
    (((to) * (share) + (from) * (TOP_LEVEL - (share)) + 7) * 137u >> 11)
#define LEVEL_OF_BYTE(value) (((value) + 8) * 241u >> 12)

/* Planes is a column in a register. Multiplying 8 pixels by EACH_PLANE copies them to each plane.
 */
#if LCD_BPP == 4
typedef uint32_t Planes;
#define EACH_PLANE UINT32_C(0x01010101)
#else
typedef unsigned Planes;
#define EACH_PLANE 1u
#endif

/* A product with this has bit 7 - n of a byte in bit 7 of its byte n, and bit 3 - n in bit 3. */
#define SPREAD_BITS UINT32_C(0x08040201)

LCD_INTERNAL uint32_t SwapBytes(uint32_t word);

/* Returns the word that, once stored, has the given word's low byte at the lowest address. */
LCD_INTERNAL uint32_t LowByteFirst(uint32_t word);

/* Returns a level as a column's top pixel. Multiplying it by 8 pixels gives them that level. */
LCD_INTERNAL Planes PlanesOfLevel(unsigned level);
LCD_INTERNAL unsigned LevelOfPixel(Planes column, unsigned row);

#if LCD_BPP == 4
/* Converts between the frame buffer's order and "most significant plane in the low byte". */
LCD_INTERNAL Planes FrameOrder(Planes planes);
#endif

#endif
