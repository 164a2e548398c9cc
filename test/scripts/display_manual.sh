# The whole programs in the pages on displays compile and link.
. "$ROOT/test/support/lib.sh"
. "$ROOT/test/support/pages.sh"

# links PAGE HEADING: under that heading, runs the first command, and builds the first C listing with
# an empty function for each prototype
links() {
    block "$1" sh 1 "$2" | sed 's/ -o .*//' >commands
    # shellcheck disable=SC1091
    . ./commands 2>messages
    block "$1" c 1 "$2" >main.c
    sed -n 's/^[a-z][a-z0-9_]* \([a-z_]*\)(.*);.*/void \1(void) {}/p' main.c >board.c
    $CC -std=c99 -Wall -Wextra -Werror -o firmware main.c board.c lcd_loader.c
}

links small-boards.md Strips
links special-displays.md 'Colour panels'
links special-displays.md E-paper
links special-displays.md 'Row-scanned glass'
links character-displays.md ''
