# The Make and CMake examples build, rest, and rebuild when a picture changes.
. "$ROOT/test/support/lib.sh"

# The tested program stands in for the one that `make install` would build.
mkdir built && cp "$LCDBMP" built/lcdbmp
prefix="$PWD/stage/opt/my tools"
set -- -s -C "$ROOT" BUILD="$PWD/built" -o "$PWD/built/lcdbmp" DESTDIR="$PWD/stage" PREFIX='/opt/my tools'
make "$@" install
for file in bin/lcdbmp share/man/man1/lcdbmp.1 share/man/man5/lcdbmp.5 share/man/man3/lcd_loader.3; do
    [ -s "$prefix/$file" ] || fail "$file was not installed"
done
PATH=$prefix/bin:$PATH

# follows_the_picture FIRMWARE BUILD COMMAND...
follows_the_picture() {
    firmware=$1
    shift
    "$@" >log
    "$firmware" | grep -q 'a 13x7 battery' || fail "$*: a wrong first build"
    touch marker
    "$@" >log
    equal "$(find "$firmware" -newer marker)" '' "$*: built again for nothing"
    sleep 1 # some file systems count whole seconds
    echo '#############' >>'my project/art/battery.txt'
    "$@" >log
    "$firmware" | grep -q 'a 13x8 battery' || fail "$*: the change was missed"
    touch 'my project/art/battery.txt'
    "$@" >log
    "$@" >log
    if grep -E 'assets.ini|Generating' log; then fail "$*: lcdbmp runs on every build"; fi
    rm "$(find 'my project' out -name lcd_bitmaps.h 2>/dev/null)"
    "$@" >log || fail "$*: a deleted header is not made again: $(cat log)"
}

fresh_project() {
    rm -rf 'my project' out
    cp -R "$ROOT/examples/project" 'my project'
}

fresh_project
follows_the_picture 'my project/firmware' make -C 'my project' LCDBMP=lcdbmp
rm 'my project/gen/lcd_loader.c'
make -C 'my project' LCDBMP=lcdbmp >log
for generator in 'Unix Makefiles' Ninja; do
    fresh_project
    { echo 'preview = sheet.png' && cat "$ROOT/examples/project/assets.ini"; } >'my project/assets.ini'
    cp 'my project/art/battery.txt' 'my project/art/100%.txt'
    printf '[full]\nfile = art/100%%.txt\n' >>'my project/assets.ini'
    cmake -G "$generator" -S 'my project' -B out -DCMAKE_PREFIX_PATH="$prefix" >log
    follows_the_picture out/firmware cmake --build out
done

fresh_project
sed 's/LOADER st7528i/& SIMULATOR/' "$ROOT/examples/project/CMakeLists.txt" >'my project/CMakeLists.txt'
cat >>'my project/CMakeLists.txt' <<'END'
lcdbmp_add_assets(firmware INPUTS builtin:5x7 HEADER front.h LOADER ssd1306 LOADER_PREFIX Oled SIMULATOR
                  OPTIONS --prefix front)
END
cat >'my project/main.c' <<'END'
#include "front.h"
#include "lcd_bitmaps.h"
#include "lcd_simulator.h"
int main(void) { return !model_new(LCD_DISPLAY_NAME) || !model_new(OLED_DISPLAY_NAME); }
END
cmake -G Ninja -S 'my project' -B out -DCMAKE_PREFIX_PATH="$prefix" >log
cmake --build out >log || fail "$(cat log)"
out/firmware || fail 'SIMULATOR gave no model for one of two displays'

# A project in C++ alone, with the header-only form beside the usual one.
fresh_project
printf '#include "lcd_bitmaps.h"\n#include "digits.h"\nstatic Lcd lcd;\n%s\n' \
    'int main() { LoadGrayscaleBitmap(&lcd, 0, 0, &lcd_battery); return digits_font_5x7_data[0][0][0]; }' \
    >'my project/main.cpp'
cat >'my project/CMakeLists.txt' <<'END'
cmake_minimum_required(VERSION 3.21)
project(firmware CXX)
find_package(lcdbmp ${WANTED} REQUIRED)
add_executable(firmware main.cpp)
lcdbmp_add_assets(firmware INPUTS assets.ini LOADER st7528i)
lcdbmp_add_assets(firmware INPUTS builtin:5x7 HEADER digits.h HEADER_ONLY
                  OPTIONS --prefix digits --preview ${CMAKE_BINARY_DIR}/digits.png)
END
cmake -G Ninja -S 'my project' -B out -DCMAKE_PREFIX_PATH="$prefix" -DWANTED=1.0 >log
cmake --build out >log || fail "$(cat log)"
out/firmware
cmake --build out | grep -q 'no work' || fail 'Ninja would build the C++ project again'
if cmake -B out -S 'my project' -DWANTED=99 >log 2>&1; then fail 'version 99 was found'; fi

# completes PREVIOUS WORD
completes() {
    bash -c '. "$0"; _lcdbmp lcdbmp "$2" "$1"; echo "${COMPREPLY[*]}"' \
        "$prefix/share/bash-completion/completions/lcdbmp" "$@"
}
equal "$(completes lcdbmp --pr)" '--progmem --prefix --preview'
equal "$(completes --layout '')" 'classic lsb msb page'
equal "$(completes --loader st752)" st7528i
equal "$(completes -o '')" ''

make "$@" uninstall
equal "$(find stage -type f -o -name '*lcdbmp*')" '' 'left after uninstall'
