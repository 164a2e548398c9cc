/* The numbers before or after every row of text art. They are taken out of the lines, and reported
 * unless they count the rows or are their totals. */
#ifndef FORMATS_SHEET_CONTAINERS_TEXT_NUMBERS_H
#define FORMATS_SHEET_CONTAINERS_TEXT_NUMBERS_H

#include "formats/sheet/containers/text_lines.h"

typedef enum {
    BEFORE_ROW,
    AFTER_ROW,
    ROW_END_COUNT
} RowEnd;

/* A cell's y is its line, and its x counts the numbers at that end of the line. */
typedef struct {
    Cells at[ROW_END_COUNT];
} RowNumbers;

void text_numbers_strip(Lines lines, Pen pen, Book *book, RowNumbers *numbers);
/* Call it once the rows are cells of the book's last tab. */
void text_numbers_check(const Book *book, Pen pen, const RowNumbers *numbers);
void text_numbers_free(RowNumbers *numbers);

#endif
