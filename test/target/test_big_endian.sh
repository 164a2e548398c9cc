# The workout gives the host's screens on a big-endian processor, a MIPS under QEMU's user mode.
. "$ROOT/test/target/lib.sh"

workout_assets st7528i
host_screens st7528i "$target/workout.c"
mips-linux-gnu-gcc -std=c99 -Os -static -I. -I"$ROOT" -o mips "$target/workout.c" \
    "$target/board_trace.c" lcd_loader.c
qemu-mips ./mips >mips.trace
same_screens st7528i mips.trace
