/* Whole commands on a font that the test builds. The font is the file "f.ttf". */
#ifndef TEST_SUPPORT_FONT_RUN_H
#define TEST_SUPPORT_FONT_RUN_H

#include "core/source.h"
#include "test/support/outline_font.h"

/* These replace the files of the runs that follow. `path` and `text` must outlast those. */
void use_fonts(const TestFont *fonts, size_t count);
void add_font_file(const char *path, const TestFont *font);
void add_text_file(const char *path, const char *text);

/* Gives standard output, which is good until the next run. The run must succeed. */
const char *font_run(const char *arguments);
/* Runs the last command again with the options that it suggested. That run must be quiet. */
const char *font_run_hinted(void);
void assert_font_refused(const char *arguments, const char *message);

/* The rows that --show drew, with a '/' between them. */
void assert_shown(const char *output, const char *rows);

#endif
