#include "formats/csource/foreign_arrays.h"

#include <stdlib.h>
#include <string.h>

#include "core/account.h"
#include "core/memory.h"
#include "formats/csource/font_arrays.h"
#include "formats/csource/picture_arrays.h"
#include "formats/csource/sizes.h"

typedef enum {
    ROLE_PICTURE,
    ROLE_FONT,
    ROLE_UNUSUAL, /* read only where it is named, or there is nothing else */
    ROLE_UNKNOWN_NAMES,
    ROLE_NO_PIXELS, /* texts, pointers, nothing at all, or a font's table of glyphs */
    ROLE_COUNT
} Role;

typedef struct {
    const CArray *array;
    Role role;
    FontPlan font;
    bool is_chosen;
} Candidate;

static bool holds_no_pixels(const CFile *file, const CArray *array)
{
    if (array->name_count == 0)
        return array->count == 0;
    return array->is_pointers || array->names[0].kind == TOKEN_STRING ||
           c_file_array(file, array->names[0]) != NULL;
}

static Role role_of(const CFile *file, const Settings *settings, Candidate *candidate)
{
    const CArray *array = candidate->array;
    if (holds_no_pixels(file, array))
        return ROLE_NO_PIXELS;
    if (array->count == 0)
        return ROLE_UNKNOWN_NAMES;
    /* With --skip, the user has taken the array's header in hand. */
    if (settings->skip == 0 && font_plan_find(file, array, &candidate->font) &&
        !(candidate->font.is_plain && settings->width != 0))
        return ROLE_FONT;
    /* Such as a sketch's `int melody[] = {262, 294}`. */
    const bool is_quantities = array->largest > UINT8_MAX && array->written_bits == 0 &&
                               array->declared_bits != 16 && array->problem == NULL;
    return array->is_unusual || is_quantities ? ROLE_UNUSUAL : ROLE_PICTURE;
}

static bool has_name(const Candidate *candidate, const char *name)
{
    const FontPlan *font = &candidate->font;
    return strcmp(candidate->array->name, name) == 0 ||
           (candidate->role == ROLE_FONT && font->table != NULL &&
            (strcmp(font->name, name) == 0 || strcmp(font->table->name, name) == 0));
}

/* Gives how many are chosen. */
static size_t choose(const CFile *file, const Settings *settings, Candidate *candidates)
{
    size_t counts[ROLE_COUNT] = {0};
    for (size_t i = 0; i < file->array_count; i++) {
        candidates[i].array = &file->arrays[i];
        candidates[i].role = role_of(file, settings, &candidates[i]);
    }
    for (size_t i = 0; i < file->array_count; i++)
        if (candidates[i].role == ROLE_FONT && candidates[i].font.table != NULL)
            candidates[candidates[i].font.table - file->arrays].role = ROLE_NO_PIXELS;
    for (size_t i = 0; i < file->array_count; i++)
        counts[candidates[i].role]++;
    const Role last = counts[ROLE_PICTURE] + counts[ROLE_FONT] != 0 ? ROLE_FONT
                      : counts[ROLE_UNUSUAL] != 0                   ? ROLE_UNUSUAL
                                                                    : ROLE_UNKNOWN_NAMES;
    const char *name = USED(settings, array);
    size_t chosen = 0;
    for (Candidate *candidate = candidates; candidate < candidates + file->array_count;
         candidate++) {
        candidate->is_chosen = name != NULL ? has_name(candidate, name) &&
                                                  (candidate->role != ROLE_NO_PIXELS || chosen == 0)
                                            : candidate->role <= last;
        chosen += candidate->is_chosen;
    }
    return chosen;
}

/* The remark from `start` on that is the next caption; remark_count where there is none. */
static size_t next_caption(const CArray *array, size_t start, Token *name, Size *size)
{
    while (start < array->remark_count && !caption_read(array->remarks[start].text, name, size))
        start++;
    return start;
}

/* image2cpp can put several pictures in one array, each after its caption. Those of one size are
 * frames. */
static bool holds_several_sizes(const CArray *array)
{
    Token name;
    Size first = {0};
    Size size = {0};
    size_t at = next_caption(array, 0, &name, &first);
    if (at == array->remark_count || array->remarks[at].at != 0 || array->rank != 1 ||
        array->problem != NULL)
        return false;
    while ((at = next_caption(array, at + 1, &name, &size)) < array->remark_count)
        if (size.width != first.width || size.height != first.height)
            return true;
    return false;
}

static bool read_parts(ArrayJob *job, const CArray *array)
{
    bool ok = true;
    Token name;
    Size size;
    for (size_t at = next_caption(array, 0, &name, &size); ok && at < array->remark_count;) {
        Remark caption = array->remarks[at];
        CArray part = *array;
        part.name = mem_substring(name.text, name.length);
        part.line = name.line;
        at = next_caption(array, at + 1, &name, &size);
        part.count = (at < array->remark_count ? array->remarks[at].at : array->count) - caption.at;
        part.numbers += caption.at;
        part.preamble = (Lexer){0};
        caption.at = 0;
        part.remarks = &caption;
        part.remark_count = 1;
        ok = picture_array_read(job, &part);
        free(part.name);
    }
    return ok;
}

static bool read_candidate(ArrayJob *job, Candidate *candidate)
{
    const CArray *array = candidate->array;
    if (candidate->role == ROLE_FONT) {
        const char *name = candidate->font.name != NULL ? candidate->font.name : array->name;
        return font_array_read(array, &candidate->font, job->settings,
                               array_job_add_asset(job, array, ASSET_FONT, name));
    }
    if (job->settings->width == 0 && holds_several_sizes(array))
        return read_parts(job, array);
    return picture_array_read(job, array);
}

static void account_for_unread(ArrayJob *job, const Candidate *candidate)
{
    const CArray *array = candidate->array;
    const Place place = array_job_place(job, array);
    if (candidate->role == ROLE_UNKNOWN_NAMES)
        account_note(place, "skipped the array %s: %s", array->name, array->problem);
    if (candidate->role == ROLE_UNUSUAL)
        entry_suggest(
            account_note(place, "skipped %s, as pixels are seldom kept in %s", array->name,
                         array->is_unusual ? "a string or a structure" : "decimals past 255"),
            "array", "%s", array->name);
}

static bool refuse_file(const CFile *file, const Settings *settings, size_t chosen)
{
    if (settings->array != NULL && chosen == 0)
        return diag_error(IN_FILE(file->path), "there is no array named '%s'", settings->array);
    account_error(IN_FILE(file->path), "%s",
                  chosen != 0 ? "none of this file's arrays can be read with these options"
                              : "this C file holds no array that can be read as a picture; of a .c "
                                "and .h pair, give the .c file");
    return false;
}

bool foreign_arrays_read(const CFile *file, const Settings *settings, AssetList *assets)
{
    Candidate *candidates = mem_alloc(file->array_count + 1, sizeof(Candidate));
    const size_t chosen = choose(file, settings, candidates);
    const size_t before = assets->count;
    ArrayJob job = array_job(file, settings, assets);
    job.is_alone = chosen == 1;
    bool ok = true;
    for (Candidate *candidate = candidates; candidate < candidates + file->array_count;
         candidate++) {
        if (ok && candidate->is_chosen)
            ok = read_candidate(&job, candidate);
        else if (ok && settings->array == NULL)
            account_for_unread(&job, candidate);
        free(candidate->font.glyphs);
    }
    free(candidates);
    return ok && (assets->count > before || refuse_file(file, settings, chosen));
}
