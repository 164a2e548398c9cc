#include "test/support/sheets.h"

#include <stdlib.h>
#include <string.h>

#include "compiler/readers.h"
#include "test/support/zip_parts.h"

static void describe_image(Buffer *text, const Image *image)
{
    for (uint32_t y = 0; y < image->height; y++) {
        buffer_add_text(text, y > 0 ? "/" : "");
        for (uint32_t x = 0; x < image->width; x++)
            buffer_add_byte(text, (uint8_t) ".123456789abcde#"[image_level(image, x, y, 4)]);
    }
}

static void describe(Buffer *text, const Asset *asset)
{
    buffer_printf(text, "%s%s", text->size > 0 ? "; " : "", asset->label);
    if (asset->packing.layout != LAYOUT_UNSET)
        buffer_printf(text, " [%u %s]", (unsigned)asset->packing.bpp,
                      layout_name(asset->packing.layout));
    for (size_t i = 0; i < asset->frame_count; i++) {
        buffer_add_byte(text, ' ');
        describe_image(text, &asset->frames[i].image);
    }
    for (size_t i = 0; i < asset->font.glyph_count; i++) {
        buffer_printf(text, " %x:", (unsigned)asset->font.glyphs[i].code);
        describe_image(text, &asset->font.glyphs[i].image);
    }
}

char *described_assets(const Source *source, const Settings *settings)
{
    AssetList assets = {0};
    Buffer found = {0};
    collect_messages();
    const bool ok = read_assets(source, settings, &assets);
    for (size_t i = 0; ok && i < assets.count; i++)
        describe(&found, &assets.items[i]);
    assets_free(&assets);
    return ok ? buffer_release(&found) : NULL;
}

void assert_source_reads(const Source *source, const SheetCase *expected)
{
    char *found = described_assets(source, &expected->settings);
    const bool ok = found != NULL;
    const char *said = collected_messages();
    const char *after_note =
        strstr(said, "note: using layout") != NULL ? strchr(said, '\n') + 1 : said;
    const bool is_right =
        (expected->assets != NULL ? ok && strcmp(found, expected->assets) == 0 : !ok) &&
        (expected->message != NULL ? strstr(said, expected->message) != NULL : *after_note == '\0');
    if (!is_right)
        print_error("%.600s\nis read as: %s\n%s", expected->input, ok ? found : "", said);
    free(found);
    assert_true(is_right);
}

void assert_texts_read(const SheetCase *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const Source source = source_of_text("t.txt", cases[i].input);
        assert_source_reads(&source, &cases[i]);
    }
}

void assert_archives_read(const SheetCase *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        Buffer archive = zip_of_parts(cases[i].input);
        assert_source_reads(&(Source){"t.zip", archive.bytes, archive.size}, &cases[i]);
        buffer_free(&archive);
    }
}
