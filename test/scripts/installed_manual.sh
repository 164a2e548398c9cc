# The installed manual has no dead link, and its examples work with the installed program alone.
. "$ROOT/test/support/lib.sh"
. "$ROOT/test/support/installed.sh"

# The tested program stands in for the one that `make install` would build.
mkdir built && cp "$LCDBMP" built/lcdbmp
make -s -C "$ROOT" BUILD="$PWD/built" -o "$PWD/built/lcdbmp" PREFIX="$PWD/my tools" install
manual="$PWD/my tools/share/doc/lcdbmp"
PATH="$PWD/my tools/bin:$PATH"
links_are_alive "$manual"

# In place, as a user who may not write there would run them; and in a copy.
find "$manual" | sort >before
mkdir out
(cd "$manual/examples/demo" && make -s LCDBMP=lcdbmp OUT="$OLDPWD/out")
find "$manual" | sort | diff before -
cp -R "$manual/examples" .
make -s -C examples/text LCDBMP=lcdbmp
make -s -C examples/project LCDBMP=lcdbmp
examples/project/firmware | grep -q battery || fail 'the project example printed no battery'

# The bar at the top of both screens is dark, and the glass below it white.
for screen in out/splash.png examples/text/gen/text.png; do
    equal "$(bytes_of --bpp 1 --crop 1x1+25+25 $screen)" 01 "the bar of $screen"
    equal "$(bytes_of --bpp 1 --crop 1x1+25+105 $screen)" 00 "the glass of $screen"
done
