#include "compiler/compile.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "compiler/compression.h"
#include "compiler/drafts.h"
#include "compiler/font_drafts.h"
#include "compiler/forms.h"
#include "compiler/guard.h"
#include "compiler/writers.h"
#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/name_table.h"
#include "core/pack/colour.h"
#include "core/transform/fit.h"
#include "fonts/recode.h"

static void account_for_depth(const Asset *asset, const Display *display)
{
    const uint32_t bpp = asset->packing.bpp;
    if (display == NULL || display->is_character || bpp <= display->bpp || is_colour_depth(bpp))
        return;
    Entry *entry =
        account_note(asset_place(asset),
                     "'%s' takes the flash of %" PRIu32 " bpp, but the %s display shows %" PRIu32,
                     asset->label, bpp, display->name, display->bpp);
    entry_suggest(entry, "bpp", "%" PRIu32, display->bpp);
}

static bool apply_codepage(Asset *asset, const Settings *settings, const RunOptions *run)
{
    if (asset->font.has_byte_codes || USED(settings, codepage) == NULL)
        return true;
    if (run->display != NULL)
        return diag_error(
            asset_place(asset),
            "the loader draws UTF-8, so --codepage cannot go with --loader; leave it out");
    return font_recode(asset, settings->codepage);
}

static bool compile_one(Draft *draft, const RunOptions *run, Compiled *compiled)
{
    Asset *asset = &draft->asset;
    const Settings *settings = &draft->input->settings;
    if (asset->kind == ASSET_FONT && !apply_codepage(asset, settings, run))
        return false;
    if (!packing_settle(asset, settings, run))
        return false;
    account_for_depth(asset, run->display);
    if (asset->kind == ASSET_PICTURE) {
        if (!limit_holds(asset_place(asset), "the number of frames", asset->frame_count,
                         LIMIT_FRAMES))
            return false;
        picture_finish(asset, settings);
    } else {
        font_draft_fit(draft, run->display);
    }
    packed_init(&compiled->packed, asset, settings_prefix(settings));
    const bool ok = asset_pack(asset, run, &compiled->packed);
    if (compiled->packed.form == FORM_PLAIN || compiled->packed.form == FORM_SPARSE)
        MARK_USED(settings, row_bytes);
    if (ok && asset->font.has_byte_codes)
        packed_set(&compiled->packed, FACT_BYTE_CODES, 1);
    asset_free(asset);
    return ok && asset_unpack(&compiled->packed, &compiled->asset);
}

/* Sections may share a name as long as their assets do not, as when they are merged. */
static bool sections_give_different_names(const DraftList *drafts)
{
    NameTable lines = {0};
    bool ok = true;
    for (size_t i = 0; i < drafts->count; i++) {
        const Draft *draft = &drafts->items[i];
        const Input *input = draft->input;
        if (input->section_name == NULL || strcmp(input->section_name, draft->asset.label) != 0)
            continue;
        const char *prefix = settings_prefix(&input->settings);
        char *key = string_printf("%s\n%s\n%s", input->named_at.file, prefix, input->section_name);
        size_t *line = name_table_at(&lines, key, strlen(key));
        if (*line == input->section_line)
            ok = diag_error(input->named_at,
                            "[%s] has several pictures, which cannot share its name; give each a "
                            "section, or make them frames with 'animation = %s'",
                            input->section_name, input->section_name);
        else if (*line != 0)
            ok = diag_error(AT_LINE(input->named_at.file, input->section_line),
                            "[%s] is also the name of the section on line %zu; rename one",
                            input->section_name, *line);
        *line = input->section_line;
        free(key);
    }
    name_table_free(&lines);
    return ok;
}

static bool compile_all(Request *request, CompiledList *list, Buffer *offers)
{
    DraftList drafts;
    const bool all_read = drafts_read(request, &drafts, offers) && font_drafts_complete(&drafts) &&
                          sections_give_different_names(&drafts);
    bool ok = all_read;
    for (size_t i = 0; all_read && i < drafts.count; i++) {
        diag_progress(drafts.items[i].asset.label, i, drafts.count);
        ok &= compile_one(&drafts.items[i], &request->run, APPEND(list->items, list->count));
        input_report_account(drafts.items[i].input);
    }
    drafts_free(&drafts);
    if (ok)
        account_for_compression(list->items, list->count, request->run.display);
    return ok;
}

/* What font files offer follows the table of --list, or stands alone where that would be empty. */
static bool write_all(const Request *request, const CompiledList *list, const Buffer *offers,
                      OutputList *outputs)
{
    const bool has_table = list->count > 0 || offers->size == 0;
    if (has_table && !writers_run(request, list, outputs))
        return false;
    if (offers->size > 0)
        buffer_printf(outputs_add_printed(outputs), "%s%s", has_table ? "\n" : "",
                      buffer_text(offers));
    return true;
}

bool compile(Request *request, OutputList *outputs)
{
    CompiledList list = {0};
    Buffer offers = {0};
    const bool ok = compile_all(request, &list, &offers) &&
                    write_all(request, &list, &offers, outputs) &&
                    outputs_are_harmless(request->host, request->run.target, outputs);
    account_report(NULL, NULL);
    for (size_t i = 0; i < list.count; i++) {
        packed_free(&list.items[i].packed);
        asset_free(&list.items[i].asset);
    }
    free(list.items);
    buffer_free(&offers);
    return ok;
}
