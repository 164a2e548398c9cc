#include "compiler/animations.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "compiler/depth.h"
#include "core/account.h"
#include "core/limits.h"
#include "core/memory.h"
#include "core/names.h"
#include "core/transform/fit.h"
#include "core/utf8.h"

Animation *animations_find(AnimationList *list, const Input *input)
{
    const char *name = USED(&input->settings, animation);
    for (size_t i = list->count; i-- > 0;)
        if (strcmp(list->items[i].name, name) == 0)
            return &list->items[i];
    Animation *animation = APPEND(list->items, list->count);
    animation->name = name;
    return animation;
}

bool animation_add(Animation *animation, const Input *input, Asset *picture)
{
    const bool was_within_limit = animation->pixels <= LIMIT_PIXELS;
    animation->pixels += image_area(&picture->frames[0].image) * picture->frame_count;
    if (!was_within_limit || !limit_holds_for_pixels(asset_place(picture), animation->pixels)) {
        asset_free(picture);
        return false;
    }
    const Still still = {*picture, input, animation->count};
    *APPEND(animation->stills, animation->count) = still;
    *picture = (Asset){0};
    return true;
}

static int compare_stills(const void *left, const void *right)
{
    const Still *a = left;
    const Still *b = right;
    const int order = name_compare(a->input->path, b->input->path);
    return order != 0 ? order : (a->arrival > b->arrival) - (a->arrival < b->arrival);
}

static bool differ_only_in_numbers(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, DECIMAL_DIGITS);
        b += strspn(b, DECIMAL_DIGITS);
        if (*a != *b || *a == '\0')
            return *a == *b;
    }
}

/* A shell puts 10.png before 2.png. Any other order was typed, and may have been meant. */
static void sort(Animation *animation)
{
    Still *stills = animation->stills;
    qsort(stills, animation->count, sizeof *stills, compare_stills);
    for (size_t i = 1; i < animation->count; i++) {
        const char *earlier = stills[i - 1].input->path;
        if (stills[i].arrival < stills[i - 1].arrival &&
            !differ_only_in_numbers(earlier, stills[i].input->path)) {
            account_note(NOWHERE, "the frames of '%s' follow their names, so %s comes before %s",
                         animation->name, earlier, stills[i].input->path);
            return;
        }
    }
}

static bool is_same_size(Size a, Size b)
{
    return a.width == b.width && a.height == b.height;
}

/* The files of one section, or of the command line, have the same options. */
static bool are_alike(const Still *a, const Still *b)
{
    return a->input->section_name == b->input->section_name &&
           a->input->named_at.file == b->input->named_at.file &&
           is_same_size(picture_size(&a->picture), picture_size(&b->picture)) &&
           is_same_size(a->picture.full_size, b->picture.full_size) &&
           a->picture.holds_indices == b->picture.holds_indices;
}

/* Where a file states no depth, the pixels decide. */
static void move_frames(Asset *to, Asset *from)
{
    for (size_t i = 0; i < from->frame_count; i++) {
        *APPEND(to->frames, to->frame_count) = from->frames[i];
        from->frames[i].image = (Image){0};
    }
    const bool both_state = to->packing.bpp != 0 && from->packing.bpp != 0;
    to->packing.bpp = both_state ? MAX(to->packing.bpp, from->packing.bpp) : 0;
    asset_free(from);
}

/* Transparency is all frames' or none's. */
static void share_alpha(Asset *asset)
{
    bool has_alpha = false;
    for (size_t i = 0; i < asset->frame_count; i++)
        has_alpha |= asset->frames[i].image.planes[PLANE_ALPHA] != NULL;
    for (size_t i = 0; has_alpha && i < asset->frame_count; i++)
        image_add_plane(&asset->frames[i].image, PLANE_ALPHA, INK_FULL);
}

/* Neighbours that are alike are fitted as one, so that --trim and --auto-contrast treat them alike.
 * The first of them gets their frames, and the others are left empty. */
static bool fit_in_groups(Animation *animation, const RunOptions *run)
{
    const Still *end = animation->stills + animation->count;
    Still *next = NULL;
    for (Still *first = animation->stills; first < end; first = next) {
        for (next = first + 1; next < end && are_alike(first, next); next++)
            move_frames(&first->picture, &next->picture);
        Asset *picture = &first->picture;
        const Settings *settings = &first->input->settings;
        asset_rename(picture, settings->name != NULL ? settings->name : animation->name);
        share_alpha(picture);
        const bool ok = picture_fit(picture, settings, picture_depth(picture, settings, run));
        input_report_account(first->input);
        if (!ok)
            return false;
    }
    return true;
}

static bool check_sizes(const Animation *animation)
{
    const Asset *first = &animation->stills[0].picture;
    const Asset *other = NULL;
    Size largest = {0, 0};
    for (const Still *still = animation->stills; still < animation->stills + animation->count;
         still++) {
        if (still->picture.frame_count == 0)
            continue;
        const Size size = picture_size(&still->picture);
        largest = (Size){MAX(largest.width, size.width), MAX(largest.height, size.height)};
        if (other == NULL && !is_same_size(size, picture_size(first)))
            other = &still->picture;
    }
    if (other == NULL)
        return true;
    Entry *entry = account_error(
        asset_place(other),
        "this frame of '%s' is %" PRIu32 "x%" PRIu32 ", but %s is %" PRIu32 "x%" PRIu32,
        animation->name, picture_size(other).width, picture_size(other).height, first->file,
        picture_size(first).width, picture_size(first).height);
    entry_suggest(entry, "pad", "%" PRIu32 "x%" PRIu32, largest.width, largest.height);
    return false;
}

bool animation_finish(Animation *animation, const RunOptions *run, Asset *asset)
{
    sort(animation);
    if (!fit_in_groups(animation, run) || !check_sizes(animation))
        return false;
    *asset = animation->stills[0].picture;
    animation->stills[0].picture = (Asset){0};
    for (size_t i = 1; i < animation->count; i++)
        if (animation->stills[i].picture.frame_count != 0)
            move_frames(asset, &animation->stills[i].picture);
    share_alpha(asset);
    asset->is_sequence = true;
    return true;
}

void animations_free(AnimationList *list)
{
    for (Animation *animation = list->items; animation < list->items + list->count; animation++) {
        for (size_t i = 0; i < animation->count; i++)
            asset_free(&animation->stills[i].picture);
        free(animation->stills);
    }
    free(list->items);
}
