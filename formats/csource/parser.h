/* Finds the arrays, structures, constants and lcdbmp tags that a C file holds. */
#ifndef FORMATS_CSOURCE_PARSER_H
#define FORMATS_CSOURCE_PARSER_H

#include "core/source.h"
#include "formats/csource/constants.h"
#include "formats/csource/parsed_array.h"

typedef struct {
    const char *path;
    char *text;
    CArray *arrays;
    size_t array_count;
    CArray *structures; /* those that name something, as a font's descriptor names its array */
    size_t structure_count;
    Constants constants;
    NameTable array_positions; /* from 1 */
    NameTable owners;          /* for a name, the position of the first structure that holds it */
} CFile;

/* Reports nothing about single arrays. The caller frees the file, whatever the result. */
bool c_file_parse(const Source *source, const char *encoding, CFile *file);
void c_file_free(CFile *file);

/* NULL where there is none. */
const CArray *c_file_array(const CFile *file, Token name);
const CArray *c_file_owner(const CFile *file, const CArray *array);

/* Whether the text holds the start of an array's definition. */
bool c_text_has_array(const char *text);

#endif
