# The AVR examples and the workout give the host's screens under simavr, from flash.
. "$ROOT/test/support/lib.sh"
. "$ROOT/test/target/lib.sh"

# same_on_avr MCU DISPLAY FIRMWARE: a trace from pins has no names for its screens
same_on_avr() {
    "$AVR_BOARD" "$1" "$3" >avr.trace
    sed 's/^show .*/show screen/' host.trace | "$REPLAY" "$2" >host.screens
    same_screens "$2" avr.trace
}

# in_flash FIRMWARE: it has assets, and nothing of theirs or the loader's lies in RAM
in_flash() {
    avr-nm "$1" >symbols
    grep -q '^0000.* lcd_.*_data$' symbols || fail "$1 has no asset in flash"
    if grep '^0080.* lcd_' symbols; then fail "$1 has assets in RAM"; fi
}

mkdir examples
cp -R "$ROOT/examples/avr" "$ROOT/examples/demo" examples
make -s -C examples/avr
cp examples/avr/*.elf examples/avr/gen/nokia/* .
host_screens pcd8544 examples/avr/nokia.c
same_on_avr atmega328p pcd8544 nokia.elf
in_flash nokia.elf

# After 1.25 s: the twelfth tenth, and the last frame of art/battery.txt as custom character 1.
in_flash character.elf
equal "$("$AVR_BOARD" atmega328p character.elf 1250)" \
    "$(printf 'Charging       \t|for      1.2 s  | 0e 11 1f 1f 1f 1f 1f 1f')"

# Every call at once needs the flash of a larger chip, and the gray displays its RAM.
for pair in atmega1284p:pcd8544 atmega1284p:st7528i atmega1284p:ssd1322; do
    mcu=${pair%:*} display=${pair#*:}
    workout_assets "$display"
    host_screens "$display" "$target/workout.c"
    avr_cc "$mcu" -o workout.elf "$target/workout.c" examples/avr/board_atmega328p.c lcd_loader.c
    same_on_avr "$mcu" "$display" workout.elf
    in_flash workout.elf
done
