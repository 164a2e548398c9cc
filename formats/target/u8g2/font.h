/* u8g2's run-length fonts.
 *
 * A font is one array, whose 16-bit numbers have their high byte first:
 *
 *     header | records of codes to 255 | 00 00 | look-up table | records of higher codes | 00 00
 *
 * A record is the code, its own size in a byte, and then bit fields: five metrics, and the pixels
 * as pairs of a run of paper and a run of ink. After a pair, each 1 bit repeats it and a 0 ends it.
 */
#ifndef FORMATS_TARGET_U8G2_FONT_H
#define FORMATS_TARGET_U8G2_FONT_H

#include "core/pack/packed.h"

enum {
    WIDTH,
    HEIGHT,
    LEFT,
    BOTTOM, /* from the baseline up to the bottom edge */
    ADVANCE,
    METRICS
};

/* Places in the header. */
enum {
    AT_PAPER_BITS = 2,
    AT_INK_BITS = 3,
    AT_METRIC_BITS = 4,
    AT_UPPER_CASE = 17, /* this and the next two are offsets from the end of the header */
    AT_LOWER_CASE = 19,
    AT_LOOK_UP = 21,
    HEADER_BYTES = 23
};

enum {
    MOST_FIELD_BITS = 8,
    LOOK_UP_ROW_BYTES = 4
};

typedef struct {
    uint32_t paper;
    uint32_t ink;
} RunPair;

/* The bits of each field, which are the same throughout a font. */
typedef struct {
    RunPair runs;
    uint32_t metrics[METRICS];
} FieldBits;

extern const RecordField u8g2_metric_fields[METRICS];
extern const LibraryForm u8g2_font_form;

/* A signed field holds its value plus this. */
static inline int32_t bias_of(const FieldBits *bits, size_t metric)
{
    return u8g2_metric_fields[metric].least < 0 ? 1 << (bits->metrics[metric] - 1) : 0;
}

PackFunction u8g2_pack_font;

#endif
