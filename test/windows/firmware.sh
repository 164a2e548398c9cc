# The loader and the simulator compile beside <windows.h>, in either order, and draw there what they
# draw here.
. "$ROOT/test/support/wine.sh"

cat >screen.c <<'END'
#ifdef WINDOWS_FIRST
#include <windows.h>
#endif
#include "lcd_bitmaps.h"
#include "lcd_simulator.h"
#ifdef _WIN32
#include <windows.h>
#endif

static Lcd lcd;

int main(void)
{
    static LcdBus bus;
    Model *model = model_new(LCD_DISPLAY_NAME);
    bus.write = model_write;
    bus.delay_ms = model_delay_ms;
    bus.reset = model_reset;
    bus.user = model;
    LcdInit(&lcd, &bus);
    LoadString(&lcd, LoadString(&lcd, 1, 2, &lcd_font_5x7, "Win", 15), 9, &lcd_font_5x7, "dows", 15);
    LcdFlush(&lcd);
#ifdef _WIN32
    char text[8];
    if (LoadStringA(NULL, 1, text, sizeof text) != 0)
        return 1;
#endif
    return model_write_png(model, "screen.png", 3) && !model_fault(model) ? 0 : 1;
}
END
windows_cc() {
    "$MINGW-gcc" -std=c99 -Wall -Wextra -Wpedantic -Werror "$@"
}

lcdbmp --loader ssd1306 --simulator builtin:5x7
cc screen.c lcd_loader.c lcd_simulator.c && ./a.out && mv screen.png expected.png
# A precompiled header puts <windows.h> before every file.
windows_cc -include windows.h -c lcd_loader.c lcd_simulator.c
for order in -DWINDOWS_FIRST -DWINDOWS_LAST -DUNICODE; do
    windows_cc $order screen.c lcd_loader.o lcd_simulator.o -o screen.exe
    wine screen.exe
    cmp screen.png expected.png
    rm screen.png
done

for display in st7789-240x240 ssd1681 hd44780-16x2 rowscan-480x64; do
    display_names | grep -qx $display || continue
    lcdbmp --loader $display --simulator builtin:5x7
    windows_cc -DWIN32_LEAN_AND_MEAN -include windows.h -fsyntax-only lcd_loader.c
done
printf '#include "lcd_bitmaps.h"\n#include <windows.h>\n%s\n' \
    'void draw(Lcd *lcd) { LoadString(lcd, 0, 0, &lcd_font_5x7, "", 15); }' >rowscan.c
windows_cc -fsyntax-only rowscan.c
