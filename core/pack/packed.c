#include "core/pack/packed.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>

#include "core/memory.h"
#include "core/names.h"

ChoiceNames form_names = {"plain", "sparse", "proportional", "compressed", NULL};

size_t element_size(Element element)
{
    return element == ELEMENT_U16 ? 2 : 1;
}

void packed_init(Packed *packed, const Asset *asset, const char *prefix)
{
    *packed = (Packed){
        .kind = asset->kind,
        .layout = asset->packing.layout,
        .byte_order = asset->packing.byte_order,
        .label = mem_string(asset->label),
        .name = name_snake(asset->label),
        .file = mem_string(asset->file),
        .spot = mem_string(asset->spot),
    };
    packed->symbol = string_printf("%s_%s", prefix, packed->name);
    packed->macro = name_upper(packed->symbol);
}

void packed_free(Packed *packed)
{
    for (size_t i = 0; i < packed->table_count; i++)
        buffer_free(&packed->tables[i].bytes);
    for (size_t i = 0; i < packed->icon_count; i++)
        free(packed->icons[i].name);
    free(packed->icons);
    free(packed->descriptor.members);
    free(packed->label);
    free(packed->name);
    free(packed->symbol);
    free(packed->macro);
    free(packed->file);
    free(packed->spot);
    *packed = (Packed){0};
}

void packed_set_library_form(Packed *packed, const LibraryForm *form)
{
    packed->form = FORM_LIBRARY;
    packed->library_form = form;
}

const char *packed_form_name(const Packed *packed)
{
    return packed->form == FORM_LIBRARY ? packed->library_form->name : form_names[packed->form];
}

static size_t fact_index(const Packed *packed, Fact fact)
{
    size_t i = 0;
    while (i < packed->fact_count && packed->facts[i].fact != fact)
        i++;
    return i;
}

void packed_set(Packed *packed, Fact fact, int64_t value)
{
    const size_t i = fact_index(packed, fact);
    packed->facts[i] = (FactValue){fact, value};
    packed->fact_count = MAX(packed->fact_count, i + 1);
}

void packed_unset(Packed *packed, Fact fact)
{
    size_t kept = 0;
    for (size_t i = 0; i < packed->fact_count; i++)
        if (packed->facts[i].fact != fact)
            packed->facts[kept++] = packed->facts[i];
    packed->fact_count = kept;
}

bool packed_has(const Packed *packed, Fact fact)
{
    return fact_index(packed, fact) < packed->fact_count;
}

int64_t packed_get(const Packed *packed, Fact fact)
{
    const size_t i = fact_index(packed, fact);
    return i < packed->fact_count ? packed->facts[i].value : 0;
}

uint32_t packed_count(const Packed *packed, Fact fact)
{
    const int64_t value = packed_get(packed, fact);
    return value < 0 || value > UINT32_MAX ? 0 : (uint32_t)value;
}

static const LibraryTable *library_table(const Packed *packed, TableId id)
{
    return id >= TABLE_END ? &packed->library_form->tables[id - TABLE_END] : NULL;
}

const char *packed_table_name(const Packed *packed, TableId id)
{
    const LibraryTable *library = library_table(packed, id);
    return library != NULL ? library->name : table_name(id);
}

Table *packed_add_table(Packed *packed, TableId id)
{
    assert(packed->table_count < PACKED_MAX_TABLES);
    Table *table = &packed->tables[packed->table_count++];
    *table = (Table){
        .id = id, .name = packed_table_name(packed, id), .library = library_table(packed, id)};
    return table;
}

const Table *packed_table(const Packed *packed, TableId id)
{
    for (size_t i = 0; i < packed->table_count; i++)
        if (packed->tables[i].id == id)
            return &packed->tables[i];
    return NULL;
}

const uint8_t *packed_bytes(const Packed *packed, TableId id, uint64_t size)
{
    const Table *table = packed_table(packed, id);
    if (table != NULL && table->bytes.size == size)
        return (const uint8_t *)buffer_text(&table->bytes);
    diag_error(packed_place(packed),
               "the %s array of '%s' has %zu bytes, but its stated size needs %" PRIu64,
               packed_table_name(packed, id), packed->label, table == NULL ? 0 : table->bytes.size,
               size);
    return NULL;
}

Buffer *rows_start(Packed *packed, TableId id, Fact rows, Fact row_bytes, uint32_t row_size)
{
    packed_set(packed, row_bytes, row_size);
    Table *table = packed_add_table(packed, id);
    table->dimensions[0] = rows;
    table->dimensions[1] = row_bytes;
    return &table->bytes;
}

bool fact_within(const Packed *packed, Fact fact, uint32_t least, uint32_t most, uint32_t *value)
{
    const int64_t stated = packed_get(packed, fact);
    *value = (uint32_t)MAX(MIN(stated, (int64_t)most), (int64_t)least);
    return *value == stated ||
           diag_error(packed_place(packed),
                      "the %s of '%s' is %" PRId64 ", but must be from %" PRIu32 " to %" PRIu32,
                      fact_name(fact), packed->label, stated, least, most);
}

bool table_is_damaged(const Packed *packed, TableId id)
{
    return diag_error(packed_place(packed),
                      "the %s array of '%s' is damaged; make it again from the font",
                      packed_table_name(packed, id), packed->label);
}

size_t packed_size(const Packed *packed)
{
    size_t size = 0;
    for (const Table *table = packed->tables; table < packed->tables + packed->table_count;
         table++) {
        const RecordType *record = table_record(table);
        size += record != NULL && record->c_size != 0
                    ? table->bytes.size / record_size(record) * record->c_size
                    : table->bytes.size;
    }
    return size;
}

void packed_describe(Packed *packed, const char *c_type, const Member *members, size_t count)
{
    free(packed->descriptor.members);
    packed->descriptor = (Descriptor){c_type, mem_copy(members, count, sizeof(Member)), count};
}

void packed_start_asset(const Packed *packed, Asset *asset)
{
    *asset = (Asset){
        .kind = packed->kind,
        .label = mem_string(packed->label),
        .file = mem_string(packed->file),
        .spot = mem_string(packed->spot),
        .packing = {.bpp = packed_count(packed, FACT_BPP),
                    .layout = packed->layout,
                    .byte_order = packed->byte_order,
                    .compress = packed->form == FORM_COMPRESSED},
        .font = {.has_byte_codes = packed_has(packed, FACT_BYTE_CODES)},
    };
}
