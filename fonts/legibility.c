#include "fonts/legibility.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/account.h"
#include "core/memory.h"
#include "fonts/code_set.h"
#include "fonts/pixel_font.h"

enum {
    LETTERS = 'z' - 'a' + 1,
    PAIRS = LETTERS * LETTERS,
    /* Letters run together when a tenth of their pairs touch. A script font does so by design, so
     * that is only worth a note where another hinting halves the number. */
    MANY_PAIRS = PAIRS / 10,
    /* A size at which nothing is too thin is looked for up to this one, in a font of at most so
     * many glyphs. */
    LARGEST_TRIED_SIZE = 48,
    MOST_TRIED_GLYPHS = 512
};

static bool uses_strike(const Face *face)
{
    for (FT_Int i = 0; (face->load_flags & FT_LOAD_NO_BITMAP) == 0 && i < face->ft->num_fixed_sizes;
         i++)
        if (face_strike_size(face->ft, i) == face->size)
            return true;
    return false;
}

bool legibility_check_pixel_font(const Face *face)
{
    const uint32_t own = pixel_font_size(face->ft);
    if (own == 0 || face->size % own == 0 || uses_strike(face) ||
        pixel_font_fit(face->ft) == GRID_FITTED)
        return false;
    Entry *entry = account_warning(IN_FILE(face->path),
                                   "this is a pixel font, whose sizes are %" PRIu32 ", %" PRIu32
                                   ", %" PRIu32 " and so on; at %" PRIu32 " its pixels are uneven",
                                   own, 2 * own, 3 * own, face->size);
    entry_suggest(entry, "size", "%" PRIu32, MAX((face->size + (own - 1) / 2) / own, 1) * own);
    return true;
}

static bool has_thin_ink(const Face *face, const Charmap *characters)
{
    Rendering rendering = RENDERED_AS_DRAWN;
    for (size_t i = 0; rendering != RENDERED_THICKER && i < characters->count; i++) {
        Glyph glyph = {.code = characters->items[i].code};
        render_glyph(face, characters->items[i].index, &glyph, &rendering);
        glyph_free(&glyph);
    }
    return rendering == RENDERED_THICKER;
}

static void suggest_larger_size(Entry *entry, Face *face, const Charmap *characters,
                                Hinting hinting)
{
    const uint32_t own_size = face->size;
    for (uint32_t size = own_size + 1;
         size <= LARGEST_TRIED_SIZE && characters->count <= MOST_TRIED_GLYPHS; size++) {
        if (face_set_size(face, size, face->bpp, hinting) && !has_thin_ink(face, characters)) {
            entry_suggest(entry, "size", "%" PRIu32, size);
            break;
        }
    }
    face_set_size(face, own_size, face->bpp, hinting);
}

static void report_rendering(Face *face, const Charmap *characters, Hinting hinting,
                             Rendering rendering, const char *list)
{
    const Place place = IN_FILE(face->path);
    if (rendering == RENDERED_THICKER) {
        suggest_larger_size(
            account_note(place, "ink that is too thin to show at this size is drawn thicker in %s",
                         list),
            face, characters, hinting);
    } else if (rendering == RENDERED_WITHOUT_TINT) {
        entry_suggest(account_warning(place, "1 bpp cannot show the lighter tone of %s", list),
                      "bpp", "4");
    } else if (rendering == RENDERED_WITHOUT_COLOUR) {
        account_note(place, "the font's plain outlines are used, and not its colour layers, for %s",
                     list);
    } else if (rendering == RENDERED_BLANK) {
        account_warning(place,
                        "colour glyphs in SVG or COLR version 1 are not read, so %s will be blank; "
                        "use the font's monochrome, COLR version 0 or bitmap edition",
                        list);
    } else if (rendering == RENDERED_FLAT && face->bpp == 1) {
        entry_suggest(
            account_note(place, "1 bpp shows only the edge and the dark colours of %s", list),
            "bpp", "4");
    }
}

void legibility_report_renderings(Face *face, const Charmap *characters, Hinting hinting,
                                  const CodeList codes[RENDERING_COUNT])
{
    for (unsigned rendering = RENDERED_THICKER; rendering < RENDERING_COUNT; rendering++) {
        char *list = code_set_text(&codes[rendering]);
        if (codes[rendering].count > 0)
            report_rendering(face, characters, hinting, (Rendering)rendering, list);
        free(list);
    }
}

/* The column, from the pen, of the first or last ink in a row that counts from the baseline. */
static bool find_edge(const Glyph *glyph, int32_t row, bool is_last, int32_t *column)
{
    const Image *image = &glyph->image;
    const int32_t y = row - glyph->top;
    for (uint32_t i = 0; y >= 0 && y < (int32_t)image->height && i < image->width; i++) {
        const uint32_t x = is_last ? image->width - 1 - i : i;
        *column = glyph->left + (int32_t)x;
        if (image_level(image, x, (uint32_t)y, 1) != 0)
            return true;
    }
    return false;
}

/* Whether some row has no blank pixel between the two. */
static bool touch(const Glyph *first, const Glyph *second)
{
    for (int32_t row = first->top; row < first->top + (int32_t)first->image.height; row++) {
        int32_t end;
        int32_t start;
        if (find_edge(first, row, true, &end) && find_edge(second, row, false, &start) &&
            first->advance + start <= end + 1)
            return true;
    }
    return false;
}

static unsigned count_touching(const Face *face, const Mapping letters[LETTERS])
{
    Glyph glyphs[LETTERS] = {{0}};
    for (size_t i = 0; i < LETTERS; i++) {
        Rendering rendering;
        glyphs[i].code = letters[i].code;
        render_glyph(face, letters[i].index, &glyphs[i], &rendering);
    }
    unsigned count = 0;
    for (size_t i = 0; i < PAIRS; i++)
        count += touch(&glyphs[i / LETTERS], &glyphs[i % LETTERS]);
    for (size_t i = 0; i < LETTERS; i++)
        glyph_free(&glyphs[i]);
    return count;
}

/* NULL unless the font keeps all from a to z. */
static const Mapping *small_letters(const Charmap *characters)
{
    for (size_t i = 0; i + LETTERS <= characters->count && characters->items[i].code <= 'a'; i++)
        if (characters->items[i].code == 'a' && characters->items[i + LETTERS - 1].code == 'z')
            return &characters->items[i];
    return NULL;
}

void legibility_check_spacing(Face *face, const Charmap *characters)
{
    static const struct {
        Hinting hinting;
        const char *name;
    } others[] = {{HINTING_AUTO, "auto"}, {HINTING_FULL, "full"}};
    const Mapping *letters = small_letters(characters);
    if (letters == NULL || face->bpp != 1 || face->size > LARGEST_TRIED_SIZE)
        return;
    const unsigned count = count_touching(face, letters);
    for (size_t i = 0; count >= MANY_PAIRS && i < COUNT_OF(others); i++) {
        face_set_size(face, face->size, face->bpp, others[i].hinting);
        const unsigned fewer = count_touching(face, letters);
        if (fewer > count / 2)
            continue;
        Entry *entry = account_note(IN_FILE(face->path),
                                    "%u of the %d pairs of small letters touch at this size, but "
                                    "only %u do with another hinting",
                                    count, PAIRS, fewer);
        entry_suggest(entry, "hinting", "%s", others[i].name);
        return;
    }
}
