/* Levels as gray planes, on processors of either byte order. */
#include "loader/draw/planes.h"

LCD_INTERNAL uint32_t SwapBytes(uint32_t word)
{
    return word << 24 | (word & 0xFF00u) << 8 | (word >> 8 & 0xFF00u) | word >> 24;
}

LCD_INTERNAL uint32_t LowByteFirst(uint32_t word)
{
    const uint32_t one = 1;

    return *(const unsigned char *)&one ? word : SwapBytes(word);
}

#if LCD_BPP == 4

LCD_INTERNAL Planes FrameOrder(Planes planes)
{
#ifdef LCD_LSB_PLANE_FIRST
    planes = SwapBytes(planes);
#endif
    return LowByteFirst(planes);
}

LCD_INTERNAL Planes PlanesOfLevel(unsigned level)
{
    return FrameOrder(level * SPREAD_BITS >> 3 & EACH_PLANE);
}

LCD_INTERNAL unsigned LevelOfPixel(Planes column, unsigned row)
{
    return (unsigned)((FrameOrder(column) >> row & EACH_PLANE) * SPREAD_BITS >> 24) & TOP_LEVEL;
}

#else

LCD_INTERNAL Planes PlanesOfLevel(unsigned level)
{
    return level != 0;
}

LCD_INTERNAL unsigned LevelOfPixel(Planes column, unsigned row)
{
    return (column >> row & 1u) * TOP_LEVEL;
}

#endif
