#include "core/pack/bits.h"

void write_bits(LowBitWriter *writer, uint32_t value, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++, writer->count++) {
        if (writer->count % 8 == 0)
            buffer_add_byte(writer->bytes, 0);
        writer->bytes->bytes[writer->bytes->size - 1] |=
            (uint8_t)((value >> i & 1) << writer->count % 8);
    }
}

uint32_t read_bits(const uint8_t *bytes, uint64_t *position, uint32_t count)
{
    uint32_t value = 0;
    for (uint32_t i = 0; i < count; i++, ++*position)
        value |= ((uint32_t)bytes[*position / 8] >> *position % 8 & 1) << i;
    return value;
}

uint32_t bits_for(uint32_t value)
{
    uint32_t bits = 0;
    for (; value != 0; value >>= 1)
        bits++;
    return bits;
}

uint32_t bytes_for(uint32_t value)
{
    return (bits_for(value | 1) + 7) / 8;
}

uint32_t bytes_for_signed(int32_t value)
{
    return bits_for((uint32_t)(value < 0 ? ~value : value)) / 8 + 1;
}

int32_t little_endian_signed(const uint8_t *bytes, size_t size)
{
    const int64_t sign = INT64_C(1) << (size * 8 - 1);
    return (int32_t)((little_endian(bytes, size) ^ sign) - sign);
}
