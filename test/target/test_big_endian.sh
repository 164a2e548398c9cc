# The workout gives the host's screens on a big-endian ARM, under QEMU's user mode.
. "$ROOT/test/target/lib.sh"

workout_assets st7528i
host_screens st7528i "$target/workout.c"
arm-none-eabi-gcc -mbig-endian -mcpu=cortex-a15 -marm -Os -std=c99 -ffreestanding -nostdlib \
    -Wl,-e,on_start -I. -I"$ROOT" -o big "$target/workout.c" "$target/board_trace.c" \
    "$target/big_endian.c" lcd_loader.c
qemu-armeb ./big >big.trace
same_screens st7528i big.trace
