#!/bin/sh
# Usage: make-deb.sh STAGE VERSION FOLDER
# Packs a tree that `make install PREFIX=/usr` has filled.
set -eu
stage=$1 version=$2 folder=$3

strip "$stage/usr/bin/lcdbmp"
gzip -9n "$stage"/usr/share/man/man?/*
cp "$stage/usr/share/doc/lcdbmp/LICENSE" "$stage/usr/share/doc/lcdbmp/copyright"

# dpkg-shlibdeps insists on standing in a source package.
mkdir "$stage/debian" "$stage/DEBIAN"
: >"$stage/debian/control"
depends=$(cd "$stage" && dpkg-shlibdeps -O usr/bin/lcdbmp 2>/dev/null)
rm -r "$stage/debian"

cat >"$stage/DEBIAN/control" <<END
Package: lcdbmp
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: ${DEBFULLNAME:-The lcdbmp developers}${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk "$stage/usr" | cut -f1)
Depends: ${depends#shlibs:Depends=}
Recommends: librsvg2-2, librsvg2-common, libwebp7
Section: devel
Priority: optional
Description: bitmap and font compiler for small displays
 Turns pictures, spreadsheets and fonts into C arrays, and generates a loader
 that draws them on small LCDs and OLEDs.
END
chmod -R u=rwX,go=rX "$stage"
dpkg-deb --root-owner-group --build "$stage" "$folder"
