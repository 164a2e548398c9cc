/* Whose conventions the C output follows: ours, or those of a library named by --for. */
#ifndef FORMATS_WRITE_TARGET_H
#define FORMATS_WRITE_TARGET_H

#include "formats/write/writer.h"

#define DEPTH(bpp) (UINT32_C(1) << (bpp))

typedef enum {
    FONTS_ANY_FORM,
    FONTS_PLAIN,
    FONTS_GFX,
    FONTS_UNSUPPORTED
} FontSupport;

struct Target {
    const char *name;
    Layout layout;   /* unset: any */
    uint32_t depths; /* DEPTH() of each that a picture may have */
    uint32_t default_gray_bpp;
    FontSupport fonts;
    const char *default_output;
    const char *byte_type;
    const char *includes;
    bool is_flat;        /* one dimension an image, and no padding */
    bool is_progmem;     /* arrays live in flash on AVR */
    bool has_own_header; /* the firmware declares the arrays itself, so none is static */
    char *(*array_name)(const Packed *packed, const Table *table);
    /* The call that draws the asset, or NULL. */
    const char *(*usage)(const Packed *packed);
};

extern const Target own_target;
extern const Target library_targets[];
extern const size_t library_target_count;

#endif
