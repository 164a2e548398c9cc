#include "formats/picture/svg/insets.h"

#include <stdlib.h>

#include "core/account.h"
#include "formats/picture/raster.h"
#include "formats/picture/svg/render.h"

enum {
    TRIAL_SIDE = 64
};

/* Gives RGBA pixels, which the caller frees, or NULL after a report. */
static uint8_t *draw_alone(const Host *host, const Source *source, const uint8_t *address,
                           size_t size)
{
    Buffer text = {0};
    buffer_add_text(&text, "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1' "
                           "xmlns:xlink='http://www.w3.org/1999/xlink'>"
                           "<image width='1' height='1' preserveAspectRatio='none' xlink:href=\"");
    buffer_add(&text, address, size);
    buffer_add_text(&text, "\"/></svg>");
    const Window page = {0, 0, TRIAL_SIDE, TRIAL_SIDE};
    Renderer *renderer = renderer_new(host, source, &text, page);
    buffer_free(&text);
    uint8_t *pixels =
        renderer != NULL ? renderer_draw(renderer, page, (Size){TRIAL_SIDE, TRIAL_SIDE}) : NULL;
    renderer_free(renderer);
    return pixels;
}

static bool is_transparent(const uint8_t *pixels)
{
    for (size_t i = 0; i < (size_t)TRIAL_SIDE * TRIAL_SIDE; i++)
        if (pixels[i * RGBA + RGBA - 1] != 0)
            return false;
    return true;
}

bool svg_check_insets(const Host *host, const Source *source, const SvgDocument *document)
{
    for (size_t i = 0; i < document->inset_count; i++) {
        const Inset *inset = &document->insets[i];
        uint8_t *pixels =
            draw_alone(host, source, document->text.bytes + inset->start, inset->size);
        if (pixels == NULL)
            return false;
        if (is_transparent(pixels))
            account_warning(AT_LINE(source->path, inset->line),
                            "librsvg draws nothing of this picture; it is blank or damaged, or "
                            "gdk-pixbuf lacks the module for its kind (for an SVG, the Debian "
                            "package librsvg2-common)");
        free(pixels);
    }
    return true;
}
