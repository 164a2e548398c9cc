#include "test/support/run.h"

#include <stdlib.h>
#include <string.h>

#include "cli/os.h"
#include "core/memory.h"
#include "core/path.h"
#include "test/support/check.h"

static bool load(void *files, const char *path, Place named_at, LoadedFile *file)
{
    const Source *found = source_find(files, path);
    *file = (LoadedFile){.source = found != NULL ? *found : (Source){0}};
    return found != NULL || diag_error(named_at, "cannot read %s", path);
}

static void read_old_output(void *files, const char *path, size_t most, Buffer *bytes)
{
    const Source *found = source_find(files, path);
    if (found != NULL)
        buffer_add(bytes, found->bytes, MIN(found->size, most + 1));
}

static bool is_stream(void *files, const char *path)
{
    (void)files;
    return strcmp(path, "-") == 0;
}

static PathKind kind_of(void *files, const char *path)
{
    return source_find(files, path) != NULL ? PATH_REGULAR : PATH_MISSING;
}

static void list_folder(void *files, const char *folder, NameList *names)
{
    for (const Source *file = files; file->path != NULL; file++) {
        char *own_folder = path_beside(file->path, "");
        if (strcmp(*own_folder == '\0' ? "." : own_folder, folder) == 0)
            *APPEND(names->items, names->count) = mem_string(path_base(file->path));
        free(own_folder);
    }
}

/* Files in memory have no links, and are found only by the names that they were given. */
static bool is_in_folder_of(void *files, const char *path, const char *file)
{
    (void)files;
    return strstr(path, "..") == NULL && strncmp(path, file, (size_t)(path_base(file) - file)) == 0;
}

static char *take_word(const char **text)
{
    Buffer word = {0};
    char quote = '\0';
    for (; **text != '\0' && (quote != '\0' || **text != ' '); (*text)++) {
        if (**text == quote)
            quote = '\0';
        else if (quote == '\0' && (**text == '"' || **text == '\''))
            quote = **text;
        else
            buffer_add_byte(&word, (uint8_t) * *text);
    }
    *text += strspn(*text, " ");
    return buffer_release(&word);
}

RunResult run_in_memory(const Source *files, const char *arguments)
{
    char **words = NULL;
    size_t count = 0;
    *APPEND(words, count) = mem_string("lcdbmp");
    while (*arguments != '\0')
        *APPEND(words, count) = take_word(&arguments);

    const Host host = {.user = (void *)files,
                       .load = load,
                       .read_old_output = read_old_output,
                       .is_stream = is_stream,
                       .kind_of = kind_of,
                       .list_folder = list_folder,
                       .is_in_folder_of = is_in_folder_of,
                       .find_function = os_find_function};
    collect_messages();
    Command command;
    const Status status = command_run(&command, &host, (int)count, words);
    const RunResult result = {status, command.outputs};
    command.outputs = (OutputList){0};
    command_free(&command);
    for (size_t i = 0; i < count; i++)
        free(words[i]);
    free(words);
    return result;
}

void run_result_free(RunResult *result)
{
    outputs_free(&result->outputs);
}

const Buffer *run_output(const RunResult *result, const char *path)
{
    static const Buffer nothing;
    for (size_t i = 0; result->status == STATUS_DONE && i < result->outputs.count; i++)
        if (strcmp(result->outputs.items[i].path, path) == 0)
            return &result->outputs.items[i].bytes;
    fail_msg("the run did not make %s:\n%s", path, collected_messages());
    return &nothing;
}

char *suggested_options(void)
{
    assert_message("; try: ");
    const char *start = strstr(collected_messages(), "; try: ") + strlen("; try: ");
    char *hint = mem_substring(start, strcspn(start, "\n"));
    char *other_choice = strstr(hint, "; or try: ");
    if (other_choice != NULL)
        *other_choice = '\0';
    return hint;
}
