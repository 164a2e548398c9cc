/* What an Lcd holds. The members are the loader's own. */
#ifndef LOADER_BUS_STATE_H
#define LOADER_BUS_STATE_H

#include "loader/api/bus.h"
#include "loader/api/canvas.h"
#include "loader/api/panels.h"
#include "loader/api/render.h"

/* Neighbouring columns of one page, which go out together. They are the panel's, however the screen
 * is turned on it. */
typedef struct LcdRun {
    LcdCoordinate first, end;
    uint8_t page;
} LcdRun;

#if LCD_IS_EPAPER
typedef enum LcdStage {
    LCD_STAGE_START,
    LCD_STAGE_FULL,
    LCD_STAGE_PARTIAL,
    LCD_STAGE_RESTORE,
    LCD_STAGE_SLEEP
} LcdStage;
#endif

/* What is being sent, and how far it has got. */
typedef struct LcdLink {
    bool in_pass;
    bool in_transfer; /* one has begun, and how it ended is not known yet */
    bool timing;      /* wait_ms is counting down */
    uint8_t control;  /* of the packet under way */
    uint16_t unsent;  /* how many of its bytes are left */
    uint16_t wait_ms;
    LcdRun run;
    uint8_t line;           /* of the frame buffer, where the search for runs has got to */
    LcdCoordinate searched; /* how much of that line; 0 until a run has been taken from it */
    bool powered;           /* the start-up table has ended */

    /* Each of these four has a bit for each setting. */
    uint8_t changed_settings; /* to be sent in the next pass */
    uint8_t unsent_settings;  /* still to be sent in this one */
    uint8_t wanted_switches;  /* on, as the firmware last asked */
    uint8_t switches;         /* on, as the controller has been told */
    uint8_t contrast;

    uint8_t script_at; /* just after the packet under way */
    uint8_t script[LCD_SCRIPT_BYTES];
    const uint8_t *bytes; /* the packet's unsent ones; null for pixels that need converting */
    const uint8_t *table; /* the next packet of the table under way, or null */
#if LCD_IS_EPAPER
    uint8_t stage; /* of that table */
    bool run_is_waiting;
    bool owes_refresh; /* the glass may not show what has been taken to be sent */
    bool knows_glass;  /* both planes of RAM hold what it shows */
    uint8_t partials_made, partials_allowed;
    uint16_t busy_looks; /* at the BUSY line, before giving up; 0 if not waiting */
    uint32_t busy_since_ms;
#endif
#if LCD_HAS_COLOR
    LcdBox window; /* the panel's pixels that the script sends */
#endif
#if LCD_DRIVER_CONVERTS
    uint16_t run_bytes;
#endif
#ifdef LCD_CONVERT_BYTES
    uint8_t converted[LCD_CONVERT_BYTES];
#endif
} LcdLink;

/* A copy of what the glass shows. */
struct LcdShadow {
    LcdImage image;
};

#define LCD_TILE_COLUMNS 32u
#define LCD_UNKNOWN_TILE 0 /* a tile that really has this CRC is sent whenever it is drawn on */

struct LcdDigest {
    uint32_t crcs[LCD_PAGES][(LCD_WIDTH + LCD_TILE_COLUMNS - 1) / LCD_TILE_COLUMNS];
};

#if LCD_STRIP_ROWS
/* The newest render, and how far it has got. */
typedef struct LcdStrips {
    LcdDrawFunction *draw;
    void *user;
    LcdStyle style;
    bool in_render;    /* so draw may be called */
    bool is_due;       /* the next pass is to draw the screen */
    bool is_blank;     /* this pass is the power-up */
    uint8_t next_page; /* of the screen; LCD_PAGES if this pass has no more strips */
    bool drawing_was_lost;
} LcdStrips;
#endif

#if LCD_HAS_COLOR
/* The visible part of the picture that is being sent. */
typedef struct LcdPlacedPicture {
    const uint8_t *pixels; /* its top left one */
    uint16_t stride;
    bool high_byte_first;
    bool is_under_way;
    LcdBox box;    /* on the screen */
    LcdBox unsent; /* on the panel */
} LcdPlacedPicture;
#endif

struct Lcd {
    LcdLink link;
    LcdStyle style;
    LcdBus bus;
    uint32_t last_poll_ms; /* during a wait */

    /* Set by the calls that need them, so that other firmware does not link their code. */
    void (*script_setting)(Lcd *lcd);
    void (*compare_line)(Lcd *lcd); /* with the shadow or the digest */
    LcdDigest *digest;
#if LCD_STRIP_ROWS
    LcdStrips strips;
#endif
#if LCD_HAS_COLOR
    uint16_t palette[LCD_PALETTE_COLORS], wanted_palette[LCD_PALETTE_COLORS];
    LcdPlacedPicture placed;
    LcdBox covered; /* around all pictures: there a shadow or digest does not tell what is shown */
#endif

    LcdImage *outgoing; /* what is sent: the shadow's image if there is one, else the next member */
    LcdImage image;
};

#endif
