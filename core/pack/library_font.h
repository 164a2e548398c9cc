/* What the font formats of other libraries have in common. */
#ifndef CORE_PACK_LIBRARY_FONT_H
#define CORE_PACK_LIBRARY_FONT_H

#include "core/pack/packed.h"

/* The rows that a line takes, as the loader spaces lines. */
Box line_box(const Font *font);

/* Checks the font, and sets the form, the icons and the facts that every font has. YSIZE and
 * BASELINE are those of the rows of `line`. */
bool library_font_start(const Asset *asset, const LibraryForm *form, Box line, Packed *packed);
/* Unless the font's codes are all up to `last`, reports that they do not fit `format`. */
bool codes_end_by(const Asset *asset, const char *format, uint32_t last);
/* Tells the user of kerning that `format` cannot hold. */
void account_for_kerning(const Asset *asset, const char *format);
/* Tells the user where `line` has grown, because `format` has no ink outside its lines. */
void account_for_line(const Asset *asset, const char *format, Box line);

/* Unless the value fits, reports that the glyph does not fit `format`, such as "a u8g2 font". */
bool glyph_field_holds(const Asset *asset, const char *format, uint32_t code,
                       const RecordField *field, int64_t value);

/* Unpacking: start, add the glyphs by rising code, and finish. Each step reports damage. */
typedef struct {
    const Packed *packed;
    Font *font;
    uint64_t pixels;
} FontUnpacker;

FontUnpacker unpacker_start(const Packed *packed, Asset *asset);
/* Gives a glyph with a blank image in `box`, which counts from the pen and the baseline; or NULL.
 */
Glyph *unpacker_add(FontUnpacker *unpacker, uint32_t code, Box box, int32_t advance);
bool unpacker_finish(FontUnpacker *unpacker);

/* A stream is an image's rows as one run of bits, the first pixel in the highest bits of its byte,
 * with padding only at its end. */

/* Appends the part of the glyph in `box`, which counts from the pen and the top of the line. */
void stream_pack(const Glyph *glyph, Box box, uint32_t bpp, Buffer *out);
/* The image has its size already. */
void stream_unpack(const uint8_t *bytes, uint32_t bpp, Image *image);

#endif
