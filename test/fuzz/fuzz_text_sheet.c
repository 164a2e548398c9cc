/* CSV, text art and editable art, and all the rules that find pictures in a grid. */
#include "formats/sheet/readers.h"
#include "test/fuzz/harness.h"
#include "test/fuzz/sheet_options.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const Settings options = sheet_options(size);
    return fuzz_reader(&text_sheet_reader, &options, bytes, size);
}
