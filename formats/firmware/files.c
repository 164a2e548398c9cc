#include "formats/firmware/files.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "core/memory.h"
#include "core/names.h"
#include "formats/firmware/constants.h"
#include "formats/firmware/join.h"
#include "formats/firmware/prefix.h"
#include "loader/format.h"

extern EmbeddedFiles embedded_loader;

/* A driver shares code with its family by including a header, whose C file then follows it. */
static void join_driver(Join *join, const char *driver)
{
    join_file(join, driver);
    for (const Source *file = embedded_loader; file->path != NULL; file++) {
        if (!is_in_part(file, "loader/displays/", ".c"))
            continue;
        char *header = string_printf("%.*sh", (int)strlen(file->path) - 1, file->path);
        if (strstr(buffer_text(&join->joined), header) != NULL)
            join_file(join, file->path);
        free(header);
    }
}

/* One loader on its way out, with the usual names. */
typedef struct {
    const Display *display;
    const LoaderOptions *options;
    Join join; /* with the header's files */
    Buffer constants;
    Buffer title; /* "ssd1306 --loader-rows 8" */
    uint32_t id;  /* differs with the display, the options and the header's text */
} Draft;

static uint32_t add_to_crc(uint32_t crc, const Buffer *text)
{
    return (uint32_t)crc32(crc, text->bytes, (uInt)text->size);
}

static Draft draft_new(const Display *display, const LoaderOptions *options)
{
    Draft draft = {.display = display, .options = options, .join.files = embedded_loader};
    join_parts(&draft.join, display->kind->header_parts, ".h");
    loader_write_constants(display, options, &draft.constants);
    draft.id = add_to_crc(add_to_crc(0, &draft.constants), &draft.join.body);
    buffer_add_text(&draft.title, display->name);
    if (loader_degrees(options) != 0)
        buffer_printf(&draft.title, " --orientation %" PRIu32, loader_degrees(options));
    if (options->strip_rows != 0)
        buffer_printf(&draft.title, " --loader-rows %" PRIu32, options->strip_rows);
    return draft;
}

static void draft_free(Draft *draft)
{
    join_free(&draft->join);
    buffer_free(&draft->constants);
    buffer_free(&draft->title);
}

static void write_banner(Draft *draft, const char *overview, Buffer *out)
{
    buffer_printf(out,
                  "/* The loader for %s: %s.\n"
                  " * Written by lcdbmp; do not edit. It is yours to use freely, with no notice.\n"
                  " *\n%s */\n",
                  buffer_text(&draft->title), draft->display->description, overview);
}

static void write_link_names(Draft *draft, Buffer *out)
{
    char *title = name_snake(buffer_text(&draft->title));
    buffer_printf(out,
                  "\n/* To the linker, these calls have names that tell which loader this is. An "
                  "object file that was\n * compiled with another lcd_loader.h then fails to link."
                  " */\n#define %-20s 0x%08" PRIX32 "\n"
                  "#define LCD_LINK_NAME(call)  call##_for_%s_%08" PRIX32 "\n",
                  "LCD_LOADER_ID", draft->id, title, draft->id);
    for (const char *const *call = draft->display->kind->checked_calls; *call != NULL; call++)
        buffer_printf(out, "#define %-20s LCD_LINK_NAME(%s)\n", *call, *call);
    free(title);
}

/* Firmware that needs a prefix may well define bool itself. */
static void hide_bool(Join *join)
{
    static const char stdbool[] = "#include <stdbool.h>\n";
    const char *includes = buffer_text(&join->includes);
    const char *line = strstr(includes, stdbool);
    Buffer others = {0};
    assert(line != NULL);
    buffer_printf(&others, "%.*s%s", (int)(line - includes), includes, line + strlen(stdbool));
    buffer_add_text(&others, "\n#ifdef __cplusplus\ntypedef bool LcdBool;\n#else\n"
                             "typedef _Bool LcdBool;\n#endif\n");
    buffer_free(&join->includes);
    join->includes = others;
    replace_word(&join->body, "bool", "LcdBool");
}

static void write_header(Draft *draft, Buffer *out)
{
    if (draft->options->prefix != NULL)
        hide_bool(&draft->join);
    write_banner(draft, draft->display->kind->header_overview, out);
    buffer_printf(out, "#ifndef LCD_LOADER_H\n#define LCD_LOADER_H\n\n%s\n%s",
                  buffer_text(&draft->join.includes), buffer_text(&draft->constants));
    write_link_names(draft, out);
    buffer_printf(out,
                  "\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n%s"
                  "#ifdef __cplusplus\n}\n#endif\n\n"
                  "#elif !defined(LCD_LOADER_ID) || LCD_LOADER_ID != 0x%08" PRIX32 "\n"
                  "#error \"another lcd_loader.h came before this one, for %s: "
                  "give each display its own --loader-prefix\"\n#endif\n",
                  buffer_text(&draft->join.body), draft->id, buffer_text(&draft->title));
}

static void write_source(Draft *draft, Buffer *out)
{
    const Display *display = draft->display;
    Join *join = &draft->join;
    join_restart(join);
    if (display->driver != NULL)
        join_driver(join, display->driver);
    join_parts(join, display->kind->source_parts, ".c");
    buffer_truncate(&join->body, join->body.size - 1);
    write_banner(draft, display->kind->source_overview, out);
    buffer_printf(out,
                  "#define LCD_INTERNAL static\n#include \"" LOADER_HEADER "\"\n\n"
                  "#if !defined(LCD_LOADER_ID) || LCD_LOADER_ID != 0x%08" PRIX32 "\n"
                  "#error \"" LOADER_HEADER " does not belong to this " LOADER_SOURCE
                  ", for %s: generate both again\"\n#endif\n\n%s\n%s",
                  draft->id, buffer_text(&draft->title), buffer_text(&join->includes),
                  buffer_text(&join->body));
}

void loader_write_header(const Display *display, const LoaderOptions *options, Buffer *out)
{
    Draft draft = draft_new(display, options);
    Buffer header = {0};
    write_header(&draft, &header);
    prefix_add_text(out, options->prefix, buffer_text(&header));
    buffer_free(&header);
    draft_free(&draft);
}

void loader_write_source(const Display *display, const LoaderOptions *options, Buffer *out)
{
    Draft draft = draft_new(display, options);
    Buffer header = {0};
    Buffer source = {0};
    write_header(&draft, &header);
    write_source(&draft, &source);
    prefix_add_source(out, options->prefix, buffer_text(&header), buffer_text(&source));
    buffer_free(&header);
    buffer_free(&source);
    draft_free(&draft);
}

/* Only a graphic display's loader has a frame buffer, and so LCD_PAGES. */
void loader_write_include(const Display *display, const LoaderOptions *options, Buffer *out)
{
    char *text = string_printf(
        "#include \"" LOADER_HEADER "\"\n\n"
        "#if LCD_FORMAT_VERSION != %d\n"
        "#error \"lcd_loader.h is from another version of lcdbmp: generate both again\"\n"
        "#elif %sdefined(LCD_PAGES)\n"
        "#error \"lcd_loader.h is for another kind of display: give each kind its own folder\"\n"
        "#endif\n",
        LCD_FORMAT_VERSION, display->is_character ? "" : "!");
    prefix_add_text(out, options->prefix, text);
    free(text);
}
