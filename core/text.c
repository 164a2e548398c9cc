#include "core/text.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/diag.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/utf8.h"

enum {
    PEEK_BYTES = 16384,
    DOS_END_OF_FILE = 0x1A,
    /* Unmarked text is UTF-16 if it is mostly Latin: the high byte is zero in more than half of the
     * units, and the low byte in fewer than one of this many. */
    UNITS_A_LOW_ZERO = 16
};

typedef struct {
    const char *name; /* NULL: one byte a unit, and nothing says how */
    const char *mark;
    size_t mark_size;
    size_t unit;
} Encoding;

static const Encoding marked_encodings[] = {
    {"UTF-32LE", "\xFF\xFE\0\0", 4, 4}, {"UTF-32BE", "\0\0\xFE\xFF", 4, 4},
    {"UTF-16LE", "\xFF\xFE", 2, 2},     {"UTF-16BE", "\xFE\xFF", 2, 2},
    {"UTF-8", "\xEF\xBB\xBF", 3, 1},
};

static Encoding detect_encoding(const Source *source)
{
    for (size_t i = 0; i < COUNT_OF(marked_encodings); i++)
        if (source_has(source, 0, marked_encodings[i].mark, marked_encodings[i].mark_size))
            return marked_encodings[i];
    const size_t units = MIN(source->size, PEEK_BYTES) / 2;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < units * 2; i++)
        zeros[i % 2] += source->bytes[i] == 0;
    for (size_t side = 0; side < 2; side++)
        if (zeros[side] * 2 > units && zeros[1 - side] * UNITS_A_LOW_ZERO < units)
            return (Encoding){side == 1 ? "UTF-16LE" : "UTF-16BE", "", 0, 2};
    return (Encoding){NULL, "", 0, 1};
}

typedef enum {
    CONVERTED,
    BAD_BYTES,
    UNKNOWN_ENCODING
} Conversion;

/* With `lenient`, what cannot be converted becomes U+FFFD. */
static Conversion convert(const char *encoding, const uint8_t *bytes, size_t size, bool lenient,
                          Buffer *out)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return UNKNOWN_ENCODING;
    char *from = (char *)bytes; /* iconv only reads it */
    Conversion result = CONVERTED;
    while (size > 0 && result == CONVERTED) {
        char chunk[4096];
        char *to = chunk;
        size_t room = sizeof chunk;
        const bool stuck =
            iconv(converter, &from, &size, &to, &room) == (size_t)-1 && errno != E2BIG;
        buffer_add(out, chunk, sizeof chunk - room);
        if (stuck && lenient) {
            utf8_add(out, 0xFFFD);
            from++;
            size--;
        } else if (stuck) {
            result = BAD_BYTES;
        }
    }
    /* Some converters hold the last letter back in case an accent follows. */
    char rest[16];
    char *end = rest;
    size_t room = sizeof rest;
    iconv(converter, NULL, NULL, &end, &room);
    buffer_add(out, rest, sizeof rest - room);
    iconv_close(converter);
    return result;
}

static void normalise_line_ends(Buffer *text)
{
    const char *from = buffer_text(text);
    size_t kept = strcspn(from, "\r");
    for (size_t i = kept; i < text->size; i++) {
        if (from[i] != '\r') {
            text->bytes[kept++] = text->bytes[i];
            continue;
        }
        const bool ends_in_line_feed =
            from[i + 1] == '\n' || (from[i + 1] == '\r' && from[i + 2] == '\n');
        if (!ends_in_line_feed)
            text->bytes[kept++] = '\n';
    }
    while (kept > 0 && (text->bytes[kept - 1] == DOS_END_OF_FILE || text->bytes[kept - 1] == 0))
        kept--;
    buffer_truncate(text, kept);
}

static Buffer decode_start(const Source *source)
{
    const Encoding encoding = detect_encoding(source);
    const size_t size = MIN(source->size - encoding.mark_size, PEEK_BYTES);
    Buffer start = {0};
    if (encoding.unit == 1)
        buffer_add(&start, source->bytes + encoding.mark_size, size);
    else
        convert(encoding.name, source->bytes + encoding.mark_size, size, true, &start);
    normalise_line_ends(&start);
    return start;
}

static bool has_binary_bytes(const Buffer *text)
{
    for (size_t i = 0; i < text->size; i++)
        if (text->bytes[i] < '\t' || (text->bytes[i] > '\r' && text->bytes[i] < DOS_END_OF_FILE))
            return true;
    return false;
}

bool text_is_likely(const Source *source)
{
    Buffer start = decode_start(source);
    const bool likely = !has_binary_bytes(&start);
    buffer_free(&start);
    return likely;
}

char *text_peek(const Source *source)
{
    Buffer start = decode_start(source);
    if (has_binary_bytes(&start))
        buffer_truncate(&start, 0);
    return buffer_release(&start);
}

/* A code page is for the files of a run that are not UTF-8. But UTF-16 and ISO 2022 can pass for
 * UTF-8, so such an encoding is believed, unless the file is plainly lines of 8-bit text. */
static bool overrules_guess(const char *encoding, const Source *source)
{
    static const char sample[] = "A\033(B\n";
    Buffer converted = {0};
    const Conversion result =
        convert(encoding, (const uint8_t *)sample, strlen(sample), false, &converted);
    const bool keeps_ascii =
        result == UNKNOWN_ENCODING || strcmp(buffer_text(&converted), sample) == 0;
    buffer_free(&converted);
    bool is_plain = source->size != 0 && source->bytes[source->size - 1] == '\n';
    for (size_t i = 0; is_plain && i < source->size; i++)
        is_plain = source->bytes[i] >= ' ' || isspace(source->bytes[i]);
    return !keeps_ascii && !is_plain;
}

bool text_decode(const Source *source, const char *encoding, Text *text)
{
    *text = (Text){0};
    if (!limit_holds(IN_FILE(source->path), "the size of the text in bytes", source->size,
                     LIMIT_TEXT_BYTES))
        return false;
    Encoding found = detect_encoding(source);
    if (found.mark_size == 0 && encoding != NULL && overrules_guess(encoding, source))
        found = (Encoding){encoding, "", 0, 0};
    const uint8_t *bytes = source->bytes + found.mark_size;
    const size_t size = source->size - found.mark_size;
    const char *name = found.name != NULL ? found.name : encoding;

    Buffer out = {0};
    Conversion result = CONVERTED;
    if (found.unit == 1)
        buffer_add(&out, bytes, size);
    if (found.unit != 1 || !utf8_is_valid(buffer_text(&out))) {
        buffer_truncate(&out, 0);
        text->is_guess = name == NULL;
        name = text->is_guess ? "WINDOWS-1252" : name;
        result = convert(name, bytes, size, text->is_guess, &out);
    }
    normalise_line_ends(&out);

    const char *utf8 = buffer_text(&out);
    const size_t length = strlen(utf8);
    if (result == CONVERTED && length == out.size) {
        text->size = length;
        text->utf8 = buffer_release(&out);
        return true;
    }
    const Place place = AT_LINE(source->path, text_line_at(utf8, utf8 + length));
    if (result == UNKNOWN_ENCODING)
        diag_error(IN_FILE(source->path), "unknown encoding '%s'; `iconv -l` lists the names",
                   name);
    else if (result == BAD_BYTES)
        diag_error(place, "the text is not valid %s; save it as UTF-8", name);
    else
        diag_error(place, "a NUL character in the text; save the file again as UTF-8");
    buffer_free(&out);
    return false;
}

void text_warn_of_guess(Place place)
{
    account_warning(place,
                    "the text is not Unicode and was read as Windows-1252; save it as UTF-8, "
                    "or give --encoding");
}

size_t text_line_at(const char *text, const char *position)
{
    size_t line = 1;
    for (; text < position; text++)
        line += *text == '\n';
    return line;
}

static bool is_space(uint32_t code)
{
    return code == ' ' || (code >= '\t' && code <= '\r') || code == 0xA0 || code == 0x200B ||
           code == 0x202F || code == 0x3000 || code == 0xFEFF;
}

char *text_trim(char *text)
{
    size_t start = 0;
    size_t end = 0;
    for (const char *next = text; *next != '\0';) {
        const size_t at = (size_t)(next - text);
        if (!is_space(utf8_next(&next))) {
            start = end == 0 ? at : start;
            end = (size_t)(next - text);
        }
    }
    text[end] = '\0';
    return text + start;
}
