#include "test/support/font_run.h"

#include <stdlib.h>
#include <string.h>

#include "test/support/check.h"
#include "test/support/run.h"

enum {
    MOST_FILES = 8
};

static Source files[MOST_FILES + 1];
static Buffer contents[MOST_FILES];
static size_t file_count;
static Buffer last_arguments;
static Buffer last_output;

static void add_file(const char *path, Buffer bytes)
{
    assert_true(file_count < MOST_FILES);
    buffer_free(&contents[file_count]);
    contents[file_count] = bytes;
    files[file_count++] = (Source){path, bytes.bytes, bytes.size};
    files[file_count] = (Source){0};
}

void use_fonts(const TestFont *fonts, size_t count)
{
    file_count = 0;
    add_file("f.ttf", outline_font_file(fonts, count));
}

void add_font_file(const char *path, const TestFont *font)
{
    add_file(path, outline_font_file(font, 1));
}

void add_text_file(const char *path, const char *text)
{
    Buffer bytes = {0};
    buffer_add_text(&bytes, text);
    add_file(path, bytes);
}

static Status run(const char *arguments)
{
    buffer_truncate(&last_arguments, 0);
    buffer_truncate(&last_output, 0);
    buffer_add_text(&last_arguments, arguments);
    RunResult result = run_in_memory(files, arguments);
    for (size_t i = 0; i < result.outputs.count; i++)
        if (strcmp(result.outputs.items[i].path, "-") == 0)
            buffer_add_text(&last_output, buffer_text(&result.outputs.items[i].bytes));
    run_result_free(&result);
    return result.status;
}

const char *font_run(const char *arguments)
{
    if (run(arguments) != STATUS_DONE)
        fail_msg("'%s' failed:\n%s", arguments, collected_messages());
    return buffer_text(&last_output);
}

const char *font_run_hinted(void)
{
    char *hint = suggested_options();
    char *arguments = string_printf("%s %s", buffer_text(&last_arguments), hint);
    const char *output = font_run(arguments);
    assert_lacks(collected_messages(), "; try: ");
    free(arguments);
    free(hint);
    return output;
}

void assert_font_refused(const char *arguments, const char *message)
{
    assert_int_not_equal(run(arguments), STATUS_DONE);
    assert_message(message);
}

void assert_shown(const char *output, const char *rows)
{
    Buffer shown = {0};
    for (const char *next = output + strcspn(output, "\n"); next[0] != '\0' && next[1] != '\0';
         next++)
        if (*next != '\n' || shown.size > 0)
            buffer_add_byte(&shown, (uint8_t)(*next == '\n' ? '/' : *next));
    assert_string_equal(buffer_text(&shown), rows);
    buffer_free(&shown);
}
