# The levels that a picture should give, worked out from ImageMagick's decoding of it.

# reference_levels FILE TOP: one decimal level a line
reference_levels() {
    convert -quiet "$1" -set colorspace sRGB -depth 16 -endian MSB rgba:- |
        od -An -v -w8 -tu2 --endian=big | awk -v top="$2" '{
            darkness = 65535000 - (299 * $1 + 587 * $2 + 114 * $3)
            whole = 65535000 * 65535
            twice = 2 * darkness * $4 * top + whole
            print (twice - twice % (2 * whole)) / (2 * whole)
        }'
}

# packed_levels ARGUMENT...: what lcdbmp gives at 8 bpp, in the same form
packed_levels() {
    lcdbmp --bpp 8 -o levels.bin "$@" 2>messages || fail "lcdbmp $*: $(cat messages)"
    od -An -v -w1 -tu1 levels.bin | tr -d ' '
}

# same_levels WANT GOT TOLERANCE WHAT
same_levels() {
    paste "$1" "$2" | awk -v most="$3" '
        NF != 2 || $1 - $2 > most || $2 - $1 > most { print "pixel " NR - 1 ": " $0; exit 1 }
        END { if (NR == 0) exit 1 }' || fail "$4 differs from its reference"
}
