# Damaged pictures that can still be read, and the files that an SVG links to.
. "$ROOT/test/support/lib.sh"
cp "$ROOT"/test/fuzz/seeds/pictures/* "$ROOT"/test/cli/pictures/*.gif "$ROOT"/test/cli/pictures/*.png .

# These files all hold one L. The expected pixels are as libjpeg and ImageMagick decode them.
letter=e000e000e000e000e000e000fff0fff0
equal "$(bytes_of -l msb no-huffman.jpg --fatal-warnings)" $letter
equal "$(bytes_of -l msb no-trailer.gif --fatal-warnings)" $letter
holds messages 'note: the GIF has no end mark'
equal "$(bytes_of -l msb exif-twice.jpg --rotate 270 --fatal-warnings)" $letter
equal "$(bytes_of -l msb iccp-crc.png)" $letter
holds messages 'warning: damaged PNG: iCCP: CRC error'
bytes_of trns-long.png >/dev/null
holds messages "warning: damaged PNG: tRNS: invalid; that chunk's transparency is left out"
bytes_of -l msb deferred-clear.gif --fatal-warnings >/dev/null
equal "$(cksum <bytes.bin)" '3323232864 19200'

whole=$(bytes_of s.png)
head -c $(($(wc -c <s.png) - 12)) s.png >no-end.png
equal "$(bytes_of no-end.png)" "$whole"
holds messages 'warning: damaged PNG: the file ends too early, but after the last pixel'

lcdbmp animated.png --fatal-warnings -o animated.h
holds animated.h '0x0064, 0x0064, 0x0064, 0x0064,'

for arguments in 'colour-logo.png -b 1' 'line-art.png --resize 32x32 -b 1' 'white-ring.png -b 1'; do
    eval "refuses 'of its drawing' $arguments --fatal-warnings"
    eval "lcdbmp $arguments $(hint) --fatal-warnings"
done

# Two lines in the built-in font, saved at a quality of 40. In the second file, one line is pale.
cp "$ROOT"/test/cli/pictures/ripples*.jpg .
bytes_of ripples.jpg -b 1 --fatal-warnings >/dev/null
equal "$(cksum <bytes.bin)" '875506027 374' 'the text as it was before it was saved'
for size in 83x 200x; do
    lcdbmp ripples.jpg -b 1 --resize $size --fatal-warnings
    refuses 'of its drawing' ripples-pale.jpg -b 1 --resize $size --fatal-warnings
done
# In any other format, such grays were drawn.
lcdbmp ripples.jpg -b 8 -o ripples.png
refuses 'of its drawing' ripples.png -b 1 --fatal-warnings

mkdir art art/parts
printf 'P1 1 1 1' >dot.pbm
lcdbmp dot.pbm -o 'art/parts/a dot.png' -o outside.png
ln -s ../outside.png art/link.png
cat >art/a.svg <<'END'
<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 1">
  <image href="parts/a%20dot.png" width="1" height="1"/>
  <image href="link.png" x="1" width="1" height="1"/>
  <image href="parts/../../outside.png" x="2" width="1" height="1"/>
</svg>
END
equal "$(bytes_of -l msb art/a.svg --depfile a.d)" 80
holds messages "art/a.svg:3: warning: the link to link.png is left out, since only files in the SVG's"
holds messages 'art/a.svg:4: warning'
holds a.d 'art/parts/a\ dot.png'
lacks a.d link.png
lacks a.d outside.png
gzip <art/a.svg >art/a.svgz
equal "$(bytes_of -l msb art/a.svgz)" 80
echo '<svg viewBox="0 0 8 1"><image href="a.svgz" width="8" height="1"/></svg>' >art/outer.svg
equal "$(bytes_of -l msb art/outer.svg)" 80 'a linked file that is zipped'
