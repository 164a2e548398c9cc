/* Fields of any width, which fill each byte from its lowest bit and go in lowest bit first. */
#ifndef CORE_PACK_BITS_H
#define CORE_PACK_BITS_H

#include "core/buffer.h"

typedef struct {
    Buffer *bytes;
    uint64_t count; /* of bits so far */
} LowBitWriter;

void write_bits(LowBitWriter *writer, uint32_t value, uint32_t count);
/* Moves `position`, which counts bits, past the field. */
uint32_t read_bits(const uint8_t *bytes, uint64_t *position, uint32_t count);

/* The narrowest field that holds the value. 0 takes no bits, but one byte. */
uint32_t bits_for(uint32_t value);
uint32_t bytes_for(uint32_t value);
uint32_t bytes_for_signed(int32_t value);
int32_t little_endian_signed(const uint8_t *bytes, size_t size);

#endif
