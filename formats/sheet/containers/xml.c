#include "formats/sheet/containers/xml.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>

#include "core/limits.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "formats/sheet/grid/book.h"

enum {
    DEEPEST = 256,
    /* expat holds a whole tag in memory, and reads it again with each piece. */
    LONGEST_TAG = 1 << 21,
    LONGEST_TEXT = 1 << 20,
    PIECE_BYTES = 1 << 16,
    /* It also keeps every name of an element or attribute that it has seen. */
    MOST_ALLOCATIONS = 1 << 16
};

typedef struct {
    Xml xml;
    const XmlHandlers *handlers;
    const char *part;
    XML_Parser expat;
    size_t silent_bytes; /* since expat last called */
    bool has_failed;
} Parser;

/* expat's allocator takes no context. One parser runs at a time. */
static size_t allocations;

static void *counted_malloc(size_t size)
{
    return ++allocations > MOST_ALLOCATIONS ? NULL : malloc(size);
}

static const char *local_name(const char *name)
{
    for (const char *next = name; *next != '\0'; next++)
        if (*next == ':')
            return next + 1;
    return name;
}

static void stop_unless(Parser *parser, bool ok)
{
    parser->silent_bytes = 0;
    if (ok)
        return;
    parser->has_failed = true;
    XML_StopParser(parser->expat, XML_FALSE);
}

static void on_start(void *user, const char *name, const char **attributes)
{
    Parser *parser = user;
    Xml *xml = &parser->xml;
    xml->name = local_name(name);
    xml->attributes = attributes;
    stop_unless(parser, (++xml->depth <= DEEPEST ||
                         limit_holds(IN_FILE(xml->path), "the XML's depth", xml->depth, DEEPEST)) &&
                            parser->handlers->start(xml));
}

static void on_end(void *user, const char *name)
{
    Parser *parser = user;
    parser->xml.name = local_name(name);
    if (!parser->has_failed && parser->handlers->end != NULL)
        stop_unless(parser, parser->handlers->end(&parser->xml));
    parser->xml.depth--;
}

static void on_text(void *user, const char *text, int size)
{
    Parser *parser = user;
    Xml *xml = &parser->xml;
    if (xml->is_gathering)
        buffer_add(&xml->text, text, (size_t)size);
    if (!parser->has_failed)
        stop_unless(parser,
                    xml->text.size <= LONGEST_TEXT ||
                        limit_holds(IN_FILE(xml->path), "the size of a cell's text in bytes",
                                    xml->text.size, LONGEST_TEXT));
}

/* No workbook has one, and its entities could be made to grow without end. */
static void on_doctype(void *user, const char *name, const char *system, const char *public_id,
                       int has_subset)
{
    (void)name;
    (void)system;
    (void)public_id;
    Parser *parser = user;
    stop_unless(parser, !has_subset || diag_error(IN_FILE(parser->xml.path),
                                                  "%s has a DTD, which a workbook may not; save "
                                                  "the file again in a spreadsheet program",
                                                  parser->part));
}

static bool feed(void *user, const uint8_t *bytes, size_t size)
{
    Parser *parser = user;
    const Place place = IN_FILE(parser->xml.path);
    parser->silent_bytes += size;
    if (!limit_holds(place, "the size of an XML tag in bytes", parser->silent_bytes, LONGEST_TAG))
        return false;
    if (XML_Parse(parser->expat, (const char *)bytes, (int)size, size == 0) == XML_STATUS_OK)
        return true;
    return !parser->has_failed &&
           limit_holds(place, "the number of different XML names", allocations, MOST_ALLOCATIONS) &&
           diag_error(place, "the workbook is damaged: %s in %s, line %lu; save or copy it again",
                      XML_ErrorString(XML_GetErrorCode(parser->expat)), parser->part,
                      (unsigned long)XML_GetCurrentLineNumber(parser->expat));
}

static bool start_parser(Parser *parser)
{
    static const XML_Memory_Handling_Suite memory = {counted_malloc, realloc, free};
    allocations = 0;
    parser->expat = XML_ParserCreate_MM(NULL, &memory, NULL);
    if (parser->expat == NULL)
        return diag_error(NOWHERE, "expat cannot start");
    XML_SetUserData(parser->expat, parser);
    XML_SetElementHandler(parser->expat, on_start, on_end);
    XML_SetCharacterDataHandler(parser->expat, on_text);
    XML_SetStartDoctypeDeclHandler(parser->expat, on_doctype);
    return true;
}

static bool finish_parser(Parser *parser, bool ok)
{
    ok = ok && feed(parser, NULL, 0);
    XML_ParserFree(parser->expat);
    buffer_free(&parser->xml.text);
    return ok;
}

bool xml_parse_part(Zip *zip, const char *path, const char *part, const XmlHandlers *handlers,
                    void *user)
{
    Parser parser = {.xml = {.path = path, .user = user}, .handlers = handlers, .part = part};
    return start_parser(&parser) && finish_parser(&parser, zip_stream(zip, part, feed, &parser));
}

bool xml_parse_file(const Source *source, const XmlHandlers *handlers, void *user)
{
    Parser parser = {
        .xml = {.path = source->path, .user = user}, .handlers = handlers, .part = "the XML"};
    if (!limit_holds(IN_FILE(source->path), "the workbook's size in bytes", source->size,
                     LIMIT_WORKBOOK_BYTES) ||
        !start_parser(&parser))
        return false;
    bool ok = true;
    for (size_t at = 0; ok && at < source->size; at += PIECE_BYTES)
        ok = feed(&parser, source->bytes + at, MIN(source->size - at, PIECE_BYTES));
    return finish_parser(&parser, ok);
}

const char *xml_attribute(const Xml *xml, const char *name)
{
    for (const char **pair = xml->attributes; *pair != NULL; pair += 2) {
        const char *local = local_name(pair[0]);
        if (local[0] == name[0] && local[1] == name[1] &&
            (name[1] == '\0' || strcmp(local, name) == 0))
            return pair[1];
    }
    return NULL;
}

bool xml_attribute_is(const Xml *xml, const char *name, const char *value)
{
    const char *found = xml_attribute(xml, name);
    return found != NULL && strcmp(found, value) == 0;
}

uint32_t xml_number(const Xml *xml, const char *name, uint32_t absent)
{
    const char *text = xml_attribute(xml, name);
    if (text == NULL || *text < '0' || *text > '9')
        return absent;
    uint64_t number = 0;
    for (; *text >= '0' && *text <= '9' && number < BOOK_EDGE; text++)
        number = number * 10 + (uint64_t)(*text - '0');
    return (uint32_t)MIN(number, BOOK_EDGE);
}

uint32_t xml_colour(const Xml *xml, const char *name, uint32_t absent)
{
    const char *text = xml_attribute(xml, name);
    if (text == NULL || strlen(text) < 6)
        return absent;
    text += strlen(text) - 6;
    return strspn(text, HEX_DIGITS) == 6 ? (uint32_t)strtoul(text, NULL, 16) : absent;
}

char *xml_text(Xml *xml)
{
    buffer_extend(&xml->text, 0);
    return (char *)xml->text.bytes;
}

bool xml_count_holds(const Xml *xml, size_t count)
{
    return limit_holds(IN_FILE(xml->path), "the number of styles or strings", count,
                       LIMIT_SHEET_CELLS);
}
