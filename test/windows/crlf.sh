# A tree with CRLF line ends embeds the same bytes in the program, and Git on Windows spares the
# scripts and the tests' data.
. "$ROOT/test/support/lib.sh"

mkdir tree
(cd "$ROOT" && tar -cf - Makefile mk scripts fonts loader simulator examples test) | tar -xf - -C tree
cp -R tree lf
find tree/Makefile tree/mk tree/scripts tree/fonts tree/loader tree/simulator -type f \
    -exec sed -i 's/$/\r/' {} +
embedded='build/embedded_fonts.c build/embedded_loader.c build/embedded_simulator.c'
for folder in tree lf; do
    # shellcheck disable=SC2086 # one word a file
    make -s -C $folder $embedded
done
holds tree/build/embedded_fonts.c 5x7
diff -r lf/build tree/build

rm -r lf/build
cp "$ROOT/.gitattributes" lf
git -C lf init -q
git -C lf add .
git -C lf -c core.autocrlf=true checkout-index -a --prefix="$PWD/clone/"
holds clone/Makefile "$(printf '\r')"
for data in scripts test/scripts test/cli test/stored test/corpus test/fuzz/seeds; do
    diff -r lf/$data clone/$data
done
