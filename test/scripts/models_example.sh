# The program in docs/models.md builds as that page says, and draws its screen.
# shellcheck source=test/support/lib.sh
. "$ROOT/test/support/lib.sh"

# shellcheck disable=SC2016 # the backquotes are Markdown's
sed -n '/^```c$/,/^```$/p' "$ROOT/docs/models.md" | grep -v '^```' >screen.c
lcdbmp --loader st7528i builtin:10x14
# shellcheck disable=SC2046 # pkg-config prints several words
$CC -I"$ROOT" screen.c lcd_loader.c "$ROOT"/test/models/*.c $(pkg-config --cflags --libs libpng)
./a.out

# The stem of the H is black and the glass beside it white: dot n starts at pixel 5 * (n + 6).
equal "$(bytes_of --bpp 1 --crop 1x1+85+85 screen.png)" 01 "dot 11,11"
equal "$(bytes_of --bpp 1 --crop 1x1+75+85 screen.png)" 00 "dot 9,11"
