#include "test/windows/harness.h"

#include <stdio.h>
#include <string.h>

#include "cli/output_files.h"
#include "core/memory.h"

static Buffer messages;
static int failures;

void check_that(bool holds, const char *condition, const char *file, int line)
{
    if (!holds)
        printf("%s:%d: not true: %s\n%s", file, line, condition, buffer_text(&messages));
    failures += !holds;
}

void check_text(const char *got, const char *want, const char *file, int line)
{
    if (strcmp(got, want) == 0)
        return;
    printf("%s:%d: got '%s', want '%s'\n", file, line, got, want);
    failures++;
}

void check_message(const char *part, const char *file, int line)
{
    if (strstr(buffer_text(&messages), part) == NULL)
        check_text(buffer_text(&messages), part, file, line);
    buffer_truncate(&messages, 0);
    diag_configure((DiagPolicy){.collector = &messages});
}

const char *contents_of(const char *path)
{
    static Buffer contents;
    buffer_truncate(&contents, 0);
    return disk_read(path, SIZE_MAX, &contents) ? buffer_text(&contents) : "(missing)";
}

bool write_outputs(const char *const *paths_and_texts)
{
    OutputList outputs = {0};
    for (const char *const *next = paths_and_texts; *next != NULL; next += 2)
        buffer_add_text(outputs_add(&outputs, mem_string(next[0]), OUTPUT_NAMED, KIND_C), next[1]);
    const bool ok = outputs_write(&outputs, &(ReadFiles){0});
    outputs_free(&outputs);
    return ok;
}

static bool print_arguments(int count, char **words)
{
    Buffer text = {0};
    for (int i = 0; i < count; i++)
        buffer_printf(&text, "[%s]", words[i]);
    const bool ok = os_write_stream("-", &text);
    buffer_free(&text);
    return ok;
}

static bool copy_standard_streams(void)
{
    FileInfo info;
    Buffer bytes = {0};
    OsFile *input = os_open(NULL, &info);
    const bool ok = os_read(input, SIZE_MAX, &bytes) && os_write_stream("-", &bytes);
    os_close(input);
    buffer_free(&bytes);
    return ok;
}

/* test/windows/layer.sh runs it, in an empty folder, with the first argument saying what to do. */
int main(int argc, char **argv)
{
    diag_configure((DiagPolicy){.collector = &messages});
    const char *task = argc > 1 ? argv[1] : "test";
    if (strcmp(task, "arguments") == 0) {
        CHECK(print_arguments(argc - 2, argv + 2));
    } else if (strcmp(task, "copy") == 0) {
        CHECK(copy_standard_streams());
    } else if (strcmp(task, "console") == 0) {
        test_inside_console();
    } else {
        test_files();
        test_console();
    }
    return failures == 0 ? 0 : 1;
}
