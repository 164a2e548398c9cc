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
