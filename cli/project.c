/* Not left to inih, whose limits on lines and section names cut text silently, and can be changed
 * only where it was built to allow that. */
#include "cli/project.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli/values.h"
#include "core/memory.h"
#include "core/path.h"
#include "core/text.h"
#include "core/utf8.h"
#include "fonts/builtin.h"

#define FILE_KEY "file"

static bool is_comment(const char *line)
{
    return *line == '\0' || *line == '#' || *line == ';';
}

/* Cuts the text at the end of its first line, and moves on to the next; NULL after the last. */
static char *take_line(char **text)
{
    char *line = *text;
    char *end = strchr(line, '\n');
    *text = end != NULL ? end + 1 : NULL;
    if (end != NULL)
        *end = '\0';
    return text_trim(line);
}

/* "Row_Bytes" and "--row-bytes" both give "row-bytes". */
static char *tidy_key(char *key)
{
    key = text_trim(key);
    for (char *letter = key; *letter != '\0'; letter++)
        *letter = (char)(*letter == '_' ? '-' : tolower((uint8_t)*letter));
    return key + strspn(key, "-");
}

static bool sets_known_key(char *line)
{
    char *equals = strchr(line, '=');
    if (equals == NULL)
        return false;
    *equals = '\0';
    const char *key = tidy_key(line);
    return strcmp(key, FILE_KEY) == 0 || option_named(key) != NULL;
}

bool project_recognises(const Source *source)
{
    char *start = text_peek(source);
    bool found = *start != '\0' && strcasecmp(path_extension(source->path), ".ini") == 0;
    for (char *rest = start; rest != NULL && !found;) {
        char *line = take_line(&rest);
        const bool could_be_ours = is_comment(line) || *line == '[' ||
                                   (isalpha((uint8_t)*line) && line[strcspn(line, "=,;({")] == '=');
        if (!could_be_ours)
            break;
        found = !is_comment(line) && sets_known_key(line);
    }
    free(start);
    return found;
}

/* Quotes keep spaces and comment signs. In `chars` every sign is a character, never a comment. */
static char *tidy_value(char *value, bool may_have_comment)
{
    value = text_trim(value);
    if (*value == '"' || *value == '\'') {
        for (char *end = value + 1; (end = strchr(end, *value)) != NULL; end++) {
            const char *after = end + 1 + strspn(end + 1, " \t");
            if (*after == '\0' || (may_have_comment && is_comment(after))) {
                *end = '\0';
                return value + 1;
            }
        }
    }
    for (char *sign = value; may_have_comment && *sign != '\0'; sign++) {
        if (isspace((uint8_t)sign[0]) &&
            (sign[1] == ';' || (sign[1] == '#' && !isdigit((uint8_t)sign[2])))) {
            *sign = '\0';
            break;
        }
    }
    return text_trim(value);
}

static char *path_from(const char *project_path, const char *value)
{
    const bool is_absolute =
        *value == '/' || *value == '\\' || (isalpha((uint8_t)value[0]) && value[1] == ':');
    const bool stands_alone =
        *value == '\0' || is_absolute || is_builtin(value) || strcmp(value, "-") == 0;
    const size_t folder = stands_alone ? 0 : (size_t)(path_base(project_path) - project_path);
    char *path = string_printf("%.*s%s", (int)folder, project_path, value);
    for (char *sign = path + folder; (sign = strchr(sign, '\\')) != NULL;)
        *sign = '/';
    return path;
}

static bool check_key(const Section *section, const Option *option, Place place)
{
    if (option->scope == SCOPE_COMMAND_LINE)
        return diag_error(place, "--%s belongs on the command line", option->name);
    if (option->scope == SCOPE_RUN && section->name != NULL)
        return diag_error(place,
                          "'%s' applies to the whole project; move it above the first section",
                          option->name);
    for (size_t i = 0; !option_adds_up(option) && i < section->options.count; i++)
        if (section->options.items[i].option == option)
            return diag_error(place, "'%s' was already set on line %zu; keep one", option->name,
                              section->options.items[i].place.line);
    return true;
}

static bool parse_key(Section *section, char *line, Place place)
{
    char *equals = strchr(line, '=');
    if (equals != NULL)
        *equals = '\0';
    const char *key = tidy_key(equals != NULL ? line : tidy_value(line, true));
    const Option *option = option_named(key);
    const bool is_file = strcmp(key, FILE_KEY) == 0;
    if (equals == NULL && (option == NULL || option->kind != VALUE_FLAG))
        return diag_error(place, "expected 'key = value' or '[name]'");
    if (option == NULL && !is_file)
        return diag_error(place, "unknown key '%s'; the nearest is '%s'", key,
                          option_nearest(key, FILE_KEY));
    if (!is_file && !check_key(section, option, place))
        return false;

    const ValueKind kind = is_file ? VALUE_PATH : option->kind;
    const char *value = equals != NULL ? tidy_value(equals + 1, kind != VALUE_CHARACTERS) : "yes";
    const bool is_path = kind == VALUE_PATH || kind == VALUE_PATHS || kind == VALUE_CHARACTER_FILE;
    Layer *layer = is_file ? &section->files : &section->options;
    Assignment *assignment = APPEND(layer->items, layer->count);
    *assignment = (Assignment){.option = option,
                               .value = is_path ? path_from(place.file, value) : mem_string(value),
                               .place = place};
    if (is_file)
        return *assignment->value != '\0' || diag_error(place, FILE_KEY " takes a file name");
    return value_check(assignment);
}

static bool parse_section(Project *project, char *line, Place place)
{
    char *end = strchr(line, ']');
    while (end != NULL && !is_comment(end + 1 + strspn(end + 1, " \t")))
        end = strchr(end + 1, ']');
    if (end != NULL)
        *end = '\0';
    const char *name = text_trim(line + 1);
    *APPEND(project->sections, project->section_count) =
        (Section){.name = mem_string(name), .line = place.line};
    return (end != NULL && *name != '\0') || diag_error(place, "expected a name between [ and ]");
}

static bool has_files(const Project *project, const char *path)
{
    bool ok = project->section_count > 1 || project->sections[0].files.count != 0 ||
              diag_error(IN_FILE(path), "the project has no assets; add '[name]' and 'file = ...'");
    for (size_t i = 1; i < project->section_count; i++)
        if (project->sections[i].files.count == 0)
            ok = diag_error(AT_LINE(path, project->sections[i].line), "[%s] needs 'file = ...'",
                            project->sections[i].name);
    return ok;
}

bool project_parse(const Source *source, const char *encoding, Project *project)
{
    *project = (Project){0};
    Text text;
    if (!text_decode(source, encoding, &text))
        return false;
    APPEND(project->sections, project->section_count)->line = 1;
    bool ok = true;
    Place place = AT_LINE(source->path, 1);
    for (char *rest = text.utf8; rest != NULL; place.line++) {
        char *line = take_line(&rest);
        if (is_comment(line))
            continue;
        if (text.is_guess && !utf8_is_ascii(line))
            text_warn_of_guess(place);
        if (*line == '[')
            ok &= parse_section(project, line, place);
        else
            ok &= parse_key(&project->sections[project->section_count - 1], line, place);
    }
    free(text.utf8);
    return ok && has_files(project, source->path);
}

void project_free(Project *project)
{
    for (size_t i = 0; i < project->section_count; i++) {
        free(project->sections[i].name);
        layer_free(&project->sections[i].options);
        layer_free(&project->sections[i].files);
    }
    free(project->sections);
    *project = (Project){0};
}
