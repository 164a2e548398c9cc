#include "core/transform/trial.h"

#include "core/transform/dither.h"
#include "core/transform/tone.h"

bool trial_keeps(const Subject *subject, Loss loss)
{
    if (subject->is_photo)
        return loss.has_ink && !edges_lose(loss.edges, NEARLY_ALL_PERCENT);
    return loss.has_ink && !edges_lose(loss.edges, NOTICED_PERCENT) && loss.lost_frames == 0;
}

Asset picture_copy_ink(const Asset *picture)
{
    assert(picture->frame_count != 0);
    Asset copy = {.file = picture->file,
                  .spot = picture->spot,
                  .label = picture->label,
                  .jpeg_block = picture->jpeg_block};
    for (size_t i = 0; i < picture->frame_count; i++) {
        Image gray = picture->frames[i].image;
        gray.planes[PLANE_RED] = gray.planes[PLANE_GREEN] = gray.planes[PLANE_BLUE] = NULL;
        asset_add_frame(&copy, image_cut(&gray, (Box){0, 0, gray.width, gray.height}));
    }
    return copy;
}

static Loss compare(const Subject *subject, const Asset *result, Showing showing)
{
    Loss loss = {0};
    for (size_t i = 0; i < result->frame_count; i++) {
        const Image *image = &result->frames[i].image;
        const Edges edges =
            edges_compare(&subject->drawing->frames[i].image, subject->rule, image, showing);
        loss.edges.drawn += edges.drawn;
        loss.edges.lost += edges.lost;
        if (edges_lose(edges, NEARLY_ALL_PERCENT) && loss.lost_frames++ == 0)
            loss.first_lost_frame = i;
        loss.has_ink = loss.has_ink || image_has_ink(image, showing.bpp);
    }
    return loss;
}

Loss trial_run(const Subject *subject, const Settings *options)
{
    const bool is_as_given =
        options->filter == subject->given.filter && options->ink == subject->given.ink;
    Asset result = picture_copy_ink(is_as_given ? subject->picture : subject->drawing);
    /* The given ink has been chosen already, so another choice is a change from that. */
    if (options->ink != subject->given.ink)
        tone_choose_ink(&result,
                        &(Settings){.ink = options->ink == INK_ALPHA ? INK_ALPHA : INK_LIGHT});
    tone_adjust(&result, options);
    const unsigned bpp = options->packing.bpp;
    for (size_t i = 0; i < result.frame_count; i++)
        image_dither(&result.frames[i].image, PLANE_INK, bpp, options->dither);
    const Loss loss = compare(subject, &result, (Showing){bpp, options->packing.mask});
    asset_free_frames(&result);
    return loss;
}

/* The outline of what is opaque is part of the drawing, unless the picture has more ink inside
 * that outline than it can spare: then it is a sticker, whose white is only paper. */
static bool outline_is_drawn(const Asset *drawing, const Settings *settings)
{
    if (drawing->frames[0].image.planes[PLANE_ALPHA] == NULL || settings->packing.mask)
        return false;
    const EdgeRule rule = edges_rule(drawing, true);
    Edges all = {0, 0};
    for (size_t i = 0; i < drawing->frame_count; i++) {
        const Image *image = &drawing->frames[i].image;
        const Image outline = {image->width, image->height, {image->planes[PLANE_ALPHA]}};
        const Edges edges = edges_compare(image, rule, &outline, (Showing){DEEPEST_GRAY, false});
        all = (Edges){all.drawn + edges.drawn, all.lost + edges.lost};
    }
    return !edges_lose(all, NOTICED_PERCENT);
}

Subject trial_subject(const Asset *drawing, const Asset *picture, const Settings *settings,
                      Depth depth)
{
    Subject subject = {drawing, picture,   edges_rule(drawing, outline_is_drawn(drawing, settings)),
                       depth,   *settings, false};
    subject.given.used = NULL;
    subject.given.packing.bpp = depth.bpp;
    return subject;
}

bool picture_has_inkless_shapes(const Asset *picture, const Settings *settings)
{
    const Subject subject = trial_subject(picture, picture, settings, (Depth){0});
    return subject.rule.counts_alpha &&
           edges_lose(compare(&subject, picture, (Showing){DEEPEST_GRAY, false}).edges,
                      NOTICED_PERCENT);
}
