#!/bin/sh
# Usage: run.sh TEST...    with LCDBMP naming the program
#
# Runs JOBS tests at a time (by default one), and then reports on them in the order given.
#
# A test is a cmocka program (run from the project's root), a shell script (run in an empty
# folder, see support/lib.sh) or a command-line case, which is data files:
#   NAME.args   the arguments, quoted as for the shell; run in a copy of the case's folder
#   NAME.out    the expected standard output; none if absent
#   NAME.err    the expected standard error; none if absent
#   NAME.hex    the expected bytes of out.bin, in hex; white space and # comments are ignored
# The status must be 2 if NAME.err points to --help, 1 if it holds an error, and else 0.
#
# A program or script that cannot run here prints "skipped: REASON" and exits with 77. A program
# that passes, but in which cmocka skipped a case, also counts as skipped.
set -u
ROOT=$(pwd)
export ROOT
# A sanitizer's report must not pass for a refusal.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
# A test that runs Make is no part of the Make that started this.
unset MAKEFLAGS MFLAGS MAKELEVEL
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM

number=0
[ $# -eq 0 ] || for test; do
    number=$((number + 1))
    printf '%s\0%s\0' "$test" "$scratch/$number"
done | xargs -0 -n 2 -P "${JOBS:-1}" sh "$(dirname "$0")/support/run_one.sh"

# skip_reason STATUS LOG: prints nothing unless that test was skipped
skip_reason() {
    case $1 in
    0) sed -n 's/^\[  SKIPPED \] \([^ ]*\)$/its case \1/p' "$2" ;;
    77) sed -n 's/^skipped: //p' "$2" ;;
    esac | head -n 1
}

passed=0
failed=0
skipped=0
number=0
for test; do
    number=$((number + 1))
    result=$scratch/$number
    read -r status <"$result/status" || status=none
    reason=$(skip_reason "$status" "$result/log")
    if [ -n "$reason" ]; then
        skipped=$((skipped + 1))
        echo "SKIPPED: $test: $reason"
    elif [ "$status" = 0 ]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $test"
        grep -a -v -e '^\[ RUN ' -e '^\[  *OK ' "$result/log"
    fi
done
echo "$passed passed, $failed failed, $skipped skipped"
[ $failed -eq 0 ]
