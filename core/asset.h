/* The narrow middle: every reader makes assets, and every writer starts from them. */
#ifndef CORE_ASSET_H
#define CORE_ASSET_H

#include "core/diag.h"
#include "core/image.h"
#include "core/settings.h"

typedef enum {
    ASSET_PICTURE,
    ASSET_FONT
} AssetKind;

typedef struct {
    Image image;
    uint32_t delay_ms;
} Frame;

/* A further name of an icon, which gets a define of its own. */
typedef struct {
    char *name;
    bool is_asked; /* --icons chose the glyph by this name */
} Alias;

typedef struct {
    uint32_t code;
    char *name;      /* an icon's name, which may be empty; or NULL */
    Image image;     /* may be empty, and may have blank margins */
    int32_t left;    /* from the pen to the image's left edge */
    int32_t top;     /* from the top of the line down to the image's top edge */
    int32_t advance; /* includes the font's gap */
    Alias *aliases;
    size_t alias_count;
} Glyph;

typedef struct {
    uint32_t first;
    uint32_t second;
    int32_t shift;
} KernPair;

typedef struct {
    Glyph *glyphs; /* by rising code, once font_sort() has run; grow it with APPEND */
    size_t glyph_count;
    KernPair *pairs;
    size_t pair_count;
    uint32_t height;  /* of a line */
    int32_t baseline; /* rows above the baseline */
    uint32_t gap;     /* blank columns after each cell of a fixed-cell font, which aren't stored */
    bool has_byte_codes; /* of a code page, so that a string holds them as they are, not in UTF-8 */
    bool states_baseline; /* else it is found from the letters */
} Font;

typedef struct {
    AssetKind kind;
    char *label;     /* the name as its user wrote it */
    char *file;      /* where it came from */
    char *spot;      /* where in that file, or NULL */
    Packing packing; /* as its file says, until the run settles it with the options */

    Frame *frames; /* a picture has one or more, all of one size; grow it with APPEND */
    size_t frame_count;
    bool frames_are_glyphs; /* --chars and --range name them, and `font` has their gap */
    bool is_sequence;       /* has a _FRAMES define, even with one frame */
    /* Where the reader has itself cut and scaled the frames, their size before scaling; or zero. */
    Size full_size;
    uint32_t jpeg_block; /* the side of a JPEG's blocks, which scales with the frames; or 0 */
    bool holds_indices;  /* the ink of each pixel is its palette index, as a level of 8 bits */

    Font font;
} Asset;

typedef struct {
    Asset *items;
    size_t count;
} AssetList;

/* A NULL label takes the file's name. The result is good until the next asset is added. */
Asset *assets_add(AssetList *list, AssetKind kind, const char *label, const char *file,
                  const char *spot);
void assets_free(AssetList *list);

/* Copies the label. */
void asset_rename(Asset *asset, const char *label);
/* Takes over the image. */
Frame *asset_add_frame(Asset *asset, Image image);
void asset_free_frames(Asset *asset);
void asset_free(Asset *asset);

static inline Place asset_place(const Asset *asset)
{
    return AT_SPOT(asset->file, asset->spot);
}

static inline Size picture_size(const Asset *picture)
{
    return (Size){picture->frames[0].image.width, picture->frames[0].image.height};
}

/* Adds a glyph that fills its cell, and takes over the image. Set the font's gap first. */
Glyph *font_add_cell(Font *font, uint32_t code, Image image);
/* Orders the glyphs by code and the kerning pairs by their two codes. */
void font_sort(Font *font);
/* NULL where there is none. */
const Glyph *font_find(const Font *font, uint32_t code);
/* The box, from the pen and the top of the line, that holds every glyph's image and cell. */
Box font_box(const Font *font);
/* A copy of the pixels in a box that counts from the pen and the top of the line. */
Image glyph_cut(const Glyph *glyph, Box box);
/* Both copy the name. The first makes it an alias only if the glyph has a name already. */
void glyph_add_name(Glyph *glyph, const char *name);
void glyph_add_alias(Glyph *glyph, const char *name, bool is_asked);
bool glyph_is_asked_by_name(const Glyph *glyph);
/* Takes away its name and its aliases. */
void glyph_drop_names(Glyph *glyph);
void glyph_free(Glyph *glyph);

#endif
