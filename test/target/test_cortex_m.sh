# The example and the workout give the host's screens on Cortex-M3 and Cortex-M0.
. "$ROOT/test/target/lib.sh"

check() {
    host_screens st7528i "$1"
    for cpu in cortex-m3 cortex-m0; do
        arm_firmware $cpu $cpu.elf "$1" "$target/board_trace.c" lcd_loader.c
        sh "$target/qemu.sh" $cpu $cpu.elf >$cpu.trace
        same_screens st7528i $cpu.trace
    done
}

demo_assets st7528i
check "$ROOT/examples/demo/demo.c"
workout_assets st7528i
check "$target/workout.c"
