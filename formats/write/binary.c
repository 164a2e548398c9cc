#include "formats/write/binary.h"

bool write_binary(const WriteJob *job, Buffer *out)
{
    for (size_t i = 0; i < job->count; i++) {
        const Packed *packed = &job->items[i].packed;
        const Table *delays = packed_table(packed, TABLE_DELAYS);
        for (size_t k = 0; k < packed->table_count; k++)
            if (&packed->tables[k] != delays)
                buffer_add(out, packed->tables[k].bytes.bytes, packed->tables[k].bytes.size);
    }
    return true;
}
