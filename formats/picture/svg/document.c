#include "formats/picture/svg/document.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/text.h"
#include "formats/picture/svg/links.h"
#include "formats/zip/gzip.h"

enum {
    MOST_NESTED = 256 /* librsvg recurses, and would run out of stack */
};

/* What librsvg does not draw as a browser or an editor shows it. */
typedef enum {
    ODD_TEXT,
    ODD_FLOWED_TEXT,
    ODD_FOREIGN_OBJECT,
    ODD_VARIABLES,
    ODD_ANIMATION,
    ODDITY_COUNT
} Oddity;

static const struct {
    const char *element; /* how the name of such an element starts, or NULL */
    bool is_loss;
    const char *message;
} oddities[ODDITY_COUNT] = {
    [ODD_TEXT] = {"text", false,
                  "the SVG has text, which is drawn in this computer's fonts; convert it to paths "
                  "to get the "
                  "same pixels everywhere"},
    [ODD_FLOWED_TEXT] = {"flowRoot", true,
                         "the SVG has flowed text, which is left out; convert it to paths"},
    [ODD_FOREIGN_OBJECT] = {"foreignObject", true,
                            "the SVG has a foreignObject, which is left out"},
    [ODD_VARIABLES] = {NULL, false, "the SVG uses CSS variables, which librsvg may draw as black"},
    [ODD_ANIMATION] =
        {"animate", true,
         "the SVG's animation is left out; export it as an APNG, or as a file for each frame"},
};

typedef struct {
    Linker *linker;
    const char *path;
    XML_Parser parser;
    size_t lines_before; /* blank ones, which XML does not allow before its declaration */
    Buffer *out;
    const char *colour;    /* NULL in a linked document */
    SvgDocument *document; /* likewise */
    unsigned depth;
    unsigned switch_depth; /* of the <switch> that we are in, or 0 */
    bool is_in_style;
    Buffer style;
    bool has_met[ODDITY_COUNT];
    bool has_failed;
} Copier;

static Place here(const Copier *copier)
{
    return AT_LINE(copier->path, copier->lines_before + XML_GetCurrentLineNumber(copier->parser));
}

static void stop_unless(Copier *copier, bool ok)
{
    if (!ok)
        XML_StopParser(copier->parser, XML_FALSE);
    copier->has_failed |= !ok;
}

static void add_escaped(Buffer *out, const char *text, size_t size)
{
    size_t plain = 0;
    for (size_t i = 0; i < size; i++) {
        if (text[i] != '&' && text[i] != '<' && text[i] != '>' && text[i] != '"')
            continue;
        buffer_add(out, text + plain, i - plain);
        buffer_printf(out, "&#%d;", text[i]);
        plain = i + 1;
    }
    buffer_add(out, text + plain, size - plain);
}

static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon != NULL ? colon + 1 : name;
}

static const char *attribute(const char **attributes, const char *name)
{
    for (; *attributes != NULL; attributes += 2)
        if (strcmp(*attributes, name) == 0)
            return attributes[1];
    return NULL;
}

static void report_once(Copier *copier, Oddity oddity)
{
    const bool is_loss = oddities[oddity].is_loss;
    /* A <switch> offers something else to draw. */
    if (copier->has_met[oddity] || (is_loss && copier->switch_depth + 1 == copier->depth))
        return;
    copier->has_met[oddity] = true;
    (is_loss ? account_warning : account_note)(here(copier), "%s", oddities[oddity].message);
}

static void report_odd_element(Copier *copier, const char *element)
{
    for (Oddity oddity = 0; oddity < ODDITY_COUNT; oddity++) {
        const char *start = oddities[oddity].element;
        if (start != NULL && strncmp(element, start, strlen(start)) == 0)
            report_once(copier, oddity);
    }
}

static bool is_inset(const char *element, const char *address)
{
    return (strcmp(element, "image") == 0 || strcmp(element, "feImage") == 0) &&
           link_holds_data(address);
}

static void copy_attribute(Copier *copier, const char *element, const char *name, const char *value)
{
    const bool is_link = strcmp(without_prefix(name), "href") == 0;
    if (strstr(value, "var(--") != NULL)
        report_once(copier, ODD_VARIABLES);
    Buffer linked = {0};
    /* An <a> is for clicking, and a name with a prefix holds an editor's notes. */
    if (is_link && strcmp(element, "a") != 0)
        stop_unless(copier, link_add_address(copier->linker, here(copier), value, &linked));
    else if (!is_link && strchr(name, ':') == NULL)
        stop_unless(copier, link_add_css(copier->linker, here(copier), value, &linked));
    else
        buffer_add_text(&linked, value);
    buffer_printf(copier->out, " %s=\"", name);
    const size_t start = copier->out->size;
    add_escaped(copier->out, buffer_text(&linked), linked.size);
    SvgDocument *document = copier->document;
    if (document != NULL && is_link && is_inset(element, buffer_text(&linked)))
        *APPEND(document->insets, document->inset_count) =
            (Inset){here(copier).line, start, copier->out->size - start};
    buffer_add_byte(copier->out, '"');
    buffer_free(&linked);
}

/* An SVG that was copied out of a web page has no namespaces. */
static void add_missing(Copier *copier, const char **attributes, const char *name,
                        const char *value)
{
    if (attribute(attributes, name) == NULL && value != NULL)
        buffer_printf(copier->out, " %s=\"%s\"", name, value);
}

static bool start_root(Copier *copier, const char *element, const char **attributes)
{
    if (strcmp(element, "svg") != 0)
        return diag_error(here(copier), "this is no SVG: it starts with <%s>", element);
    add_missing(copier, attributes, "xmlns", "http://www.w3.org/2000/svg");
    add_missing(copier, attributes, "xmlns:xlink", "http://www.w3.org/1999/xlink");
    add_missing(copier, attributes, "color", copier->colour);
    if (copier->document == NULL)
        return true;
    Window *page = &copier->document->page;
    if (!svg_page(attribute(attributes, "width"), attribute(attributes, "height"),
                  attribute(attributes, "viewBox"), page))
        return diag_error(here(copier), "the SVG states no size; give its <svg> element a viewBox, "
                                        "or a width and a height");
    buffer_printf(copier->out, " width=\"%.9g\" height=\"%.9g\"", page->width, page->height);
    return true;
}

static void on_start(void *user, const char *name, const char **attributes)
{
    Copier *copier = user;
    const char *element = without_prefix(name);
    const bool is_root = ++copier->depth == 1;
    buffer_printf(copier->out, "<%s", name);
    stop_unless(copier,
                limit_holds(here(copier), "the depth of elements", copier->depth, MOST_NESTED) &&
                    (!is_root || start_root(copier, element, attributes)));
    for (const char **pair = attributes; *pair != NULL && !copier->has_failed; pair += 2) {
        const bool is_size = strcmp(*pair, "width") == 0 || strcmp(*pair, "height") == 0;
        if (!is_root || !is_size || copier->document == NULL)
            copy_attribute(copier, element, pair[0], pair[1]);
    }
    buffer_add_byte(copier->out, '>');
    report_odd_element(copier, element);
    copier->is_in_style = strcmp(element, "style") == 0;
    if (strcmp(element, "switch") == 0)
        copier->switch_depth = copier->depth;
}

static void on_text(void *user, const char *text, int size)
{
    Copier *copier = user;
    if (copier->is_in_style)
        buffer_add(&copier->style, text, (size_t)size);
    else
        add_escaped(copier->out, text, (size_t)size);
}

static void copy_style(Copier *copier)
{
    if (strstr(buffer_text(&copier->style), "@keyframes") != NULL)
        report_once(copier, ODD_ANIMATION);
    if (strstr(buffer_text(&copier->style), "var(--") != NULL)
        report_once(copier, ODD_VARIABLES);
    Buffer linked = {0};
    stop_unless(copier,
                link_add_css(copier->linker, here(copier), buffer_text(&copier->style), &linked));
    add_escaped(copier->out, buffer_text(&linked), linked.size);
    buffer_free(&linked);
    buffer_truncate(&copier->style, 0);
}

static void on_end(void *user, const char *name)
{
    Copier *copier = user;
    if (copier->is_in_style && !copier->has_failed)
        copy_style(copier);
    copier->is_in_style = false;
    if (copier->depth-- == copier->switch_depth)
        copier->switch_depth = 0;
    buffer_printf(copier->out, "</%s>", name);
}

static void on_instruction(void *user, const char *target, const char *data)
{
    Copier *copier = user;
    const char *link = strstr(data, "href");
    link = link != NULL ? strpbrk(link, "\"'") : NULL;
    if (strcmp(target, "xml-stylesheet") != 0 || link == NULL)
        return;
    char *address = mem_substring(link + 1, strcspn(link + 1, "\"'"));
    buffer_add_text(copier->out, "<?xml-stylesheet type=\"text/css\" href=\"");
    stop_unless(copier, link_add_style_sheet(copier->linker, here(copier), address, copier->out));
    buffer_add_text(copier->out, "\"?>");
    free(address);
}

static const char *cause_of(enum XML_Error error)
{
    const bool is_cut_short = error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN;
    return is_cut_short ? "the file ends too early" : XML_ErrorString(error);
}

static bool copy_text(Copier *copier, const Source *source)
{
    Text text;
    if (!text_decode(source, NULL, &text))
        return false;
    const size_t start = strspn(text.utf8, " \t\n");
    copier->path = source->path;
    copier->lines_before = text_line_at(text.utf8, text.utf8 + start) - 1;
    copier->parser = XML_ParserCreate("UTF-8");
    XML_SetUserData(copier->parser, copier);
    XML_SetElementHandler(copier->parser, on_start, on_end);
    XML_SetCharacterDataHandler(copier->parser, on_text);
    XML_SetProcessingInstructionHandler(copier->parser, on_instruction);
    const bool ok = XML_Parse(copier->parser, text.utf8 + start, (int)(text.size - start),
                              XML_TRUE) == XML_STATUS_OK;
    if (!ok && !copier->has_failed)
        diag_error(here(copier), "damaged SVG: %s", cause_of(XML_GetErrorCode(copier->parser)));
    XML_ParserFree(copier->parser);
    buffer_free(&copier->style);
    free(text.utf8);
    return ok;
}

static bool copy(Copier *copier, const Source *source)
{
    if (!is_gzip(source))
        return copy_text(copier, source);
    Buffer text = {0};
    const bool ok =
        gunzip(source, &text) && copy_text(copier, &(Source){source->path, text.bytes, text.size});
    buffer_free(&text);
    return ok;
}

static bool add_linked_document(Linker *linker, const Source *source, Buffer *out)
{
    return copy(&(Copier){.linker = linker, .out = out}, source);
}

bool svg_document_read(const Host *host, const Source *source, const char *colour,
                       SvgDocument *document)
{
    Linker linker = {.host = host, .first_path = source->path, .add_document = add_linked_document};
    return copy(
        &(Copier){
            .linker = &linker, .out = &document->text, .colour = colour, .document = document},
        source);
}

void svg_document_free(SvgDocument *document)
{
    buffer_free(&document->text);
    free(document->insets);
}
