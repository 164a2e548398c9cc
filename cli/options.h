/* The one table behind the command line, --help and the project file's keys. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "compiler/request.h"

typedef enum {
    SCOPE_ASSET,        /* a field of Settings */
    SCOPE_RUN,          /* a field of RunOptions */
    SCOPE_COMMAND_LINE, /* the same, but no key of a project */
} Scope;

typedef enum {
    VALUE_FLAG,
    VALUE_TEXT,
    VALUE_PATH,
    VALUE_PATHS,
    VALUE_IDENTIFIER,
    VALUE_NUMBER,
    VALUE_COUNT, /* a number that may be 0 */
    VALUE_DEPTH,
    VALUE_GAMMA,
    VALUE_CHOICE,
    VALUE_SIZE,
    VALUE_OPEN_SIZE,
    VALUE_BOX,
    VALUE_COLOUR,
    VALUE_RANGES,
    VALUE_CHARACTERS,
    VALUE_CHARACTER_FILE,
    VALUE_NAMES,
    VALUE_AXES,
    VALUE_LINE_HEIGHT,
    VALUE_OFFSET,
    VALUE_DISPLAY,
    VALUE_TARGET,
} ValueKind;

typedef struct {
    const char *name;
    const char *argument; /* as --help shows it; NULL for a flag */
    const char *help;
    Scope scope;
    size_t offset; /* of its field */
    ValueKind kind;
    char letter;
    uint32_t most; /* of a number or a count */
    const char *const *choices;
    /* What a user is told if no stage has marked it as USED(); NULL where it always applies. */
    const char *applies_to;
    const char *if_partial; /* what to do where it reached only some inputs; NULL: say nothing */
    const char *heading;    /* that --help puts above it */
} Option;

extern const Option options[];
extern const size_t option_count;

/* NULL where there is none. */
const Option *option_named(const char *name);
/* The known name that takes the fewest edits to reach; `extra` is one more to consider. */
const char *option_nearest(const char *name, const char *extra);

/* --range, --chars, --chars-from and --icons, which add up. */
bool option_names_characters(const Option *option);
/* Whether a second use adds to the first, instead of replacing it. */
bool option_adds_up(const Option *option);

/* One use of an option. */
typedef struct {
    const Option *option;
    char *value; /* NULL for a flag on the command line */
    Place place; /* no file on the command line */
    bool had_effect;
    const char *skipped; /* an input on which it had none, or NULL */
} Assignment;

/* The command line, the top of a project file, or one of its sections. */
typedef struct {
    Assignment *items;
    size_t count;
} Layer;

enum {
    LAYERS_AN_INPUT = 3
};

/* The options of one input. */
typedef struct {
    Layer *layers[LAYERS_AN_INPUT]; /* weakest first; may be NULL */
} Stack;

bool layer_has(const Layer *layer, const char *name);
void layer_free(Layer *layer);

#endif
