#include "compiler/font_input.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/account.h"
#include "core/memory.h"
#include "core/path.h"
#include "core/text.h"
#include "fonts/code_set.h"
#include "fonts/file_icons.h"
#include "fonts/font_offer.h"
#include "fonts/font_reader.h"
#include "fonts/icon_choice.h"
#include "fonts/pixel_font.h"
#include "fonts/stylesheet.h"

#define VERSION_4_PREFIX "fontawesome"

/* Font Awesome's web fonts have no names, or outdated ones. Its packages keep them here. */
static const struct {
    const char *font_prefix;
    const char *stylesheet;
} usual_stylesheets[] = {
    {"fa-", "../css/all.css"},
    {"fa-", "../css/all.min.css"},
    {VERSION_4_PREFIX, "../css/font-awesome.css"},
    {VERSION_4_PREFIX, "../css/font-awesome.min.css"},
    {VERSION_4_PREFIX, "../../../fonts-font-awesome/css/font-awesome.css"}, /* Debian's */
};

static bool has_prefix(const char *path, const char *prefix)
{
    return strncasecmp(path_base(path), prefix, strlen(prefix)) == 0;
}

/* NULL where there is none. The caller frees it. */
static char *find_stylesheet(const Host *host, const char *font_path)
{
    for (size_t i = 0; i < COUNT_OF(usual_stylesheets); i++) {
        if (!has_prefix(font_path, usual_stylesheets[i].font_prefix))
            continue;
        char *path = path_beside(font_path, usual_stylesheets[i].stylesheet);
        if (host->kind_of(host->user, path) == PATH_REGULAR)
            return path;
        free(path);
    }
    return NULL;
}

static bool load_stylesheet(const Host *host, const char *path, Place named_at, IconIndex *names)
{
    LoadedFile file;
    if (!host->load(host->user, path, named_at, &file))
        return false;
    Text text;
    const bool ok = text_decode(&file.source, NULL, &text);
    if (ok) {
        stylesheet_read(text.utf8, names);
        free(text.utf8);
    }
    file_unload(&file);
    return ok;
}

static bool read_stylesheet(const Host *host, const Input *input, bool needs_names,
                            IconIndex *names)
{
    const char *given = USED(&input->settings, icon_css);
    if (given != NULL)
        return load_stylesheet(host, given, input->named_at, names) &&
               (names->count > 0 ||
                diag_error(IN_FILE(given), "the file names no icons; it needs rules such as "
                                           ".fa-house::before { content: \"\\f015\"; }"));
    char *found = needs_names ? find_stylesheet(host, input->path) : NULL;
    if (found == NULL && input->settings.icons.count > 0 &&
        has_prefix(input->path, VERSION_4_PREFIX))
        account_note(IN_FILE(input->path),
                     "some names in this font mean other icons in Font Awesome 4's catalogue; for "
                     "those of the catalogue, give font-awesome.css with --icon-css");
    const bool ok = found == NULL || load_stylesheet(host, found, input->named_at, names);
    free(found);
    return ok;
}

static bool read_with_icons(FontFile *file, const Settings *settings, const IconIndex *stylesheet,
                            const FontOrigin *origin, AssetList *assets)
{
    Settings widened = *settings;
    widened.characters = icons_characters(&origin->icons, settings);
    if (icons_keep_text(settings, origin->is_for_text))
        code_set_add(&widened.characters, &(CodeList){&(CodeRange){' ', '~'}, 1});
    const bool ok = font_file_read(file, &widened, stylesheet, assets);
    free(widened.characters.ranges);
    return ok;
}

static bool only_lists(const RunOptions *run)
{
    return run->list && run->outputs.count == 0 && !run->show && run->preview == NULL;
}

static bool read_open_file(const Request *request, const Input *input, FontFile *file,
                           AssetList *assets, FontOrigin *origin, Buffer *offers)
{
    const Settings *settings = &input->settings;
    origin->is_for_text = font_file_is_for_text(file);
    if (FT_IS_SCALABLE(file->face.ft))
        origin->size_step = MAX(pixel_font_size(file->face.ft), 1);
    const bool only_describes =
        only_lists(&request->run) && settings->size == 0 && face_needs_size(&file->face);
    const bool needs_names = only_describes || settings->icons.count > 0;
    IconIndex stylesheet = {0};
    bool ok = read_stylesheet(request->host, input, needs_names, &stylesheet);
    if (ok && needs_names)
        file_icons_index(file, &stylesheet, &origin->icons);
    if (ok && only_describes) {
        font_offer_add_all(offers, file, &origin->icons);
        /* The other options only wait for a size, so none of them is idle. */
        memset(settings->used, true, sizeof(Settings));
    } else if (ok) {
        if (request->run.list)
            font_offer_add_choices(offers, file);
        ok = needs_names ? read_with_icons(file, settings, &stylesheet, origin, assets)
                         : font_file_read(file, settings, &stylesheet, assets);
    }
    icon_index_free(&stylesheet);
    return ok;
}

bool font_input_read(const Request *request, const Input *input, AssetList *assets,
                     FontOrigin *origin, Buffer *offers)
{
    FontFile file;
    origin->is_font_file = true;
    const bool ok = font_file_open(&input->file.source, &input->settings, &file) &&
                    read_open_file(request, input, &file, assets, origin, offers);
    font_file_close(&file);
    return ok;
}
