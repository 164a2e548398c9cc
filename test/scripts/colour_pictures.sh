# A 16 bpp asset reaches a colour panel through its descriptor.
. "$ROOT/test/support/lib.sh"

printf 'P3 2 2 255  255 0 0  0 255 0  0 0 255  255 255 0\n' >flag.ppm
cat >main.c <<'END'
#include "lcd_bitmaps.h"
#include "lcd_simulator.h"

static Lcd lcd;

int main(void)
{
    Model *model = model_new(LCD_DISPLAY_NAME);
    const LcdBus bus = {.write = model_write, .delay_ms = model_delay_ms, .user = model};

    if (LcdInit(&lcd, &bus) != 0 || LcdSendPicture(&lcd, 5, 7, &lcd_flag) != 0)
        return 1;
    for (int i = 0; i < 6; i++)
        printf("%04X ", model_color(model, 5 + i % 3, 7 + i / 3));
    return model_fault(model) != NULL;
}
END
for options in '' '--byte-order big --row-bytes 6'; do
    # shellcheck disable=SC2086 # one word an option
    lcdbmp --loader st7735-80x160 --simulator --fatal-warnings --bpp 16 $options flag.ppm
    [ -f lcd_simulator.o ] || $CC -c lcd_simulator.c lcd_loader.c
    $CC -std=c99 -Wall -Wextra -Werror -o firmware main.c lcd_loader.o lcd_simulator.o
    equal "$(./firmware)" 'F800 07E0 FFFF 001F FFE0 FFFF ' "the glass with '$options'"
done
equal "$(bytes_of lcd_bitmaps.h)" f80007e00000001fffe00000 'the header read back'

lcdbmp --loader st7735-80x160 flag.ppm
if $CC -std=c99 -fsyntax-only main.c 2>errors; then fail 'a gray bitmap passes for a picture'; fi
holds errors made_with_bpp_16

lcdbmp --loader ili9341 --bpp 24 flag.ppm 2>messages
lacks lcd_bitmaps.h LcdPicture
eval "lcdbmp --loader ili9341 --bpp 24 flag.ppm --fatal-warnings $(hint)"
holds lcd_bitmaps.h LcdPicture
lcdbmp --loader ili9341 --bpp 16 --mask --transparent '#ff0000' flag.ppm 2>messages
holds messages 'its mask is not used'
