#include "loader/text/utf8.h"

LCD_INTERNAL uint32_t NextCharacter(const char **text, const char *end)
{
    const char *at = *text;
    uint32_t code = (uint8_t)*at++;
    unsigned more, shortest_bits;

    *text = at;
    if (code < 0x80)
        return code;
    if (code < 0xC2)
        return REPLACEMENT_CHARACTER;
    more = 1u + (code >= 0xE0) + (code >= 0xF0);
    shortest_bits = 5 * more + 1;
    code = (code & 0x7Fu >> more) << 6 * more;
    do {
        const uint32_t bits = at != end ? (uint8_t)*at ^ 0x80u : 0xFF;

        code |= bits << 6 * --more;
        /* Not a continuation; or the start of an overlong form, a surrogate or too high a code. */
        if (bits > 0x3F || code >> shortest_bits == 0 || code >> 11 == 0x1B || code >> 16 > 0x10)
            return REPLACEMENT_CHARACTER;
        *text = ++at;
    } while (more != 0);
    return code;
}
