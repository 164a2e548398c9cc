/*
 * Models of dot-matrix display modules. A model takes the bytes that firmware puts on the bus and
 * tells what the glass would show. It refuses what the chip would not accept, and also what may
 * work but is unconfirmed.
 */
#ifndef SIMULATOR_MODEL_H
#define SIMULATOR_MODEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "simulator/keys.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct Model Model;

/* What model_write returns when it does not return 0. */
enum {
    MODEL_BUS_ERROR = -5, /* the failure that model_fail_transfer asked for */
    MODEL_REJECTED = -22, /* model_fault says why; every later transfer is refused too */
};

/* A module in an unknown state, by its --loader name. NULL for an unknown name or no memory. */
Model *model_new(const char *name);
void model_free(Model *model);

/* The names that model_new knows, from index 0; NULL after the last. */
const char *model_name_at(size_t index);

/* Modules that are sold under one name differ in these ways. */
typedef struct {
    /*
     * Where the glass lies in the chip's RAM, in dots: what a driver adds to x and y while the
     * picture is upright. On an SSD1680 it is the first output wired, 8 for the usual 21 [00 80].
     */
    int column_offset;
    int row_offset;   /* only on colour panels */
    bool is_bgr;      /* a colour panel that shows red for blue unless the chip is told so */
    bool is_inverted; /* it shows a negative unless the chip inverts; not on e-paper */
    bool is_mirrored; /* left to right */
} ModelVariant;

/* At first the usual module. Change it before the first transfer; false if the chip cannot have it.
 */
ModelVariant model_variant(const Model *model);
bool model_set_variant(Model *model, ModelVariant variant);

/* The bus callbacks; `user` is the model. Time passes only in model_delay_ms. */
int model_write(void *user, uint8_t control, const uint8_t *bytes, size_t size);
void model_delay_ms(void *user, unsigned ms);
void model_reset(void *user, bool active);
uint32_t model_now_ms(void *user);

/* For LcdBus.panel_busy. E-paper's BUSY line is high during a reset or refresh, and in deep sleep.
 * On other displays it is low. */
bool model_panel_busy(void *user);

/* Holds that line high, as a broken wire would, while the chip works on. */
void model_stick_panel_busy(Model *model, bool is_stuck);

/* A whole reset with its waits, as on a board whose firmware has no reset line of its own. */
void model_pulse_reset(Model *model);

/*
 * The first fault, or NULL. Like everything that looks at the glass, this also checks that what is
 * on show depends on no setting and no RAM that was never written.
 */
const char *model_fault(Model *model);

int model_width(const Model *model);
int model_height(const Model *model);
int model_bpp(const Model *model); /* 16 on a colour panel */

/* Whether the glass is switched on and awake; on e-paper, whether the chip is started and awake. */
bool model_is_on(const Model *model);

/*
 * The level seen at x, y from the top left: 0 is white or unlit, 15 black or fully lit. A colour
 * gives the nearest gray. E-paper is 8 until its first refresh, and changes as a refresh ends.
 */
int model_level(Model *model, int x, int y);

/* The RGB565 colour seen, with red in the top bits. Without colour, the gray of the plain PNG. */
uint16_t model_color(Model *model, int x, int y);

/* The contrast register in the chip's own units, or -1 if it was never set. */
int model_contrast(const Model *model);

typedef struct {
    size_t transfers;
    size_t i2c_bytes;  /* everything sent, with each transfer's address and control byte */
    size_t data_bytes; /* those that went to display RAM */
    size_t waited_ms;
    size_t full_refreshes; /* of e-paper */
    size_t partial_refreshes;
} ModelCounts;

ModelCounts model_counts(const Model *model);
void model_clear_counts(Model *model);

/* Fails one transfer, `skip` transfers from now, after at most `arriving` bytes reach the chip. */
void model_fail_transfer(Model *model, size_t skip, size_t arriving);

/* Makes it a fault to pass model_write more than `size` bytes; 0 lifts the limit. */
void model_limit_transfer(Model *model, size_t size);

/* The module as it looks, with `scale` (1 to 32) image pixels to a dot. False if not written. */
bool model_write_png(Model *model, const char *path, int scale);

/* One pixel to a dot, a colour or a gray of 255 - 17 * level, which lcdbmp reads back the same. */
bool model_write_plain_png(Model *model, const char *path);

/*
 * Draws the screen in a terminal that has UTF-8 and 24-bit colour: a column to a dot, and a line to
 * two rows. With NO_COLOR set, or TERM=dumb, it is model_print_plain. False if not written.
 */
bool model_print(Model *model, FILE *out);

/* For logs and tests, a character to a dot: '.' is level 0, '#' is 15, and hex digits lie between.
 */
bool model_print_plain(Model *model, FILE *out);

/*
 * With -DLCD_SIMULATOR_SDL a window shows the glass, and model_delay_ms really waits. That call and
 * these two keep the window up to date, and end the program once it is closed. model_key gives the
 * next key that was pressed, or MODEL_KEY_NONE. model_key_is_down reads a key as a pin would; a tap
 * between two calls counts once. Without the window, no key is ever pressed.
 */
int model_key(Model *model);
bool model_key_is_down(Model *model, int key);

#ifdef __cplusplus
}
#endif

#endif
