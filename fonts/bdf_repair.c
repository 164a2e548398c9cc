#include "fonts/bdf_repair.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "formats/core/limits.h"
#include "formats/core/memory.h"
#include "formats/core/text.h"
#include "formats/core/utf8.h"

/* FreeType numbers a BDF's glyphs in 16 bits, and gives the wrong ones past that. */
enum {
    MOST_GLYPHS = UINT16_MAX - 1
};

typedef enum {
    IN_HEADER,
    IN_GLYPH,
    IN_BITMAP,
    AFTER_GLYPH,
    AFTER_FONT
} Section;

typedef struct {
    Place place;
    Section section;
    Bdf *bdf;
    Buffer glyphs;
    size_t glyph_count;
    long stated_count;
    long depth;
    const char *name; /* this and the rest: of the glyph in hand */
    long width;
    long rows_left;
} Repair;

/* What follows the keyword, or NULL where the line starts with another. */
static const char *after(const char *line, const char *keyword)
{
    const size_t length = strlen(keyword);
    if (line[0] != keyword[0] || strncmp(line, keyword, length) != 0)
        return NULL;
    const size_t spaces = strspn(line + length, " \t");
    return spaces > 0 || line[length] == '\0' ? line + length + spaces : NULL;
}

/* Reads up to `most` numbers; gives how many there are, or 0 where anything else follows. */
static size_t read_numbers(const char *text, long *numbers, size_t most)
{
    size_t count = 0;
    for (char *end; count < most && *text != '\0'; text = end) {
        numbers[count++] = strtol(text, &end, 10);
        if (end == text || (*end != '\0' && *end != ' ' && *end != '\t'))
            return 0;
    }
    return *text == '\0' ? count : 0;
}

static bool read_metrics(const Repair *repair, const char *line, const char *text, long *numbers,
                         size_t least, size_t most)
{
    const size_t count = read_numbers(text, numbers, most);
    bool ok = count >= least;
    for (size_t i = 0; i < count; i++)
        ok = ok && numbers[i] >= -LIMIT_SIDE && numbers[i] <= LIMIT_SIDE;
    return ok || diag_error(repair->place, "'%.40s' should hold %zu whole numbers, none past %d",
                            line, most, LIMIT_SIDE);
}

static bool read_encoding(Repair *repair, const char *text)
{
    long codes[2];
    if (read_numbers(text, codes, 2) == 0 || codes[0] > (long)CODE_MAX)
        return diag_error(repair->place, "'%.40s' is not a character's decimal code", text);
    if (codes[0] >= 0)
        *APPEND(repair->bdf->names, repair->bdf->name_count) =
            (BdfName){(uint32_t)codes[0], mem_string(repair->name)};
    return true;
}

static bool check_glyph_line(Repair *repair, const char *line)
{
    long numbers[4] = {0};
    const char *rest = after(line, "BBX");
    if (rest != NULL) {
        if (!read_metrics(repair, line, rest, numbers, 4, 4))
            return false;
        repair->width = numbers[0];
        repair->rows_left = numbers[1];
        return MIN(numbers[0], numbers[1]) >= 0 ||
               diag_error(repair->place, "'%.40s' gives a negative size", line);
    }
    rest = after(line, "DWIDTH");
    if (rest != NULL)
        return read_metrics(repair, line, rest, numbers, 1, 2);
    rest = after(line, "ENCODING");
    if (rest != NULL)
        return read_encoding(repair, rest);
    if (after(line, "BITMAP") != NULL)
        repair->section = IN_BITMAP;
    return true;
}

static bool check_row(Repair *repair, const char *line)
{
    const size_t digits = strspn(line, "0123456789abcdefABCDEF");
    const size_t needed = (size_t)(repair->width * repair->depth + 3) / 4;
    if (line[digits] != '\0' || digits < needed)
        return diag_error(repair->place, "'%.40s' is not a row of %zu hex digits, or ENDCHAR", line,
                          (needed + 1) / 2 * 2);
    /* Some editors leave a blank row under an empty box. */
    return repair->rows_left-- > 0 || strspn(line, "0") == digits ||
           diag_error(repair->place, "the glyph '%.40s' has more rows than its BBX line says",
                      repair->name);
}

static bool end_glyph(Repair *repair)
{
    repair->section = AFTER_GLYPH;
    return repair->rows_left <= 0 || repair->width == 0 ||
           diag_error(repair->place, "the glyph '%.40s' has fewer rows than its BBX line says",
                      repair->name);
}

static void take_header_line(Repair *repair, const char *line)
{
    const char *count = after(line, "CHARS");
    const char *size = after(line, "SIZE");
    long numbers[4];
    if (size != NULL && read_numbers(size, numbers, 4) == 4)
        repair->depth = MAX(MIN(numbers[3], 8), 1);
    if (count != NULL)
        repair->stated_count = strtol(count, NULL, 10);
    else
        buffer_printf(&repair->bdf->text, "%s\n", line);
}

static bool take_line(Repair *repair, const char *line)
{
    const char *name = after(line, "STARTCHAR");
    bool ok = true;
    if (repair->section == IN_GLYPH || repair->section == IN_BITMAP) {
        if (name != NULL)
            return diag_error(repair->place, "the glyph '%.40s' has no ENDCHAR line", repair->name);
        if (after(line, "ENDCHAR") != NULL)
            ok = end_glyph(repair);
        else
            ok = (repair->section == IN_GLYPH ? check_glyph_line : check_row)(repair, line);
    } else if (name != NULL) {
        repair->section = IN_GLYPH;
        repair->name = name;
        repair->width = repair->rows_left = 0;
        repair->glyph_count++;
        line = "STARTCHAR glyph";
    } else if (after(line, "ENDFONT") != NULL) {
        repair->section = AFTER_FONT;
        return true;
    } else if (repair->section == IN_HEADER) {
        take_header_line(repair, line);
        return true;
    } else {
        return diag_error(repair->place, "'%.40s' stands where STARTCHAR or ENDFONT should", line);
    }
    buffer_add_text(&repair->glyphs, line);
    buffer_add_byte(&repair->glyphs, '\n');
    return ok;
}

static int compare_names(const void *left, const void *right)
{
    const BdfName *a = left;
    const BdfName *b = right;
    return (a->code > b->code) - (a->code < b->code);
}

static bool finish(Repair *repair)
{
    Bdf *bdf = repair->bdf;
    const Place file = IN_FILE(repair->place.file);
    const bool lacks_only_end =
        repair->section == AFTER_GLYPH && repair->stated_count <= (long)repair->glyph_count;
    if (repair->section != AFTER_FONT && !lacks_only_end)
        return diag_error(file, "the font ends early, without ENDFONT; copy the file again");
    if (bdf->name_count == 0)
        return diag_error(file, "the font has no glyph with an ENCODING");
    qsort(bdf->names, bdf->name_count, sizeof(BdfName), compare_names);
    for (size_t i = 1; i < bdf->name_count; i++)
        if (bdf->names[i].code == bdf->names[i - 1].code)
            return diag_error(file, "two glyphs have ENCODING %" PRIu32 "; delete one",
                              bdf->names[i].code);
    buffer_printf(&bdf->text, "CHARS %zu\n", repair->glyph_count);
    buffer_add(&bdf->text, repair->glyphs.bytes, repair->glyphs.size);
    buffer_add_text(&bdf->text, "ENDFONT\n");
    return limit_holds(file, "the number of glyphs in a BDF file", bdf->name_count, MOST_GLYPHS);
}

bool bdf_is_likely(const Source *source)
{
    char *start = text_peek(source);
    const char *line = start + strspn(start, " \t\n");
    while (strncmp(line, "COMMENT", strlen("COMMENT")) == 0) {
        line += strcspn(line, "\n");
        line += strspn(line, " \t\n");
    }
    const bool likely = after(line, "STARTFONT") != NULL;
    free(start);
    return likely;
}

bool bdf_repair(const Source *source, const char *encoding, Bdf *bdf)
{
    *bdf = (Bdf){0};
    Text text;
    if (!text_decode(source, encoding, &text))
        return false;
    Repair repair = {.place = IN_FILE(source->path), .bdf = bdf, .depth = 1};
    bool ok = true;
    for (char *next = text.utf8; ok && next != NULL && repair.section != AFTER_FONT;) {
        char *line = next;
        next = strchr(line, '\n');
        if (next != NULL)
            *next++ = '\0';
        repair.place.line++;
        line = text_trim(line);
        if (*line != '\0' && after(line, "COMMENT") == NULL)
            ok = take_line(&repair, line);
    }
    ok = ok && finish(&repair);
    buffer_free(&repair.glyphs);
    free(text.utf8);
    return ok;
}

const char *bdf_glyph_name(const Bdf *bdf, uint32_t code)
{
    const BdfName key = {code, NULL};
    if (bdf->name_count == 0)
        return NULL;
    const BdfName *found = bsearch(&key, bdf->names, bdf->name_count, sizeof key, compare_names);
    return found == NULL ? NULL : found->name;
}

void bdf_free(Bdf *bdf)
{
    for (size_t i = 0; i < bdf->name_count; i++)
        free(bdf->names[i].name);
    free(bdf->names);
    buffer_free(&bdf->text);
    *bdf = (Bdf){0};
}
