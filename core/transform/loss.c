#include "core/transform/loss.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/transform/remedies.h"

static char *describe(const Subject *subject, Loss loss, bool has_inkless_shapes)
{
    Buffer text = {0};
    const char *unit = subject->depth.is_font ? "glyph" : "frame";
    if (!loss.has_ink)
        buffer_add_text(&text, "is entirely blank");
    else if (edges_lose(loss.edges, NOTICED_PERCENT))
        buffer_printf(&text, "loses %" PRIu64 "%% of its drawing",
                      loss.edges.lost * 100 / loss.edges.drawn);
    else if (loss.lost_frames == 1)
        buffer_printf(&text, "loses the drawing of %s %zu", unit, loss.first_lost_frame);
    else
        buffer_printf(&text, "loses the drawing of %zu %ss (the first is %s %zu)", loss.lost_frames,
                      unit, unit, loss.first_lost_frame);

    const Settings *given = &subject->given;
    if (has_inkless_shapes)
        buffer_printf(&text, ", being %s on transparent",
                      (given->ink == INK_LIGHT) != given->invert ? "black" : "white");
    else if (given->threshold != 0 && loss.edges.drawn != 0)
        buffer_printf(&text, " at a threshold of %" PRIu32, given->threshold);
    else if (loss.edges.drawn != 0)
        buffer_printf(&text, " at %" PRIu32 "x%" PRIu32 " and %" PRIu32 " bpp",
                      subject->drawing->frames[0].image.width,
                      subject->drawing->frames[0].image.height, given->packing.bpp);
    return buffer_release(&text);
}

/* Most pictures need no trial: inks that are a level or more apart never round to the same one. */
static bool keeps_every_edge(const Subject *subject)
{
    const Settings *given = &subject->given;
    const bool only_rounds = given->threshold == 0 && given->gamma <= 0 && !given->packing.mask &&
                             given->dither <= DITHER_NONE && subject->drawing == subject->picture;
    /* At 8 bpp a blank picture would pass the test below. */
    return only_rounds && !subject->rule.counts_alpha && given->packing.bpp < DEEPEST_GRAY &&
           subject->rule.least_step >= ink_of_level(1, given->packing.bpp);
}

void loss_report(const Asset *drawing, const Asset *picture, const Settings *settings, Depth depth)
{
    Subject subject = trial_subject(drawing, picture, settings, depth);
    if (keeps_every_edge(&subject))
        return;
    const Loss loss = trial_run(&subject, &subject.given);
    subject.is_photo = !trial_keeps(&subject, loss) && edges_are_a_photo(drawing);
    const bool is_a_space = depth.is_font && loss.edges.drawn == 0;
    if (trial_keeps(&subject, loss) || is_a_space)
        return;
    const bool has_inkless_shapes = picture_has_inkless_shapes(drawing, settings);
    const Remedies remedies = remedies_find(&subject);
    /* Whoever has set the option that decides this loss may well mean it. */
    const bool is_chosen = has_inkless_shapes
                               ? settings->ink != INK_UNSET
                               : settings->threshold != 0 || settings->dither != DITHER_UNSET;
    const bool is_warning = !loss.has_ink || edges_lose(loss.edges, NEARLY_ALL_PERCENT) ||
                            (remedies.count != 0 && !is_chosen);
    char *what = describe(&subject, loss, has_inkless_shapes);
    Entry *entry = (is_warning ? account_warning : account_note)(asset_place(picture), "'%s' %s",
                                                                 picture->label, what);
    remedies_suggest(entry, &remedies, &subject.given);
    free(what);
}
