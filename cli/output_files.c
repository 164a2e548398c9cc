#include "cli/output_files.h"

#include <stdlib.h>
#include <string.h>

#include "core/memory.h"

typedef struct {
    const Output *output;
    char *destination; /* with links followed; NULL for a stream */
    char *temporary;   /* NULL until it is written */
    bool is_repeat;
} Delivery;

static bool have_same_bytes(const Buffer *a, const Buffer *b)
{
    return a->size == b->size && memcmp(buffer_text(a), buffer_text(b), a->size) == 0;
}

static bool is_up_to_date(const Output *output)
{
    Buffer found = {0};
    const bool same = disk_read(output->path, output->bytes.size, &found) &&
                      have_same_bytes(&found, &output->bytes);
    buffer_free(&found);
    return same;
}

static bool cannot_write(const Output *output)
{
    const char *name = strcmp(output->path, "-") == 0 ? "standard output" : output->path;
    return diag_error(IN_FILE(name), "cannot write it: %s", os_error());
}

static bool is_same_file(const InputFile *input, const char *destination, const FileInfo *old)
{
    if (old->index != 0)
        return input->info.volume == old->volume && input->info.index == old->index;
    char *resolved = os_resolve(input->path);
    const bool same = os_compare_paths(resolved, destination) == 0;
    free(resolved);
    return same;
}

static bool may_replace(const Delivery *delivery, const ReadFiles *inputs)
{
    if (delivery->destination == NULL)
        return true;
    const Place place = IN_FILE(delivery->output->path);
    const FileInfo old = os_file_info(delivery->destination);
    for (size_t i = 0; old.kind == PATH_REGULAR && i < inputs->count; i++)
        if (is_same_file(&inputs->items[i], delivery->destination, &old))
            return diag_error(place,
                              "this output would overwrite the input %s; "
                              "choose another name with -o",
                              inputs->items[i].path);
    return old.kind != PATH_FOLDER || diag_error(place, "cannot write it: Is a directory");
}

/* By destination, and streams first; otherwise in the order given. */
static int compare_deliveries(const void *left, const void *right)
{
    const Delivery *a = left;
    const Delivery *b = right;
    const int order = os_compare_paths(a->destination != NULL ? a->destination : "",
                                       b->destination != NULL ? b->destination : "");
    return order != 0 ? order : (a->output > b->output) - (a->output < b->output);
}

static bool find_repeats(Delivery *deliveries, size_t count)
{
    qsort(deliveries, count, sizeof(Delivery), compare_deliveries);
    for (size_t i = 1; i < count; i++) {
        const Delivery *before = &deliveries[i - 1];
        if (before->destination == NULL ||
            os_compare_paths(before->destination, deliveries[i].destination) != 0)
            continue;
        deliveries[i].is_repeat = true;
        if (have_same_bytes(&deliveries[i].output->bytes, &before->output->bytes))
            continue;
        if (strcmp(before->destination, deliveries[i].destination) != 0)
            return diag_error(IN_FILE(before->output->path),
                              "this output and %s differ only in case, which makes them one file "
                              "here; rename one",
                              deliveries[i].output->path);
        return diag_error(IN_FILE(before->output->path),
                          "two different outputs would be written to this file; rename one");
    }
    return true;
}

static bool stage(Delivery *delivery)
{
    if (delivery->destination == NULL || delivery->is_repeat || is_up_to_date(delivery->output))
        return true;
    delivery->temporary = os_write_beside(delivery->destination, &delivery->output->bytes);
    return delivery->temporary != NULL || cannot_write(delivery->output);
}

/* Interrupts wait meanwhile, so that one leaves neither a temporary file nor half a set. */
static bool replace_files(Delivery *deliveries, size_t count)
{
    os_hold_interrupts(true);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++)
        ok = stage(&deliveries[i]);
    for (const Delivery *delivery = deliveries; delivery < deliveries + count; delivery++) {
        if (delivery->temporary == NULL)
            continue;
        ok = ok && (os_replace(delivery->destination, delivery->temporary) ||
                    cannot_write(delivery->output));
        if (!ok)
            os_remove(delivery->temporary);
    }
    os_hold_interrupts(false);
    return ok;
}

bool outputs_write(const OutputList *list, const ReadFiles *inputs)
{
    Delivery *deliveries = mem_alloc(list->count, sizeof(Delivery));
    bool ok = true;
    for (size_t i = 0; i < list->count; i++) {
        const Output *output = deliveries[i].output = &list->items[i];
        if (!os_is_stream(output->path))
            deliveries[i].destination = os_resolve(output->path);
        ok &= may_replace(&deliveries[i], inputs);
    }
    ok = ok && find_repeats(deliveries, list->count);
    /* Streams go first: they may block for as long as they like, and cannot be taken back. */
    for (size_t i = 0; ok && i < list->count && deliveries[i].destination == NULL; i++)
        ok = os_write_stream(deliveries[i].output->path, &deliveries[i].output->bytes) ||
             cannot_write(deliveries[i].output);
    ok = ok && replace_files(deliveries, list->count);
    for (size_t i = 0; i < list->count; i++) {
        free(deliveries[i].destination);
        free(deliveries[i].temporary);
    }
    free(deliveries);
    return ok;
}

static void drop_returns(Buffer *text)
{
    size_t kept = 0;
    for (size_t i = 0; i < text->size; i++)
        if (text->bytes[i] != '\r' || text->bytes[i + 1] != '\n')
            text->bytes[kept++] = text->bytes[i];
    buffer_truncate(text, kept);
}

/* Git may have given a committed text file other line ends. */
static bool is_fresh(const Output *output)
{
    Buffer found = {0};
    Buffer wanted = {0};
    buffer_add(&wanted, output->bytes.bytes, output->bytes.size);
    const bool is_there = disk_read(output->path, 2 * wanted.size, &found);
    if (output->kind == KIND_C || output->kind == KIND_TEXT) {
        drop_returns(&found);
        drop_returns(&wanted);
    }
    const bool same = is_there && have_same_bytes(&found, &wanted);
    buffer_free(&wanted);
    buffer_free(&found);
    return same;
}

bool outputs_check(const OutputList *list)
{
    bool ok = true;
    for (const Output *output = list->items; output < list->items + list->count; output++)
        if (output->role != OUTPUT_DEPFILE && !os_is_stream(output->path) && !is_fresh(output))
            ok = diag_error(IN_FILE(output->path), "this output is %s; run lcdbmp without --check",
                            os_file_info(output->path).kind != PATH_MISSING ? "stale" : "missing");
    return ok;
}
