/* The fixture of the drawing tests: a loader that is never flushed, and its reference. */
#ifndef TEST_LOADER_CANVAS_H
#define TEST_LOADER_CANVAS_H

#include "test/loader/reference.h"

extern Lcd lcd;
extern Reference screen;

/* A cmocka set-up function: blanks both. */
int blank_canvas(void **state);

#define CANVAS_TEST(name) cmocka_unit_test_setup(name, blank_canvas)

#endif
