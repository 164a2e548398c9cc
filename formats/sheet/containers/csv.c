#include "formats/sheet/containers/csv.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "core/cell_name.h"
#include "core/memory.h"
#include "core/text.h"
#include "formats/art/vocabulary.h"
#include "formats/sheet/containers/text_lines.h"
#include "formats/sheet/grid/token.h"

enum {
    /* Each separator is tried on this many fields, which bounds the work. */
    TRIAL_FIELDS = 4096
};

/* How well a field bears out the separator that cut it. The best sum wins, if it is above 0. */
typedef enum {
    SCORE_LITERAL = -2, /* B00100, which must outweigh the blank field after its comma */
    SCORE_UNCUT = -1,   /* a row of text art, or fields that another separator still joins */
    SCORE_WORDS = 0,
    SCORE_PIXEL = 1 /* or a label, with another field in its line */
} Score;

static const char separators[] = ",;\t|";

/* Appends what stands between the quotes, and gives what follows; NULL if they never close. */
static const char *read_quoted(const char *text, Buffer *field)
{
    for (;;) {
        const char *quote = strchr(text, '"');
        if (quote == NULL)
            return NULL;
        buffer_add(field, text, (size_t)(quote - text));
        if (quote[1] != '"')
            return quote + 1;
        buffer_add_byte(field, '"');
        text = quote + 2;
    }
}

/* Gives the separator, line end or NUL after the field; NULL for a quote that never closes. */
static const char *read_field(const char *text, char separator, Buffer *field)
{
    buffer_truncate(field, 0);
    while (*text == ' ' && separator != ' ')
        text++;
    /* ="007" is how exports keep a cell as text. */
    text += text[0] == '=' && text[1] == '"';
    if (*text == '"')
        text = read_quoted(text + 1, field);
    if (text == NULL)
        return NULL;
    const char *end = text;
    while (*end != separator && *end != '\n' && *end != '\0')
        end++;
    buffer_add(field, text, (size_t)(end - text));
    return end;
}

static Score field_score(char *field, bool starts_line, bool is_alone)
{
    const char *text = text_trim(field);
    const Cell cell = token_classify(text);
    const size_t length = strlen(text);
    const size_t drawn = strspn(text, "#Xx*._- 01");
    if (length > 1 && drawn == length && (cell.kind != CELL_NUMBER || is_alone))
        return SCORE_UNCUT;
    if (starts_line && span_literal_bits((Span){text, text + length}) != NULL)
        return SCORE_LITERAL;
    if (cell.kind == CELL_BLANK || cell_may_be_pixel(&cell) || cell_is_label(&cell) ||
        keyword_named(text) == KEYWORD_FORMAT)
        return is_alone ? SCORE_WORDS : SCORE_PIXEL;
    const bool is_joined = cell.kind == CELL_TEXT && drawn > 0 && strpbrk(text, separators) != NULL;
    return is_joined ? SCORE_UNCUT : SCORE_WORDS;
}

/* "3 ..#.. 0x04, 0x00," is text art, however many commas its totals have. */
static bool starts_with_art(const char *line)
{
    const char *word = line + strspn(line, " ");
    const size_t number = strspn(word, "0123456789:");
    if (number > 0 && number < FEWEST_BITS && word[number] == ' ')
        word += number + strspn(word + number, " ");
    const size_t marks = strspn(word, "#Xx*._-");
    const size_t bits = strspn(word, "01");
    const char *end = word + MAX(marks, bits);
    return (marks >= FEWEST_MARKS || bits >= FEWEST_BITS) && *end == ' ' &&
           isdigit((uint8_t)end[strspn(end, " ")]);
}

static int separator_score(const char *text, char separator)
{
    Buffer field = {0};
    buffer_add_byte(&field, 0);
    int score = 0;
    bool starts_line = true;
    for (int i = 0; i < TRIAL_FIELDS && *text != '\0'; i++) {
        if (starts_line && starts_with_art(text)) {
            score += SCORE_UNCUT;
            text += strcspn(text, "\n");
            text += *text != '\0';
            continue;
        }
        text = read_field(text, separator, &field);
        if (text == NULL)
            break;
        score += field_score((char *)field.bytes, starts_line, starts_line && *text != separator);
        starts_line = *text == '\n';
        text += *text != '\0';
    }
    buffer_free(&field);
    return score;
}

static char stated_separator(char **text)
{
    const char *line = *text + (**text == '"');
    if (strncasecmp(line, "sep=", 4) != 0 || line[4] == '\0' || strchr("\n\"", line[4]) != NULL)
        return 0;
    *text += strcspn(*text, "\n");
    *text += **text == '\n';
    return line[4];
}

/* Whether bars only stand at both ends of lines, as the frame of text art. */
static bool bars_are_frame(const char *text)
{
    for (const char *bar = strchr(text, '|'); bar != NULL; bar = strchr(bar + 1, '|')) {
        const char *before = bar;
        while (before > text && before[-1] == ' ')
            before--;
        bar += 1 + strcspn(bar + 1, "|\n");
        if ((before > text && before[-1] != '\n') || *bar != '|' ||
            strchr("\n/", bar[1 + strspn(bar + 1, " ")]) == NULL)
            return false;
    }
    return true;
}

char csv_separator(char **text)
{
    char best = stated_separator(text);
    if (best != 0)
        return best;
    int best_score = 0;
    for (const char *separator = separators; *separator != '\0'; separator++) {
        const bool is_used =
            *separator == '|' ? !bars_are_frame(*text) : strchr(*text, *separator) != NULL;
        const int score = is_used ? separator_score(*text, *separator) : 0;
        if (score > best_score) {
            best = *separator;
            best_score = score;
        }
    }
    return best;
}

bool csv_read(const char *text, char separator, Book *book)
{
    Buffer field = {0};
    buffer_add_byte(&field, 0);
    Box at = {0, 0, 1, 1};
    bool ok = true;
    while (ok && *text != '\0') {
        text = read_field(text, separator, &field);
        if (text == NULL) {
            ok = diag_error(AT_SPOT(book->path, range_name(at).text),
                            "a quote opens here and never closes; remove it or close it");
            break;
        }
        ok = field.size == 0 || book_place(book, book_make_cell(book, (char *)field.bytes), at);
        at.x = *text == '\n' ? 0 : at.x + 1;
        at.y += *text == '\n';
        text += *text != '\0';
    }
    buffer_free(&field);
    return ok;
}
