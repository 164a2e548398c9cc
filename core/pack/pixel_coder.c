#include "core/pack/pixel_coder.h"

#include "core/memory.h"
#include "loader/font_format.h"

enum {
    FULL_RANGE = 1 << (8 * LCD_CODER_BYTES),
    TOP_BYTE_SHIFT = 8 * (LCD_CODER_BYTES - 1)
};

typedef enum {
    LEARN,
    ENCODE,
    DECODE
} Task;

/* One walk over the pixels serves all three tasks, so their contexts cannot drift apart. */
typedef struct {
    Task task;
    uint32_t range;
    uint32_t
        value; /* encoding: the bottom of the range; decoding: how far the stream is above it */
    const uint8_t *model;
    Tally *tallies;
    Buffer *out;
    const uint8_t *in;
    size_t in_size;
    size_t in_position;
} Coder;

void levels_add(Buffer *levels, const Glyph *glyph, Box box, uint32_t bpp)
{
    Image image = glyph_cut(glyph, box);
    uint8_t *level = buffer_extend(levels, image_area(&image));
    for (uint32_t top = 0; top < box.height; top += LCD_GLYPH_BAND_ROWS)
        for (uint32_t x = 0; x < box.width; x++)
            for (uint32_t y = top; y < MIN(top + LCD_GLYPH_BAND_ROWS, box.height); y++)
                *level++ = (uint8_t)image_level(&image, x, y, bpp);
    image_free(&image);
}

void levels_to_image(const uint8_t *levels, uint32_t bpp, Image *image)
{
    const Image to = *image;
    const uint16_t step = ink_of_level(1, bpp);
    for (uint32_t top = 0; top < to.height; top += LCD_GLYPH_BAND_ROWS)
        for (uint32_t x = 0; x < to.width; x++)
            for (uint32_t y = top; y < MIN(top + LCD_GLYPH_BAND_ROWS, to.height); y++)
                image_row(&to, PLANE_INK, y)[x] = (uint16_t)(*levels++ * step);
}

/* Moves the top byte of the value to the stream, carrying into the bytes before it. */
static uint32_t emit_byte(Buffer *out, uint32_t value)
{
    for (size_t i = out->size; value >= FULL_RANGE && i > 0 && ++out->bytes[i - 1] == 0;)
        i--;
    buffer_add_byte(out, (uint8_t)(value >> TOP_BYTE_SHIFT));
    return value << 8 & (FULL_RANGE - 1);
}

static inline void take_byte(Coder *coder)
{
    const size_t i = coder->in_position++;
    coder->value = coder->value << 8 | (i < coder->in_size ? coder->in[i] : 0U);
}

/* Gives the bit: when decoding, the stream's, in place of the one that was passed. */
static inline unsigned code_bit(Coder *coder, unsigned context, unsigned bit)
{
    if (coder->task == LEARN) {
        coder->tallies[context][bit]++;
        return bit;
    }
    const uint32_t split = (coder->range >> 8) * coder->model[context];
    if (coder->task == DECODE)
        bit = coder->value >= split;
    /* Without branches, which no processor could predict. */
    const uint32_t skipped = split & (0U - bit);
    coder->value += coder->task == DECODE ? 0U - skipped : skipped;
    coder->range = split + ((coder->range - 2 * split) & (0U - bit));
    for (; coder->range <= LCD_CODER_LOW_RANGE; coder->range <<= 8) {
        if (coder->task == DECODE)
            take_byte(coder);
        else
            coder->value = emit_byte(coder->out, coder->value);
    }
    return bit;
}

static inline void code_bits_for(Task task, Coder *state, uint8_t *column, const uint8_t *left,
                                 const uint8_t *far_left, uint32_t height)
{
    Coder coder = *state; /* a copy can stay in registers */
    coder.task = task;
    unsigned context = NextBitContext(0, left[0], 0, 0);
    unsigned bit = 0;
    for (uint32_t y = 0; y < height; y++) {
        context = NextBitContext(context, y + 1 < height ? left[y + 1] : 0, far_left[y], bit);
        bit = code_bit(&coder, context, column[y]);
        if (task == DECODE)
            column[y] = (uint8_t)bit;
    }
    state->range = coder.range;
    state->value = coder.value;
    state->in_position = coder.in_position;
}

/* The largest fonts spend half their time here, so each task gets a loop of its own. */
static void code_bits(Coder *coder, uint8_t *column, const uint8_t *left, const uint8_t *far_left,
                      uint32_t height)
{
    if (coder->task == LEARN)
        code_bits_for(LEARN, coder, column, left, far_left, height);
    else if (coder->task == ENCODE)
        code_bits_for(ENCODE, coder, column, left, far_left, height);
    else
        code_bits_for(DECODE, coder, column, left, far_left, height);
}

static void code_grays(Coder *coder, uint8_t *column, const uint8_t *left, uint32_t height,
                       uint32_t bpp)
{
    const unsigned top = top_level(bpp);
    for (uint32_t y = 0; y < height; y++) {
        const GrayContext context =
            GrayContextOf(y > 0 ? column[y - 1] : 0, y > 0 ? left[y - 1] : 0, left[y],
                          y + 1 < height ? left[y + 1] : 0, top);
        unsigned level = context.guess;
        if (code_bit(coder, context.hit, column[y] == level) == 0) {
            level = 1;
            for (uint32_t bit = bpp; bit-- > 0;)
                level = level << 1 | code_bit(coder, context.tree + level, column[y] >> bit & 1U);
        }
        column[y] = (uint8_t)(level & top);
    }
}

static void code_glyph(Coder *coder, uint8_t *column, Size size, uint32_t bpp)
{
    static const uint8_t blank[LCD_GLYPH_BAND_ROWS];
    for (uint32_t top = 0; top < size.height; top += LCD_GLYPH_BAND_ROWS) {
        const uint32_t height = MIN(size.height - top, LCD_GLYPH_BAND_ROWS);
        for (uint32_t x = 0; x < size.width; x++, column += height) {
            const uint8_t *left = x > 0 ? column - height : blank;
            if (bpp == 1)
                code_bits(coder, column, left, x > 1 ? left - height : blank, height);
            else
                code_grays(coder, column, left, height, bpp);
        }
    }
}

void model_learn(Tally *tallies, uint8_t *levels, Size size, uint32_t bpp)
{
    code_glyph(&(Coder){.task = LEARN, .tallies = tallies}, levels, size, bpp);
}

void model_finish(Tally *tallies, uint32_t bpp, uint8_t *model)
{
    for (size_t i = 0; i < LCD_MODEL_BYTES(bpp); i++) {
        const uint64_t total = MAX((uint64_t)tallies[i][0] + tallies[i][1], 1);
        const uint64_t chance = (tallies[i][0] * UINT64_C(256) + total / 2) / total;
        model[i] = (uint8_t)MAX(MIN(chance, UINT8_MAX), 1);
    }
}

void pixels_encode(const uint8_t *model, uint8_t *levels, Size size, uint32_t bpp, Buffer *stream)
{
    if (size.width == 0)
        return;
    Coder coder = {.task = ENCODE, .range = FULL_RANGE, .model = model, .out = stream};
    code_glyph(&coder, levels, size, bpp);
    /* One more byte is enough where all its continuations lie in the range; two always are. */
    uint32_t step = 1U << TOP_BYTE_SHIFT;
    const bool needs_two = (0U - coder.value) % step + step > coder.range;
    if (needs_two)
        step >>= 8;
    const uint32_t rest = emit_byte(stream, coder.value + (0U - coder.value) % step);
    if (needs_two)
        emit_byte(stream, rest);
}

bool pixels_decode(const uint8_t *model, const uint8_t *stream, size_t stream_size, Size size,
                   uint32_t bpp, uint8_t *levels)
{
    Coder coder = {
        .task = DECODE, .range = FULL_RANGE, .model = model, .in = stream, .in_size = stream_size};
    while (coder.in_position < LCD_CODER_BYTES)
        take_byte(&coder);
    code_glyph(&coder, levels, size, bpp);
    return coder.in_position <= stream_size;
}
