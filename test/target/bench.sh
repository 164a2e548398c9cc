#!/bin/sh
# Counts the loader's instructions, flash and stack under QEMU, and fails where a Cortex-M3 figure
# is past its budget. With PROFILE=1 it also lists each workload's instructions by function.
set -eu
. "$ROOT/test/target/lib.sh"

bench_assets
mkdir -p stack && (cd stack && workout_assets st7528i)

# All that is linked, main and memset included, less the two assets' arrays.
flash() {
    arm_cc "$1" -I"$2" -Wl,-e,main,--defsym,board_bus=0 -o "$1-$2.elf" "$target/footprint.c" lcd_loader.o
    { arm-none-eabi-size "$1-$2.elf" && arm-none-eabi-nm -S -t d "$1-$2.elf"; } |
        awk -v row="$2" 'NR == 2 { size = $1 + $2 } $4 ~ /^lcd_.*_data$/ { size -= $2 }
            END { print "flash", row, size }'
}

status=0
for cpu in ${CPUS:-cortex-m3 cortex-m0}; do
    arm_cc "$cpu" -c lcd_loader.c "$target/per_pixel.c"
    arm_firmware "$cpu" check.elf -DCHECK_PICTURES=1 "$target/bench.c" per_pixel.o lcd_loader.o
    arm_firmware "$cpu" bench.elf -DCHECK_PICTURES=0 "$target/bench.c" per_pixel.o lcd_loader.o
    sh "$target/qemu.sh" "$cpu" check.elf >/dev/null
    # QEMU logs a line an instruction, which ends in the function's name.
    sh "$target/qemu.sh" "$cpu" bench.elf -singlestep -d exec,nochain -D /dev/fd/3 3>&1 >printed |
        awk '$NF == "begin_count" { if (!on) runs++; on = 1; next }
            $NF == "end_count" { on = 0 }
            on && $NF != "measure" { spent[runs " " $NF]++ }
            END { for (key in spent) print "spent", key, spent[key] }' >counted
    arm_firmware "$cpu" stack.elf "$target/stack.c" lcd_loader.o -iquote stack
    sh "$target/qemu.sh" "$cpu" stack.elf >>printed
    { flash "$cpu" page && flash "$cpu" classic; } >sized
    awk -v cpu="$cpu" -v profile="${PROFILE:-}" -f "$target/report.awk" \
        "$target/budgets.txt" printed counted sized || status=1
done
exit $status
