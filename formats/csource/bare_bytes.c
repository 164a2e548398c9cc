#include "formats/csource/bare_bytes.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/names.h"
#include "core/path.h"
#include "core/text.h"
#include "core/utf8.h"
#include "formats/csource/foreign_arrays.h"
#include "formats/csource/sizes.h"

enum {
    TOP_SHEET_LEVEL = 15, /* below --bpp 8 */
    /* A text in which over a third of the words look like pixels is a sheet, and its hex numbers
     * are totals or captions. */
    WORDS_PER_DIGIT = 3,
    MOST_BYTES_A_CHARACTER = 4 /* in any encoding */
};

typedef enum {
    NO_LIST,
    C_NUMBERS,
    BARE_HEX /* without 0x, two to a byte */
} ListKind;

/* What the start of a text holds. */
typedef struct {
    size_t words;
    size_t digits; /* words of one character or of 0 and 1 alone, as pixels are */
    size_t first_line_words;
    size_t shortest;
    size_t longest;
    size_t lines;
    uint32_t largest; /* of the words that are C's numbers */
    bool has_caption;
    bool starts_as_list; /* with a comma after a number as long as "0x3F", as no level is */
    bool has_prefixes;
    bool has_other_than_numbers;
    bool has_other_than_hex;
    bool has_other_signs;
} Survey;

static bool has_extension(const Source *source, const char *extension)
{
    return strcasecmp(path_extension(source->path), extension) == 0;
}

static bool is_separator(Token token)
{
    return token.kind == TOKEN_SIGN && strchr(",;{}[]", *token.text) != NULL;
}

static void survey_word(Survey *survey, Token word, Token next, size_t *last_line)
{
    uint32_t value = 0;
    const bool is_number = token_number(word, &value);
    if (survey->words++ == 0)
        survey->starts_as_list = is_number && word.length >= 4 && token_is(next, ",");
    survey->digits += word.length == 1 || strspn(word.text, "01") >= word.length;
    survey->lines += word.line != *last_line;
    *last_line = word.line;
    survey->first_line_words += survey->lines == 1;
    survey->largest = MAX(survey->largest, value);
    survey->has_prefixes |= is_number && word.text[0] == '0' && token_written_bits(word) != 0;
    survey->has_other_than_numbers |= !is_number;
    survey->has_other_than_hex |= strspn(word.text, HEX_DIGITS) != word.length;
    survey->shortest = survey->words == 1 ? word.length : MIN(survey->shortest, word.length);
    survey->longest = MAX(survey->longest, word.length);
}

static Survey survey_of(const Source *source)
{
    char *start = text_peek(source);
    /* Where the peek is only the start of the file, it may end in the middle of a word. */
    char *last_break = strrchr(start, '\n');
    if (strlen(start) * MOST_BYTES_A_CHARACTER < source->size && last_break != NULL)
        *last_break = '\0';
    Survey survey = {0};
    Lexer lexer = {start, 1};
    size_t last_line = 0;
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END;) {
        Token name;
        Size size;
        if (token.kind == TOKEN_COMMENT)
            survey.has_caption |= survey.words == 0 && caption_read(token, &name, &size);
        else if (token.kind != TOKEN_WORD)
            survey.has_other_signs |= !is_separator(token);
        else if (*lexer.next != '\0' || survey.words < 2)
            survey_word(&survey, token, lexer_peek(lexer), &last_line);
    }
    free(start);
    return survey;
}

/* With --width, words of hex digits are whole rows, or a dump of bytes that has a letter in it. */
static bool is_hex_dump(const Survey *survey, const Settings *settings)
{
    if (survey->has_other_than_hex || survey->shortest != survey->longest)
        return false;
    const size_t row_digits = ((size_t)settings->width * MAX(settings->input_bpp, 1) + 7) / 8 * 2;
    if (survey->words == survey->lines)
        return survey->longest == row_digits && row_digits != settings->width;
    return survey->longest == 2 && survey->has_other_than_numbers && settings->packing.bpp < 8;
}

/* Beyond what the first release took, a text is a list only where it cannot be a sheet of the
 * width asked for. test_c_styles.c holds the sheets that must stay sheets. */
static ListKind kind_of(const Source *source, const Settings *settings)
{
    const Survey survey = survey_of(source);
    if (survey.starts_as_list && (settings->width != 0 || survey.has_caption))
        return C_NUMBERS;
    if (survey.words == 0 || survey.has_other_signs || has_extension(source, ".csv") ||
        has_extension(source, ".tsv"))
        return NO_LIST;
    const bool has_other_width = settings->width != 0 && survey.first_line_words != settings->width;
    if (has_other_width && is_hex_dump(&survey, settings))
        return BARE_HEX;
    if (survey.has_other_than_numbers)
        return NO_LIST;
    const bool holds_no_levels =
        survey.largest > TOP_SHEET_LEVEL && settings->packing.bpp < 8 && settings->threshold == 0;
    if (survey.has_prefixes) {
        const bool holds_bytes = holds_no_levels && survey.digits * WORDS_PER_DIGIT <= survey.words;
        return holds_bytes || survey.has_caption || has_other_width ? C_NUMBERS : NO_LIST;
    }
    /* Rows of text art, such as 0110, pass for numbers too. */
    const bool is_decimal_list =
        survey.words > survey.lines && survey.largest <= UINT8_MAX && has_other_width;
    return holds_no_levels && is_decimal_list ? C_NUMBERS : NO_LIST;
}

bool bare_bytes_recognises(const Source *source, const Settings *settings)
{
    if (has_extension(source, ".bin"))
        return settings->width != 0;
    return kind_of(source, settings) != NO_LIST;
}

/* Writes the list as C, on the same lines, with a comma wherever only space parts two numbers. */
static void add_list(Buffer *out, const char *text, ListKind kind)
{
    Lexer lexer = {text, 1};
    const char *copied = text;
    for (Token token; (token = lexer_next_code(&lexer)).kind != TOKEN_END; copied = lexer.next) {
        buffer_add(out, copied, (size_t)(token.text - copied));
        if (kind == BARE_HEX && token.kind == TOKEN_WORD) {
            for (size_t i = 0; i < token.length; i += 2)
                buffer_printf(out, "0x%.*s,", (int)MIN(token.length - i, 2), token.text + i);
        } else if (!is_separator(token) || token_is(token, ",")) {
            buffer_add(out, token.text, token.length);
        }
        const Token next = lexer_peek(lexer);
        if (token.kind == TOKEN_WORD && (next.kind == TOKEN_WORD || is_separator(next)))
            buffer_add_byte(out, ',');
    }
}

static bool parse_list(const Source *source, const Settings *settings, const char *name,
                       CFile *file)
{
    Text text;
    if (!text_decode(source, USED(settings, encoding), &text))
        return false;
    Buffer declared = {0};
    buffer_printf(&declared, "%s[] = {", name);
    add_list(&declared, text.utf8, kind_of(source, settings));
    buffer_add_text(&declared, "\n};");
    const bool ok =
        c_file_parse(&(Source){source->path, declared.bytes, declared.size}, NULL, file);
    buffer_free(&declared);
    free(text.utf8);
    return ok;
}

static bool take_bytes(const Source *source, const char *name, CFile *file)
{
    if (!limit_holds(IN_FILE(source->path), "the size of the file in bytes", source->size,
                     (uint64_t)LIMIT_PIXELS * 3))
        return false;
    CArray *array = APPEND(file->arrays, file->array_count);
    *array = (CArray){.name = mem_string(name), .rank = 1, .declared_bits = 8, .written_bits = 8};
    for (size_t i = 0; i < source->size; i++)
        c_array_add_number(array, source->bytes[i]);
    return true;
}

bool bare_bytes_read(const Source *source, const Settings *settings, AssetList *assets)
{
    char *label = name_of_file(source->path);
    char *name = name_snake(label);
    CFile file = {.path = source->path};
    const bool ok = (has_extension(source, ".bin") ? take_bytes(source, name, &file)
                                                   : parse_list(source, settings, name, &file)) &&
                    foreign_arrays_read(&file, settings, assets);
    c_file_free(&file);
    free(name);
    free(label);
    return ok;
}
