#include "compiler/drafts.h"

#include <stdlib.h>
#include <string.h>

#include "compiler/animations.h"
#include "compiler/depth.h"
#include "compiler/icon_codes.h"
#include "compiler/readers.h"
#include "compiler/targets.h"
#include "core/memory.h"
#include "core/name_table.h"
#include "core/transform/fit.h"
#include "fonts/builtin.h"
#include "fonts/enlarge.h"
#include "fonts/font_file.h"
#include "fonts/glyph_set.h"
#include "fonts/icon_choice.h"
#include "formats/zip/gzip.h"

/* A section of a workbook keeps the names that its blocks have. */
static bool name_assets(const Input *input, AssetList *assets)
{
    const char *name = input->settings.name;
    if (name != NULL && assets->count > 1)
        return diag_error(IN_FILE(input->path),
                          "--name needs one asset, but this file gives %zu; "
                          "pick one with --sheet, --cells or --array",
                          assets->count);
    if (name == NULL && !input->is_from_pattern)
        name = input->section_name;
    if (assets->count == 1 && name != NULL)
        asset_rename(assets->items, name);
    return true;
}

static void select_icons(Settings *settings, Draft *draft)
{
    FontOrigin *origin = &draft->origin;
    const bool is_for_text =
        origin->is_font_file ? origin->is_for_text : font_is_for_text(&draft->asset.font);
    /* The letters of an icon font are blanks or other icons, which would hide the text font's. */
    if (!is_for_text && settings->characters_are_unasked)
        settings->characters.count = 0;
    icons_select(&draft->asset, &origin->icons, settings, is_for_text);
}

static bool shape_asset(const RunOptions *run, Settings *settings, Draft *draft)
{
    Asset *asset = &draft->asset;
    if (asset->kind == ASSET_PICTURE &&
        !picture_fit(asset, settings, picture_depth(asset, settings, run)))
        return false;
    /* Glyphs that are cut from a picture have been scaled with it. */
    const uint32_t factor = asset->kind == ASSET_FONT ? USED(settings, scale) : 1;
    if (asset->kind == ASSET_FONT && USED(settings, icons).count > 0)
        select_icons(settings, draft);
    else
        glyph_set_select(asset, settings);
    if (asset->kind == ASSET_FONT)
        MARK_USED(settings, characters);
    return font_enlarge(asset, factor);
}

static bool unzip(LoadedFile *file)
{
    const char *path = file->source.path;
    Buffer bytes = {0};
    const bool ok = gunzip(&file->source, &bytes);
    file_unload(file);
    *file = file_of_buffer(path, &bytes);
    return ok;
}

static bool read_file(const Request *request, Input *input, AssetList *assets, FontOrigin *origin,
                      Buffer *offers)
{
    const Host *host = request->host;
    if (is_builtin(input->path))
        return read_builtin(input->path, input->named_at, &input->settings.characters, assets);
    if (input->file.source.path == NULL &&
        !host->load(host->user, input->path, input->named_at, &input->file))
        return false;
    const Source *source = &input->file.source;
    bool ok = !is_gzip(source) || unzip(&input->file);
    if (ok && font_file_recognises(source))
        ok = font_input_read(request, input, assets, origin, offers);
    else if (ok)
        ok = read_assets_through(host, source, &input->settings, assets);
    file_unload(&input->file);
    input_report_account(input);
    if (!ok && input->section_name != NULL)
        diag_note(input->named_at, "[%s] names that file here", input->section_name);
    return ok;
}

/* An animation stands where its first picture does, in a draft that is empty until it is whole. */
static bool add_to_animation(const Input *input, Asset *picture, AnimationList *animations,
                             DraftList *drafts)
{
    Animation *animation = animations_find(animations, input);
    if (animation->count == 0) {
        animation->position = drafts->count;
        APPEND(drafts->items, drafts->count)->input = input;
    } else {
        draft_add_joined(&drafts->items[animation->position], input);
    }
    return animation_add(animation, input, picture);
}

static bool finish_animation(const RunOptions *run, Animation *animation, DraftList *drafts)
{
    Draft *draft = &drafts->items[animation->position];
    const bool ok = animation_finish(animation, run, &draft->asset);
    if (ok)
        glyph_set_select(&draft->asset, &draft->input->settings);
    input_report_account(draft->input);
    return ok;
}

static bool read_input(const Request *request, Input *input, AnimationList *animations,
                       DraftList *drafts, Buffer *offers)
{
    AssetList assets = {0};
    FontOrigin origin = {0};
    input->settings.reports_graying = graying_is_unasked(&input->settings, &request->run);
    bool ok = read_file(request, input, &assets, &origin, offers) && name_assets(input, &assets);
    for (size_t i = 0; ok && i < assets.count; i++) {
        if (assets.items[i].kind == ASSET_PICTURE && input->settings.animation != NULL) {
            ok = add_to_animation(input, &assets.items[i], animations, drafts);
            continue;
        }
        Draft *draft = APPEND(drafts->items, drafts->count);
        *draft = (Draft){.asset = assets.items[i], .input = input, .origin = origin};
        assets.items[i] = (Asset){0};
        origin = (FontOrigin){0};
        ok = icon_take_code(input, &draft->asset) &&
             shape_asset(&request->run, &input->settings, draft);
    }
    icon_index_free(&origin.icons);
    assets_free(&assets);
    input_report_account(input);
    return ok;
}

bool drafts_read(Request *request, DraftList *drafts, Buffer *offers)
{
    *drafts = (DraftList){0};
    AnimationList animations = {0};
    bool ok = true;
    for (size_t i = 0; i < request->input_count; i++) {
        diag_progress(request->inputs[i].path, i, request->input_count);
        if (request->run.target->prepare != NULL)
            request->run.target->prepare(&request->inputs[i].settings);
        ok &= read_input(request, &request->inputs[i], &animations, drafts, offers);
    }
    for (size_t i = 0; ok && i < animations.count; i++)
        ok = finish_animation(&request->run, &animations.items[i], drafts);
    animations_free(&animations);
    return ok;
}

bool drafts_have_different_names(const DraftList *drafts)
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

void draft_add_joined(Draft *draft, const Input *input)
{
    draft->joined = mem_grow(draft->joined, draft->joined_count, sizeof(Input *));
    draft->joined[draft->joined_count++] = input;
}

void draft_free(Draft *draft)
{
    free(draft->joined);
    asset_free(&draft->asset);
    icon_index_free(&draft->origin.icons);
    free(draft->wanted.ranges);
}

void drafts_free(DraftList *drafts)
{
    for (size_t i = 0; i < drafts->count; i++)
        draft_free(&drafts->items[i]);
    free(drafts->items);
}
