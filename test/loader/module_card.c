/* Shows the test card on a module that the arguments describe, and prints the contrast, the colour
 * of the top left dot and the glass. It then mirrors the screen, where it can, and prints it again.
 * Usage: module_card COLUMN-OFFSET ROW-OFFSET BGR INVERTED MIRRORED */
#include <stdio.h>
#include <stdlib.h>

#include "lcd_loader.h"
#include "simulator/model.h"

static Lcd lcd;

static void draw(Lcd *screen, void *user)
{
    (void)user;
    LcdSetClip(screen, 0, 0, 1, 1); /* the card ignores it */
    LcdDrawTestCard(screen);
}

static int number(const char *text)
{
    return (int)strtol(text, NULL, 10);
}

static bool show(Model *model)
{
    const int error = LcdRender(&lcd, draw, NULL);
    if (model_fault(model) != NULL)
        fprintf(stderr, "%s\n", model_fault(model));
    printf("%d %04X\n", model_contrast(model), model_color(model, 0, 0));
    return error == 0 && model_fault(model) == NULL && model_print_plain(model, stdout);
}

int main(int count, char **words)
{
    Model *model = model_new(LCD_DISPLAY_NAME);
    const LcdBus bus = {
        .write = model_write, .delay_ms = model_delay_ms, .reset = model_reset, .user = model};
    if (count == 6 &&
        !model_set_variant(model,
                           (ModelVariant){number(words[1]), number(words[2]), number(words[3]) != 0,
                                          number(words[4]) != 0, number(words[5]) != 0}))
        abort();
    LcdStart(&lcd, &bus);
#if LCD_HAS_COLOR
    uint16_t colours[LCD_PALETTE_COLORS];
    LcdMakeRamp(colours, LCD_PALETTE_COLORS, LCD_RGB(255, 255, 255), LCD_RGB(255, 0, 0));
    LcdSetPalette(&lcd, colours);
#endif
    bool ok = show(model);
    LcdSetInvert(&lcd, false);
#if LCD_HAS_MIRROR
    LcdSetMirror(&lcd, true, false);
#endif
    ok = ok && show(model);
    model_free(model);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
