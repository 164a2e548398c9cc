/* An array or a structure as the parser leaves it: its numbers, and what stands around them. */
#ifndef FORMATS_CSOURCE_PARSED_ARRAY_H
#define FORMATS_CSOURCE_PARSED_ARRAY_H

#include "core/buffer.h"
#include "formats/csource/lexer.h"

enum {
    KEPT_NAMES = 4
};

/* A comment between the braces. */
typedef struct {
    Token text;
    size_t at; /* how many numbers come before it */
} Remark;

typedef struct {
    char *name;
    size_t line;
    Token type;             /* the word before its name, such as GFXfont */
    unsigned declared_bits; /* of its type; 0 where that depends on the compiler or is not known */
    bool is_pointers;
    bool is_unusual; /* a string of escapes or a structure, whose numbers may or may not be art */
    Lexer preamble;  /* from the end of the array before it */
    Lexer values;    /* just inside its opening brace */

    uint32_t *numbers; /* negative ones in two's complement; grow it with APPEND */
    size_t count;
    uint32_t largest;      /* of a negative number, its complement counts */
    unsigned written_bits; /* the most that a hex or binary number spells out; 0 for decimals */
    bool is_binary;        /* some number is written as 0b0101 or B0101 */
    size_t rank;           /* how deep its braces go */
    size_t row_length;     /* numbers in each innermost pair of braces, at rank 2 and more */
    size_t row_count;      /* of those pairs in the next pair out, at rank 3 and more */
    Remark *remarks;
    size_t remark_count;
    Token names[KEPT_NAMES]; /* of the first values that are no numbers: a name or a string each */
    size_t name_count;

    char *tag; /* the words of an lcdbmp tag that stands before it, or NULL */
    size_t tag_line;
    Buffer bytes;  /* empty, until c_array_read_bytes() or c_array_read_records() */
    char *problem; /* why its numbers cannot be trusted, or NULL */
    size_t problem_line;
} CArray;

/* Keeps the first problem: that this token, quoted, is `cause`, or that the text ends too soon. */
void c_array_note_problem(CArray *array, Token token, const char *cause);
void c_array_add_number(CArray *array, int64_t value);
/* How many bits of pixels each number has room for: 8, 16, 24 or 32. */
unsigned c_array_unit(const CArray *array);
/* Fills `bytes` as the declared type would hold the numbers, low byte first. */
void c_array_read_bytes(CArray *array);
/* The usual count of numbers from one remark to the next, where remarks divide most of the array
 * evenly, as a font's labels do; else 0. */
size_t c_array_remark_stride(const CArray *array);
void c_array_free(CArray *array);

#endif
