#include "core/charset.h"

#include <errno.h>
#include <iconv.h>

static uint32_t decode(iconv_t converter, uint32_t code)
{
    uint8_t in[2] = {(uint8_t)(code >> 8), (uint8_t)code};
    uint8_t out[4];
    size_t in_left = code > UINT8_MAX ? 2 : 1;
    size_t out_left = sizeof out;
    char *from = (char *)in + sizeof in - in_left;
    char *to = (char *)out;
    const size_t result = iconv(converter, &from, &in_left, &to, &out_left);
    const bool is_incomplete = result == (size_t)-1 && errno == EINVAL;
    /* Some converters hold a letter back in case an accent follows. */
    iconv(converter, NULL, NULL, &to, &out_left);
    if (is_incomplete)
        return CODE_INCOMPLETE;
    return result == 0 && out_left == 0 ? big_endian(out, sizeof out) : CODE_INVALID;
}

bool charset_decode(const char *name, uint32_t *codes, size_t count)
{
    iconv_t converter = iconv_open("UTF-32BE", name);
    if ((intptr_t)converter == -1)
        return false;
    for (size_t i = 0; i < count; i++)
        codes[i] = codes[i] <= UINT16_MAX ? decode(converter, codes[i]) : CODE_INVALID;
    iconv_close(converter);
    return true;
}
