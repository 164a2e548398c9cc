# Generated C compiles cleanly, holds the right values, and reads back.
. "$ROOT/test/support/lib.sh"
strict='-Wall -Wextra -Wconversion -pedantic -Werror'
printf 'P2 6 2 15  10 6 4 0 0 15  15 15 15 15 15 0\n' >arrow.pgm
awkward=$(printf '9 *??\n\303\251 @lcdbmp\134')
cp arrow.pgm "$awkward"
printf 'Image Name,a*/b??/\n,1,0\n' >label.csv

cat >main.c <<'END'
#include "art.h"
#include "art.h"
int other(void);
int main(void)
{
    return !(LCD_ARROW_XSIZE == 6 && LCD_ARROW_YSIZE == 2 && LCD_ARROW_BPP == 4 &&
             sizeof lcd_arrow_data == 6 && lcd_arrow_data[0][1] == 0xFB && other() == 0x1F);
}
END
cat >other.c <<'END'
#include "art.h"
int other(void) { return lcd_font_5x7_data['A' - LCD_FONT_5X7_FIRST][3][0]; }
END
for output in art.h art.c; do
    for options in '' --progmem '--loader st7528i'; do
        rm -f art.c lcd_loader.c
        # shellcheck disable=SC2086
        lcdbmp arrow.pgm "$awkward" label.csv builtin:5x7 $options -o $output
        # shellcheck disable=SC2086
        $CC -std=c99 $strict ./*.c -o as_c && $CXX -x c++ -std=c++11 $strict ./*.c -o as_cxx || exit 1
        ./as_c && ./as_cxx || fail "wrong values in $output with '$options'"
    done
done

printf 'P3 2 1 255  255 0 0  0 9 255\n' >colour.ppm
while read -r arguments; do
    for saved in saved.h saved.c; do
        # shellcheck disable=SC2086
        want=$(bytes_of $arguments -o $saved)
        equal "$(bytes_of $saved)" "$want" "$saved from $arguments"
    done
done <<END
arrow.pgm builtin:5x7 label.csv
arrow.pgm builtin:10x14 --layout page --bpp 2 --loader st7528i
arrow.pgm --layout msb --row-bytes 5 --grid 2x2 --mask
arrow.pgm --resize 60x --compress --mask --loader st7528i
builtin:10x14 --compress
builtin:5x7 --chars AZaz
colour.ppm --bpp 16 --byte-order big
colour.ppm --bpp 24 --transparent ff0000 --background 445566 --mask
arrow.pgm builtin:5x7 --for eie
END

for saved in colour.h colour.png colour.csv; do
    lcdbmp colour.ppm --crop 1x1 --bpp 16 -o $saved
    equal "$(bytes_of $saved --pad 2x1 --background 0000ff)" 00f81f00 "padding around $saved"
done

lcdbmp arrow.pgm -o saved.c
refuses 'give the .c file' saved.h
sed '/0x95/d' saved.c >edited.c
refuses 'has 3 bytes, but its stated size needs 6' edited.c
sed 's/@lcdbmp 1/@lcdbmp 2/' saved.c >later.c
refuses 'a later lcdbmp wrote it' later.c
