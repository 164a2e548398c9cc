#include "formats/sheet/grid/token.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/memory.h"
#include "core/utf8.h"

enum {
    /* A text of up to this many characters, such as "on", may be a mark; a longer one is words. */
    LONGEST_SIGN = 3,
    LONGEST_NUMBER = 32, /* characters; NumPy saves 24 */
    WIDE_ASCII_FIRST = 0xFF01,
    WIDE_ASCII_LAST = 0xFF5E
};

/* Spreadsheets show 15 digits, so a number this near a whole one is that: 3.0000000000000004. */
static const double unseen_error = 1e-14;

static const struct {
    const char *letters;
    CellKind kind;
} labels[] = {
    {"charactersymbolname", CELL_GLYPH_LABEL},
    {"charactername", CELL_GLYPH_LABEL},
    {"symbolname", CELL_GLYPH_LABEL},
    {"imagename", CELL_IMAGE_LABEL},
};

/* TRUE and FALSE, as a spreadsheet program saves them to CSV in each language. */
static const char *const truths[][2] = {
    {"FALSE", "TRUE"}, {"FALSCH", "WAHR"},      {"FAUX", "VRAI"},    {"FALSO", "VERDADERO"},
    {"FALSO", "VERO"}, {"FALSO", "VERDADEIRO"}, {"ONWAAR", "WAAR"},  {"FALSKT", "SANT"},
    {"FALSK", "SAND"}, {"USANN", "SANN"},       {"EPÄTOSI", "TOSI"}, {"FAŁSZ", "PRAWDA"},
    {"HAMIS", "IGAZ"}, {"NEPRAVDA", "PRAVDA"},  {"YANLIŞ", "DOĞRU"}, {"ЛОЖЬ", "ИСТИНА"},
};

static bool is_among(uint32_t code, const char *characters)
{
    if (code < 0x80)
        return code != 0 && strchr(characters, (int)code) != NULL;
    while (*characters != '\0')
        if (utf8_next(&characters) == code)
            return true;
    return false;
}

bool token_is_paper(uint32_t code)
{
    return code == '.' || code == '_' || code == '-' || (code > 0x7F && is_among(code, "·–□░⬜"));
}

bool token_is_usual_mark(uint32_t code)
{
    return is_among(code, "#xX*@█■●⬛◼⚫☑☒✓✔");
}

bool token_is_hollow(uint32_t code)
{
    return is_among(code, "oO○◯⚪◻☐");
}

/* A run of hex digits; or marks with no other letter among them; or one sign among typed blanks. */
bool token_is_pixel_row(const char *text)
{
    const size_t digits = strspn(text, HEX_DIGITS);
    if (digits > 0 && text[digits] == '\0')
        return digits > LONGEST_SIGN ? strpbrk(text, DECIMAL_DIGITS) != NULL
                                     : strspn(text, "01") == digits && strchr(text, '1') != NULL;
    size_t marks = 0;
    size_t blanks = 0;
    size_t others = 0;
    uint32_t other = 0;
    bool is_one_sign = true;
    bool has_letters = false;
    while (*text != '\0') {
        const uint32_t code = utf8_next(&text);
        if (token_is_usual_mark(code)) {
            marks++;
        } else if (token_is_paper(code)) {
            blanks++;
        } else if (code != ' ') {
            is_one_sign &= others++ == 0 || code == other;
            has_letters |= code > '9';
            other = code;
        }
    }
    if (marks > 0)
        return marks + blanks > others && (!has_letters || is_one_sign);
    return is_one_sign && others > 1 && others + blanks > LONGEST_SIGN &&
           !is_among(other, "=~+/`|");
}

/* The text after the label that `letters` spell, or NULL. Case, spaces and slashes don't count. */
static const char *after_label(const char *text, const char *letters)
{
    for (;; text++) {
        if (*letters != '\0' && tolower((uint8_t)*text) == *letters)
            letters++;
        else if (strncmp(text, "\xC2\xA0", 2) == 0)
            text++;
        else if (*text != ' ' && *text != '/' && !isspace((uint8_t)*text))
            break;
    }
    if (*letters != '\0' || (*text != '\0' && *text != ':'))
        return NULL;
    text += *text == ':';
    return text + strspn(text, " \t");
}

static const char *find_label(const char *text, CellKind *kind)
{
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        const char *name = after_label(text, labels[i].letters);
        *kind = labels[i].kind;
        if (name != NULL)
            return name;
    }
    return NULL;
}

const char *token_label_name(const char *text)
{
    CellKind kind;
    return find_label(text, &kind);
}

/* 15, 0xF, 15.0, 15,00 and 1.5E+01, also with the apostrophe that keeps a cell as text. 1E1 is
 * more likely a hex total. */
static bool parse_number(const char *text, uint32_t *number)
{
    text += *text == '\'' || *text == '+';
    const size_t length = strlen(text);
    if (!isdigit((uint8_t)*text) || length > LONGEST_NUMBER)
        return false;
    const bool is_hex = text[0] == '0' && tolower((uint8_t)text[1]) == 'x';
    const char *digits = is_hex ? HEX_DIGITS "xX" : "0123456789.,eE+-";
    if (strspn(text, digits) != length ||
        (!is_hex && strpbrk(text, "eE") != NULL && strpbrk(text, "+.,") == NULL))
        return false;
    char plain[LONGEST_NUMBER + 1];
    for (size_t i = 0; i <= length; i++)
        plain[i] = (char)(text[i] == ',' ? '.' : text[i]);
    char *end;
    const double value = strtod(plain, &end);
    if (*end != '\0' || value > UINT32_MAX || text[length - 1] == ',')
        return false;
    *number = (uint32_t)round(value);
    return fabs(value - *number) <= unseen_error * MAX(value, 1);
}

static bool parse_truth(const char *text, uint32_t *number)
{
    for (size_t i = 0; i < COUNT_OF(truths); i++)
        for (*number = 0; *number <= 1; ++*number)
            if (strcasecmp(text, truths[i][*number]) == 0)
                return true;
    return false;
}

static bool is_code(const char *text)
{
    if (strpbrk(text, "{}") != NULL)
        return true;
    const int base = text[0] == '0' ? tolower((uint8_t)text[1]) : 0;
    return (base == 'x' && strchr(text, ',') != NULL) ||
           (base == 'b' && strspn(text + 2, "01") > 1);
}

static bool is_error_value(const char *text)
{
    if (text[0] == '#' && isupper((uint8_t)text[1]))
        return strpbrk(text, "!?/") != NULL;
    return strncmp(text, "Err:", 4) == 0;
}

static Cell classify_character(uint32_t code)
{
    if (code >= WIDE_ASCII_FIRST && code <= WIDE_ASCII_LAST)
        code = code - WIDE_ASCII_FIRST + '!';
    if (code >= 'A' && code <= 'Z')
        code += 'a' - 'A';
    if (code >= '0' && code <= '9')
        return (Cell){.kind = CELL_NUMBER, .number = code - '0'};
    if (code >= 'a' && code <= 'f')
        return (Cell){.kind = CELL_LETTER, .number = code - 'a' + 10};
    if (token_is_paper(code))
        return (Cell){.kind = CELL_PAPER};
    return (Cell){.kind = code == '{' || code == '}' ? CELL_CODE : CELL_SIGN, .number = code};
}

/* The number of a sign of several characters is a hash, above every character's code. */
static Cell classify_word(const char *text)
{
    uint32_t hash = 0;
    for (int i = 0; i < LONGEST_SIGN && *text != '\0'; i++) {
        const uint32_t code = utf8_next(&text);
        hash = hash * 1021 + (code < 0x80 ? (uint32_t)tolower((int)code) : code);
    }
    return (Cell){.kind = *text == '\0' ? CELL_SIGN : CELL_TEXT, .number = hash | 1U << 31};
}

Cell token_classify(const char *text)
{
    if (*text == '\0')
        return (Cell){.kind = CELL_BLANK};
    const char *second = text;
    const uint32_t first = utf8_next(&second);
    if (*second == '\0')
        return classify_character(first);

    Cell cell = {.kind = CELL_NUMBER};
    CellKind label;
    if (parse_number(text, &cell.number) || parse_truth(text, &cell.number))
        return cell;
    if (find_label(text, &label) != NULL)
        return (Cell){.kind = (uint8_t)label};
    if (first == '=' && isalnum((uint8_t)*second))
        return (Cell){.kind = CELL_UNCOMPUTED, .is_formula = true};
    if (is_error_value(text))
        return (Cell){.kind = CELL_BROKEN};
    return is_code(text) ? (Cell){.kind = CELL_CODE} : classify_word(text);
}
