#!/bin/sh
# Usage: check-simulator.sh WARNING...    in an empty folder, with ROOT and LCDBMP set
set -eu
. "$ROOT/test/support/lib.sh"

cxx_warnings=$(printf '%s\n' "$@" | grep -v -e -prototypes)

compile() {
    for compiler in gcc clang; do
        $compiler -std=c99 -Wcast-align -fsyntax-only "$@"
        for standard in c++11 c++20; do
            # shellcheck disable=SC2086 # one word a warning
            $compiler -x c++ -std=$standard $cxx_warnings -fsyntax-only -I"$ROOT" "$1"
        done
    done
}

compile "$ROOT/test/models/models.c" -I"$ROOT" "$@"

lcdbmp --loader ssd1306 --simulator builtin:5x7
compile lcd_simulator.c "$@"
