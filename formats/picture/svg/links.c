#include "formats/picture/svg/links.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/path.h"
#include "core/text.h"
#include "formats/picture/svg/recognise.h"

enum {
    MOST_LINKS_DEEP = 8,
    LONGEST_SHOWN = 80,
    /* Each link counts as so many bytes at least, which bounds the number of files loaded. */
    LEAST_LINK_BYTES = 1 << 12
};

static const char spaces[] = " \t\n";
static const char empty_data[] = "data:,";

static bool starts_with(const char *text, const char *start)
{
    return strncasecmp(text, start, strlen(start)) == 0;
}

static void add_data(Buffer *out, const char *type, const uint8_t *bytes, size_t size)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    buffer_printf(out, "data:%s;base64,", type);
    for (size_t at = 0; at < size; at += 3) {
        const size_t count = MIN(size - at, 3);
        const uint32_t bits = big_endian(bytes + at, count) << 8 * (3 - count);
        uint8_t *group = buffer_extend(out, 4);
        for (size_t i = 0; i < 4; i++)
            group[i] = i <= count ? (uint8_t)digits[bits >> (18 - 6 * i) & 63] : '=';
    }
}

static bool cut_link(Place place, const char *address, const char *reason, Buffer *out)
{
    const size_t shown = starts_with(address, "data:") ? strcspn(address, ";,") : LONGEST_SHOWN;
    account_warning(place, "the link to %.*s is left out, since %s", (int)MIN(shown, LONGEST_SHOWN),
                    address, reason);
    buffer_add_text(out, empty_data);
    return true;
}

/* The file that an address names, or NULL where it has a scheme or starts at a root. */
static char *path_of(const char *from, const char *address)
{
    Buffer name = {0};
    for (const char *at = address; *at != '\0' && *at != '#' && *at != '?'; at++) {
        if (*at == '%' && isxdigit((uint8_t)at[1]) && isxdigit((uint8_t)at[2])) {
            const char hex[] = {at[1], at[2], '\0'};
            buffer_add_byte(&name, (uint8_t)strtoul(hex, NULL, 16));
            at += 2;
        } else {
            buffer_add_byte(&name, *at == '\\' ? '/' : (uint8_t)*at);
        }
    }
    const char *text = buffer_text(&name);
    while (starts_with(text, "./"))
        text += 2;
    const bool is_relative = strchr("/\\", *text) == NULL && strchr(text, ':') == NULL;
    char *path = is_relative ? path_beside(from, text) : NULL;
    buffer_free(&name);
    return path;
}

static bool add_css_file(Linker *linker, const Source *source, Buffer *out)
{
    Text text;
    if (!text_decode(source, NULL, &text))
        return false;
    const bool ok = link_add_css(linker, IN_FILE(source->path), text.utf8, out);
    free(text.utf8);
    return ok;
}

static const char unknown_kind[] = "it is no PNG, JPEG or SVG";

static bool add_file(Linker *linker, Place place, const Source *source, bool is_css, Buffer *out)
{
    Buffer text = {0};
    bool ok = true;
    linker->depth++;
    if (is_css || svg_recognises(source)) {
        ok = (is_css ? add_css_file : linker->add_document)(linker, source, &text);
        add_data(out, is_css ? "text/css" : "image/svg+xml", text.bytes, text.size);
    } else if (SOURCE_HAS(source, 0, "\x89PNG")) {
        add_data(out, "image/png", source->bytes, source->size);
    } else if (SOURCE_HAS(source, 0, "\xFF\xD8")) {
        add_data(out, "image/jpeg", source->bytes, source->size);
    } else {
        cut_link(place, source->path, unknown_kind, out);
    }
    linker->depth--;
    buffer_free(&text);
    return ok;
}

static bool load_and_add(Linker *linker, Place place, const char *path, bool is_css, Buffer *out)
{
    LoadedFile file;
    if (!limit_holds(place, "the depth of links from file to file", linker->depth + 1,
                     MOST_LINKS_DEEP) ||
        !linker->host->load(linker->host->user, path, place, &file))
        return false;
    linker->linked_bytes += MAX(file.source.size, LEAST_LINK_BYTES);
    const bool ok = limit_holds(place, "the size of the linked files in bytes",
                                linker->linked_bytes, LIMIT_TEXT_BYTES) &&
                    add_file(linker, place, &file.source, is_css, out);
    file_unload(&file);
    return ok;
}

/* librsvg draws nothing for other kinds, and does not say so. */
static bool is_drawable_data(const char *address)
{
    return !starts_with(address, "data:image/") || starts_with(address, "data:image/png") ||
           starts_with(address, "data:image/jp") || starts_with(address, "data:image/gif") ||
           starts_with(address, "data:image/svg");
}

static bool add_link(Linker *linker, Place place, const char *address, bool is_css, Buffer *out)
{
    address += strspn(address, spaces);
    if (!is_drawable_data(address))
        return cut_link(place, address, unknown_kind, out);
    if (*address == '\0' || *address == '#' || starts_with(address, "data:")) {
        buffer_add_text(out, address);
        return true;
    }
    const Host *host = linker->host;
    char *path = path_of(place.file, address);
    bool ok = true;
    if (path == NULL || strcmp(path, "-") == 0 ||
        !host->is_in_folder_of(host->user, path, linker->first_path))
        cut_link(place, address, "only files in the SVG's own folder are read", out);
    else if (host->kind_of(host->user, path) != PATH_REGULAR)
        cut_link(place, address, "there is no such file", out);
    else if (strcmp(path, place.file) != 0)
        ok = load_and_add(linker, place, path, is_css, out);
    free(path);
    buffer_add_text(out, address + strcspn(address, "#"));
    return ok;
}

bool link_add_address(Linker *linker, Place place, const char *address, Buffer *out)
{
    return add_link(linker, place, address, false, out);
}

bool link_add_style_sheet(Linker *linker, Place place, const char *address, Buffer *out)
{
    return add_link(linker, place, address, true, out);
}

bool link_holds_data(const char *address)
{
    return starts_with(address, "data:") && !starts_with(address, empty_data);
}

/* The length of what starts here and holds no link that librsvg would follow; or 0. */
static size_t length_without_links(const char *css)
{
    static const struct {
        const char *start;
        const char *end;
    } parts[] = {{"/*", "*/"}, {"@font-face", "}"}, {"@namespace", ";"}};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (!starts_with(css, parts[i].start))
            continue;
        const char *end = strstr(css, parts[i].end);
        return end != NULL ? (size_t)(end - css) + strlen(parts[i].end) : strlen(css);
    }
    return 0;
}

/* The length of `url(`, `@import` or both, with the spaces and the quote after them; or 0. */
static size_t length_before_link(const char *css)
{
    const char *at = css;
    if (starts_with(at, "@import"))
        at += strlen("@import") + strspn(at + strlen("@import"), spaces);
    if (starts_with(at, "url("))
        at += strlen("url(") + strspn(at + strlen("url("), spaces);
    return (size_t)(at - css) + (at != css && (*at == '"' || *at == '\''));
}

bool link_add_css(Linker *linker, Place place, const char *css, Buffer *out)
{
    bool ok = true;
    while (ok && *css != '\0') {
        const size_t lead = length_before_link(css);
        if (lead == 0) {
            size_t plain = MAX(length_without_links(css), 1);
            plain += strcspn(css + plain, "/@uU");
            buffer_add(out, css, plain);
            css += plain;
            continue;
        }
        const char quote = css[lead - 1];
        const size_t length = strcspn(css + lead, quote == '"' ? "\"" : quote == '\'' ? "'" : ") ");
        char *address = mem_substring(css + lead, length);
        buffer_add(out, css, lead);
        ok = add_link(linker, place, address, *css == '@', out);
        free(address);
        css += lead + length;
    }
    return ok;
}
