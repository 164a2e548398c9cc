#include "fonts/bdf_repair.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/text.h"
#include "core/utf8.h"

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

/* As in a BBX line. */
enum {
    WIDTH,
    HEIGHT,
    LEFT,
    BOTTOM,
    BOX_NUMBERS
};

typedef struct {
    const char *name;
    long code[2]; /* -1, and then perhaps a code of no standard charset, where it has none */
    long advance[2];
    long box[BOX_NUMBERS];
    size_t code_line;
    bool has_code;
    bool has_advance;
    bool has_box;
    long rows;
    bool has_stray_ink;
} BdfGlyph;

typedef struct {
    Place place;
    Section section;
    Bdf *bdf;
    Buffer glyphs;
    size_t glyph_count;
    long stated_count;
    long depth;
    bool in_properties;
    BdfGlyph common; /* what the header says for all glyphs */
    BdfGlyph glyph;
    uint8_t *is_taken; /* for each code */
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

static bool read_metrics(const Repair *repair, const char *line, long *numbers, size_t least,
                         size_t most)
{
    const size_t count = read_numbers(line + strcspn(line, " \t"), numbers, most);
    bool ok = count >= least;
    for (size_t i = 0; i < count; i++)
        ok = ok && numbers[i] >= (i < most / 2 ? 0 : -LIMIT_SIDE) && numbers[i] <= LIMIT_SIDE;
    return ok || diag_error(repair->place,
                            "'%.40s' should hold %zu whole numbers up to %d, and no negative size",
                            line, most, LIMIT_SIDE);
}

/* Writes the glyph's head, with only the lines that FreeType needs and in its order. */
static bool start_bitmap(Repair *repair)
{
    BdfGlyph *glyph = &repair->glyph;
    const long *box = glyph->box;
    if (!glyph->has_code || !glyph->has_box)
        return diag_error(repair->place, "the glyph '%.40s' has no %s line", glyph->name,
                          glyph->has_code ? "BBX" : "ENCODING");
    if (glyph->code[0] >= 0 && repair->is_taken[glyph->code[0]]) {
        account_warning(AT_LINE(repair->place.file, glyph->code_line),
                        "an earlier glyph has ENCODING %ld too, so '%.40s' is left out",
                        glyph->code[0], glyph->name);
        glyph->code[0] = -1;
    }
    if (glyph->code[0] >= 0) {
        repair->is_taken[glyph->code[0]] = true;
        *APPEND(repair->bdf->names, repair->bdf->name_count) =
            (BdfName){(uint32_t)glyph->code[0], mem_string(glyph->name)};
    }
    buffer_printf(&repair->glyphs,
                  "STARTCHAR glyph\nENCODING %ld\nDWIDTH %ld 0\nBBX %ld %ld %ld %ld\nBITMAP\n",
                  MAX(glyph->code[0], -1), glyph->has_advance ? glyph->advance[0] : box[WIDTH],
                  box[WIDTH], box[HEIGHT], box[LEFT], box[BOTTOM]);
    repair->section = IN_BITMAP;
    return true;
}

static bool take_glyph_line(Repair *repair, BdfGlyph *glyph, const char *line)
{
    const char *code = after(line, "ENCODING");
    if (code != NULL) {
        if (glyph->has_code)
            return diag_error(repair->place, "the glyph '%.40s' has two ENCODING lines",
                              glyph->name);
        glyph->has_code = true;
        glyph->code_line = repair->place.line;
        return (read_numbers(code, glyph->code, 2) > 0 && glyph->code[0] <= (long)CODE_MAX) ||
               diag_error(repair->place, "'%.40s' is not a character's decimal code", code);
    }
    if (after(line, "DWIDTH") != NULL)
        return glyph->has_advance = read_metrics(repair, line, glyph->advance, 1, 2);
    if (after(line, "BBX") != NULL)
        return glyph->has_box = read_metrics(repair, line, glyph->box, BOX_NUMBERS, BOX_NUMBERS);
    return after(line, "BITMAP") == NULL || start_bitmap(repair);
}

static bool has_bits_from(const char *digits, size_t first_bit)
{
    const char *digit = digits + first_bit / 4;
    const char start[] = {*digit, '\0'};
    return *digit != '\0' && ((strtoul(start, NULL, 16) & 0xFU >> first_bit % 4) != 0 ||
                              digit[1 + strspn(digit + 1, "0")] != '\0');
}

static bool take_row(Repair *repair, const char *line)
{
    BdfGlyph *glyph = &repair->glyph;
    const size_t digits = strspn(line, HEX_DIGITS);
    const size_t needed = (size_t)(glyph->box[WIDTH] * repair->depth + 3) / 4;
    if (line[digits] != '\0' || digits < needed)
        return diag_error(repair->place, "'%.40s' is not a row of %zu hex digits, or ENDCHAR", line,
                          (needed + 1) / 2 * 2);
    /* Some editors leave a blank row under an empty box. */
    if (glyph->rows++ >= glyph->box[HEIGHT] || needed == 0)
        return strspn(line, "0") == digits ||
               diag_error(repair->place, "the glyph '%.40s' has more rows than its BBX line says",
                          glyph->name);
    if (!glyph->has_stray_ink && has_bits_from(line, (size_t)(glyph->box[WIDTH] * repair->depth))) {
        account_warning(
            repair->place,
            "the glyph '%.40s' has ink to the right of the %ld columns that its BBX line "
            "states, which is left out; widen that line",
            glyph->name, glyph->box[WIDTH]);
        glyph->has_stray_ink = true;
    }
    buffer_add(&repair->glyphs, line, needed);
    buffer_add_text(&repair->glyphs, needed % 2 == 0 ? "\n" : "0\n");
    return true;
}

static bool end_glyph(Repair *repair)
{
    const BdfGlyph *glyph = &repair->glyph;
    if (repair->section == IN_GLYPH && !start_bitmap(repair))
        return false;
    repair->section = AFTER_GLYPH;
    repair->glyph_count++;
    buffer_add_text(&repair->glyphs, "ENDCHAR\n");
    return glyph->rows >= glyph->box[HEIGHT] || glyph->box[WIDTH] == 0 ||
           diag_error(repair->place, "the glyph '%.40s' has fewer rows than its BBX line says",
                      glyph->name);
}

static bool take_header_line(Repair *repair, const char *line)
{
    static const char *const needed[] = {"STARTFONT", "FONT", "SIZE", "FONTBOUNDINGBOX"};
    const char *count = after(line, "CHARS");
    const char *size = after(line, "SIZE");
    long numbers[4];
    if (size != NULL && read_numbers(size, numbers, 4) == 4)
        repair->depth = MAX(MIN(numbers[3], 8), 1);
    if (count != NULL)
        repair->stated_count = strtol(count, NULL, 10);
    repair->in_properties |= after(line, "STARTPROPERTIES") != NULL;
    bool is_needed = repair->in_properties;
    repair->in_properties &= after(line, "ENDPROPERTIES") == NULL;
    for (size_t i = 0; i < COUNT_OF(needed); i++)
        is_needed |= after(line, needed[i]) != NULL;
    if (is_needed)
        buffer_printf(&repair->bdf->text, "%s\n", line);
    return after(line, "DWIDTH") == NULL || take_glyph_line(repair, &repair->common, line);
}

static bool take_line(Repair *repair, const char *line)
{
    const char *name = after(line, "STARTCHAR");
    if (repair->section == IN_GLYPH || repair->section == IN_BITMAP) {
        if (name != NULL)
            return diag_error(repair->place, "the glyph '%.40s' has no ENDCHAR line",
                              repair->glyph.name);
        if (after(line, "ENDCHAR") != NULL)
            return end_glyph(repair);
        return repair->section == IN_GLYPH ? take_glyph_line(repair, &repair->glyph, line)
                                           : take_row(repair, line);
    }
    if (name != NULL) {
        repair->section = IN_GLYPH;
        repair->glyph = repair->common;
        repair->glyph.name = name;
    } else if (after(line, "ENDFONT") != NULL) {
        repair->section = AFTER_FONT;
    } else if (repair->section == IN_HEADER) {
        return take_header_line(repair, line);
    } else {
        return diag_error(repair->place, "'%.40s' stands where STARTCHAR or ENDFONT should", line);
    }
    return true;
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
    Repair repair = {.place = IN_FILE(source->path),
                     .bdf = bdf,
                     .depth = 1,
                     .is_taken = mem_alloc(CODE_MAX + 1, 1)};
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
    free(repair.is_taken);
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
