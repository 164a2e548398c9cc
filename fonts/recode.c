#include "fonts/recode.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "fonts/code_set.h"
#include "fonts/glyph_set.h"

enum {
    FIRST_ICON_BYTE = 0x80
};

/* Icons follow ASCII, which keeps a table from the first code to the last short. When those bytes
 * run out they take the control codes that no library acts on. Gives -1 where none is left. */
static int free_byte(const bool *is_taken)
{
    for (int i = 0; i < CODEPAGE_SIZE; i++) {
        const int byte = (FIRST_ICON_BYTE + i) % CODEPAGE_SIZE;
        const bool is_reserved = byte == '\0' || byte == '\t' || byte == '\n' || byte == '\r' ||
                                 is_printable_ascii((uint32_t)byte);
        if (!is_taken[byte] && !is_reserved)
            return byte;
    }
    return -1;
}

/* Enters the icons that the page lacks at bytes that no glyph has. False if they do not all fit. */
static bool place_icons(const Font *font, Codepage *page)
{
    const Glyph *const end = font->glyphs + font->glyph_count;
    bool is_taken[CODEPAGE_SIZE] = {false};
    for (const Glyph *glyph = font->glyphs; glyph < end; glyph++) {
        const int byte = codepage_byte(page, glyph->code);
        if (byte >= 0)
            is_taken[byte] = true;
    }
    for (const Glyph *glyph = font->glyphs; glyph < end; glyph++) {
        if (glyph->name == NULL || codepage_byte(page, glyph->code) >= 0)
            continue;
        const int byte = free_byte(is_taken);
        if (byte < 0)
            return false;
        page->codes[byte] = glyph->code;
        is_taken[byte] = true;
    }
    return true;
}

/* False if the page has none of the glyphs. */
static bool keep_coded_glyphs(Asset *asset, const Codepage *page, const char *codepage)
{
    Font *font = &asset->font;
    CodeList kept = {0};
    CodeList lost = {0};
    for (const Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++)
        code_set_append(codepage_byte(page, glyph->code) >= 0 ? &kept : &lost, glyph->code);
    char *list = code_set_text(&lost);
    if (lost.count != 0)
        account_warning(asset_place(asset),
                        "%s has no code for %" PRIu64 " of the characters of '%s', which are left "
                        "out: %s; choose a --codepage that has them",
                        codepage, code_list_count(&lost), asset->label, list);
    glyph_set_keep(font, &kept);
    free(list);
    free(lost.ranges);
    free(kept.ranges);
    return kept.count != 0;
}

bool font_fit_codepage(Asset *asset, const char *codepage, Codepage *page)
{
    if (!codepage_load(codepage, asset_place(asset), page))
        return false;
    if (!place_icons(&asset->font, page))
        return diag_error(asset_place(asset),
                          "'%s' has more icons than its characters leave bytes free; "
                          "ask for fewer, or give the icons a font of their own",
                          asset->label);
    if (!keep_coded_glyphs(asset, page, codepage))
        return diag_error(asset_place(asset), "'%s' has no character of %s", asset->label,
                          codepage);
    return true;
}

void font_recode(Font *font, const Codepage *page)
{
    for (Glyph *glyph = font->glyphs; glyph < font->glyphs + font->glyph_count; glyph++)
        glyph->code = (uint32_t)codepage_byte(page, glyph->code);
    for (size_t i = 0; i < font->pair_count; i++) {
        KernPair *pair = &font->pairs[i];
        pair->first = (uint32_t)codepage_byte(page, pair->first);
        pair->second = (uint32_t)codepage_byte(page, pair->second);
    }
    font_sort(font);
    font->has_byte_codes = true;
}

bool codepage_add_characters(const char *codepage, Place place, CodeList *characters)
{
    Codepage page;
    if (!codepage_load(codepage, place, &page))
        return false;
    for (size_t byte = 0; byte < CODEPAGE_SIZE; byte++) {
        const uint32_t code = page.codes[byte];
        if (code != CODE_INVALID && !is_control(code))
            *APPEND(characters->ranges, characters->count) = (CodeRange){code, code};
    }
    return true;
}
