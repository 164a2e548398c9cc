#include "fonts/charmap.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include FT_BDF_H

#include "core/charset.h"
#include "core/memory.h"
#include "fonts/code_set.h"
#include "fonts/windows_font.h"

#define THAI_REGISTRY "TIS620"

enum {
    SYMBOL_BASE = 0xF000 /* where Windows symbol fonts keep their 8-bit codes */
};

/* X11's charset registries, and their names in iconv. */
static const struct {
    const char *registry;
    const char *iconv_name;
    bool takes_encoding; /* "ISO8859" and "2" give "ISO-8859-2" */
    uint32_t high_bits;  /* that EUC sets in a 94x94 code */
} charsets[] = {
    {"ISO8859", "ISO-8859-", true, 0},    {"KOI8", "KOI8-", true, 0},
    {"MICROSOFT", "", true, 0},           {"IBM", "", true, 0},
    {"JISX0201", "SHIFT_JIS", false, 0},  {"JISX0208", "EUC-JP", false, 0x8080},
    {"GB2312", "EUC-CN", false, 0x8080},  {"KSC5601", "EUC-KR", false, 0x8080},
    {"BIG5", "BIG5", false, 0},           {"APPLE", "MACINTOSH", false, 0},
    {THAI_REGISTRY, "TIS-620", false, 0},
};

/* A glyph that has no character gets a code above CODE_MAX, which tidy() drops. */
static bool to_unicode(const char *iconv_name, uint32_t high_bits, Charmap *map)
{
    uint32_t *codes = mem_alloc(map->count, sizeof *codes);
    for (size_t i = 0; i < map->count; i++)
        codes[i] = map->items[i].own_code | high_bits;
    const bool is_known = charset_decode(iconv_name, codes, map->count);
    for (size_t i = 0; is_known && i < map->count; i++)
        if (map->items[i].own_code >= 0x80) /* ASCII stays, even where JIS has a yen sign */
            map->items[i].code = codes[i];
    free(codes);
    return is_known;
}

static bool from_registry(const char *registry, const char *encoding, Charmap *map)
{
    for (size_t i = 0; i < COUNT_OF(charsets); i++) {
        if (strncasecmp(registry, charsets[i].registry, strlen(charsets[i].registry)) != 0)
            continue;
        char *name = string_printf("%s%s", charsets[i].iconv_name,
                                   charsets[i].takes_encoding ? encoding : "");
        const bool is_known = to_unicode(name, charsets[i].high_bits, map);
        free(name);
        return is_known;
    }
    return false;
}

/* Gives how many glyphs it has mapped a second time. */
static size_t add_own_codes(Charmap *map, const CodeList *wanted)
{
    CodeList set = {0};
    code_set_add(&set, wanted);
    const size_t count = map->count;
    for (size_t i = 0; i < count; i++) {
        const Mapping mapping = map->items[i];
        if (mapping.code != mapping.own_code && code_set_has(&set, mapping.own_code))
            *APPEND(map->items, map->count) =
                (Mapping){mapping.own_code, mapping.own_code, mapping.index};
    }
    free(set.ranges);
    return map->count - count;
}

static int compare_mappings(const void *left, const void *right)
{
    const Mapping *a = left;
    const Mapping *b = right;
    if (a->code != b->code)
        return a->code > b->code ? 1 : -1;
    return (a->own_code > b->own_code) - (a->own_code < b->own_code);
}

static void tidy(Charmap *map)
{
    qsort(map->items, map->count, sizeof(Mapping), compare_mappings);
    size_t kept = 0;
    for (size_t i = 0; i < map->count && map->items[i].code <= CODE_MAX; i++)
        if (kept == 0 || map->items[i].code != map->items[kept - 1].code)
            map->items[kept++] = map->items[i];
    map->count = kept;
}

static void translate_x11(const Face *face, const CodeList *wanted, Charmap *map)
{
    const char *encoding = NULL;
    const char *registry = NULL;
    if (FT_Get_BDF_Charset_ID(face->ft, &encoding, &registry) != 0 || encoding == NULL ||
        registry == NULL || *encoding == '\0')
        return;
    /* Firmware may draw Thai by the font's own codes, which no Thai letter has in Unicode. */
    const bool is_thai = strncasecmp(registry, THAI_REGISTRY, strlen(THAI_REGISTRY)) == 0;
    if (!from_registry(registry, encoding, map) || (is_thai && add_own_codes(map, wanted) != 0))
        diag_note(IN_FILE(face->path),
                  "the charset %.40s-%.40s is not Unicode; the glyphs keep the font's own codes",
                  registry, encoding);
}

/* Such a font may have a Macintosh table too, which holds the same codes and not Mac Roman's. */
static bool has_symbols(FT_Face ft)
{
    for (FT_Int i = 0; i < ft->num_charmaps; i++)
        if (ft->charmaps[i]->encoding == FT_ENCODING_MS_SYMBOL)
            return true;
    return false;
}

static void translate(const Face *face, const CodeList *wanted, Charmap *map)
{
    const char *codepage = windows_font_codepage(face);
    if (has_symbols(face->ft)) {
        for (Mapping *mapping = map->items; mapping < map->items + map->count; mapping++)
            if (mapping->code <= UINT8_MAX || mapping->code - SYMBOL_BASE <= UINT8_MAX)
                *mapping = (Mapping){mapping->code & UINT8_MAX, mapping->code | SYMBOL_BASE,
                                     mapping->index};
        add_own_codes(map, wanted);
    } else if (face->ft->charmap->encoding == FT_ENCODING_APPLE_ROMAN) {
        from_registry("APPLE", "ROMAN", map);
    } else if (codepage != NULL) {
        to_unicode(codepage, 0, map);
    } else {
        translate_x11(face, wanted, map);
    }
    tidy(map);
}

Charmap charmap_read(const Face *face, const CodeList *wanted)
{
    FT_Face ft = face->ft;
    Charmap map = {0};
    for (FT_Int i = 0; ft->charmap == NULL && i < ft->num_charmaps; i++)
        FT_Set_Charmap(ft, ft->charmaps[i]);
    if (ft->charmap == NULL)
        return map;
    FT_UInt index;
    for (FT_ULong code = FT_Get_First_Char(ft, &index); index != 0 && code <= CODE_MAX;
         code = FT_Get_Next_Char(ft, code, &index)) {
        if (map.count > 0 && code <= map.items[map.count - 1].code)
            break;
        *APPEND(map.items, map.count) = (Mapping){(uint32_t)code, (uint32_t)code, index};
    }
    if (map.count > 0 && ft->charmap->encoding != FT_ENCODING_UNICODE)
        translate(face, wanted, &map);
    return map;
}
