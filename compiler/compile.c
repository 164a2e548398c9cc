#include "compiler/compile.h"

#include <stdlib.h>

#include "compiler/compression.h"
#include "compiler/depth.h"
#include "compiler/drafts.h"
#include "compiler/font_drafts.h"
#include "compiler/guard.h"
#include "compiler/packing.h"
#include "compiler/writers.h"
#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/transform/fit.h"
#include "fonts/recode.h"

static bool fit_codepage(Asset *asset, const char *codepage, const RunOptions *run, Codepage *page)
{
    if (run->display != NULL)
        return diag_error(
            asset_place(asset),
            "the loader draws UTF-8, so --codepage cannot go with --loader; leave it out");
    return font_fit_codepage(asset, codepage, page);
}

static bool compile_one(Draft *draft, const RunOptions *run, Compiled *compiled)
{
    Asset *asset = &draft->asset;
    const Settings *settings = &draft->input->settings;
    const bool is_recoded = asset->kind == ASSET_FONT && !asset->font.has_byte_codes &&
                            USED(settings, codepage) != NULL;
    Codepage page;
    if (is_recoded && !fit_codepage(asset, settings->codepage, run, &page))
        return false;
    if (!packing_settle(asset, settings, run))
        return false;
    account_for_joined_inputs(draft);
    account_for_depth(asset, run->display);
    if (asset->kind == ASSET_PICTURE) {
        if (!limit_holds(asset_place(asset), "the number of frames", asset->frame_count,
                         LIMIT_FRAMES))
            return false;
        picture_finish(asset, settings);
    } else {
        font_draft_fit(draft, run->display);
    }
    /* Last, because the checks above know characters by their Unicode. */
    if (is_recoded)
        font_recode(&asset->font, &page);
    packed_init(&compiled->packed, asset, settings_prefix(settings));
    const bool ok = asset_pack(asset, run, &compiled->packed);
    if (compiled->packed.form == FORM_PLAIN || compiled->packed.form == FORM_SPARSE)
        MARK_USED(settings, packing.row_bytes);
    if (ok && asset->font.has_byte_codes)
        packed_set(&compiled->packed, FACT_BYTE_CODES, 1);
    asset_free(asset);
    return ok && asset_unpack(&compiled->packed, &compiled->asset);
}

static bool compile_all(Request *request, CompiledList *list, Buffer *offers)
{
    DraftList drafts;
    const bool all_read = drafts_read(request, &drafts, offers) && font_drafts_complete(&drafts) &&
                          drafts_have_different_names(&drafts);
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
