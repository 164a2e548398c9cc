/* Every name ends in some character, so the names are judged together: SmallFontA shows that
 * SmallFont is a stem, and so that SmallFontSpace is not the e of SmallFontSpac. */
#include "formats/sheet/worksheet/glyph_names.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/name_table.h"
#include "core/utf8.h"

enum {
    /* A font's name is looked for in this many bytes of a glyph's, which bounds the work. */
    LONGEST_STEM = 128,
    /* Arrow1 and Arrow2 are two symbols. It takes all ten digits to make Arrow a font. */
    ALL_DIGITS = 10,
    /* Two names that differ only in a last letter, as Tinya and Tinyb do, make a font. */
    FEWEST_LETTERS = 2,
    /* Of the code in U+XXXX. */
    FEWEST_CODE_DIGITS = 2,
    MOST_CODE_DIGITS = 6
};

/* A name taken as a stem and one character. */
typedef struct {
    size_t length; /* of the stem, without the spaces, dashes and underscores after it */
    size_t at;     /* where the character starts */
    uint32_t code;
    bool is_spelled; /* as U+XXXX */
} Split;

static Split split_ending(const char *name)
{
    const size_t length = strlen(name);
    size_t digits = 0;
    while (digits < length && isxdigit((uint8_t)name[length - 1 - digits]))
        digits++;
    if (digits >= FEWEST_CODE_DIGITS && digits <= MOST_CODE_DIGITS && length >= digits + 2) {
        const char *prefix = name + length - digits - 2;
        const uint32_t code = (uint32_t)strtoul(prefix + 2, NULL, 16);
        if (toupper((uint8_t)prefix[0]) == 'U' && prefix[1] == '+')
            return (Split){0, (size_t)(prefix - name), code, true};
    }
    Split split = {0};
    for (const char *next = name; *next != '\0';) {
        split.at = (size_t)(next - name);
        split.code = utf8_next(&next);
    }
    return split;
}

static size_t without_joiners(const char *name, size_t length)
{
    while (length > 0 && strchr(" _-", name[length - 1]) != NULL)
        length--;
    return length;
}

static Split split_name(const char *name)
{
    Split split = split_ending(name);
    split.length = without_joiners(name, split.at);
    return split;
}

static bool starts_word(const char *name, size_t at)
{
    if (at == 0)
        return true;
    const uint8_t before = (uint8_t)name[at - 1];
    const uint8_t here = (uint8_t)name[at];
    if ((here & 0xC0) == 0x80)
        return false;
    return !((islower(here) && isalpha(before)) || (isupper(here) && isupper(before)) ||
             (isdigit(here) && isdigit(before)) || (here >= 0x80 && before >= 0x80));
}

/* The longest stem, shorter than `limit`, that starts the name. */
static bool longest_stem(const NameTable *stems, const char *name, size_t limit, size_t *length)
{
    for (*length = MIN(limit, LONGEST_STEM); (*length)-- > 1;)
        if (name_table_get(stems, name, *length) > 0)
            return true;
    return false;
}

/* Each stem that some names bear out, with the number of names that have it. */
static NameTable likely_stems(const GlyphName *names, size_t count)
{
    NameTable seen = {0};
    NameTable uses = {0};
    for (size_t i = 0; i < count; i++)
        if (*names[i].name != '\0' &&
            (*name_table_at(&seen, names[i].name, strlen(names[i].name)))++ == 0)
            ++*name_table_at(&uses, names[i].name, split_name(names[i].name).length);
    NameTable likely = {0};
    for (size_t i = 0; i < count; i++) {
        const char *name = names[i].name;
        const Split split = split_name(name);
        const size_t used = name_table_get(&uses, name, split.length);
        const size_t needed = isdigit((uint8_t)name[split.at]) ? ALL_DIGITS : FEWEST_LETTERS;
        if (*name != '\0' && (split.is_spelled || starts_word(name, split.at) || used >= needed))
            *name_table_at(&likely, name, split.length) = used;
    }
    name_table_free(&seen);
    name_table_free(&uses);
    return likely;
}

/* SmallFontArrow1 and SmallFontArrow2 are symbols of SmallFont, while FontBold is a font. */
static NameTable sure_stems(const GlyphName *names, size_t count)
{
    NameTable likely = likely_stems(names, count);
    NameTable sure = {0};
    for (size_t i = 0; i < count; i++) {
        const char *name = names[i].name;
        const Split split = split_name(name);
        const size_t used = *name != '\0' ? name_table_get(&likely, name, split.length) : 0;
        size_t shorter;
        if (used > 0 && (split.is_spelled || used >= ALL_DIGITS ||
                         !longest_stem(&likely, name, split.length, &shorter) ||
                         used >= name_table_get(&likely, name, shorter)))
            *name_table_at(&sure, name, split.length) = used;
    }
    name_table_free(&likely);
    return sure;
}

/* For names of which none gives a code: the whole words that all of them start with. */
static GlyphName common_words(const GlyphName *names, size_t count)
{
    GlyphName common = {.stem = ""};
    for (size_t i = 0; i < count; i++) {
        const char *name = names[i].name;
        if (*name == '\0')
            continue;
        if (*common.stem == '\0')
            common = (GlyphName){.stem = name, .stem_length = strlen(name)};
        size_t same = 0;
        while (same < common.stem_length && name[same] == common.stem[same])
            same++;
        while (!starts_word(name, same) || !starts_word(common.stem, same))
            same--;
        common.stem_length = without_joiners(name, same);
    }
    return common;
}

void glyph_names_split(GlyphName *names, size_t count)
{
    NameTable stems = sure_stems(names, count);
    const GlyphName *first = NULL;
    for (size_t i = 0; i < count; i++) {
        GlyphName *glyph = &names[i];
        const Split split = split_name(glyph->name);
        const size_t length = strlen(glyph->name);
        glyph->has_code = length > 0 && name_table_get(&stems, glyph->name, split.length) > 0;
        glyph->code = split.code;
        glyph->stem_length = split.length;
        const bool has_stem =
            glyph->has_code || longest_stem(&stems, glyph->name, length + 1, &glyph->stem_length);
        glyph->stem = has_stem ? glyph->name : NULL;
        first = first == NULL && has_stem ? glyph : first;
    }
    /* Any other name belongs to the font that it stands in. */
    GlyphName font = first != NULL ? *first : common_words(names, count);
    for (size_t i = 0; i < count; i++) {
        font = names[i].stem != NULL ? names[i] : font;
        names[i].stem = font.stem;
        names[i].stem_length = font.stem_length;
    }
    name_table_free(&stems);
}
