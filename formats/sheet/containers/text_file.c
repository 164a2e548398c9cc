#include "formats/sheet/containers/text_file.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/path.h"
#include "core/text.h"
#include "formats/sheet/containers/csv.h"
#include "formats/sheet/containers/text_art.h"

/* Whether an empty line follows every line. In art made of marks and spaces alone, that may be
 * a drawing of stripes, unless the last line has one too. */
static bool has_doubled_line_ends(const char *text)
{
    size_t run = 0;
    bool has_single_gap = false;
    const char *next = text + strspn(text, "\n");
    while (*next != '\0') {
        next += strcspn(next, "\n");
        run = strspn(next, "\n");
        next += run;
        if (run % 2 != 0 && *next != '\0')
            return false;
        has_single_gap |= run == 2;
    }
    return has_single_gap && (run == 2 || strpbrk(text, ",;\t._-0") != NULL);
}

static void halve_line_ends(char *text)
{
    char *to = text;
    for (const char *from = text; *from != '\0'; from++) {
        *to++ = *from;
        from += from[0] == '\n' && from[1] == '\n';
    }
    *to = '\0';
}

/* One column has no separator to show that "12" is one pixel and not two, so the name decides. */
static bool is_one_column(const Source *source, const char *text)
{
    const char *extension = path_extension(source->path);
    if (strcasecmp(extension, ".csv") != 0 && strcasecmp(extension, ".tsv") != 0)
        return false;
    for (; *text != '\0'; text += strspn(text, "\n")) {
        char *end;
        const char *start = text + strspn(text, " \"");
        const double value = strtod(start, &end);
        const bool is_padded = start[0] == '0' && start[1] >= '0' && start[1] <= '9';
        text += strcspn(text, "\n");
        if (end == start ? text - start > 1 && strchr("#Xx*._-", *start) != NULL
                         : is_padded || value > GRAY_TOP || end + strspn(end, " \"") != text)
            return false;
    }
    return true;
}

bool text_file_read(const Source *source, const char *encoding, Book *book)
{
    Text text;
    if (!text_decode(source, encoding, &text))
        return false;
    book->is_guess = text.is_guess;
    book_add_sheet(book, NULL);
    if (has_doubled_line_ends(text.utf8))
        halve_line_ends(text.utf8);
    char *rows = text.utf8;
    char separator = csv_separator(&rows);
    if (separator == 0 && is_one_column(source, rows))
        separator = ',';
    const bool ok = separator != 0 ? csv_read(rows, separator, book) : text_art_read(rows, book);
    free(text.utf8);
    return ok;
}
