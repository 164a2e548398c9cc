# The keys work the thermostat's menu: the window comes to show what the example's own tour does.
. "$ROOT/test/support/screen.sh"

cp -R "$ROOT/examples" .
make -s -C examples/thermostat LCDBMP="$LCDBMP" CFLAGS=-O0 gen/landscape/window gen/landscape/home.png
built=examples/thermostat/gen/landscape

# dots SCALE: one pixel for each dot of the magnified picture on standard input
dots() {
    pamscale -quiet -nomix -reduce "$1" | pamcut 6 6 160 100
}

# shows SCREEN: of the tour
shows() {
    pngtopnm "$built/$1.png" | dots 4 >want.ppm
    screenshot | dots 6 | cmp -s - want.ppm
}

open_window st7528i $built/window
# Any button ends the splash screen, and so does a second's wait. Up is harmless after it too.
xdotool key Up Return Down
eventually shows menu
xdotool key Return Down Down Down Down Down Return
eventually shows german
xdotool key Escape
wait "$program"
