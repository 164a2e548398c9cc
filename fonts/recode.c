#include "fonts/recode.h"

#include <stdlib.h>

#include "core/account.h"
#include "core/codepage.h"
#include "core/memory.h"
#include "core/utf8.h"
#include "fonts/code_set.h"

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

/* Fills in a byte for each glyph, or -1. False where the icons do not all fit. */
static bool choose_bytes(const Font *font, const Codepage *page, int *bytes)
{
    bool is_taken[CODEPAGE_SIZE] = {false};
    for (size_t i = 0; i < font->glyph_count; i++) {
        bytes[i] = codepage_byte(page, font->glyphs[i].code);
        if (bytes[i] >= 0)
            is_taken[bytes[i]] = true;
    }
    for (size_t i = 0; i < font->glyph_count; i++) {
        if (bytes[i] >= 0 || font->glyphs[i].name == NULL)
            continue;
        bytes[i] = free_byte(is_taken);
        if (bytes[i] < 0)
            return false;
        is_taken[bytes[i]] = true;
    }
    return true;
}

static void recode_pairs(Font *font, const int *bytes)
{
    size_t kept = 0;
    for (size_t i = 0; i < font->pair_count; i++) {
        const KernPair pair = font->pairs[i];
        const int first = bytes[font_find(font, pair.first) - font->glyphs];
        const int second = bytes[font_find(font, pair.second) - font->glyphs];
        if (first >= 0 && second >= 0)
            font->pairs[kept++] = (KernPair){(uint32_t)first, (uint32_t)second, pair.shift};
    }
    font->pair_count = kept;
}

static void recode_glyphs(Asset *asset, const int *bytes, const char *codepage)
{
    Font *font = &asset->font;
    CodeList lost = {0};
    size_t kept = 0;
    for (size_t i = 0; i < font->glyph_count; i++) {
        Glyph glyph = font->glyphs[i];
        if (bytes[i] >= 0) {
            glyph.code = (uint32_t)bytes[i];
            font->glyphs[kept++] = glyph;
            continue;
        }
        code_set_append(&lost, glyph.code);
        glyph_free(&glyph);
    }
    const size_t lost_count = font->glyph_count - kept;
    font->glyph_count = kept;
    char *list = code_set_text(&lost);
    if (lost_count != 0)
        account_warning(asset_place(asset),
                        "%s has no code for %zu of the characters of '%s', which are left out: "
                        "%s; choose a --codepage that has them",
                        codepage, lost_count, asset->label, list);
    free(list);
    free(lost.ranges);
}

bool font_recode(Asset *asset, const char *codepage)
{
    Font *font = &asset->font;
    Codepage page;
    if (!codepage_load(codepage, asset_place(asset), &page))
        return false;
    int *bytes = mem_alloc(font->glyph_count, sizeof *bytes);
    const bool icons_fit = choose_bytes(font, &page, bytes);
    if (icons_fit) {
        recode_pairs(font, bytes);
        recode_glyphs(asset, bytes, codepage);
        font_sort(font);
        font->has_byte_codes = true;
    }
    free(bytes);
    if (!icons_fit)
        return diag_error(asset_place(asset),
                          "'%s' has more icons than its characters leave bytes free; "
                          "ask for fewer, or give the icons a font of their own",
                          asset->label);
    if (font->glyph_count == 0)
        return diag_error(asset_place(asset), "'%s' has no character of %s", asset->label,
                          codepage);
    return true;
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
