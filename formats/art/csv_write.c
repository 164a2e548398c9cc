#include <string.h>

#include "core/utf8.h"
#include "formats/art/art.h"
#include "formats/art/outline.h"
#include "formats/art/pixel_text.h"

static void add_field(Buffer *out, const char *text)
{
    if (strpbrk(text, ",\"") == NULL) {
        buffer_add_text(out, text);
        return;
    }
    buffer_add_byte(out, '"');
    for (; *text != '\0'; text++)
        buffer_add(out, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    buffer_add_byte(out, '"');
}

static void add_drawing(Buffer *out, const ArtEntry *entry)
{
    Image image = image_cut(entry->image, entry->box);
    for (size_t at = 0; at < image_area(&image); at++) {
        buffer_add_byte(out, ',');
        buffer_add_text(out, pixel_text(entry->packing, &image, at).text);
        if ((at + 1) % image.width == 0)
            buffer_add_byte(out, '\n');
    }
    image_free(&image);
}

static bool is_ascii(const Outline *outline)
{
    for (size_t i = 0; i < outline->count; i++)
        if (!utf8_is_ascii(outline->items[i].text))
            return false;
    return true;
}

bool write_art_csv(const WriteJob *job, Buffer *out)
{
    Outline outline = outline_of(job, GLYPHS_OWN_SIZE);
    const bool ok = outline_fits_sheet(&outline, job->path, UINT32_MAX);
    /* Without the mark, Excel takes UTF-8 for the local code page. */
    if (!is_ascii(&outline))
        buffer_add_text(out, "\xEF\xBB\xBF");
    for (size_t i = 0; ok && i < outline.count; i++) {
        const ArtEntry *entry = &outline.items[i];
        buffer_printf(out, "%s%s,", entry->starts_block ? "\n" : "", keyword_name(entry->keyword));
        add_field(out, entry->text);
        buffer_add_byte(out, '\n');
        if (entry->image != NULL)
            add_drawing(out, entry);
    }
    outline_free(&outline);
    return ok;
}
