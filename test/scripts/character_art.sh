# Art becomes the same custom characters in every layout, and what cannot is refused.
. "$ROOT/test/support/lib.sh"

cat >pair.txt <<'END'
#....####.
##...#....
.#...#....
..#..###..
...#.#....
...###....
....##...#
#.#.#.#.#.
END
head -n 7 pair.txt >short.txt
cut -c 1-5 pair.txt >one.txt

# The pins of an 8-bit bus carry each byte whole. This prints the data that E's rise presents.
cat >main.c <<'END'
#include <stdio.h>

#include "lcd_bitmaps.h"

static int print_data(void *user, unsigned pins)
{
    if ((pins & LCD_PIN_RS) && (pins & LCD_PIN_E))
        printf("%02x", pins & 0xFF);
    return user != NULL;
}

static uint32_t now_us(void *user)
{
    static uint32_t us;
    return us += user ? 0u : 1000u;
}

int main(void)
{
    static const LcdBus bus = {print_data, now_us, NULL, LCD_WIRING_8_BIT};
    static Lcd lcd;
    LcdStart(&lcd, &bus);
#ifdef LCD_ART_XSIZE
    for (int frame = 0; LcdDefineCharacter(&lcd, frame, &lcd_art, frame); frame++)
        continue;
#endif
    LcdPrint(&lcd, 0, 0, "A");
    return LcdFlush(&lcd);
}
END
strict='-Wall -Wextra -Wconversion -pedantic -Werror'

# sends HEX ARGUMENT...
sends() {
    want=$1
    shift
    lcdbmp --loader hd44780-16x2 "$@"
    # shellcheck disable=SC2086 # one word a flag
    [ -f lcd_loader.o ] || $CC -std=c99 $strict -c lcd_loader.c
    # shellcheck disable=SC2086
    $CC -std=c99 $strict -o firmware main.c lcd_loader.o
    equal "$(./firmware)" "${want}41" "the data from $*"
}

first=1018080402030115 second=1e10101c1010110a
for layout in classic lsb msb page; do
    sends $first$second pair.txt -n art --grid 5x8 --layout $layout
    sends ${first%15}00${second%0a}00 short.txt -n art --grid 5x7 --layout $layout --row-bytes 7
done
sends $first one.txt -n art
sends $first$second pair.txt -n art --grid 5x8 --chars 'äö'
sends ''
# shellcheck disable=SC2086
$CXX -x c++ $strict -fsyntax-only main.c

lcdbmp --loader hd44780-16x2 one.txt -n art
sed 's/&lcd_art/lcd_art_data/' main.c >wrong.c
if $CC -w -fsyntax-only wrong.c 2>errors; then fail 'a bare array passes for a descriptor'; fi

set -- --loader hd44780-20x4
refuses "'pair' is 10x8, but a custom character of the hd44780-20x4 is 5x8 or 5x7" "$@" pair.txt
refuses 'the module has its own' "$@" builtin:10x14
refuses 'use --bpp 1' "$@" one.txt --bpp 4
refuses 'in colour' "$@" one.txt --bpp 16
refuses 'leave out --mask' "$@" one.txt --mask
refuses 'leave out --compress' "$@" builtin:5x7 --compress
for output in art.png %.h; do
    if lcdbmp "$@" -o $output 2>messages; then fail "$output needs no input"; fi
    holds messages 'no input files'
done

# Frame numbers count the characters asked for, with nothing between them.
lcdbmp builtin:5x7 --chars AC --loader hd44780-16x2 -o two.h
holds two.h 'COUNT=2'

# Neither kind of header compiles against the other kind's loader.
lcdbmp builtin:5x7 --loader st7528i -o graphic/art.h
lcdbmp builtin:5x7 --loader hd44780-16x2 -o character/art.h
mv graphic/art.h art.h && mv character/art.h graphic && mv art.h character
for kind in graphic character; do
    if $CC -fsyntax-only $kind/art.h 2>messages; then fail "compiled against the $kind loader"; fi
    holds messages 'another kind of display'
done
