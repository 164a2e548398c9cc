/* Plays an animation whose frames each change a part of the last one, as in GIF, APNG and WebP. */
#ifndef FORMATS_PICTURE_PLAYER_H
#define FORMATS_PICTURE_PLAYER_H

#include "core/limits.h"
#include "formats/picture/raster.h"

/* Readers stop listing frames past this, which is far beyond what player_start() accepts. */
enum {
    MOST_FRAMES_LISTED = 32 * LIMIT_FRAMES
};

/* What becomes of a patch once its frame has been shown. */
typedef enum {
    DISPOSE_NEVER,
    DISPOSE_TO_TRANSPARENT,
    DISPOSE_TO_PREVIOUS
} Disposal;

typedef struct {
    Box box;     /* must lie inside the canvas */
    bool blends; /* with what lies under it; otherwise it replaces that */
    Disposal disposal;
    uint32_t delay_ms;
} Patch;

typedef struct {
    const Source *source;
    const Settings *settings;
    RasterFormat format;
    Asset *asset;
    Size kept; /* that each frame is cropped and scaled to at once; or zero */
    uint8_t *canvas;
} Player;

/* Checks the limits, and adds the asset. After success, end with player_free(). */
bool player_start(Player *player, const Source *source, const Settings *settings, Size size,
                  Orientation orientation, size_t frame_count, AssetList *assets);
/* Adds a frame. The pixels are RGBA, row by row, and not multiplied by alpha. */
bool player_show(Player *player, const Patch *patch, const uint8_t *pixels);
void player_free(Player *player);

#endif
