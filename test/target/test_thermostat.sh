# On an ATmega328P with an SSD1306, the thermostat shows the host's screens and leaves 1 KB of RAM
# unused. It prints the figures of docs/performance.md.
. "$ROOT/test/support/lib.sh"
. "$ROOT/test/target/lib.sh"

mkdir examples
cp -R "$ROOT/examples/thermostat" "$ROOT/examples/avr" "$ROOT/examples/demo" examples
cd examples/thermostat
make -s avr tour.elf

"$LCDBMP" assets.ini --loader ssd1306
$CC -std=c99 -I. -I"$ROOT" -o host thermostat.c screens.c words.c tour.c "$target/board_trace.c" \
    lcd_loader.c
./host | sed 's/^show .*/show screen/' | "$REPLAY" ssd1306 >host.screens
grep -q '#' host.screens
"$AVR_BOARD" atmega328p tour.elf >avr.trace 2>stack
same_screens ssd1306 avr.trace

stack=$(cut -d' ' -f2 stack)
for firmware in thermostat.elf tour.elf; do
    ram=$(avr-size $firmware | awk 'NR == 2 { print $2 + $3 }')
    echo "$firmware: flash $(avr-size $firmware | awk 'NR == 2 { print $1 + $2 }') RAM $ram stack $stack"
    [ $((ram + stack)) -le 1024 ] || fail "$firmware leaves less than 1 KB of RAM"
done
