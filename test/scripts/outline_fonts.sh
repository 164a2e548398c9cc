# Outline fonts, from the options to a compiled header.
. "$ROOT/test/support/lib.sh"
sans=$DEJAVU/DejaVuSans.ttf

refuses "needs a size in pixels" "$sans"
refuses "past the limit" "$sans" --size 1024 --range 0-0xFFFF
head -c 3000 "$sans" >cut.ttf
refuses "damaged or cut short" cut.ttf --size 12

line_of() {
    lcdbmp -o - -n f "$sans" --size 16 --bpp 4 "$@" | grep -E '^#define LCD_F_(YSIZE|BASELINE) ' | tr -s ' '
}
equal "$(line_of --chars .)" "$(line_of --range 32-126,0xC0-0x17F)" "the line of a subset"

equal "$(bytes_of "$sans" --size 11)" \
    "$(FREETYPE_PROPERTIES=truetype:interpreter-version=40 bytes_of "$sans" --size 11)"
for hinting in none light full auto; do
    bytes_of "$sans" --size 11 --bpp 4 --hinting $hinting | cksum
done | sort -u >renderings
equal "$(wc -l <renderings | tr -d ' ')" 4 "ways of hinting"

printf '\357\273\277Gr\303\266\303\237e\r\n' >words.txt
equal "$(bytes_of "$sans" --size 12 --chars-from words.txt)" \
    "$(bytes_of "$sans" --size 12 --range 0x47,0x65,0x72,0xDF,0xF6)"

# The font's kern table moves V after A by -131 of 2048 units: two pixels at this size.
cat >main.c <<'END'
#include "lcd_bitmaps.h"
int main(void)
{
    const int apart = LcdTextWidth(&lcd_f, "A") + LcdTextWidth(&lcd_f, "V");
    return LcdTextWidth(&lcd_f, "AV") != apart - 2;
}
END
for form in --quiet --compress; do
    set -- -n f "$sans" --size 32 --bpp 2 --layout page --range 32-126,0x416 --kern $form
    lcdbmp "$@" --loader st7528i
    [ -f lcd_loader.o ] || $CC -c lcd_loader.c
    $CC -std=c99 -Wall -Wextra -Wpedantic -Werror main.c lcd_loader.o -o main
    $CXX -Wall -Wextra -Werror -fsyntax-only -x c++ main.c
    ./main || fail "AV is not kerned with $form"
    equal "$(bytes_of lcd_bitmaps.h)" "$(bytes_of "$@")" "the header, read back"
done

# At this size some ink of the monospaced font is wider than its advance of 7.
cat >main.c <<'END'
#include "lcd_bitmaps.h"
static Lcd lcd;
int main(void)
{
    LcdStart(&lcd, &(LcdBus){0});
    return sizeof lcd_f_data != 95 * LCD_F_YSIZE * LCD_F_ROW_BYTES || LCD_F_XSIZE <= 7 ||
           LoadString(&lcd, 0, 0, &lcd_f, "W_\t", 15) != 21 || LcdTextWidth(&lcd_f, "W_") != 14;
}
END
lcdbmp -n f "$DEJAVU/DejaVuSansMono.ttf" --size 12 --bpp 4 --loader st7528i
$CC -std=c99 -Wall -Wextra -Werror main.c lcd_loader.o -o main
./main || fail "the monospaced font is not a plain table with its own advance"
