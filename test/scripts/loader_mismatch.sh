# Files of different loaders fail to compile or link together, and the message names the cause.
. "$ROOT/test/support/lib.sh"

cat >main.c <<'END'
#include "art.h"
static Lcd lcd;
int main(void)
{
    static LcdBus bus;
    return LcdInit(&lcd, &bus) != LCD_ERROR_NO_TIMER;
}
END

generate() {
    folder=$1
    shift
    lcdbmp -o "$folder/art.h" builtin:5x7 --loader "$@"
}

# rejected TEXT ARGUMENT...: the compiler fails, with the text
rejected() {
    wanted=$1
    shift
    if $CC -w "$@" 2>errors; then fail "this builds: $*"; fi
    holds errors "$wanted"
}

generate first ssd1306
$CC -c first/lcd_loader.c
$CC -Ifirst -o firmware main.c lcd_loader.o
./firmware

# The same loader twice is no mistake.
generate same ssd1306 --orientation 0
printf '#include "first/art.h"\n#include "same/art.h"\n' >both.c
$CC -fsyntax-only both.c

while read -r link_name options; do
    # shellcheck disable=SC2086 # one word an option
    generate other $options
    printf '#include "first/art.h"\n#include "other/art.h"\n' >both.c
    rejected "for $options: give each display its own --loader-prefix" -fsyntax-only both.c
    rejected "LcdInit_for_$link_name" -Iother -o firmware main.c lcd_loader.o
    cp first/lcd_loader.h other
    rejected "does not belong to this lcd_loader.c, for $options" -fsyntax-only other/lcd_loader.c
done <<END
sh1106_ sh1106
ssd1306_orientation_180_ ssd1306 --orientation 180
ssd1306_loader_rows_8_ ssd1306 --loader-rows 8
END

# With strips, what needs the whole screen in RAM does not compile.
generate strips ssd1306 --loader-rows 16
for call in 'LcdFlush(lcd)' 'LcdGetPixel(lcd, 0, 0)' 'LcdSetShadow(lcd, 0)'; do
    printf '#include "art.h"\nvoid use(Lcd *lcd) { %s; }\n' "$call" >call.c
    $CC -Ifirst -fsyntax-only call.c
    rejected with_loader_rows_ -Istrips -fsyntax-only call.c
done

# A file that only starts a render, or only waits for one, does not link with another loader either.
for call in 'LcdStartRender(0, 0, 0)' 'LcdFinish(0)'; do
    printf '#include "art.h"\nint main(void) { %s; }\n' "$call" >call.c
    rejected "${call%(*}_for_ssd1306_loader_rows_16" -Istrips -o firmware call.c lcd_loader.o
done
