#include "core/codepage.h"

#include <stdlib.h>
#include <string.h>

#include "core/charset.h"
#include "core/utf8.h"

bool codepage_load(const char *name, Place place, Codepage *page)
{
    const bool is_number = name[strspn(name, DECIMAL_DIGITS)] == '\0';
    char *full_name = string_printf("%s%s", is_number ? "CP" : "", name);
    for (uint32_t byte = 0; byte < CODEPAGE_SIZE; byte++)
        page->codes[byte] = byte;
    const bool is_known = charset_decode(full_name, page->codes, CODEPAGE_SIZE);
    free(full_name);
    if (!is_known)
        return diag_error(place,
                          "unknown code page '%s'; common ones are CP437, CP1250 to CP1258, "
                          "ISO-8859-1 to ISO-8859-16 and KOI8-R",
                          name);
    for (size_t byte = 0; byte < CODEPAGE_SIZE; byte++)
        if (page->codes[byte] == CODE_INCOMPLETE)
            return diag_error(
                place, "%s is no code page: some of its characters take several bytes", name);
    return true;
}

int codepage_byte(const Codepage *page, uint32_t code)
{
    for (int byte = 0; code != CODE_INVALID && byte < CODEPAGE_SIZE; byte++)
        if (page->codes[byte] == code)
            return byte;
    return -1;
}
