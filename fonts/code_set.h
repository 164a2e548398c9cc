/* A CodeList as a set: rising ranges that neither overlap nor touch. */
#ifndef FONTS_CODE_SET_H
#define FONTS_CODE_SET_H

#include "core/buffer.h"
#include "core/settings.h"

/* Adds a list in any order to a set, which starts as {0}. The caller frees its ranges. */
void code_set_add(CodeList *set, const CodeList *list);
bool code_set_has(const CodeList *set, uint32_t code);
/* For any list, in any order: whether it has a character after '~'. */
bool code_list_passes_ascii(const CodeList *list);
/* Adds a code that is above all those in the set. */
void code_set_append(CodeList *set, uint32_t code);
/* For a message: "U+0041 'A', U+0410-U+044F", and "and more" after the first few ranges. The caller
 * frees the text. */
char *code_set_text(const CodeList *set);

bool is_printable_ascii(uint32_t code);
bool is_control(uint32_t code);
/* Unicode leaves these codes to fonts, and icon fonts have their icons there. */
bool is_private_use(uint32_t code);

#endif
