/* The options that can differ from asset to asset. Zero or NULL always means "not given". */
#ifndef CORE_SETTINGS_H
#define CORE_SETTINGS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "core/image.h"
#include "core/names.h"

typedef enum {
    LAYOUT_UNSET,
    LAYOUT_CLASSIC,
    LAYOUT_LSB,
    LAYOUT_MSB,
    LAYOUT_PAGE,
    LAYOUT_COLUMN /* of inputs only */
} Layout;
typedef enum {
    BYTE_ORDER_UNSET,
    BYTE_ORDER_LITTLE,
    BYTE_ORDER_BIG
} ByteOrder;
typedef enum {
    FIT_UNSET,
    FIT_INSIDE,
    FIT_PAD,
    FIT_STRETCH,
    FIT_COVER
} Fit;
typedef enum {
    FILTER_UNSET,
    FILTER_AREA,
    FILTER_NEAREST
} Filter;
typedef enum {
    FLIP_UNSET,
    FLIP_NONE,
    FLIP_HORIZONTAL,
    FLIP_VERTICAL,
    FLIP_BOTH
} Flip;
typedef enum {
    ROTATE_UNSET,
    ROTATE_0,
    ROTATE_90,
    ROTATE_180,
    ROTATE_270
} Rotation;
typedef enum {
    INK_UNSET,
    INK_DARK,
    INK_LIGHT,
    INK_ALPHA,
    INK_INDEX
} InkSource;
typedef enum {
    HINTING_UNSET,
    HINTING_NONE,
    HINTING_LIGHT,
    HINTING_FULL,
    HINTING_AUTO
} Hinting;
typedef enum {
    DITHER_UNSET,
    DITHER_NONE,
    DITHER_FLOYD_STEINBERG,
    DITHER_ATKINSON,
    DITHER_BAYER
} Dither;

/* The names of an enum's values from 1 up, then NULL. */
typedef const char *const ChoiceNames[];
extern ChoiceNames layout_names;
extern ChoiceNames input_layout_names;
extern ChoiceNames byte_order_names;
/* The value that has this name, or 0. */
unsigned choice_named(const char *const *names, const char *name);

static inline const char *layout_name(Layout layout)
{
    return layout_names[layout - 1];
}

typedef struct {
    uint8_t rgb[3];
    bool given;
} Colour;

typedef struct {
    uint32_t first;
    uint32_t last;
} CodeRange;

/* In the order given, which is the order of a glyph grid's cells. Ranges may overlap. */
typedef struct {
    CodeRange *ranges;
    size_t count;
} CodeList;

/* A code counts as often as it is listed. */
uint64_t code_list_count(const CodeList *list);

/* How an asset is packed, or is asked to be. Zero where nothing has said. */
typedef struct {
    uint32_t bpp;
    Layout layout;
    uint32_t row_bytes;
    ByteOrder byte_order;
    bool compress;
    bool mask;
    bool palette; /* colours are indices into a palette; an asset's `bpp` is then 24 */
    /* These two have no option. */
    bool alpha;         /* colours keep their transparency, and are not put on a background */
    uint32_t index_bpp; /* of the indices; 0: as few bits as the colours need */
} Packing;

#define LINE_HEIGHT_TIGHT UINT32_MAX

typedef struct {
    bool *used; /* a flag at the offset of each field that a stage has consulted; may be NULL */

    const char *name;
    const char *prefix;
    const char *encoding; /* of text files that are not Unicode */

    Packing packing;
    /* These two have no option. A --for target sets them, to get more of a file than --bpp asks. */
    bool keeps_colour;
    bool smooths_fonts;
    bool reports_graying; /* the display has colours, and no option says what becomes of them */

    const char *sheet;
    const char *cells; /* "A1:H8", as typed */
    const char *array;
    uint32_t width; /* of a C array's picture */
    uint32_t height;
    Layout input_layout;
    uint32_t input_bpp;
    uint32_t skip; /* numbers before a C array's pixels */

    const char *animation; /* the name of the asset that this picture is a frame of */
    Box crop;
    Size grid;
    Size pitch;
    bool trim;
    Rotation rotate;
    Flip flip;
    Size resize; /* one side may be 0 */
    Fit fit;
    Filter filter;
    uint32_t scale;
    Size pad;

    InkSource ink;
    bool invert;
    Colour transparent;
    Colour background;
    bool auto_contrast;
    double gamma;
    uint32_t threshold;
    Dither dither;

    uint32_t size;       /* of a font, in pixels */
    CodeList characters; /* --range, --chars and --chars-from together */
    NameList icons;
    const char *icon_css; /* a path */
    const char *face;     /* a number or a name */
    uint32_t weight;
    NameList axes; /* each is TAG=VALUE */
    Hinting hinting;
    bool kern;
    const char *codepage;
    bool characters_are_unasked; /* none were named, so they are those of the code page */
    bool tabular;
    uint32_t line_height; /* in pixels, or LINE_HEIGHT_TIGHT */
    int32_t raise;
    const char *merge; /* the name of the font that this one becomes part of */
} Settings;

#define DEFAULT_PREFIX "lcd"

static inline const char *settings_prefix(const Settings *settings)
{
    return settings->prefix != NULL ? settings->prefix : DEFAULT_PREFIX;
}

/* Frees the lists. */
void settings_free(Settings *settings);

/* Gives a field, and records that the run has acted on it. The user is told of each option that
 * was given and that no stage took this way. */
#define USED(settings, field)                                                                      \
    (settings_mark(settings, offsetof(Settings, field)), (settings)->field)
/* Only records it. */
#define MARK_USED(settings, field) settings_mark(settings, offsetof(Settings, field))

static inline void settings_mark(const Settings *settings, size_t offset)
{
    if (settings->used != NULL)
        settings->used[offset] = true;
}

#endif
