/* --list: a table of the assets and their sizes. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/memory.h"
#include "formats/firmware/decoder_costs.h"
#include "formats/view/views.h"
#include "formats/write/summary.h"

#define ROW "%-*s  %-7s  %-9s  %3s  %5s  %-7s  %-12s  %7s\n"

static void add_asset(Buffer *out, int name_width, const Packed *packed)
{
    char *size = string_printf("%" PRId64 "x%" PRId64, packed_get(packed, FACT_XSIZE),
                               packed_get(packed, FACT_YSIZE));
    char *bpp = string_printf("%" PRId64, packed_get(packed, FACT_BPP));
    char *count = string_printf("%" PRIu32, summary_count(packed));
    char *bytes = string_printf("%zu", packed_size(packed));
    buffer_printf(out, ROW, name_width, packed->name,
                  packed->kind == ASSET_FONT ? "font" : "picture", size, bpp, count,
                  packed->form == FORM_COMPRESSED ? "-" : layout_name(packed->layout),
                  packed_form_name(packed), bytes);
    free(size);
    free(bpp);
    free(count);
    free(bytes);
}

static void add_decoders(const WriteJob *job, Buffer *out)
{
    DecoderSet decoders = 0;
    for (size_t i = 0; i < job->count; i++)
        decoders |= decoders_named_by(&job->items[i].packed);
    if (decoders == 0)
        return;
    const FlashCost cost = decoder_cost(decoders, job->display);
    buffer_printf(out,
                  "\nThe decoders for these add about %d bytes on a Cortex-M3, and %d on AVR.\n",
                  rough_bytes(cost.cortex_m3), rough_bytes(cost.avr));
}

bool write_list(const WriteJob *job, Buffer *out)
{
    int names = (int)strlen("total");
    for (size_t i = 0; i < job->count; i++)
        names = MAX(names, (int)strlen(job->items[i].packed.name));
    buffer_printf(out, ROW, names, "name", "kind", "size", "bpp", "count", "layout", "form",
                  "bytes");
    size_t total = 0;
    for (size_t i = 0; i < job->count; i++) {
        add_asset(out, names, &job->items[i].packed);
        total += packed_size(&job->items[i].packed);
    }
    char *bytes = string_printf("%zu", total);
    buffer_printf(out, ROW, names, "total", "", "", "", "", "", "", bytes);
    free(bytes);
    if (job->display != NULL && !job->display->is_character)
        add_decoders(job, out);
    return true;
}
