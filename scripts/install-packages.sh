#!/bin/sh
# Usage: install-packages.sh [--check GOAL] PACKAGE...
# Installs those of the Debian packages that are missing. With --check it installs nothing, and
# fails with the advice to run `make GOAL`.
set -eu
goal=
if [ "$1" = --check ]; then
    goal=$2
    shift 2
fi
if ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu; you need your system's equivalents of: $*" >&2
    exit 0
fi
# Under `make -j` several of these run at once, and apt refuses to.
exec 9<"$0"
flock 9
missing=
for package; do
    dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
        missing="$missing $package"
done
[ -n "$missing" ] || exit 0
if [ -n "$goal" ]; then
    echo "Packages are missing:$missing. Install them, or run 'make $goal'" >&2
    exit 1
fi
as_root=
[ "$(id -u)" -eq 0 ] || as_root=sudo
echo "Installing$missing"
$as_root apt-get update -qq
# shellcheck disable=SC2086 # one word a package
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing 9<&-
