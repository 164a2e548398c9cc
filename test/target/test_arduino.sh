# The example sketch and the tutorial's build for an Uno with Arduino's own builder and core.
. "$ROOT/test/support/lib.sh"
. "$ROOT/test/support/pages.sh"

# builds_in FOLDER: with no warning but the core's, the assets in flash, and half of the RAM free
builds_in() {
    make -s -C "$1" >messages 2>&1
    if grep 'warning' messages | grep -v '^/usr/share/arduino/'; then fail 'the sketch has warnings'; fi
    avr-nm -C "$1/build/arduino.ino.elf" >symbols
    grep -q '^0000.* lcd_.*_data' symbols || fail 'no asset is in flash'
    if grep '^0080.* lcd_' symbols; then fail 'assets are in RAM'; fi
    between "$(sed -n 's/^Global variables use \([0-9]*\) .*/\1/p' messages)" 128 1024 'bytes of RAM'
}

cp -R "$ROOT/examples/arduino" .
builds_in arduino

# The tutorial's sketch takes the example's place, so that the core is compiled once.
follow tutorial.md 1
block tutorial.md ini 1 >assets.ini
block tutorial.md c 1 >screen.h
follow tutorial.md 6
rm -r ../arduino/src/gen/lcd_loader.? ../arduino/build/sketch
cp uno/* ../arduino
block tutorial.md cpp 1 >../arduino/arduino.ino
builds_in ../arduino
holds symbols lcd_logo_data
