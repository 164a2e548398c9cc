# Loaders with prefixes share one source file, with each other and with firmware that has our names.
. "$ROOT/test/support/lib.sh"

ball=$ROOT/examples/demo/art/ball.csv
warnings='-Wall -Wextra -Wpedantic -Werror'

# Panel also gives names that the loader has privately, such as PanelColumn.
lcdbmp --loader ssd1306 --loader-prefix Oled --prefix oled -o oled_art.h builtin:5x7 "$ball"
lcdbmp --loader st7528i --loader-prefix Panel --orientation 90 --loader-rows 8 -o panel_art.c \
    builtin:5x7 "$ball"
lcdbmp --loader hd44780-16x2 --loader-prefix TwoLines -o lines_art.h
lcdbmp --loader rowscan-480x64 --loader-prefix Wide --prefix wide -o wide_art.h builtin:5x7
if grep -E '\<(Lcd|Load[A-Z]|LCD_|lcd_)' ./*_loader.[ch]; then fail 'names are left'; fi
[ ! -e lcd_loader.h ] || fail 'there is a loader without a prefix'

# A stand-in for the Engenuics firmware's headers, with the names of theirs that are also ours.
cat >course.h <<'END'
#ifndef __cplusplus
typedef enum { FALSE = 0, TRUE = !FALSE } bool;
#endif
#define LCD_PAGES (unsigned char)8
typedef struct { unsigned short row, column; } Address;
void LcdSetPixel(Address *address);
END
printf '#include "%s_art.h"\n' oled panel lines wide >ours.h

cat >main.c <<'END'
#include "both.h"
#include <stdio.h>

static Oled oled;
static Panel panel;

void LcdSetPixel(Address *address)
{
    address->row = LCD_PAGES;
}

/* Counts the bits of data that are set. */
static int count_ink(void *ink, uint8_t control, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; control == OLED_CONTROL_DATA && i < 8 * size; i++)
        *(int *)ink += bytes[i / 8] >> i % 8 & 1;
    return 0;
}

static void wait(void *user, unsigned ms)
{
    (void)user, (void)ms;
}

static void draw(Panel *lcd, void *user)
{
    (void)user;
    PanelLoadString(lcd, 3, 5, &lcd_font_5x7, "-", 15);
    PanelSetPixel(lcd, PANEL_WIDTH - 1, PANEL_HEIGHT - 1, 1);
}

int main(void)
{
    static OledBus oled_bus;
    static PanelBus panel_bus;
    int oled_ink = 0, panel_ink = 0;

    oled_bus.write = panel_bus.write = count_ink;
    oled_bus.delay_ms = panel_bus.delay_ms = wait;
    oled_bus.user = &oled_ink;
    panel_bus.user = &panel_ink;
    if (OledInit(&oled, &oled_bus) != 0 || PanelInit(&panel, &panel_bus) != 0)
        return 1;
    OledSetInvert(&oled, 1);
    OledLoadString(&oled, 0, 0, &oled_font_5x7, "--", 15);
    if (OledFlush(&oled) != 0 || PanelRender(&panel, draw, NULL) != 0)
        return 1;
    printf("%d %d %dx%d %d", oled_ink, panel_ink, PANEL_WIDTH, PANEL_HEIGHT, TWO_LINES_WIDTH);
    return 0;
}
END

# A hyphen is three dots, of one bit on the OLED and four on the other.
# shellcheck disable=SC2086 # one word a flag
$CC -std=c99 $warnings -c ./*_loader.c panel_art.c
for order in 'course ours' 'ours course'; do
    printf '#include "%s.h"\n' "${order% *}" "${order#* }" >both.h
    for compiler in "$CC -std=c99" "$CXX -x c++"; do
        # shellcheck disable=SC2086
        $compiler $warnings -c main.c
        $CXX -o firmware ./*.o
        equal "$(./firmware)" '6 13 100x160 16' "$compiler $order"
    done
done

# On Windows the header has further names, which must not meet those that the prefix gives.
# shellcheck disable=SC2086
$CC -std=c99 $warnings -D__CYGWIN__ -fsyntax-only oled_loader.c wide_loader.c

# Assets belong to one loader: the same names for two are an error, and so is the other's font.
lcdbmp --loader sh1106 --prefix oled -o plain_art.h builtin:5x7
printf '#include "oled_art.h"\n#include "plain_art.h"\n' >twice.c
if $CC -w -fsyntax-only twice.c 2>errors; then fail 'the second header was skipped'; fi
holds errors oled_font_5x7

# The art still reads back.
lcdbmp "$ball" --show >expected
lcdbmp oled_art.h --array oled_ball_data --show | cmp - expected
