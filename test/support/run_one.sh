# Usage: run_one.sh TEST FOLDER
# Runs one test for test/run.sh. Makes the folder, and leaves the files `log` and `status` in it.
set -u
result=$2

same_as() {
    if [ -f "$1" ]; then diff -u "$1" "$2"; else diff -u /dev/null "$2"; fi
}

run_case() (
    stem=$ROOT/${1%.args}
    cp -R "${stem%/*}/." "$result/work" && cd "$result/work" || exit 1
    eval "\"\$LCDBMP\" $(cat "$stem.args")" </dev/null >../out 2>../err
    status=$?
    expected=0
    grep -qs 'error: ' "$stem.err" && expected=1
    grep -qs "lcdbmp --help" "$stem.err" && expected=2
    same_as "$stem.err" ../err && same_as "$stem.out" ../out || exit 1
    [ $status -eq $expected ] || { echo "status $status, not $expected" && exit 1; }
    [ -f "$stem.hex" ] || exit 0
    want=$(sed 's/#.*//' "$stem.hex" | tr -d ' \t\n' | tr 'A-F' 'a-f')
    got=$(od -An -v -tx1 out.bin | tr -d ' \t\n')
    [ "$want" = "$got" ] || { printf 'want %s\ngot  %s\n' "$want" "$got" && exit 1; }
)

run_test() {
    case $1 in
    *.args) run_case "$1" ;;
    *.sh) (cd "$result/work" && sh -eu "$ROOT/$1") ;;
    *) "$1" ;;
    esac
}

mkdir -p "$result/work"
run_test "$1" >"$result/log" 2>&1 </dev/null
echo $? >"$result/status"
rm -rf "$result/work"
