/* Counts the set bits of an array that no pixel or header accounts for. */
#ifndef FORMATS_CSOURCE_BIT_LEDGER_H
#define FORMATS_CSOURCE_BIT_LEDGER_H

#include "formats/csource/storage.h"

/* Starts as a copy of the array's numbers. Whatever is given a meaning is struck out, so that what
 * remains is what would be lost. */
typedef struct {
    const CArray *array;
    uint32_t *rest;
} BitLedger;

BitLedger bit_ledger_open(const CArray *array);
void bit_ledger_strike_numbers(BitLedger *ledger, size_t start, size_t count);
void bit_ledger_strike_pixels(BitLedger *ledger, const Storage *storage);
/* Gives the count of set bits that remain, and frees the ledger. */
size_t bit_ledger_close(BitLedger *ledger);

#endif
