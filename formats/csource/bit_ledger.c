#include "formats/csource/bit_ledger.h"

#include <stdlib.h>

#include "core/memory.h"

BitLedger bit_ledger_open(const CArray *array)
{
    const BitLedger ledger = {array, mem_alloc(array->count + 1, sizeof(uint32_t))};
    /* Past the type's own bits, a negative number has only copies of its sign. */
    const uint32_t mask = low_bits(c_array_unit(array));
    for (size_t i = 0; i < array->count; i++)
        ledger.rest[i] = array->numbers[i] & mask;
    return ledger;
}

void bit_ledger_strike_numbers(BitLedger *ledger, size_t start, size_t count)
{
    for (size_t i = start; i < ledger->array->count && i - start < count; i++)
        ledger->rest[i] = 0;
}

static void strike_part(BitLedger *ledger, Part part)
{
    const uint32_t opaque = 0xFF000000; /* in 0xAARRGGBB, which then says nothing */
    uint32_t *rest = &ledger->rest[part.index];
    *rest &= ~(low_bits(part.bits) << part.shift);
    if (part.bits == 24 && *rest == opaque)
        *rest = 0;
}

static void strike_frame(BitLedger *ledger, const Storage *storage, size_t frame)
{
    for (uint32_t y = 0; y < storage->height; y++) {
        for (uint32_t x = 0; x < storage->width; x++) {
            Part parts[MOST_PARTS];
            const size_t count = storage_locate(storage, frame, x, y, parts);
            for (size_t i = 0; i < count; i++)
                if (storage_holds(ledger->array, storage, parts[i]))
                    strike_part(ledger, parts[i]);
        }
    }
}

void bit_ledger_strike_pixels(BitLedger *ledger, const Storage *storage)
{
    const uint64_t pixel_bits = (uint64_t)storage->width * storage->height * storage->bpp;
    const bool uses_every_bit =
        pixel_bits == (uint64_t)storage->frame_numbers * c_array_unit(ledger->array) &&
        storage->end == SIZE_MAX;
    if (uses_every_bit)
        bit_ledger_strike_numbers(ledger, storage->start, storage->frames * storage->frame_numbers);
    for (size_t frame = 0; !uses_every_bit && frame < storage->frames; frame++)
        strike_frame(ledger, storage, frame);
}

size_t bit_ledger_close(BitLedger *ledger)
{
    size_t lost = 0;
    for (size_t i = 0; i < ledger->array->count; i++)
        lost += count_set_bits(ledger->rest[i]);
    free(ledger->rest);
    ledger->rest = NULL;
    return lost;
}
