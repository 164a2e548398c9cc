/* The bytes are tried as each of a font's layout tables: GPOS, kern, GDEF and GSUB. */
#include <stdlib.h>

#include "core/memory.h"
#include "fonts/deltas.h"
#include "fonts/kerning.h"
#include "fonts/substitution.h"
#include "test/fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Mapping mappings[] = {{'A', 'A', 1}, {'T', 'T', 2}, {'V', 'V', 3}, {'W', 'W', UINT16_MAX}};
    const Charmap characters = {mappings, COUNT_OF(mappings)};
    int32_t coordinates[] = {8192, -16384};
    const Variation variation = {coordinates, COUNT_OF(coordinates)};
    const Source source = {"fuzz", bytes, size};
    Font font = {0};
    fuzz_silence();
    kerning_read(&(KerningTables){source, source, 1000, 10, source, variation}, &characters,
                 NOWHERE, &font);
    free(font.pairs);

    Deltas deltas = deltas_open((Bytes){&source, ot_reads_for(&source, UINT16_MAX)}, &variation);
    deltas_get(&deltas, 0, 1);
    free(deltas.shares);

    LigatureList ligatures = ligatures_read(&source, &characters);
    ligatures_free(&ligatures);
    substitute_glyphs(&source, "tnum", &variation, characters);
    return 0;
}
