#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/text.h"
#include "core/utf8.h"
#include "fonts/cell_font.h"
#include "fonts/code_set.h"
#include "fonts/readers.h"

enum {
    LEAST_CODE_DIGITS = 4,
    MOST_CODE_DIGITS = 8,
    /* Unifont's glyphs are 16 rows high, and 8 to 32 wide. Others use the format for 8x8. */
    UNIFONT_HEIGHT = 16,
    UNIFONT_BASELINE = 14,
    SMALL_HEIGHT = 8,
    SMALL_DIGITS = 16,
    MOST_GLYPH_BYTES = 64
};

typedef struct {
    uint32_t code;
    const char *digits;
    size_t digit_count;
} Line;

static bool parse_line(const char *text, Line *line)
{
    const size_t code_digits = strspn(text, HEX_DIGITS);
    if (code_digits < LEAST_CODE_DIGITS || code_digits > MOST_CODE_DIGITS ||
        text[code_digits] != ':')
        return false;
    line->code = (uint32_t)strtoul(text, NULL, 16);
    line->digits = text + code_digits + 1;
    line->digit_count = strspn(line->digits, HEX_DIGITS);
    const char *rest = line->digits + line->digit_count;
    rest += strspn(rest, " \t");
    return line->code <= CODE_MAX && line->digit_count >= SMALL_DIGITS &&
           (*rest == '\0' || *rest == '\n' || *rest == '#');
}

/* Moves past blank lines and comments, and counts the lines. */
static const char *skip_to_glyph(const char *text, size_t *line_number)
{
    for (text += strspn(text, " \t"); *text == '\n' || *text == '#'; text += strspn(text, " \t")) {
        text += strcspn(text, "\n");
        *line_number += *text == '\n';
        text += *text == '\n';
    }
    return text;
}

static bool recognises(const Source *source)
{
    char *start = text_peek(source);
    size_t line_number = 1;
    Line line;
    const bool found = parse_line(skip_to_glyph(start, &line_number), &line);
    free(start);
    return found;
}

static unsigned digit_value(char digit)
{
    return digit <= '9' ? (unsigned)(digit - '0') : (unsigned)((digit | ('a' - 'A')) - 'a' + 10);
}

static void add_glyph(Font *font, const Line *line, uint32_t height)
{
    uint8_t rows[MOST_GLYPH_BYTES];
    const size_t size = line->digit_count / 2;
    for (size_t i = 0; i < size; i++)
        rows[i] =
            (uint8_t)(digit_value(line->digits[2 * i]) << 4 | digit_value(line->digits[2 * i + 1]));
    cell_font_add(font, line->code, rows, (Size){(uint32_t)(size / height * 8), height});
}

static uint32_t height_of(const char *text)
{
    size_t line_number = 1;
    Line line;
    while (parse_line(text = skip_to_glyph(text, &line_number), &line)) {
        if (line.digit_count == SMALL_DIGITS)
            return SMALL_HEIGHT;
        text += strcspn(text, "\n");
    }
    return UNIFONT_HEIGHT;
}

static bool add_glyphs(const char *text, const CodeList *wanted, Asset *asset)
{
    const uint32_t height = height_of(text);
    uint8_t *is_taken = mem_alloc(CODE_MAX + 1, 1);
    Place place = AT_LINE(asset->file, 1);
    bool ok = true;
    for (; ok && *(text = skip_to_glyph(text, &place.line)) != '\0'; text += strcspn(text, "\n")) {
        Line line;
        if (!parse_line(text, &line) || line.digit_count % (2 * height) != 0 ||
            line.digit_count > 2 * MOST_GLYPH_BYTES) {
            ok = diag_error(
                place, "expected a code, a colon and %" PRIu32 " rows of 8 to 32 pixels in hex",
                height);
        } else if (is_taken[line.code]) {
            account_warning(place, "a second glyph for U+%04" PRIX32 " is left out", line.code);
        } else if (wanted->count == 0 || code_set_has(wanted, line.code)) {
            is_taken[line.code] = true;
            add_glyph(&asset->font, &line, height);
            ok = limit_holds(place, "the number of glyphs", asset->font.glyph_count, LIMIT_GLYPHS);
        }
    }
    free(is_taken);
    asset->font.states_baseline = true;
    asset->font.height = height;
    asset->font.baseline = height == UNIFONT_HEIGHT ? UNIFONT_BASELINE : SMALL_HEIGHT - 1;
    return ok;
}

static bool read_hex(const Source *source, const Settings *settings, AssetList *assets)
{
    Text text;
    if (!text_decode(source, NULL, &text))
        return false;
    CodeList wanted = {0};
    code_set_add(&wanted, &settings->characters);
    Asset *asset = assets_add(assets, ASSET_FONT, NULL, source->path, NULL);
    asset->packing.bpp = 1;
    const bool ok = add_glyphs(text.utf8, &wanted, asset);
    cell_font_finish(&asset->font, settings);
    free(wanted.ranges);
    free(text.utf8);
    return ok;
}

const Reader hex_font_reader = {recognises, read_hex};
