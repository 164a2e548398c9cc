/* Choices in laying out text and numbers. */
#ifndef LOADER_API_ALIGN_H
#define LOADER_API_ALIGN_H

typedef enum LcdAlign {
    LCD_ALIGN_LEFT,
    LCD_ALIGN_CENTER,
    LCD_ALIGN_RIGHT
} LcdAlign;

/* In place of a number's `decimals`: an integer with leading zeros. 7 in two places is 07. */
#define LCD_ZERO_PADDED (-1)

#endif
