/* cmocka, and the helpers that most unit tests need. */
#ifndef TEST_SUPPORT_CHECK_H
#define TEST_SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "core/buffer.h"
#include "core/image.h"
#include "core/pack/packed.h"
#include "core/source.h"

/* Art is rows with a '/' between them: '.' is no ink, '#' full ink, a hex digit a 4-bit level. */
Image image_from_art(const char *art);
void assert_image(const Image *image, const char *art);

/* Hex pairs, with or without spaces. */
void assert_bytes(const uint8_t *bytes, size_t size, const char *hex);

void assert_holds(const char *text, const char *part);
void assert_lacks(const char *text, const char *part);

void assert_same_packing(const Packed *a, const Packed *b);

/* Collects diagnostics from here on, and drops the earlier ones. */
void collect_messages(void);
const char *collected_messages(void);
void assert_message(const char *part);

/* The caller frees the buffer. */
Buffer file_contents(const char *path);
Source source_of_text(const char *path, const char *text);

/* A repeatable number below `bound`; `state` starts as any seed but 0. */
uint32_t random_below(uint32_t *state, uint32_t bound);

#endif
