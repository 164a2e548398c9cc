#include "fonts/shaping.h"

#include <inttypes.h>

#include "core/account.h"
#include "core/memory.h"

typedef enum {
    TROUBLE_SOFT_HYPHEN,
    TROUBLE_DECOMPOSED,
    TROUBLE_RIGHT_TO_LEFT,
    TROUBLE_SHAPED,
    TROUBLE_COUNT
} Trouble;

static const char *const troubles[TROUBLE_COUNT] = {
    [TROUBLE_SOFT_HYPHEN] = "is a soft hyphen, which most fonts draw as a hyphen even in the "
                            "middle of a line; take it out of the text unless that is meant",
    [TROUBLE_DECOMPOSED] =
        "is an accent or a part of a letter that stands apart from the rest, and "
        "will be drawn in the wrong place or not at all; save the text in "
        "Unicode's composed form, NFC",
    [TROUBLE_RIGHT_TO_LEFT] =
        "is written from right to left, but text is drawn from left to right "
        "and letters are not joined; store each string in the order and forms "
        "in which it is seen",
    [TROUBLE_SHAPED] =
        "is of a script whose letters change shape or place with their neighbours, "
        "but each is drawn in one shape, after the last; draw such words as pictures, "
        "or store the shapes as characters of their own",
};

/* By rising code. */
static const struct {
    CodeRange codes;
    Trouble trouble;
} scripts[] = {
    {{0x00AD, 0x00AD}, TROUBLE_SOFT_HYPHEN},
    {{0x0300, 0x036F}, TROUBLE_DECOMPOSED},    /* combining accents */
    {{0x0590, 0x065F}, TROUBLE_RIGHT_TO_LEFT}, /* Hebrew, and Arabic up to its digits */
    {{0x066E, 0x06EF}, TROUBLE_RIGHT_TO_LEFT},
    {{0x06FA, 0x08FF}, TROUBLE_RIGHT_TO_LEFT}, /* Syriac, Thaana, N'Ko and others */
    {{0x0900, 0x0DFF}, TROUBLE_SHAPED},        /* Devanagari to Sinhala */
    {{0x0E48, 0x0E4C}, TROUBLE_SHAPED},        /* the tone marks of Thai, which stack on vowels */
    {{0x0EC8, 0x0ECC}, TROUBLE_SHAPED},        /* those of Lao */
    {{0x0F00, 0x109F}, TROUBLE_SHAPED},        /* Tibetan and Myanmar */
    {{0x1100, 0x11FF}, TROUBLE_DECOMPOSED},    /* the parts of Korean syllables */
    {{0x1780, 0x18AF}, TROUBLE_SHAPED},        /* Khmer and Mongolian */
    {{0x1AB0, 0x1AFF}, TROUBLE_DECOMPOSED},
    {{0x1DC0, 0x1DFF}, TROUBLE_DECOMPOSED},
    {{0x3099, 0x309A}, TROUBLE_DECOMPOSED}, /* the voicing marks of kana */
};

static void report(Place place, uint32_t code, Trouble trouble)
{
    /* A list of all of Latin-1 has the soft hyphen too, and is no mistake. */
    if (trouble == TROUBLE_SOFT_HYPHEN)
        account_note(place, "U+%04" PRIX32 " %s", code, troubles[trouble]);
    else
        account_warning(place, "U+%04" PRIX32 " %s", code, troubles[trouble]);
}

void shaping_report_needs(const CodeList *list, Place place)
{
    bool is_reported[TROUBLE_COUNT] = {false};
    for (size_t i = 0; i < list->count; i++) {
        const uint32_t code = list->ranges[i].first;
        for (size_t k = 0; k < COUNT_OF(scripts) && code >= scripts[k].codes.first; k++) {
            const Trouble trouble = scripts[k].trouble;
            if (code <= scripts[k].codes.last && !is_reported[trouble]) {
                report(place, code, trouble);
                is_reported[trouble] = true;
            }
        }
    }
}
