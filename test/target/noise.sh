#!/bin/sh
# Usage: noise.sh WIDTH HEIGHT LEVELS
# Prints a grid of random levels as CSV, the same on every run.
awk -v width="$1" -v height="$2" -v levels="$3" 'BEGIN {
    seed = 12345
    for (i = 1; i <= width * height; i++) {
        seed = seed * 16807 % 2147483647
        printf "%x%s", int(seed / 64) % levels, i % width ? "," : "\n"
    }
}'
