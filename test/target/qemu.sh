#!/bin/sh
# Usage: qemu.sh cortex-m0|cortex-m3 FIRMWARE [QEMU OPTION]...
set -eu
case $1 in
cortex-m0) machine=microbit ;;
*) machine=mps2-an385 ;;
esac
shift
exec timeout 300 qemu-system-arm -M $machine -display none -monitor none -serial none \
    -semihosting-config enable=on,target=native -kernel "$@"
