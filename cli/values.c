#include "cli/values.h"

#include <assert.h>
#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compiler/targets.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "fonts/used_characters.h"

static_assert(sizeof(Layout) == sizeof(unsigned), "choices are stored as unsigned");

typedef bool Parser(const Option *option, const char *text, void *field);

static bool take(const char **text, const char *prefix)
{
    const bool found = strncasecmp(*text, prefix, strlen(prefix)) == 0;
    *text += found ? strlen(prefix) : 0;
    return found;
}

static bool take_number(const char **text, int base, uint32_t most, uint32_t *number)
{
    *text += strspn(*text, " ");
    if (!isxdigit((uint8_t) * *text))
        return false;
    char *end = NULL;
    const unsigned long long value = strtoull(*text, &end, base);
    const bool ok = end != *text && value <= most;
    *number = (uint32_t)value;
    *text = end + strspn(end, " ");
    return ok;
}

static bool parse_flag(const Option *option, const char *text, void *field)
{
    static ChoiceNames words = {"yes", "no", "true", "false", "on", "off", "1", "0", NULL};
    (void)option;
    const unsigned word = text == NULL ? 1 : choice_named(words, text);
    *(bool *)field = word % 2 == 1;
    return word != 0;
}

static bool parse_text(const Option *option, const char *text, void *field)
{
    (void)option;
    *(const char **)field = text;
    return *text != '\0';
}

static bool parse_paths(const Option *option, const char *text, void *field)
{
    PathList *list = field;
    return parse_text(option, text, APPEND(list->items, list->count));
}

static bool parse_identifier(const Option *option, const char *text, void *field)
{
    for (const char *letter = text; *letter != '\0'; letter++)
        if (*letter != '_' && !(letter == text ? isalpha : isalnum)((uint8_t)*letter))
            return false;
    return parse_text(option, text, field);
}

static bool parse_count(const Option *option, const char *text, void *field)
{
    return take_number(&text, 10, option->most, field) && *text == '\0';
}

static bool parse_number(const Option *option, const char *text, void *field)
{
    return parse_count(option, text, field) && *(uint32_t *)field != 0;
}

static bool parse_depth(const Option *option, const char *text, void *field)
{
    (void)option;
    return take_number(&text, 10, 24, field) && *text == '\0' &&
           (own_target.pictures.depths & DEPTH(*(uint32_t *)field)) != 0;
}

/* The program never sets a locale, so the decimal sign is always a point. */
static bool parse_gamma(const Option *option, const char *text, void *field)
{
    (void)option;
    char *end = NULL;
    const double gamma = *(double *)field = strtod(text, &end);
    return *end == '\0' && gamma >= 0.1 && gamma <= 10;
}

static bool parse_choice(const Option *option, const char *text, void *field)
{
    const unsigned choice = choice_named(option->choices, text);
    memcpy(field, &choice, sizeof choice);
    return choice != 0;
}

static bool take_side(const char **text, uint32_t *side)
{
    return take_number(text, 10, LIMIT_SIDE, side) && *side != 0;
}

static bool take_times(const char **text)
{
    return take(text, "x") || take(text, "\xC3\x97");
}

static bool parse_size(const Option *option, const char *text, void *field)
{
    Size *size = field;
    *size = (Size){0, 0};
    const bool is_open = option->kind == VALUE_OPEN_SIZE;
    if (is_open && take_times(&text))
        return take_side(&text, &size->height) && *text == '\0';
    return take_side(&text, &size->width) && take_times(&text) &&
           ((is_open && *text == '\0') || (take_side(&text, &size->height) && *text == '\0'));
}

static bool parse_box(const Option *option, const char *text, void *field)
{
    (void)option;
    Box *box = field;
    uint32_t x = 0;
    uint32_t y = 0;
    const bool ok = take_side(&text, &box->width) && take_times(&text) &&
                    take_side(&text, &box->height) &&
                    (*text == '\0' || (take(&text, "+") && take_number(&text, 10, LIMIT_SIDE, &x) &&
                                       take(&text, "+") && take_number(&text, 10, LIMIT_SIDE, &y)));
    box->x = (int32_t)x;
    box->y = (int32_t)y;
    return ok && *text == '\0';
}

static bool parse_colour(const Option *option, const char *text, void *field)
{
    (void)option;
    if (strcasecmp(text, "black") == 0 || strcasecmp(text, "white") == 0)
        text = tolower((uint8_t)*text) == 'b' ? "000000" : "ffffff";
    if (!take(&text, "#"))
        take(&text, "0x");
    uint32_t rgb = 0;
    const bool ok =
        strspn(text, HEX_DIGITS) == 6 && take_number(&text, 16, 0xFFFFFF, &rgb) && *text == '\0';
    *(Colour *)field = (Colour){{(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb}, true};
    return ok;
}

/* As in Unicode's own notation, the end of "U+0410-044F" is hexadecimal too. */
static bool take_code(const char **text, bool *after_unicode, uint32_t *code)
{
    *text += strspn(*text, " ");
    *after_unicode |= take(text, "U+");
    return take_number(text, take(text, "0x") || *after_unicode ? 16 : 10, CODE_MAX, code);
}

static bool parse_ranges(const Option *option, const char *text, void *field)
{
    (void)option;
    CodeList *list = field;
    do {
        CodeRange *range = APPEND(list->ranges, list->count);
        bool is_unicode = false;
        if (!take_code(&text, &is_unicode, &range->first))
            return false;
        range->last = range->first;
        if (take(&text, "-") &&
            (!take_code(&text, &is_unicode, &range->last) || range->last < range->first))
            return false;
    } while (take(&text, ","));
    return *text == '\0';
}

static bool parse_characters(const Option *option, const char *text, void *field)
{
    (void)option;
    return *text != '\0' && characters_add(field, text);
}

static bool parse_character_file(const Option *option, const char *text, void *field)
{
    (void)option;
    (void)field;
    return *text != '\0';
}

/* Words between commas, without the spaces around them. The list may end in a comma. */
static bool parse_names(const Option *option, const char *text, void *field)
{
    (void)option;
    NameList *list = field;
    do {
        text += strspn(text, " ");
        const size_t span = strcspn(text, ",");
        size_t length = span;
        while (length > 0 && text[length - 1] == ' ')
            length--;
        if (length == 0)
            return false;
        *APPEND(list->items, list->count) = mem_substring(text, length);
        text += span;
    } while (take(&text, ",") && *text != '\0');
    return true;
}

/* Each word is left as TAG=VALUE, without spaces. */
static bool parse_axes(const Option *option, const char *text, void *field)
{
    NameList *list = field;
    const size_t first = list->count;
    bool ok = parse_names(option, text, list);
    for (size_t i = first; ok && i < list->count; i++) {
        char *word = list->items[i];
        const size_t length = strcspn(word, " =");
        const char *value = word + length + strspn(word + length, " ");
        char *end = NULL;
        ok = length > 0 && take(&value, "=") && isfinite(strtod(value, &end)) && end != value &&
             *end == '\0';
        if (ok) {
            list->items[i] =
                string_printf("%.*s=%s", (int)length, word, value + strspn(value, " "));
            free(word);
        }
    }
    return ok;
}

static bool parse_line_height(const Option *option, const char *text, void *field)
{
    (void)option;
    *(uint32_t *)field = LINE_HEIGHT_TIGHT;
    return (take(&text, "tight") || take_side(&text, field)) && *text == '\0';
}

static bool parse_offset(const Option *option, const char *text, void *field)
{
    (void)option;
    const bool is_negative = !take(&text, "+") && take(&text, "-");
    uint32_t distance = 0;
    const bool ok = take_number(&text, 10, LIMIT_FONT_SIZE, &distance) && *text == '\0';
    *(int32_t *)field = ok && is_negative ? -(int32_t)distance : (int32_t)distance;
    return ok;
}

static bool parse_display(const Option *option, const char *text, void *field)
{
    (void)option;
    for (size_t i = 0; i < display_count; i++) {
        *(const Display **)field = &displays[i];
        if (strcasecmp(displays[i].name, text) == 0)
            return true;
    }
    return false;
}

static bool parse_target(const Option *option, const char *text, void *field)
{
    (void)option;
    for (size_t i = 0; target_at(i) != NULL; i++) {
        *(const Target **)field = target_at(i);
        if (strcasecmp(target_at(i)->name, text) == 0)
            return true;
    }
    return false;
}

static const struct {
    Parser *parse;
    const char *expected; /* a list of choices or a largest number may follow */
} kinds[] = {
    [VALUE_FLAG] = {parse_flag, "yes or no"},
    [VALUE_TEXT] = {parse_text, "some text"},
    [VALUE_PATH] = {parse_text, "a file name"},
    [VALUE_PATHS] = {parse_paths, "a file name"},
    [VALUE_IDENTIFIER] = {parse_identifier, "a C identifier"},
    [VALUE_NUMBER] = {parse_number, "a whole number from 1 to "},
    [VALUE_COUNT] = {parse_count, "a whole number from 0 to "},
    [VALUE_DEPTH] = {parse_depth, "1, 2, 4, 8, 16 or 24"},
    [VALUE_GAMMA] = {parse_gamma, "a number from 0.1 to 10"},
    [VALUE_CHOICE] = {parse_choice, "one of "},
    [VALUE_SIZE] = {parse_size, "a size such as 16x8, with sides from 1 to 32767"},
    [VALUE_OPEN_SIZE] = {parse_size,
                         "a size such as 64x40, 64x or x40, with sides from 1 to 32767"},
    [VALUE_BOX] = {parse_box, "a size and a corner such as 64x40+8+0"},
    [VALUE_COLOUR] = {parse_colour, "six hex digits such as FF00FF, black or white"},
    [VALUE_RANGES] = {parse_ranges, "codes and rising ranges such as 32-126,0xB0,U+0410-U+044F "
                                    "(--chars takes the characters themselves)"},
    [VALUE_CHARACTERS] = {parse_characters, "text in UTF-8"},
    [VALUE_CHARACTER_FILE] = {parse_character_file, "a file name"},
    [VALUE_NAMES] = {parse_names, "names with commas between them, such as home,settings"},
    [VALUE_AXES] = {parse_axes, "axes with their values, such as FILL=1,opsz=20"},
    [VALUE_LINE_HEIGHT] = {parse_line_height, "tight, or a whole number from 1 to 32767"},
    [VALUE_OFFSET] = {parse_offset, "a whole number from -1024 to 1024"},
    [VALUE_DISPLAY] = {parse_display, "one of "},
    [VALUE_TARGET] = {parse_target, "one of "},
};

static const char *choice_at(const Option *option, size_t index)
{
    if (option->kind == VALUE_DISPLAY)
        return index < display_count ? displays[index].name : NULL;
    if (option->kind == VALUE_TARGET)
        return target_at(index) != NULL ? target_at(index)->name : NULL;
    return option->choices != NULL ? option->choices[index] : NULL;
}

void value_add_choices(Buffer *out, const Option *option)
{
    for (size_t i = 0; choice_at(option, i) != NULL; i++)
        buffer_printf(out, "%s%s", i == 0 ? "" : ", ", choice_at(option, i));
}

bool value_store(const Assignment *assignment, void *fields)
{
    const Option *option = assignment->option;
    if (kinds[option->kind].parse(option, assignment->value, (uint8_t *)fields + option->offset))
        return true;
    Buffer expected = {0};
    buffer_add_text(&expected, kinds[option->kind].expected);
    value_add_choices(&expected, option);
    if (option->kind == VALUE_NUMBER || option->kind == VALUE_COUNT)
        buffer_printf(&expected, "%" PRIu32, option->most);
    diag_error(assignment->place, "%s%s takes %s, not '%s'",
               assignment->place.file == NULL ? "--" : "", option->name, buffer_text(&expected),
               assignment->value);
    buffer_free(&expected);
    return false;
}

bool value_check(const Assignment *assignment)
{
    Settings settings = {0};
    RunOptions run = {0};
    const bool ok =
        value_store(assignment, assignment->option->scope < SCOPE_RUN ? (void *)&settings : &run);
    settings_free(&settings);
    free(run.outputs.items);
    return ok;
}
