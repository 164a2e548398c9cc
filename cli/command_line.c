#include "cli/command_line.h"

#include <stdlib.h>
#include <string.h>

#include "cli/values.h"
#include "core/memory.h"

enum {
    HELP_COLUMN = 26,
    HELP_WIDTH = 80
};

/* Only the first release's options may be cut short. If later ones could, each would make some
 * abbreviation in someone's script ambiguous. */
static ChoiceNames shortenable = {
    "array",  "auto-contrast", "background",     "bpp",       "byte-order", "cells",
    "chars",  "chars-from",    "check",          "compress",  "crop",       "depfile",
    "dither", "encoding",      "fatal-warnings", "filter",    "fit",        "flip",
    "for",    "gamma",         "grid",           "height",    "help",       "hinting",
    "ink",    "input-bpp",     "input-layout",   "invert",    "kern",       "layout",
    "list",   "loader",        "mask",           "merge",     "name",       "output",
    "pad",    "pitch",         "prefix",         "preview",   "progmem",    "quiet",
    "range",  "resize",        "rotate",         "row-bytes", "sheet",      "show",
    "size",   "threshold",     "transparent",    "trim",      "version",    "width",
    NULL};

/* The words that have not been read yet. */
typedef struct {
    char **next;
    char **end;
} Words;

/* NULL, with a report, unless the name or its start stands for one option. */
static const Option *find_long_option(const char *name)
{
    const Option *option = option_named(name);
    if (option != NULL)
        return option;
    Buffer candidates = {0};
    size_t count = 0;
    for (size_t i = 0; shortenable[i] != NULL; i++) {
        if (strncmp(shortenable[i], name, strlen(name)) == 0) {
            option = option_named(shortenable[i]);
            buffer_printf(&candidates, "%s--%s", count++ == 0 ? "" : ", ", shortenable[i]);
        }
    }
    if (count == 0)
        diag_error(NOWHERE, "unknown option '--%s'; the nearest is --%s", name,
                   option_nearest(name, NULL));
    else if (count > 1)
        diag_error(NOWHERE, "'--%s' is ambiguous: %s", name, buffer_text(&candidates));
    buffer_free(&candidates);
    return count == 1 ? option : NULL;
}

static bool refuse_missing_value(const Option *option)
{
    Buffer choices = {0};
    value_add_choices(&choices, option);
    diag_error(NOWHERE, "--%s needs a value%s%s", option->name,
               choices.size != 0 ? ", one of " : "", buffer_text(&choices));
    buffer_free(&choices);
    return false;
}

/* `value` is what stood in the option's own word, or NULL. */
static bool assign(CommandLine *line, const Option *option, const char *value, Words *words)
{
    if (option->argument == NULL && value != NULL)
        return diag_error(NOWHERE, "--%s takes no value", option->name);
    if (option->argument != NULL && value == NULL) {
        if (words->next == words->end)
            return refuse_missing_value(option);
        value = *words->next++;
    }
    Assignment *assignment = APPEND(line->options.items, line->options.count);
    *assignment = (Assignment){.option = option, .value = mem_string(value)};
    return value_check(assignment);
}

/* "bpp" or "bpp=4" */
static bool parse_long(CommandLine *line, const char *text, Words *words)
{
    const char *equals = strchr(text, '=');
    char *name = mem_substring(text, strcspn(text, "="));
    const Option *option = find_long_option(name);
    free(name);
    return option != NULL && assign(line, option, equals != NULL ? equals + 1 : NULL, words);
}

/* "q", "qb" or "qb4" */
static bool parse_letters(CommandLine *line, const char *letters, Words *words)
{
    for (; *letters != '\0'; letters++) {
        const Option *option = options;
        while (option < options + option_count && option->letter != *letters)
            option++;
        if (option == options + option_count)
            return diag_error(NOWHERE, "unknown option '-%c'", *letters);
        if (option->argument != NULL)
            return assign(line, option, letters[1] != '\0' ? letters + 1 : NULL, words);
        if (!assign(line, option, NULL, words))
            return false;
    }
    return true;
}

bool command_line_parse(int argc, char **argv, CommandLine *line)
{
    *line = (CommandLine){0};
    Words words = {argv + MIN(argc, 1), argv + argc};
    bool options_have_ended = false;
    bool ok = true;
    while (ok && words.next < words.end) {
        const char *word = *words.next++;
        if (options_have_ended || word[0] != '-' || word[1] == '\0')
            *APPEND(line->inputs.items, line->inputs.count) = word;
        else if (strcmp(word, "--") == 0)
            options_have_ended = true;
        else if (word[1] == '-')
            ok = parse_long(line, word + 2, &words);
        else
            ok = parse_letters(line, word + 1, &words);
    }
    return ok;
}

void command_line_free(CommandLine *line)
{
    layer_free(&line->options);
    free(line->inputs.items);
}

static void add_option_help(Buffer *out, const Option *option)
{
    size_t line_start = out->size;
    if (option->letter != '\0')
        buffer_printf(out, "  -%c, ", option->letter);
    else
        buffer_add_text(out, "      ");
    buffer_printf(out, "--%s %s", option->name, option->argument != NULL ? option->argument : "");

    Buffer text = {0};
    buffer_printf(&text, "%s: ", option->help);
    const size_t before_choices = text.size;
    if (option->kind != VALUE_DISPLAY) /* there are too many */
        value_add_choices(&text, option);
    buffer_truncate(&text, text.size == before_choices ? before_choices - 2 : text.size);
    for (const char *word = buffer_text(&text); *word != '\0'; word += strspn(word, " ")) {
        const size_t length = strcspn(word, " ");
        if (out->size - line_start + length >= HELP_WIDTH) {
            buffer_add_byte(out, '\n');
            line_start = out->size;
        }
        const size_t column = out->size - line_start;
        buffer_printf(out, "%*s%.*s", column < HELP_COLUMN ? (int)(HELP_COLUMN - column) + 1 : 1,
                      "", (int)length, word);
        word += length;
    }
    buffer_add_byte(out, '\n');
    buffer_free(&text);
}

void command_line_add_help(Buffer *out)
{
    buffer_add_text(
        out, "Usage: lcdbmp [OPTION]... INPUT...\n"
             "Compile pictures, spreadsheets and fonts into C arrays for small displays.\n"
             "\n"
             "An INPUT is a picture, a sheet, text art, a font, C source, a project file,\n"
             "builtin:5x7, builtin:10x14, or - for standard input. Options apply to them all.\n"
             "The default output is lcd_bitmaps.h, and -o - prints it. With -o art/%.png each\n"
             "asset gets a file of its own, with its name in place of the %.\n");
    for (size_t i = 0; i < option_count; i++) {
        if (options[i].heading != NULL)
            buffer_printf(out, "\n%s:\n", options[i].heading);
        add_option_help(out, &options[i]);
    }
    buffer_add_text(out, "\nExit status: 0 done, 1 bad input or failed write, 2 bad usage.\n"
                         "More in lcdbmp(1), lcdbmp(5) and lcd_loader(3).\n");
}
