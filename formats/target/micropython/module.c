#include "formats/target/micropython/module.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "core/pack/glyph_box.h"
#include "formats/target/micropython/modes.h"
#include "formats/write/c_comment.h"
#include "formats/write/summary.h"

enum {
    BYTES_A_LINE = 20
};

/* A module of one asset has its names at the top. Several assets get a class each. */
typedef struct {
    Buffer *out;
    const char *indent;
    bool is_class;
} Scope;

static void add_lines(const Scope *scope, const char *format, ...) PRINTF_LIKE(2, 3);
static void add_lines(const Scope *scope, const char *format, ...)
{
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    for (const char *line = buffer_text(&text); *line != '\0';) {
        const int length = (int)strcspn(line, "\n");
        if (scope->is_class && strncmp(line, "def ", strlen("def ")) == 0)
            buffer_printf(scope->out, "%s@staticmethod\n", scope->indent);
        buffer_printf(scope->out, "%s%.*s\n", length != 0 ? scope->indent : "", length, line);
        line += length + (line[length] != '\0');
    }
    buffer_free(&text);
}

/* One bytes object, as adjacent literals. `ending` follows the last. */
static void add_bytes(const Scope *scope, const uint8_t *bytes, size_t size, const char *ending)
{
    static const char digits[] = "0123456789abcdef";
    for (size_t at = 0; at < size;) {
        buffer_printf(scope->out, "%s    b\"", scope->indent);
        for (const size_t end = MIN(at + BYTES_A_LINE, size); at < end; at++) {
            const char escape[] = {'\\', 'x', digits[bytes[at] >> 4], digits[bytes[at] & 15]};
            buffer_add(scope->out, escape, sizeof escape);
        }
        buffer_printf(scope->out, "\"%s\n", at == size ? ending : "");
    }
}

/* A bytes object, or with frames a tuple of one for each. */
static void add_table(const Scope *scope, const char *prefix, const Packed *packed,
                      const Table *table)
{
    const bool has_frames = packed_has(packed, FACT_FRAMES);
    const size_t count = has_frames ? packed_count(packed, FACT_FRAMES) : 1;
    const size_t size = table->bytes.size / count;
    add_lines(scope, "%s%s = (", prefix, table->name);
    for (size_t i = 0; i < count; i++) {
        const uint8_t *bytes = table->bytes.bytes + i * size;
        if (table->id == TABLE_DELAYS)
            add_lines(scope, "    %" PRIu32 ",", little_endian(bytes, size));
        else
            add_bytes(scope, bytes, size, has_frames ? "," : "");
    }
    add_lines(scope, ")");
}

static void add_picture(const Scope *scope, const Packed *packed)
{
    const uint32_t bpp = packed_count(packed, FACT_BPP);
    const char *order =
        packed->byte_order == BYTE_ORDER_BIG ? "  # high byte first" : "  # low byte first";
    add_lines(scope, "width = %" PRId64 "\nheight = %" PRId64 "\nmode = framebuf.%s%s",
              packed_get(packed, FACT_XSIZE), packed_get(packed, FACT_YSIZE),
              framebuf_mode(bpp, packed->layout)->name, bpp == 16 ? order : "");
    if (packed_table(packed, TABLE_MASK) != NULL)
        add_lines(scope, "mask_mode = framebuf.%s", framebuf_mode(1, packed->layout)->name);
    if (packed_has(packed, FACT_FRAMES))
        add_lines(scope, "frames = %" PRId64, packed_get(packed, FACT_FRAMES));
    for (size_t i = 0; i < packed->table_count; i++)
        add_table(scope, "", packed, &packed->tables[i]);
}

static void add_answer(const Scope *scope, const char *function, int64_t value)
{
    add_lines(scope, "\ndef %s():\n    return %" PRId64, function, value);
}

static void add_verdict(const Scope *scope, const char *function, bool value)
{
    add_lines(scope, "\ndef %s():\n    return %s", function, value ? "True" : "False");
}

/* `own` leads from a function to the font's tables. */
static void add_get_ch(const Scope *scope, const Packed *packed, const char *own)
{
    const int64_t height = packed_get(packed, FACT_YSIZE);
    add_lines(
        scope,
        "\n"
        "def get_ch(ch):\n"
        "    # A row of _glyphs is a code, an offset in _data and a width: 3, 3 and 2 bytes.\n"
        "    rows = %s_glyphs\n"
        "    code = ord(ch)\n"
        "    start, width = 0, %" PRId64 "  # the box for an absent character\n"
        "    low, high = 0, len(rows) // 8\n"
        "    while low < high:\n"
        "        middle = (low + high) // 2\n"
        "        at = middle * 8\n"
        "        found = rows[at] | rows[at + 1] << 8 | rows[at + 2] << 16\n"
        "        if found == code:\n"
        "            start = rows[at + 3] | rows[at + 4] << 8 | rows[at + 5] << 16\n"
        "            width = rows[at + 6] | rows[at + 7] << 8\n"
        "            break\n"
        "        if found < code:\n"
        "            low = middle + 1\n"
        "        else:\n"
        "            high = middle\n"
        "    end = start + (width + 7) // 8 * %" PRId64 "\n"
        "    return %s_view[start:end], %" PRId64 ", width",
        own, packed_get(packed, FACT_MISSING_XSIZE), height, own, height);
}

static void add_font(const Scope *scope, const Compiled *item)
{
    const Packed *packed = &item->packed;
    const Font *font = &item->asset.font;
    for (size_t i = 0; i < packed->icon_count; i++)
        add_lines(scope, "ICON_%s = \"\\U%08" PRIx32 "\"", packed->icons[i].name,
                  packed->icons[i].code);
    for (size_t i = 0; i < packed->table_count; i++)
        add_table(scope, "_", packed, &packed->tables[i]);
    add_lines(scope, "_view = memoryview(_data)");
    add_answer(scope, "height", packed_get(packed, FACT_YSIZE));
    add_answer(scope, "baseline", packed_get(packed, FACT_BASELINE));
    add_answer(scope, "max_width", packed_get(packed, FACT_XSIZE));
    add_answer(scope, "min_ch", font->glyphs[0].code);
    add_answer(scope, "max_ch", font->glyphs[font->glyph_count - 1].code);
    add_verdict(scope, "hmap", true);
    add_verdict(scope, "reverse", false);
    add_verdict(scope, "monospaced", font_is_monospaced(font));
    char *own = scope->is_class ? string_printf("%s.", packed->symbol) : mem_string("");
    add_get_ch(scope, packed, own);
    free(own);
}

static void add_heading(Buffer *out, const Packed *packed)
{
    buffer_printf(out, "\n# %s: ", packed->name);
    summary_add(out, packed);
    buffer_add_text(out, "\n# Source: ");
    comment_add_source(out, packed);
    buffer_add_byte(out, '\n');
}

bool micropython_write_module(const WriteJob *job, Buffer *out)
{
    const bool has_classes = job->count > 1;
    const Scope scope = {out, has_classes ? "    " : "", has_classes};
    bool has_pictures = false;
    for (size_t i = 0; i < job->count; i++)
        has_pictures |= job->items[i].packed.kind == ASSET_PICTURE;
    buffer_add_text(out, "# Generated by lcdbmp. Edit the art and run it again.\n");
    buffer_add_text(out, has_pictures ? "import framebuf\n" : "");
    for (const Compiled *item = job->items; item < job->items + job->count; item++) {
        add_heading(out, &item->packed);
        if (has_classes)
            buffer_printf(out, "class %s:\n", item->packed.symbol);
        if (item->packed.kind == ASSET_FONT)
            add_font(&scope, item);
        else
            add_picture(&scope, &item->packed);
    }
    return true;
}
