. "$ROOT/test/support/lib.sh"
. "$ROOT/test/support/main_job.sh"

tar -xzf "$BUILT"/lcdbmp-*.tar.gz
git -C "$ROOT" ls-files | grep -v '^\.git' | while read -r file; do
    [ -e "$(echo lcdbmp-*)/$file" ] || fail "the tarball lacks $file"
done
if PKG_CONFIG_LIBDIR=/nonexistent make -s -C lcdbmp-* 2>messages; then
    fail 'built without the libraries'
fi
holds messages 'The library libpng is missing: install libpng-dev'

make -s -j2 -C lcdbmp-* CC=gcc CFLAGS='-O2 -Werror' LDFLAGS=-Wl,-Map,"$PWD/link.map" >log
[ -s link.map ] || fail 'LDFLAGS was ignored'
main_job "$(echo "$PWD"/lcdbmp-*/build/lcdbmp)"
