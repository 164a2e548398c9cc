/* Pictures of a display's glass, as PNG files. */
#ifndef TEST_MODELS_GLASS_H
#define TEST_MODELS_GLASS_H

#include <stdbool.h>
#include <stdint.h>

enum {
    GLASS_TOP_LEVEL = 15,
    GLASS_MAX_SCALE = 32,
};

typedef enum {
    GLASS_WHITE_LCD,
    GLASS_GREEN_LCD,
    GLASS_BLUE_OLED,
    GLASS_WHITE_OLED,
    GLASS_YELLOW_OLED,
} GlassKind;

typedef struct {
    GlassKind kind;
    int width;
    int height;
    const uint8_t *levels; /* 0-15, row after row */
} Glass;

/* Magnified, with the gaps between the dots, the glass's colours and a bezel. */
bool glass_write_png(const Glass *glass, const char *path, int scale);

/* One gray pixel of 255 - 17 * level to a dot. */
bool glass_write_plain_png(const Glass *glass, const char *path);

#endif
