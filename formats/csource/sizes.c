#include "formats/csource/sizes.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/path.h"

enum {
    NONE = -1,
    MEMBERS_SEARCHED = 4,
    NARROWEST_IN_HEADER = 3, /* a 1 or 2 is more often a format's number, and fits any array */
    MOST_ENDINGS_CUT = 2     /* as from logo_bmp_data to logo */
};

/* Where the first numbers of an array hold its size, in the formats of popular tools. */
static const struct {
    uint32_t length;
    int width;
    int height;
    int first_code;
    int frames;
    bool is_16_bits; /* each side, low byte first */
    Layout layout;
} headers[] = {
    {4, 0, 1, 2, 3, false, LAYOUT_MSB},        /* UTFT's fonts */
    {4, 1, 2, 3, NONE, false, LAYOUT_PAGE},    /* ssd1306xled's fonts */
    {2, 0, 1, NONE, NONE, false, LAYOUT_PAGE}, /* Arduboy's sprites, LCD Assistant */
    {6, 2, 4, NONE, NONE, true, LAYOUT_MSB},   /* Image2Lcd, in gray */
    {8, 2, 4, NONE, NONE, true, LAYOUT_UNSET}, /* Image2Lcd, in colour */
};

static bool is_side(int64_t side)
{
    return side > 0 && side <= LIMIT_SIDE;
}

static StatedSize *add_size(StatedSizes *sizes, SizeSource source, int64_t width, int64_t height)
{
    if (!is_side(width) || !is_side(height) || sizes->count == MOST_STATED_SIZES)
        return NULL;
    StatedSize *stated = &sizes->items[sizes->count++];
    *stated = (StatedSize){.source = source, .size = {(uint32_t)width, (uint32_t)height}};
    return stated;
}

/* Gives the text after the size, or NULL. */
static const char *read_size(const char *text, Size *size)
{
    char *end = NULL;
    const long width = isdigit((uint8_t)*text) ? strtol(text, &end, 10) : 0;
    if (!is_side(width))
        return NULL;
    end += *end == ' ';
    if (*end != 'x' && *end != 'X' && *end != '*')
        return NULL;
    end += 1 + (end[1] == ' ');
    const long height = isdigit((uint8_t)*end) ? strtol(end, &end, 10) : 0;
    if (!is_side(height))
        return NULL;
    *size = (Size){(uint32_t)width, (uint32_t)height};
    return end;
}

static bool find_size(const char *text, Size *size)
{
    for (const char *at = text; *at != '\0'; at++)
        if ((at == text || !isdigit((uint8_t)at[-1])) && read_size(at, size) != NULL)
            return true;
    return false;
}

bool caption_read(Token comment, Token *name, Size *size)
{
    char *text = mem_substring(comment.text, comment.length);
    const char *close = strstr(text, "', ");
    Size found;
    const char *end = close != NULL ? read_size(close + strlen("', "), &found) : NULL;
    const bool is_caption = end != NULL && strncmp(end, "px", 2) == 0;
    if (is_caption) {
        const char *start = MIN(strchr(text, '\'') + 1, close);
        *name = (Token){TOKEN_WORD, comment.text + (start - text), (size_t)(close - start),
                        comment.line};
        *size = found;
    }
    free(text);
    return is_caption;
}

/* TOKEN_END once the lexer has reached the array's values. */
static Token next_comment_before(const CArray *array, Lexer *lexer)
{
    while (lexer->next != NULL && lexer->next < array->values.next) {
        const Token token = lexer_next(lexer);
        if (token.kind == TOKEN_COMMENT && token.text < array->values.next)
            return token;
    }
    return (Token){.kind = TOKEN_END};
}

Size size_in_comments(const CArray *array, const char *label)
{
    Size size = {0};
    Lexer lexer = array->preamble;
    for (Token comment; (comment = next_comment_before(array, &lexer)).kind != TOKEN_END;) {
        /* After an array, the rest of its line is about that array. */
        if (comment.line == array->preamble.line && comment.line != 1 && comment.line < array->line)
            continue;
        char *text = mem_substring(comment.text, comment.length);
        const char *labelled = strstr(text, label);
        if (labelled != NULL)
            find_size(labelled, &size);
        free(text);
    }
    return size;
}

static void add_captions(const CArray *array, StatedSizes *sizes)
{
    Token name;
    Size before = {0};
    Lexer lexer = array->preamble;
    for (Token comment; (comment = next_comment_before(array, &lexer)).kind != TOKEN_END;)
        caption_read(comment, &name, &before);
    add_size(sizes, SIZE_IN_CAPTION, before.width, before.height);
    Size inside = {0};
    for (size_t i = 0; i < array->remark_count && array->remarks[i].at == 0; i++)
        caption_read(array->remarks[i].text, &name, &inside);
    add_size(sizes, SIZE_IN_CONSTANTS, inside.width, inside.height);
}

static void add_xbm_size(const Constants *constants, const char *name, StatedSizes *sizes)
{
    const char *ending = strrchr(name, '_');
    if (ending == NULL || strcmp(ending, "_bits") != 0)
        return;
    const size_t stem = (size_t)(ending - name);
    add_size(sizes, SIZE_OF_XBM, constants_find(constants, name, stem, "_width", false),
             constants_find(constants, name, stem, "_height", false));
}

/* Where the name's last word starts, at an underscore or a capital; 0 where it has one word. */
static size_t without_last_word(const char *name, size_t length)
{
    while (length > 1) {
        length--;
        if (name[length] == '_' ||
            (isupper((uint8_t)name[length]) && islower((uint8_t)name[length - 1])))
            return length;
    }
    return 0;
}

/* logo_bmp may have LOGO_BMP_WIDTH or logoWidth. The second may be another array's. */
static void add_constants(const CFile *file, const char *name, StatedSizes *sizes)
{
    static const char *const endings[][2] = {{"width", "height"}, {"w", "h"}, {"xsize", "ysize"}};
    size_t stem = strlen(name);
    for (size_t cuts = 0; cuts <= MOST_ENDINGS_CUT && stem != 0; cuts++) {
        for (size_t i = 0; i < COUNT_OF(endings); i++)
            if (add_size(sizes, cuts == 0 ? SIZE_IN_CONSTANTS : SIZE_IN_WORDS,
                         constants_find(&file->constants, name, stem, endings[i][0], true),
                         constants_find(&file->constants, name, stem, endings[i][1], true)) != NULL)
                return;
        stem = without_last_word(name, stem);
    }
}

static void add_members(const CArray *owner, StatedSizes *sizes)
{
    for (size_t i = 1; owner != NULL && i < MIN(owner->count, MEMBERS_SEARCHED); i++)
        add_size(sizes, owner->count == 2 ? SIZE_IN_STRUCTURE : SIZE_IN_WORDS,
                 owner->numbers[i - 1], owner->numbers[i]);
}

static void add_words(const CFile *file, const CArray *array, StatedSizes *sizes)
{
    Size size = {0};
    if (find_size(array->name, &size) ||
        (file->array_count == 1 && find_size(path_base(file->path), &size)))
        add_size(sizes, SIZE_IN_WORDS, size.width, size.height);
    size = size_in_comments(array, "");
    add_size(sizes, SIZE_IN_WORDS, size.width, size.height);
    if (array->remark_count == 0 || array->remarks[0].at != 0)
        return;
    char *text = mem_substring(array->remarks[0].text.text, array->remarks[0].text.length);
    if (find_size(text, &size))
        add_size(sizes, SIZE_IN_WORDS, size.width, size.height);
    free(text);
}

static int64_t header_field(const CArray *array, int index, bool is_16_bits)
{
    if (index == NONE)
        return 0;
    return array->numbers[index] + (is_16_bits ? (int64_t)array->numbers[index + 1] * 256 : 0);
}

static void add_headers(const CArray *array, StatedSizes *sizes)
{
    for (size_t i = 0; array->rank == 1 && i < COUNT_OF(headers); i++) {
        if (array->count <= headers[i].length ||
            header_field(array, headers[i].width, headers[i].is_16_bits) < NARROWEST_IN_HEADER)
            continue;
        StatedSize *stated = add_size(
            sizes, SIZE_IN_HEADER, header_field(array, headers[i].width, headers[i].is_16_bits),
            header_field(array, headers[i].height, headers[i].is_16_bits));
        if (stated == NULL)
            continue;
        stated->skip = headers[i].length;
        stated->first_code = (uint8_t)header_field(array, headers[i].first_code, false);
        stated->frames = (uint32_t)header_field(array, headers[i].frames, false);
        stated->layout = headers[i].layout;
    }
}

StatedSizes sizes_stated(const CFile *file, const CArray *array)
{
    StatedSizes sizes = {0};
    add_xbm_size(&file->constants, array->name, &sizes);
    add_captions(array, &sizes);
    add_constants(file, array->name, &sizes);
    add_members(c_file_owner(file, array), &sizes);
    add_words(file, array, &sizes);
    add_headers(array, &sizes);
    return sizes;
}
