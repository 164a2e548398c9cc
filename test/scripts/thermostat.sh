# The thermostat builds without a word for its three displays, and strips change no pixel.
. "$ROOT/test/support/lib.sh"

mkdir examples
cp -R "$ROOT/examples/thermostat" "$ROOT/examples/demo" examples
cd examples/thermostat
tour() {
    make -s CFLAGS='-O0 -Werror' LCDBMP="$LCDBMP --fatal-warnings" "$@"
}
tour

for build in landscape portrait oled; do
    equal "$(cksum gen/$build/*.png | cut -d' ' -f1 | sort -u | wc -l)" 6 "different screens of $build"
done

tour gen/whole/home.png gen/strips/home.png whole_DISPLAY='--loader ssd1306' \
    strips_DISPLAY='--loader st7528i --orientation 90 --loader-rows 16'
for screen in splash home menu german russian warmer; do
    cmp gen/oled/$screen.png gen/whole/$screen.png
    cmp gen/portrait/$screen.png gen/strips/$screen.png
done
