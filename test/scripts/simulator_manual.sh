# The programs in docs/models.md build as that page says, and draw their screens.
. "$ROOT/test/support/lib.sh"
unset NO_COLOR
export TERM=xterm

# block LANGUAGE NUMBER: that block of code on the page
block() {
    awk -v fence="\`\`\`$1" -v wanted="$2" '
        /^```/ { inside = $0 == fence && ++count == wanted; next } inside' "$ROOT/docs/models.md"
}

# run_example NUMBER FILE
run_example() {
    block c "$1" >"$2"
    block sh "$1" | sed "s/^cc /$CC /" >commands
    # shellcheck disable=SC1091
    . ./commands >terminal
}

# dots X Y: two dots of screen.png, side by side; dot n starts at pixel 5 * (n + 6)
dots() {
    bytes_of --bpp 1 --crop "1x1+$((5 * $1 + 31))+$((5 * $2 + 31))" screen.png
    bytes_of --bpp 1 --crop "1x1+$((5 * $1 + 36))+$((5 * $2 + 31))" screen.png
}

run_example 1 screen.c
equal "$(dots 10 11)" 0001 'the glass and the stem of the H'
equal "$(wc -l <terminal)" 50 'lines in the terminal'
equal "$(head -n 1 terminal | grep -o '▀' | wc -l)" 160 'columns in the terminal'
NO_COLOR=1 ./a.out >plain
equal "$(sed -n 12p plain | cut -c 10-14)" '..##.' 'the stem of the H, as text'

# The command of the first release's page, which has the models from the source tree.
mv screen.png simulated.png
SRC=$ROOT
sed 's,"lcd_simulator.h","test/models/model.h",; s/LCD_DISPLAY_NAME/"st7528i"/' screen.c >old.c
rm lcd_simulator.?
# shellcheck disable=SC2046 # pkg-config prints several words
$CC -I"$SRC" old.c lcd_loader.c "$SRC"/test/models/*.c $(pkg-config --cflags --libs libpng)
./a.out >terminal
cmp screen.png simulated.png

# A screen at 90 degrees lies on its side, and the page's command sets it upright.
lcdbmp --loader st7528i --orientation 90 --simulator builtin:10x14
$CC screen.c lcd_loader.c lcd_simulator.c
./a.out >terminal
equal "$(dots 149 11)" 0100 'the top of the H, turned, and the glass'
grep '^    lcdbmp screen.png' "$ROOT/docs/models.md" >commands
# shellcheck disable=SC1091
. ./commands
cp upright.png screen.png
equal "$(dots 10 11)" 0001 'the same, upright'

# The second, which opens a window, is run in test/sdl.
run_example 3 character.c
equal "$(dots 0 1)" 0100 'the stem of the B'
NO_COLOR=1 ./a.out | head -n 1 | grep -q '^####\. \.\.\.\.\. ' || fail 'no B in the terminal'

lcdbmp --loader rowscan-480x64 --simulator builtin:10x14
{
    printf '#include "%s"\n' lcd_bitmaps.h lcd_simulator.h
    echo 'static Lcd lcd; int main(void) { LcdInit(&lcd);'
    echo 'LoadString(&lcd, 400, 10, &lcd_font_10x14, "Hello", 15);'
    sed -n '/^    RowscanModel/,/^    rowscan_model_write_png/p' "$ROOT/docs/models.md"
    echo 'return !rowscan_model_print(model, 0, stdout) || rowscan_model_fault(model); }'
} >rowscan.c
$CC rowscan.c lcd_loader.c lcd_simulator.c
NO_COLOR=1 ./a.out >plain
equal "$(sed -n 12p plain | cut -c 400-404)" '..##.' 'the stem of the H, on row-scanned glass'
equal "$(dots 400 11)" 0001 'the same in its PNG'
