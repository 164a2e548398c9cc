#!/bin/sh
# Includes run one way. Each rule names a folder and all that its files may include in quotes.
set -u
status=0
while read -r folder allowed; do
    grep -rn --include='*.[ch]' '^#include "' "$folder" | grep -vE "#include \"($folder/|$allowed)" &&
        echo "$folder may include only itself and $allowed" >&2 && status=1
done <<'END'
loader           lcd_loader.h
simulator        simulator/
core             loader/(font_)?format.h
core/pack        core/[a-z_0-9]*.h|loader/(font_)?format.h
fonts            core/
formats          core/|loader/(font_)?format.h
formats/zip      core/
formats/csource  core/
formats/firmware core/|loader/(font_)?format.h
formats/write    core/|formats/(csource|firmware)/
formats/target   core/|formats/write/
formats/view     core/|formats/(firmware|write)/
formats/picture  core/|formats/zip/
formats/art      core/|formats/(zip|picture|write)/
formats/sheet    core/|formats/(zip|art)/
formats/sheet/grid       core/
formats/sheet/containers core/|formats/(zip|art|sheet/grid)/
formats/sheet/pixels     core/|formats/sheet/grid/
formats/sheet/unlabelled core/|formats/sheet/(grid|pixels)/
formats/sheet/worksheet  core/|formats/sheet/(grid|pixels)/
compiler         core/|fonts/|formats/
cli              core/|compiler/|fonts/|formats/
END

# A header and its source count as one file, and tsort fails on a circle. The loader's sources are
# joined into one, so there only the headers count.
{
    grep -r --include='*.[ch]' '^#include "' cli compiler core fonts formats simulator
    grep -r --include='*.h' '^#include "' loader
} | sed -n 's/\.[ch]:#include "\(.*\)\.[ch]".*/ \1/p' | tsort >/dev/null ||
    { echo 'these files use each other in a circle' >&2 && status=1; }

# Only cli/os_*/ may touch the operating system.
headers='unistd|fcntl|signal|time|dirent|dlfcn|glob|windows|sys/[a-z]*'
calls='fopen|fputs|fprintf|printf|puts|getenv|system|remove|rename'
grep -rnE --include='*.[ch]' --exclude-dir='os_*' \
    "^#include <($headers)\.h>|^[^\"*]*[^a-z_\"]($calls)\(" cli compiler core fonts formats &&
    echo 'only cli/os_*/ may touch the operating system' >&2 && status=1
exit $status
