#include "core/transform/remedies.h"

#include <inttypes.h>

#include "core/memory.h"

enum {
    NEXT_TO_NOTHING_PERCENT = 2, /* of a drawing's edges */
    MIDDLE_THRESHOLD = 128
};

/* Changes the options so that faint ink may show, or says that it does not apply. */
typedef bool Change(const Subject *subject, Settings *options);

static bool change_nothing(const Subject *subject, Settings *options)
{
    (void)subject;
    (void)options;
    return true;
}

static bool undo_gamma(const Subject *subject, Settings *options)
{
    options->gamma = 1;
    return subject->given.gamma > 0;
}

static bool stretch_contrast(const Subject *subject, Settings *options)
{
    options->auto_contrast = true;
    return options->packing.bpp > 1 && !subject->given.auto_contrast;
}

/* Of the thresholds that lose next to nothing more than the best one, takes the second nearest to
 * the middle. Lines then stay as thin as they can, and a slightly paler pixel still counts. */
static bool find_threshold(const Subject *subject, Settings *options)
{
    static const uint8_t thresholds[] = {1,   2,   4,   8,   12,  16,  24,  32,  40,
                                         48,  64,  80,  96,  112, 128, 144, 160, 176,
                                         192, 208, 216, 224, 232, 240, 248, 252};
    Loss losses[COUNT_OF(thresholds)];
    uint64_t least_lost = UINT64_MAX;
    for (size_t i = 0; i < COUNT_OF(thresholds); i++) {
        options->threshold = thresholds[i];
        losses[i] = trial_run(subject, options);
        least_lost =
            trial_keeps(subject, losses[i]) ? MIN(least_lost, losses[i].edges.lost) : least_lost;
    }
    uint8_t good[COUNT_OF(thresholds)];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(thresholds); i++) {
        const Edges edges = losses[i].edges;
        if (trial_keeps(subject, losses[i]) &&
            !edges_lose((Edges){edges.drawn, edges.lost - least_lost}, NEXT_TO_NOTHING_PERCENT))
            good[count++] = thresholds[i];
    }
    size_t nearest = 0;
    while (nearest + 1 < count && good[nearest] < MIDDLE_THRESHOLD)
        nearest++;
    if (count != 0 && good[nearest] < MIDDLE_THRESHOLD && nearest > 0)
        nearest--;
    else if (count != 0 && good[nearest] > MIDDLE_THRESHOLD && nearest + 1 < count)
        nearest++;
    options->threshold = count != 0 ? good[nearest] : 0;
    return count != 0;
}

static bool deepen(const Subject *subject, Settings *options)
{
    options->packing.bpp = subject->depth.gray_bpp;
    return options->packing.bpp > subject->given.packing.bpp;
}

static bool dither(const Subject *subject, Settings *options)
{
    options->dither = DITHER_FLOYD_STEINBERG;
    return subject->given.dither != DITHER_FLOYD_STEINBERG;
}

static void add_remedies(const Subject *subject, Settings base, Remedies *found)
{
    static Change *const changes[] = {change_nothing, undo_gamma, stretch_contrast,
                                      find_threshold, deepen,     dither};
    for (size_t i = 0; i < COUNT_OF(changes) && found->count < MOST_REMEDIES; i++) {
        Settings options = base;
        if (!changes[i](subject, &options) || !trial_keeps(subject, trial_run(subject, &options)))
            continue;
        found->items[found->count++] = options;
        if (changes[i] == change_nothing)
            return;
    }
}

/* The smaller changes come first: other tones, another filter, and then another ink. */
Remedies remedies_find(const Subject *subject)
{
    const Settings *given = &subject->given;
    Remedies found = {0};
    Settings base = *given;
    add_remedies(subject, base, &found);
    if (given->filter == FILTER_NEAREST && subject->drawing != subject->picture) {
        base.filter = FILTER_AREA;
        add_remedies(subject, base, &found);
    }
    if (found.count != 0 || given->ink >= INK_ALPHA)
        return found;
    base.ink = INK_ALPHA;
    if (subject->rule.counts_alpha && !given->invert)
        add_remedies(subject, base, &found);
    base.ink = given->ink == INK_LIGHT ? INK_DARK : INK_LIGHT;
    if (found.count == 0 && (subject->rule.counts_alpha || !trial_run(subject, given).has_ink))
        add_remedies(subject, base, &found);
    return found;
}

static void suggest(Entry *entry, const Settings *given, const Settings *options)
{
    static const char *const inks[] = {
        [INK_DARK] = "dark", [INK_LIGHT] = "light", [INK_ALPHA] = "alpha"};
    entry_suggest_instead(entry);
    if (options->ink != given->ink)
        entry_suggest(entry, "ink", "%s", inks[options->ink]);
    if (options->filter != given->filter)
        entry_suggest(entry, "filter", "area");
    if (options->gamma != given->gamma)
        entry_suggest(entry, "gamma", "1");
    if (options->auto_contrast != given->auto_contrast)
        entry_suggest_flag(entry, "auto-contrast");
    if (options->threshold != given->threshold)
        entry_suggest(entry, "threshold", "%" PRIu32, options->threshold);
    if (options->packing.bpp != given->packing.bpp)
        entry_suggest(entry, "bpp", "%" PRIu32, options->packing.bpp);
    if (options->dither != given->dither)
        entry_suggest(entry, "dither", "floyd-steinberg");
}

void remedies_suggest(Entry *entry, const Remedies *remedies, const Settings *given)
{
    for (size_t i = 0; i < remedies->count; i++)
        suggest(entry, given, &remedies->items[i]);
}
