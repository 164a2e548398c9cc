# --simulator writes files that model every display, need only libc and keep to their own names.
. "$ROOT/test/support/lib.sh"

if lcdbmp --simulator builtin:5x7 2>messages; then fail '--simulator alone was accepted'; fi
holds messages '--simulator needs --loader'
lcdbmp --loader ssd1306 builtin:5x7
[ ! -e lcd_simulator.c ] || fail 'a simulator was written unasked'
lcdbmp --loader ssd1306 --simulator builtin:5x7 -o font.bin 2>messages
holds messages 'warning: --simulator'

printf 'loader = sh1106\nsimulator = yes\noutput = gen/art.c\n[font]\nfile = builtin:5x7\n' >art.ini
lcdbmp --fatal-warnings art.ini
lcdbmp --check art.ini
echo >>gen/lcd_simulator.c
refuses lcd_simulator.c --check art.ini

cat >main.c <<'END'
#include "lcd_loader.h"
#include "lcd_simulator.h"

int main(void)
{
#if LCD_HAS_BUS
    Model *model = model_new(LCD_DISPLAY_NAME);
    return !model || model_width(model) != LCD_WIDTH || model_height(model) != LCD_HEIGHT;
#elif defined(LCD_PAGES)
    return !rowscan_model_new() || ROWSCAN_MODEL_WIDTH != LCD_WIDTH;
#else
    return !hd44780_model_new(LCD_DISPLAY_NAME, HD44780_WIRED_4_BIT, HD44780_START_POWER_ON);
#endif
}
END
lcdbmp --loader ssd1306 --simulator builtin:5x7
$CC -std=c99 -pedantic -Wall -Wextra -Werror -c lcd_simulator.c
nm -g lcd_simulator.o | awk 'NF == 3 { print $3 }' | sed 's/^_//' | sort >defined
grep -oE '\b(hd44780_|rowscan_)?model_[a-z_]+\(' lcd_simulator.h | tr -d '(' | sort -u >declared
holds defined model_write_png
diff declared defined || fail 'the global names are not those of the header'
cat lcd_simulator.h lcd_simulator.c >first
for display in $(display_names); do
    lcdbmp --loader "$display" --simulator builtin:5x7
    cat lcd_simulator.h lcd_simulator.c | cmp - first || fail "$display has another simulator"
    $CC -std=c99 -o program main.c lcd_simulator.o
    ./program || fail "$display: its simulator does not model it"
done

# The character module's font is a copy of the built-in one.
equal "$(sed -n '/ascii_glyphs\[\]/,/^};/p' lcd_simulator.c | grep -o '0x..' | cut -c 3- | tr -d '\n' | tr A-F a-f)" \
    "$(bytes_of builtin:5x7 --layout page)" 'the glyphs'

# Two runs into one folder give a simulator for both displays, also if their kinds differ.
set -- --loader ssd1306 --loader-prefix Oled --simulator -o both/oled.h builtin:5x7
lcdbmp "$@"
lcdbmp --loader hd44780-16x2 --loader-prefix Lines --simulator -o both/lines.h
lcdbmp --check "$@"
cat >two.c <<'END'
#include "both/lcd_simulator.h"
#include "both/lines.h"
#include "both/oled.h"

static Oled oled;
static Lines lines;

int main(void)
{
    Model *glass = model_new(OLED_DISPLAY_NAME);
    Hd44780Model *module =
        hd44780_model_new(LINES_DISPLAY_NAME, HD44780_WIRED_4_BIT, HD44780_START_POWER_ON);
    const OledBus oled_bus = {.write = model_write, .delay_ms = model_delay_ms, .user = glass};
    const LinesBus lines_bus = {
        .write = hd44780_model_write, .now_us = hd44780_model_now_us, .user = module};

    OledStart(&oled, &oled_bus);
    LinesStart(&lines, &lines_bus);
    OledSetPixel(&oled, 3, 4, 15);
    LinesPrint(&lines, 0, 1, "Two");
    if (OledFlush(&oled) != 0 || LinesFlush(&lines) != 0)
        return 1;
    printf("%d %.3s", model_level(glass, 3, 4), hd44780_model_row(module, 1));
    return 0;
}
END
$CC two.c both/*_loader.c lcd_simulator.o
equal "$(./a.out)" '15 Two' 'what the two displays show'
