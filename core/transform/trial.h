/* Takes a copy of a picture through the steps that remain, with some options, and counts the edges
 * (edges.h) that it loses. */
#ifndef CORE_TRANSFORM_TRIAL_H
#define CORE_TRANSFORM_TRIAL_H

#include "core/pack/colour.h"
#include "core/transform/edges.h"

/* Each rule names its test in test/unit/test_ink_loss.c. */
enum {
    /* A drawing is kept while it loses less than this share of its edges. Anti-aliased art loses a
     * few at its tips and in its corners (ignores_anti_aliasing). */
    NOTICED_PERCENT = 10,
    /* A photo, or one frame among many, is reported only when it loses this share of its edges
     * (reports_a_photo_that_fades, reports_one_cell_among_many). */
    NEARLY_ALL_PERCENT = 90
};

typedef struct {
    uint32_t bpp;      /* that the picture gets if it has grays */
    uint32_t gray_bpp; /* that --bpp could give it on this display and for this target */
    bool is_font;      /* its frames are to become glyphs */
} Depth;

/* The picture, as it is and as it was drawn. */
typedef struct {
    const Asset *drawing;
    const Asset *picture;
    EdgeRule rule;
    Depth depth;
    Settings given;
    bool is_photo;
} Subject;

typedef struct {
    Edges edges;
    size_t lost_frames;
    size_t first_lost_frame;
    bool has_ink;
} Loss;

/* The arguments are those of loss_report(). */
Subject trial_subject(const Asset *drawing, const Asset *picture, const Settings *settings,
                      Depth depth);
Loss trial_run(const Subject *subject, const Settings *options);
/* Whether the loss is too small to report. */
bool trial_keeps(const Subject *subject, Loss loss);

/* Whether the picture has opaque shapes with no ink, which are not just the paper of its ink. */
bool picture_has_inkless_shapes(const Asset *picture, const Settings *settings);
/* A copy without the colours. It borrows the names, so free it with asset_free_frames(). */
Asset picture_copy_ink(const Asset *picture);

#endif
