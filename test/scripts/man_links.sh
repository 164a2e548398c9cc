# lcd_loader(3) names each function of a loader, and once installed each has a page that leads there.
. "$ROOT/test/support/lib.sh"

mkdir built && cp "$LCDBMP" built/lcdbmp
installer() {
    make -s -C "$ROOT" BUILD="$PWD/built" -o "$PWD/built/lcdbmp" PREFIX="$PWD/my tools" "$1"
}
installer install
pages="$PWD/my tools/share/man"

# The names that the linker sees, less the display's name that some end in, and less the decoders,
# which only descriptors name. The _P calls are functions only on AVR.
for display in st7528i ili9341 ssd1681 rowscan-480x64 hd44780-16x2; do
    lcdbmp --loader $display "$ROOT/examples/avr/art/battery.txt" --grid 5x8
    $CC -c lcd_loader.c
    nm -g lcd_loader.o | sed -n 's/_for_.*//; s/.* T _*//p' | grep -v ^LcdDecode >>calls
    sed -n 's/^#define \([A-Za-z]*_P\)[ (].*/\1/p' lcd_loader.h >>calls
done
for call in LoadString LoadString_P LcdInit LcdSetPalette LcdScanRow LcdPrint; do
    grep -qx $call calls || fail "found no $call in the loaders"
done
while read -r call; do
    equal "$(cat "$pages/man3/$call.3")" '.so man3/lcd_loader.3' "the page of $call"
    grep -qw "$call" "$ROOT/man/lcd_loader.3" || fail "lcd_loader(3) does not name $call"
done <calls
if command -v man >/dev/null && man -M "$pages" -w lcd_loader >/dev/null 2>&1; then
    man -M "$pages" LoadString >page
    holds page LCD_LOADER
fi

echo 'of another program' >"$pages/man3/LcdOther.3"
installer uninstall
equal "$(find "$pages" -type f)" "$pages/man3/LcdOther.3" 'what uninstall left'
