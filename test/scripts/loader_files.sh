# The generated loader as a firmware project meets it.
. "$ROOT/test/support/lib.sh"

art=$ROOT/examples/demo/art
lcdbmp --loader st7528i -o gen/lcd_bitmaps.h "$art/logo.png" "$art/ball.csv" builtin:5x7
warnings='-Wall -Wextra -Wpedantic -Werror'

cat >main.c <<'END'
#include <stdio.h>

#include "lcd_bitmaps.h"

static size_t sent;

static int board_write(void *user, uint8_t control, const uint8_t *bytes, size_t size)
{
    (void)user;
    sent += control == 0x40 && bytes ? size : 0;
    return 0;
}

static void board_delay_ms(void *user, unsigned ms)
{
    (void)user, (void)ms;
}

static Lcd lcd;
static LcdBus bus;

int main(void)
{
    bus.write = board_write;
    bus.delay_ms = board_delay_ms;
    if (LcdInit(&lcd, &bus) != 0)
        return 1;
    LcdFillRect(&lcd, 0, 0, LCD_WIDTH, 9, 3);
    LoadGrayscaleBitmap(&lcd, 10, 20, &lcd_logo);
    LoadSingleColorBitmap(&lcd, 80, 20, &lcd_ball, 15);
    printf("%d ", LoadString(&lcd, 10, 80, &lcd_font_5x7, "Hello", 15));
    sent = 0;
    printf("%d ", LcdFlush(&lcd));
    printf("%lu", (unsigned long)sent);
    return 0;
}
END

# Four bytes for each column of each page that was drawn on.
expected="40 0 $((4 * (160 * 2 + 64 * 6 + 8 * 2 + 30)))"

# shellcheck disable=SC2086 # one word a flag
$CC -std=c99 $warnings -ffunction-sections -fdata-sections -c gen/lcd_loader.c
# shellcheck disable=SC2086
$CC -std=c99 $warnings -Igen -o from_c main.c lcd_loader.o
equal "$(./from_c)" "$expected" 'from C'
# shellcheck disable=SC2086
$CXX -x c++ $warnings -Igen -c main.c
$CXX -o from_cxx main.o lcd_loader.o
equal "$(./from_cxx)" "$expected" 'from C++'

# It needs nothing from libc but the mem functions, and has no variables.
$CC -std=c99 -O1 -fno-stack-protector -fno-pic -c -o bare.o gen/lcd_loader.c
nm bare.o >symbols
holds symbols LcdFlush
equal "$(grep ' U ' symbols | grep -vE ' _?mem(cpy|set|cmp)$' || true)" '' 'what it needs'
equal "$(grep ' [bBdDC] ' symbols || true)" '' 'its variables'

# A descriptor of the wrong kind is an error even with no warnings, and so is a stale loader.
for change in 's/&lcd_logo/\&lcd_font_5x7/' 's/&lcd_ball/lcd_ball_data/' 's/&lcd_font_5x7/\&lcd_logo/'; do
    sed "$change" main.c >wrong.c
    if $CC -w -Igen -c wrong.c 2>errors; then fail "this compiles: $change"; fi
done
sed 's/\(define LCD_FORMAT_VERSION\).*/\1 0/' gen/lcd_loader.h >stale.h
mv stale.h gen/lcd_loader.h
if $CC -w -Igen -c main.c 2>errors; then fail 'a stale loader compiles'; fi
holds errors 'another version of lcdbmp'
