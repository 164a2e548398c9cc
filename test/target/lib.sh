# For the scripts in this folder, which run in a scratch folder with ROOT and LCDBMP set.

target=$ROOT/test/target

# arm_cc CPU ARGUMENT...
arm_cc() {
    arm_cpu=$1
    shift
    arm-none-eabi-gcc -mcpu="$arm_cpu" -mthumb -Os -std=c99 -Wall -Wextra -Werror -I. -I"$ROOT" \
        -ffunction-sections -fdata-sections -Wl,--gc-sections --specs=nano.specs -nostartfiles "$@"
}

# arm_firmware CPU OUTPUT SOURCE...: links a program that qemu.sh runs
arm_firmware() {
    firmware_cpu=$1
    shift
    arm_cc "$firmware_cpu" --specs=rdimon.specs -T "$target/cortex_m.ld" -o "$@" "$target/cortex_m.c"
}

# avr_cc MCU ARGUMENT...
avr_cc() {
    avr_mcu=$1
    shift
    avr-gcc -mmcu="$avr_mcu" -DF_CPU=16000000UL -Os -std=c99 -Wall -Wextra -Werror -I. -I"$ROOT" \
        -ffunction-sections -fdata-sections -Wl,--gc-sections "$@"
}

# demo_assets DISPLAY, workout_assets DISPLAY: write lcd_bitmaps.h and the loader
demo_assets() {
    "$LCDBMP" --loader "$1" "$ROOT"/examples/demo/art/* builtin:5x7 builtin:10x14
}

workout_assets() {
    sh "$target/noise.sh" 21 18 2 >bits.csv
    sh "$target/noise.sh" 21 18 4 >two.csv
    sh "$target/noise.sh" 21 18 16 >grays.csv
    cp "$target/workout.ini" "$target/slanted.bdf" "$ROOT/examples/demo/art/logo.png" .
    "$LCDBMP" --loader "$1" workout.ini
}

# host_screens DISPLAY SOURCE: runs a firmware on this machine, and writes host.screens
host_screens() {
    $CC -std=c99 -O1 -I. -I"$ROOT" -o host "$2" "$target/board_trace.c" lcd_loader.c
    ./host >host.trace
    "$REPLAY" "$1" <host.trace >host.screens
    grep -q '#' host.screens
}

# same_screens DISPLAY TRACE: the model must show for a trace what it did for the host's
same_screens() {
    "$REPLAY" "$1" <"$2" >"$2.screens"
    cmp host.screens "$2.screens"
}

# bench_assets: writes LAYOUT.h for bench.c and LAYOUT/lcd_bitmaps.h for footprint.c
bench_assets() {
    sh "$target/noise.sh" 50 50 2 >bits.csv
    sh "$target/noise.sh" 50 50 16 >grays.csv
    for layout in page classic; do
        set -- --loader st7528i --layout $layout bits.csv builtin:5x7
        "$LCDBMP" "$@" grays.csv --prefix $layout -o $layout.h
        "$LCDBMP" "$@" -o $layout/lcd_bitmaps.h
    done
    cp "$target/bench_fonts.ini" .
    "$LCDBMP" bench_fonts.ini
}
